"""The generator's types, which say what values an expression may have.

An expression is written to fit a range: one operand takes a share, and the other gets what is left.
So no value overflows and no index is out of bounds, whatever path the run takes.
"""

from __future__ import annotations

from math import isqrt
from typing import NamedTuple


class Range(NamedTuple):
    """An Int from `low` to `high`, both included."""

    low: int
    high: int

    def holds(self, other: Range) -> bool:
        return self.low <= other.low and other.high <= self.high

    @property
    def magnitude(self) -> int:
        return max(-self.low, self.high)


class Vector(NamedTuple):
    lengths: Range
    elements: Range

    def holds(self, other: Vector) -> bool:
        """An alias may store any of its own elements, so those must be the same."""
        return self.lengths.holds(other.lengths) and self.elements == other.elements


class Boolean:
    """The type Bool, whose values need no following."""


Type = Range | Vector | Boolean
BOOL = Boolean()


def around_zero(magnitude: int) -> Range:
    return Range(-magnitude, magnitude)


INDEX = Range(0, 2)
VISIBLE = Range(ord("!"), ord("~"))
SMALL = around_zero(200)
MEDIUM = around_zero(100_000)
NARROW = around_zero(2**31 - 1)
WIDE = around_zero(2**42)
FULL = around_zero(2**63 - 1)


def name_of(type: Type | None) -> str:
    if isinstance(type, Range):
        return "Int"
    if isinstance(type, Vector):
        return "Vec"
    return "Bool" if type else "Unit"


def result_of(operator: str, left: Range, right: Range) -> Range:
    if operator == "+":
        return Range(left.low + right.low, left.high + right.high)
    if operator == "-":
        return Range(left.low - right.high, left.high - right.low)
    products = [one * other for one in left for other in right]
    return Range(min(products), max(products))


def first_share(operator: str, wanted: Range, shares: int) -> Range:
    """For the operand that is written first. A product's range must hold 0."""
    if operator == "*":
        products = _for_products(wanted)
        most = isqrt(products.high) if shares <= 2 else min(products.high, 3)
        return Range(-most if products.low else 0, most)
    width = (wanted.high - wanted.low) // shares
    if wanted.low >= 0:
        return Range(0, width)
    if wanted.high <= 0:
        return Range(-width, 0)
    return Range(-(-wanted.low // shares), wanted.high // shares)


def what_is_left(operator: str, wanted: Range, first: Range, *, is_first_on_left: bool) -> Range:
    """For the other operand."""
    if operator == "*":
        products = _for_products(wanted)
        most = products.high // max(first.magnitude, 1)
        return Range(-most if products.low else 0, most)
    if operator == "+":
        low, high = wanted.low - first.low, wanted.high - first.high
    elif is_first_on_left:
        low, high = first.high - wanted.high, first.low - wanted.low
    else:
        low, high = wanted.low + first.high, wanted.high + first.low
    return Range(max(low, FULL.low), min(high, FULL.high))


def _for_products(wanted: Range) -> Range:
    """The part in which signs do not matter, or if that is small, the part that is not negative."""
    either_sign = min(-wanted.low, wanted.high)
    return around_zero(either_sign) if 4 * either_sign >= wanted.high else Range(0, wanted.high)
