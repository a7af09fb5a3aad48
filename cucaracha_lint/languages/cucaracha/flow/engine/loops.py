"""One pass through a loop stands for all of its rounds: what it assigns starts out unknown.

    i := 0
    while i < #v { i := i + 1 }    // `i` is 0 in the first round, and `#v - 1` in the last

There is no fixed point to find, so nesting costs no repeats. From the one pass come the
rounds that the loop is bound to reach: its first and its last, or a far one if it moves away
from its end.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from cucaracha_lint.languages.cucaracha.flow.domain.formulas import (
    Formula,
    Test,
    Truth,
    conjuncts,
    substitute_truth,
    symbols_of,
)
from cucaracha_lint.languages.cucaracha.flow.domain.linear_forms import (
    NO_TERMS,
    LinearForm,
    Symbol,
    add,
    next_age,
    substitute,
)
from cucaracha_lint.languages.cucaracha.flow.domain.path_conditions import PathCondition, fits
from cucaracha_lint.languages.cucaracha.flow.domain.values import Value, as_form
from cucaracha_lint.languages.cucaracha.syntax import ast

from .obligations import Round
from .unassigned_paths import Held, SomePaths, Unassigned, split

# More rounds than any vector has elements.
_FAR = 2**34


class Loop:
    def __init__(
        self,
        node: ast.StmtWhile,
        entry: Truth,
        facts: PathCondition,
        types: Mapping[str, ast.Type | None],
    ) -> None:
        self.node = node
        self.types = types
        self.age = next_age()
        # The condition when the loop is reached, and at the start of any round.
        self.entry = self.condition = entry
        self.entry_facts = self.inside = self.end_facts = facts
        # Each assigned variable before the loop, at the start of a round, and at its end.
        self.before: dict[str, Held] = {}
        self.heads: dict[str, tuple[Value, Symbol]] = {}
        self.ends: dict[str, Held] = {}
        # The counters that are proved not to wrap.
        self.steady: list[Symbol] = []

    def changes(self, name: str) -> bool:
        """Whether a path that can run gives the variable another value."""
        return name in self.heads and split(self.ends[name])[0] != self.heads[name][0]

    def first_round(self) -> Round:
        values, names = {}, {}
        for name, (_, symbol) in self.heads.items():
            value = split(self.before[name])[0]
            form = None if value is None else as_form(value, self.types[name])
            if form and fits(self.entry_facts, form):
                values[symbol], names[symbol] = form, name
        return Round(self.node, "first", values, names)

    def rounds(self) -> list[Round]:
        first = self.first_round()
        return [first, *self._later_rounds(first)]

    def _steps(self, first: Round) -> dict[Symbol, int]:
        """For each variable that every round moves by the same amount, that amount."""
        steps = {}
        for symbol, name in first.names.items():
            end = as_form(split(self.ends[name])[0], self.types[name])
            if end and end[0] == {symbol: 1}:
                steps[symbol] = end[1]
        return steps

    def _rate(self, test: Formula, steps: Mapping[Symbol, int]) -> int | None:
        """How much a test's form changes in each round, if always by the same."""
        moving = [symbol for symbol in symbols_of(test) if symbol.age >= self.age]
        if not moving:
            return 0
        if not isinstance(test, Test) or any(symbol not in steps for symbol in moving):
            return None
        return sum(test.terms[symbol] * steps[symbol] for symbol in moving)

    def _later_rounds(self, first: Round) -> Iterator[Round]:
        steps = self._steps(first)
        moving: list[tuple[Test, int]] = []
        for test in conjuncts(self.condition):
            rate = self._rate(test, steps)
            # A test that is linear, and holds in two rounds, holds between them.
            if rate and isinstance(test, Test) and test.relation == ">=":
                moving.append((test, rate))
            elif rate != 0:
                return
        runs_away = bool(moving) and all(rate > 0 for _, rate in moving)
        counts = [(NO_TERMS, _FAR)] if runs_away else self._last_counts(moving, first)
        for count in counts:
            values = {}
            for symbol, step in steps.items():
                value = add(first.values[symbol], count, step)
                if symbol in self.steady or fits(self.inside, value):
                    values[symbol] = value
            needs = [substitute_truth(test, values, self.age) for test, _ in moving]
            if None not in needs:
                held = tuple(each for each in needs if each is not None)
                yield Round(self.node, "far" if runs_away else "last", values, first.names, held)

    def _last_counts(self, moving: list[tuple[Test, int]], first: Round) -> Iterator[LinearForm]:
        """How many rounds come before the last, for each test that may be the one to end it."""
        for test, rate in moving:
            room = substitute(test.form, first.values, self.age)
            if room and rate == -1:
                yield room
            elif room and rate < 0 and not room[0]:
                yield NO_TERMS, room[1] // -rate


class AroundLoop(SomePaths):
    """At the start of some round of a loop that assigns the variable, or after that loop."""

    __slots__ = ("before", "has_ended", "loop")

    def __init__(self, loop: Loop, before: Unassigned, has_ended: bool) -> None:
        self.loop = loop
        self.before = before
        self.has_ended = has_ended
