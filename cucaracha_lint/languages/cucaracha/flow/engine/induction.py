"""Bounds for a variable that a loop moves in one direction, proved by induction.

    i := 0
    while i < #v { i := i + 1 }    // `i >= 0` in every round, and it never wraps

A counter is first assumed to stay near its start. If the loop's condition does not keep
it there, it is assumed only not to wrap; and if that fails too, nothing is assumed.
"""

from __future__ import annotations

from cucaracha_lint.languages.cucaracha.flow.domain.formulas import (
    Test,
    Truth,
)
from cucaracha_lint.languages.cucaracha.flow.domain.linear_forms import (
    INFINITY,
    LARGEST,
    SMALLEST,
    LinearForm,
    Symbol,
    add,
    bounds,
)
from cucaracha_lint.languages.cucaracha.flow.domain.path_conditions import (
    PathCondition,
    assume,
    proves,
)

# Beyond every vector's length, and far from wrapping.
_NEAR = 2**40


class InductionVariable:
    __slots__ = ("sign", "start", "stride", "symbol")

    def __init__(self, symbol: Symbol, start: LinearForm, stride: int) -> None:
        self.symbol = symbol
        self.start = start
        self.sign = 1 if stride > 0 else -1
        self.stride = abs(stride)
        low, high = bounds(start)
        if stride > 0:
            symbol.low, symbol.high = low, max(high, _NEAR)
        else:
            symbol.low, symbol.high = min(low, -_NEAR), high

    def progress(self) -> Truth:
        """The fact that it has not gone back past its start."""
        unknowns, _ = self.start
        if not unknowns:  # It starts at a number, so its bounds say so already.
            return True
        terms, constant = add(({self.symbol: self.sign}, 0), self.start, -self.sign)
        return Test(">=", terms, constant)

    def stays_within_bounds(self, inside: PathCondition) -> bool:
        """After a round that starts with these facts."""
        limit = self.symbol.high if self.sign > 0 else -self.symbol.low
        terms = {self.symbol: -self.sign}
        if limit != INFINITY:
            return proves(inside, terms, int(limit) - self.stride)
        room = (LARGEST if self.sign > 0 else -SMALLEST) - self.stride
        return proves(inside, terms, room, largest=LARGEST)

    def loosen(self) -> bool:
        """Assumes less. False once there is nothing left to assume."""
        symbol = self.symbol
        if self.sign > 0 and symbol.high != INFINITY:
            symbol.high = INFINITY
        elif self.sign < 0 and symbol.low != -INFINITY:
            symbol.low = -INFINITY
        else:
            symbol.low, symbol.high = -INFINITY, INFINITY
            return False
        return True


def with_progress(facts: PathCondition, counters: list[InductionVariable]) -> PathCondition:
    for counter in counters:
        facts = assume(facts, counter.progress())
    return facts


def confirm(counters: list[InductionVariable], inside: PathCondition) -> bool:
    """Whether all hold. Those that do not are loosened or removed, for another try."""
    failed = [counter for counter in counters if not counter.stays_within_bounds(inside)]
    for counter in failed:
        while counter.loosen():
            if counter.stays_within_bounds(inside):
                break
        else:
            counters.remove(counter)
    return not failed
