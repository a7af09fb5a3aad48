"""Integers as sums of unknowns.

    last := #v - 1
    putNum(v[last + 1])    // the index is the form `#v`, whatever the length

A form is the program's value where integers are unbounded, and is that value modulo
2**64 where they wrap. So it is *exact*, true of both, only once it is known to fit.
Forms are plain tuples and are never changed: most of the analysis's time goes into them.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from itertools import count

SMALLEST, LARGEST = -(2**63), 2**63 - 1
INFINITY = float("inf")
UNBOUNDED = -INFINITY, INFINITY

_MOST_TERMS = 5
_LARGEST_NUMBER = 2**65

next_age: Callable[[], int] = count(1).__next__


class Symbol:
    """One value of a run that we do not know, between two bounds."""

    __slots__ = ("age", "high", "in_facts", "low", "meaning")

    def __init__(self, low: float = -INFINITY, high: float = INFINITY) -> None:
        self.low = low
        self.high = high
        # A symbol made before a loop is the same in all of its rounds.
        self.age = next_age()
        self.in_facts = False
        # The form that it stands in for, because that might not fit.
        self.meaning: LinearForm | None = None


Terms = dict[Symbol, int]
LinearForm = tuple[Terms, int]
Substitution = Mapping[Symbol, LinearForm]

NO_TERMS: Terms = {}


def unknown_integer(low: float = -INFINITY, high: float = INFINITY) -> LinearForm:
    return {Symbol(low, high): 1}, 0


def is_one_symbol(form: LinearForm) -> bool:
    terms, constant = form
    return constant == 0 and len(terms) == 1 and 1 in terms.values()


def add(left: LinearForm, right: LinearForm, factor: int = 1) -> LinearForm:
    """`left + factor * right`."""
    terms, constant = left
    more, offset = right
    if more and factor:
        terms = terms.copy()
        for symbol, weight in more.items():
            total = terms.get(symbol, 0) + weight * factor
            if total:
                terms[symbol] = total
            else:
                del terms[symbol]
    return terms, constant + offset * factor


def scale(form: LinearForm, factor: int) -> LinearForm:
    return form if factor == 1 else add((NO_TERMS, 0), form, factor)


def negated(form: LinearForm) -> LinearForm:
    terms, constant = form
    opposite = {}
    for symbol in terms:
        opposite[symbol] = -terms[symbol]
    return opposite, -constant


def capped(form: LinearForm) -> LinearForm | None:
    """None where it has grown too much to be more use than an unknown."""
    terms, constant = form
    for weight in terms.values():
        if abs(weight) > _LARGEST_NUMBER:
            return None
    return form if len(terms) <= _MOST_TERMS and abs(constant) <= _LARGEST_NUMBER else None


def bounds(form: LinearForm) -> tuple[float, float]:
    """Of the program's value, by the symbols' own bounds. There are none if it may wrap."""
    terms, constant = form
    low: float = constant
    high: float = constant
    for symbol, weight in terms.items():
        low += weight * (symbol.low if weight > 0 else symbol.high)
        high += weight * (symbol.high if weight > 0 else symbol.low)
    if (low >= SMALLEST and high <= LARGEST) or is_one_symbol(form):
        return low, high
    return UNBOUNDED


def as_written(form: LinearForm) -> LinearForm:
    """With each stand-in taken back. That shows what was meant, and proves nothing."""
    result: LinearForm = (NO_TERMS, form[1])
    for symbol, weight in form[0].items():
        result = add(result, symbol.meaning or ({symbol: 1}, 0), weight)
    return result


def substitute(form: LinearForm, values: Substitution, kept_before: int = 0) -> LinearForm | None:
    """None if a symbol has no value, and is not older than `kept_before`."""
    result: LinearForm = (NO_TERMS, form[1])
    for symbol, weight in form[0].items():
        value = values.get(symbol)
        if value is None and symbol.age < kept_before:
            value = ({symbol: 1}, 0)
        elif value is None and symbol.meaning:
            value = substitute(symbol.meaning, values, kept_before)
            value = value if value and bounds(value)[1] != INFINITY else None
        if value is None:
            return None
        result = add(result, value, weight)
    return capped(result)
