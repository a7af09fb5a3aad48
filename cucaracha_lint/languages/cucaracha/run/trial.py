"""The trial run: `main` under a budget, with its output thrown away."""

from __future__ import annotations

from collections.abc import Sequence, Set
from typing import TYPE_CHECKING, NoReturn

from cucaracha_lint.core.language.front_end import RunBudget
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Access, VariableUse

from .interpreter import Interpreter
from .machine import (
    CHECKPOINT_INTERVAL,
    FAULT_COST,
    SMALLEST,
    UNITS_PER_STEP,
    Activation,
    HaltError,
    Value,
)
from .unknown import Unknown

if TYPE_CHECKING:  # Most runs end without a fault, and load none of what reports one.
    from .evidence import Fault
    from .repetition import RepetitionWatch

# Later faults show only if the earlier ones are silenced, or leave the program running.
_MOST_FAULTS = 100
# The last part of the budget goes to watching the culprit for a state that comes again.
_WATCHED_SHARE = 1 / 32
# A call under way takes memory, so the depth has a limit of its own, which grows with the budget.
_STEPS_PER_DEPTH = 40
_LEAST_DEPTH, _MOST_DEPTH = 50_000, 1_000_000
# Not those with a known use: the end of a text, the bell, tabs, line ends and the escape.
_CONTROL_CODES = frozenset((*range(1, 7), *range(14, 32), 127)) - {27}


class Trial(Interpreter):
    """It goes on past a fault for as long as nothing depends on the value that the fault gave."""

    def __init__(self, functions: Sequence[CheckedFunction], budget: RunBudget) -> None:
        super().__init__(checked.function for checked in functions)
        # The first at each place, in the order of the run.
        self.faults: dict[object, Fault] = {}
        # Unlike faults, these are allowed, so they neither cost steps nor end the run.
        self.oddities: dict[ast.StmtCall, Finding] = {}
        self.has_finished = False
        self._checked = functions
        self._budget = budget
        self._most_work = budget.steps * UNITS_PER_STEP
        self._watch_from = self._most_work - int(self._most_work * _WATCHED_SHARE)
        self._most_depth = min(max(budget.steps // _STEPS_PER_DEPTH, _LEAST_DEPTH), _MOST_DEPTH)
        self._watch: RepetitionWatch | None = None
        self._next_pause = CHECKPOINT_INTERVAL

    def run(self) -> None:
        try:
            self.run_main()
        except HaltError:
            return
        self.has_finished = True

    def merged_with(self, analysed: list[Finding], warnings: Set[str]) -> list[Finding]:
        """The flow analysis's findings and the run's, as one list."""
        oddities = list(self.oddities.values())
        if not analysed and not self.faults:
            return oddities
        from .merging import acquit, merge

        faults = list(self.faults.values())
        if self.has_finished and not any(fault.is_fatal for fault in faults):
            analysed = acquit(analysed, self.entered)
        return merge(analysed, faults, warnings) + oddities

    def checkpoint(self, where: Activation) -> None:
        if self.work > self._next_pause:
            self._next_pause = self.work + CHECKPOINT_INTERVAL
            self._budget.pause()
        if not self._watch:
            if self.work < self._watch_from and where.depth < self._most_depth:
                self.due = min(self._next_pause, self._watch_from)
                return
            self._start_watching(where)
        assert self._watch
        self.work += self._watch.look(where)
        if self._watch.period or self.work > self._most_work:
            self._give_up(where, self._watch)

    def _give_up(self, where: Activation, watch: RepetitionWatch) -> NoReturn:
        from .blame import find_culprit
        from .long_runs import used_the_budget

        # Without a proof, the watched one may have ended since.
        culprit = watch.culprit if watch.period else find_culprit(where, self.work)
        steps = self._budget.steps
        self.faults[None] = used_the_budget(culprit, where, self.functions, steps, watch.period)
        raise HaltError

    def _start_watching(self, where: Activation) -> None:
        from .blame import find_culprit
        from .repetition import RepetitionWatch

        if self.work < self._watch_from:  # It is too deep, so watching must not go much deeper.
            self._most_work = min(self._most_work, self.work + CHECKPOINT_INTERVAL)
        self._watch = RepetitionWatch(find_culprit(where, self.work), self._checked)
        self.due = 0

    def put_number(self, node: ast.StmtCall, number: Value, where: Activation) -> None:
        """Nobody reads a trial run's output."""

    def put_char(self, node: ast.StmtCall, code: Value, where: Activation) -> None:
        if type(code) is not int:
            return
        if code in _CONTROL_CODES and node not in self.oddities:
            from .faults import control_character

            if len(self.oddities) < _MOST_FAULTS:
                self.oddities[node] = control_character(node, code, where)
        elif not 0 <= code < 256 and self._is_new(node, where):
            from .faults import bad_character

            self.faults[node] = bad_character(node, code, where)

    def unassigned(self, node: VariableUse, where: Activation) -> Value:
        if self._is_new((node, "read"), where):
            from .faults import unassigned_read

            self.faults[node, "read"] = unassigned_read(node, where)
        return Unknown(self)

    def out_of_range(self, node: Access, length: int, index: int, where: Activation) -> Value:
        if self._is_new(node, where):
            from .faults import bad_index

            self.faults[node] = bad_index(node, length, index, where, self.functions)
        return Unknown(self)

    def overflow(self, node: ast.Binary, value: int, where: Activation) -> Value:
        if value == SMALLEST:
            return value
        if self._is_new(node, where):
            from .faults import overflow

            self.faults[node] = overflow(node, value, where)
        return Unknown(self)

    def huge_literal(self, node: ast.ExprConstNum) -> Value:
        """It has the warning `integer-too-large` already."""
        self.work += FAULT_COST
        return Unknown(self)

    def _is_new(self, place: object, where: Activation) -> bool:
        self.work += FAULT_COST
        if place in self.faults:
            return False
        if len(self.faults) == _MOST_FAULTS:
            raise HaltError
        self.work += where.depth * FAULT_COST  # Its evidence goes through all the calls.
        return True
