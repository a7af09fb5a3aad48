"""What a variable may hold: a form, a truth or a vector, as its type says.

if p { x := 1 } else { x := 5 }
putNum(x)    // the join of the two: an unknown from 1 to 5
"""

from __future__ import annotations

from typing import Any

from cucaracha_lint.languages.cucaracha.syntax import ast

from .formulas import Truth, connect, negate, unknown_truth
from .linear_forms import NO_TERMS, LinearForm, Symbol, bounds, unknown_integer

# The type checker has already told which of the three each one is.
Value = Any
# Where a vector was made: a literal, or the position of a parameter.
Place = ast.ExprVecMake | int

# Every vector is written out in some source file.
_LONGEST_VECTOR = 2**32
_MOST_PLACES = 8


class Vector:
    """Its elements are not tracked. Without `places` it may be any vector."""

    __slots__ = ("length", "places")

    def __init__(self, length: LinearForm, places: tuple[Place, ...] = ()) -> None:
        self.length = length
        self.places = places

    def may_be(self, other: Vector) -> bool:
        if not self.places or not other.places:
            return True
        # A caller may pass one vector for two parameters.
        return any(
            one is two or (isinstance(one, int) and isinstance(two, int))
            for one in self.places
            for two in other.places
        )


def unknown(kind: ast.Type | None) -> tuple[Value, Symbol]:
    """Any value of the type, and the symbol for it, or for its length."""
    if kind == "Int":
        symbol = Symbol()
        return ({symbol: 1}, 0), symbol
    if kind == "Vec":
        symbol = Symbol(0, _LONGEST_VECTOR)
        return Vector(({symbol: 1}, 0)), symbol
    truth = unknown_truth()
    return truth, next(iter(truth.terms))


def as_form(value: Value, kind: ast.Type | None) -> LinearForm | None:
    """What the symbol from `unknown` is, if the value turns out to be this one."""
    if kind == "Bool":
        return (NO_TERMS, int(value)) if isinstance(value, bool) else None
    form: LinearForm = value.length if kind == "Vec" else value
    return form


def join(kind: ast.Type | None, condition: Truth, when_true: Value, when_false: Value) -> Value:
    if when_true == when_false:
        return when_true
    if kind == "Int":
        return _between(when_true, when_false)
    if kind == "Bool":
        otherwise = connect("and", negate(condition), when_false)
        return connect("or", connect("and", condition, when_true), otherwise)
    places = when_true.places + when_false.places
    is_known = when_true.places and when_false.places and len(places) <= _MOST_PLACES
    return Vector(_between(when_true.length, when_false.length), places if is_known else ())


def _between(one: LinearForm, other: LinearForm) -> LinearForm:
    if one == other:
        return one
    (low, high), (other_low, other_high) = bounds(one), bounds(other)
    return unknown_integer(min(low, other_low), max(high, other_high))
