"""Bounds for a variable that a loop moves in one direction, proved by induction.

    i := 0
    while i < #v { i := i + 1 }    // `i >= 0` in every round, and it never wraps

A counter is first assumed to stay near its start. If the loop's condition does not keep
it there, it is assumed only not to wrap; and if that fails too, nothing is assumed.
"""

from __future__ import annotations

from cucaracha_lint.languages.cucaracha.flow.domain.formulas import Truth, compare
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
    is_at_least,
    is_at_most,
)

# Beyond every vector's length, and far from wrapping.
_NEAR = 2**40


class InductionVariable:
    def __init__(self, symbol: Symbol, start: LinearForm, stride: int) -> None:
        self.symbol = symbol
        self.start = start
        self.stride = stride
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
        moved = add(({self.symbol: 1}, 0), self.start, -1)
        return compare(">=" if self.stride > 0 else "<=", moved)

    def stays_within_bounds(self, inside: PathCondition) -> bool:
        """After a round that starts with these facts."""
        after, low, high = ({self.symbol: 1}, self.stride), self.symbol.low, self.symbol.high
        if self.stride > 0:
            if high == INFINITY:
                return is_at_most(inside, after, LARGEST, limit=LARGEST)
            return is_at_most(inside, after, int(high))
        if low == -INFINITY:
            return is_at_least(inside, after, SMALLEST, limit=LARGEST)
        return is_at_least(inside, after, int(low))

    def loosen(self) -> bool:
        """Assumes less. False once there is nothing left to assume."""
        symbol = self.symbol
        if self.stride > 0 and symbol.high != INFINITY:
            symbol.high = INFINITY
        elif self.stride < 0 and symbol.low != -INFINITY:
            symbol.low = -INFINITY
        else:
            symbol.low, symbol.high = -INFINITY, INFINITY
            return False
        return True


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
