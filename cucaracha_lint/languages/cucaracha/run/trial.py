"""The trial run: `main` under a budget, with its output thrown away."""

from __future__ import annotations

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING, NoReturn

from cucaracha_lint.core.language.front_end import RunBudget
from cucaracha_lint.core.model.findings import Fact
from cucaracha_lint.core.model.tree import Node
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Access, Conditional, VariableUse

from .coverage import left_in_doubt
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

if TYPE_CHECKING:  # Most runs end without a fault, and load none of this.
    from .faults import ControlCode
    from .repetition import RepetitionWatch
    from .unfinished import Unfinished

# Later faults show only if the earlier ones are silenced, or leave the program running.
_MOST_FAULTS = 100
# The last part of the budget goes to watching the culprit for a state that comes again.
_WATCHED_SHARE = 1 / 32
# A call under way takes memory, so the depth has a limit of its own, which grows with the budget.
_STEPS_PER_DEPTH = 40
_LEAST_DEPTH, _MOST_DEPTH = 50_000, 1_000_000
# Not those with a known use: the end of a text, the bell, tabs, line ends and the escape.
_CONTROL_CODES = frozenset((*range(1, 7), *range(14, 32), 127)) - {27}
_USUAL_CODES = frozenset(range(256)) - _CONTROL_CODES


class Trial(Interpreter):
    """It goes on past a fault for as long as nothing depends on the value that the fault gave."""

    def __init__(self, functions: Sequence[CheckedFunction], budget: RunBudget) -> None:
        super().__init__(checked.function for checked in functions)
        # The first of each kind at each node, in the order of the run.
        self.faults: dict[tuple[Node, type], Fact] = {}
        # Unlike faults, these are allowed, so they neither cost steps nor end the run.
        self.oddities: dict[ast.StmtCall, ControlCode] = {}
        # The last of the faults, if the run gave up.
        self.unfinished: Unfinished | None = None
        self.has_finished = False
        self._faulty_nodes: defaultdict[str, set[Node]] = defaultdict(set)
        self._under_way: list[range] = []
        self._unfinished_functions: set[str] = set()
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

    def left_in_doubt(self) -> Sequence[CheckedFunction]:
        """The functions in which the flow analysis may still find something."""
        has_faults = any(each is not self.unfinished for each in self.faults.values())
        if has_faults or not (self.has_finished or self.unfinished):
            return self._checked
        return left_in_doubt(self._checked, self.entered, self._unfinished_functions)

    def is_fatal(self, fault: Fact) -> bool:
        """Whether the program cannot be trusted after it."""
        from .faults import NoCharacter

        return not isinstance(fault, NoCharacter)

    def has_passed(self, read: VariableUse) -> bool:
        """Whether the read has run, in a run that ended with no fault that stops a program."""
        if not self.has_finished or any(map(self.is_fatal, self.faults.values())):
            return False
        place = bisect_right(self._heads_entered, read.start, key=lambda span: span[0])
        return place > 0 and read.start < self._heads_entered[place - 1][1]

    @cached_property
    def _heads_entered(self) -> list[tuple[int, int]]:
        """The spans of the statements that have run, without their blocks, which may not have."""
        return sorted(
            (node.start, node.body.start if isinstance(node, Conditional) else node.end)
            for block in self.entered
            for node in block.statements
        )

    def was_stuck_in(self, offset: int) -> bool:
        """Whether the run gave up inside the loop or call that starts there, or its recursion."""
        return any(offset in span for span in self._under_way)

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
        from .blame import find_culprit, under_way
        from .unfinished import OverBudget, proved_endless

        # Without a proof, the watched one may have ended since.
        culprit = watch.culprit if watch.period else find_culprit(where, self.work)
        proof = proved_endless(culprit, self.functions, watch.period)
        self.unfinished = proof or OverBudget(culprit, self._budget.steps)
        self.faults[culprit.activation.node, type(self.unfinished)] = self.unfinished
        nodes = Counter(link.node for link in where.chain())
        self._under_way = under_way(nodes, culprit, self.functions)
        self._unfinished_functions = {n.name for n in nodes if not isinstance(n, ast.StmtWhile)}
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
        if type(code) is not int or code in _USUAL_CODES:
            return
        argument = node.arguments[0]
        if code in _CONTROL_CODES:
            if node not in self.oddities and len(self.oddities) < _MOST_FAULTS:
                from .faults import ControlCode

                self.oddities[node] = ControlCode(argument, code, where)
        elif self._is_new("character", argument, where):
            from .faults import NoCharacter

            self.faults[argument, NoCharacter] = NoCharacter(argument, code, where)

    def unassigned(self, node: VariableUse, where: Activation) -> Value:
        if self._is_new("unassigned", node, where):
            from .faults import UnassignedRead

            self.faults[node, UnassignedRead] = UnassignedRead(node, where)
        return Unknown(self)

    def out_of_range(self, node: Access, length: int, index: int, where: Activation) -> Value:
        if self._is_new("index", node, where):
            from .faults import OutOfRange

            self.faults[node, OutOfRange] = OutOfRange(node, index, length, where)
        return Unknown(self)

    def overflow(self, node: ast.Binary, value: int, where: Activation) -> Value:
        if value == SMALLEST:
            return value
        if self._is_new("overflow", node, where):
            from .faults import Overflow

            self.faults[node, Overflow] = Overflow(node, value, where)
        return Unknown(self)

    def huge_literal(self, node: ast.ExprConstNum) -> Value:
        """It has the warning `integer-too-large` already."""
        self.work += FAULT_COST
        return Unknown(self)

    def _is_new(self, kind: str, node: Node, where: Activation) -> bool:
        self.work += FAULT_COST
        if node in self._faulty_nodes[kind]:
            return False
        if len(self.faults) == _MOST_FAULTS:
            raise HaltError
        self._faulty_nodes[kind].add(node)
        self.work += where.depth * FAULT_COST  # Its evidence goes through all the calls.
        return True
