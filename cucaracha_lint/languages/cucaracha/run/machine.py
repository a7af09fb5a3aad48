"""The state of a run, which interpreted and compiled code share."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, MutableSequence
from typing import Any

from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Access, Call, VariableUse

# An int, a bool, a `Vector` of ints or an `Unknown`. The type checker has already told which.
Value = Any
Frame = dict[str, Value]
Vector = MutableSequence

SMALLEST, LARGEST = -(2**63), 2**63 - 1

# Work is in proportion to the time and memory that compiled code takes, so the budget bounds both.
UNITS_PER_STEP = 5
STATEMENT_COST = 2
# Also that of an argument, and of an element in a vector literal.
OPERATION_COST = 2
ACCESS_COST = 3
LOOP_COST = 12
CALL_COST = 16
FAULT_COST = 16
# A few milliseconds.
CHECKPOINT_INTERVAL = 20_000

_MOST_VARIABLES_KEPT = 32
_DIGITS_OF_LARGEST = len(str(LARGEST))


class HaltError(Exception):
    """The run ends here."""


class Activation:
    """A call or a loop under way, inside `parent`. The outermost has `main` itself as its node."""

    __slots__ = ("at_start", "depth", "frame", "node", "parent", "round", "work_before")

    def __init__(
        self,
        node: Call | ast.StmtWhile | ast.Function,
        parent: Activation | None,
        frame: Frame,
        depth: int,
        work_before: int,
    ) -> None:
        self.node = node
        self.parent = parent
        self.frame = frame
        # How many calls deep it is.
        self.depth = depth
        self.work_before = work_before
        # A call's arguments, or the variables before a loop. Copying many would be too slow.
        self.at_start = frame.copy() if len(frame) <= _MOST_VARIABLES_KEPT else {}
        self.round = 0

    def function_name(self) -> str:
        """Of the function that is running here."""
        link = self
        while isinstance(link.node, ast.StmtWhile):
            assert link.parent
            link = link.parent
        return link.node.name

    def chain(self) -> list[Activation]:
        """From `main` down to this one."""
        links, link = [self], self.parent
        while link:
            links.append(link)
            link = link.parent
        return links[::-1]


Code = Callable[[Frame, Activation], Value]


class Machine(ABC):
    """A subclass says what a fault, a checkpoint and output do. What a fault returns is used."""

    def __init__(self, functions: Iterable[ast.Function]) -> None:
        self.functions = {function.name: function for function in functions}
        # How often each block has been interpreted. No block is compiled before it is in here.
        self.entered: dict[ast.Block, int] = {}
        self.work = 0
        # The work after which the next checkpoint is due.
        self.due = 0

    @abstractmethod
    def block(self, block: ast.Block, frame: Frame, where: Activation) -> Value:
        """Runs it, and returns what its `return` gives, if it has one."""

    @abstractmethod
    def loop(
        self,
        node: ast.StmtWhile,
        condition: Code,
        work_of_test: int,
        frame: Frame,
        outer: Activation,
    ) -> None:
        """Runs it from its start, given its condition as code."""

    def invoke(self, node: Call, body: ast.Block, frame: Frame, caller: Activation) -> Value:
        where = Activation(node, caller, frame, caller.depth + 1, self.work)
        self.work += CALL_COST
        if self.work > self.due:
            self.checkpoint(where)
        try:
            return self.block(body, frame, where)
        except (HaltError, KeyboardInterrupt) as stop:
            # A traceback through every call would take as much memory again as the calls did.
            stop.__traceback__ = None
            raise

    def vector(self, elements: list[Value]) -> Value:
        return elements

    @abstractmethod
    def checkpoint(self, where: Activation) -> None: ...

    @abstractmethod
    def put_number(self, node: ast.StmtCall, number: Value, where: Activation) -> None: ...

    @abstractmethod
    def put_char(self, node: ast.StmtCall, code: Value, where: Activation) -> None: ...

    @abstractmethod
    def unassigned(self, node: VariableUse, where: Activation) -> Value: ...

    @abstractmethod
    def out_of_range(self, node: Access, length: int, index: int, where: Activation) -> Value: ...

    @abstractmethod
    def overflow(self, node: ast.Binary, value: int, where: Activation) -> Value:
        """For a value of 64 bits or more, of which only `SMALLEST` fits."""

    @abstractmethod
    def huge_literal(self, node: ast.ExprConstNum) -> Value: ...


def literal_value(digits: str) -> int | None:
    """None for one beyond 64 bits."""
    if len(digits) > _DIGITS_OF_LARGEST:
        return None
    value = int(digits)
    return value if value <= LARGEST else None
