"""A real run: integers wrap as in compiled code, and the output is written as it comes."""

from __future__ import annotations

import gc
from array import array
from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import NoReturn

from cucaracha_lint.core.language.execution import Ending, StopRunError
from cucaracha_lint.core.model.findings import Fact
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Access, VariableUse

from .blame import deepest_recursion, find_culprit
from .evidence import Route, route_to
from .faults import NoCharacter, OutOfRange, UnassignedRead
from .interpreter import Interpreter
from .machine import CHECKPOINT_INTERVAL, SMALLEST, UNITS_PER_STEP, Activation, HaltError, Value
from .memory import MemoryGauge
from .unfinished import Interrupted, OutOfMemory, OutOfSteps, proved_endless

_MOST_MEGABYTES = 250
# A proof of endless recursion is sought at this depth, and again whenever it has grown so much.
_FIRST_SUSPECT_DEPTH, _SUSPECT_GROWTH = 1000, 4


class Execution(Interpreter):
    """`report` gets each fault at once. `foresee` gives the flow analysis's facts, if asked."""

    def __init__(
        self,
        functions: Iterable[ast.Function],
        write: Callable[[bytes], None],
        report: Callable[[Fact], None],
        foresee: Callable[[], list[Fact]],
        steps: int,
    ) -> None:
        super().__init__(functions)
        self._foresee = foresee
        self._write = write
        self._report = report
        self._steps = steps
        self._ending = Ending.FINISHED
        self._last_seen: Activation | None = None
        self._output = bytearray()
        self._bad_characters: set[ast.StmtCall] = set()
        self._memory = MemoryGauge(self.functions)
        self._suspect_depth = _FIRST_SUSPECT_DEPTH

    def run(self) -> Ending:
        # A run makes no cycles, and looking for some would take most of a deep recursion's time.
        was_collecting = gc.isenabled()
        gc.disable()
        try:
            with suppress(HaltError):
                self.run_main()
            self._flush()
        except KeyboardInterrupt:
            if self._last_seen:
                self._flush()
                self._report(Interrupted(find_culprit(self._last_seen, self.work)))
            raise
        finally:
            if was_collecting:
                gc.enable()
        return self._ending

    def _flush(self) -> None:
        if self._output:
            data, self._output = bytes(self._output), bytearray()
            try:
                self._write(data)
            except StopRunError:
                self._ending = Ending.STOPPED

    def checkpoint(self, where: Activation) -> None:
        self._last_seen = where
        self._flush()
        if self._ending is Ending.STOPPED:
            raise HaltError
        self._check_depth(where)
        self.due = self.work + CHECKPOINT_INTERVAL
        if self._steps:
            most_work = self._steps * UNITS_PER_STEP
            if self.work > most_work:
                culprit = find_culprit(where, self.work)
                self._stop(Ending.OUT_OF_STEPS, OutOfSteps(culprit, self._steps))
            self.due = min(self.due, most_work)

    def _check_depth(self, where: Activation) -> None:
        is_full = self._memory.held_above(where) > _MOST_MEGABYTES * 1_000_000
        if is_full or where.depth > self._suspect_depth:
            self._suspect_depth = where.depth * _SUSPECT_GROWTH
            if proof := self._proof_of_runaway(where):
                self._stop(Ending.FAULT, proof)
        if is_full:
            fault = OutOfMemory(deepest_recursion(where), where.depth, _MOST_MEGABYTES)
            self._stop(Ending.OUT_OF_MEMORY, fault)

    def _proof_of_runaway(self, where: Activation) -> Fact | None:
        """The flow analysis's comes first, as in linting: it knows that a base case is missing."""
        from cucaracha_lint.languages.cucaracha.flow.facts import NoWayOut, RepeatedCall

        under_way = {link.node for link in where.chain()}
        for fact in self._foresee():
            if isinstance(fact, NoWayOut) and not under_way.isdisjoint(fact.callers):
                return fact
            if isinstance(fact, RepeatedCall) and fact.call in under_way:
                return fact
        return proved_endless(deepest_recursion(where), self.functions, 0)

    def vector(self, elements: list[Value]) -> Value:
        """Unlike a list, it takes the same memory whatever is stored in it."""
        return array("q", elements)

    def _print(self, node: ast.StmtCall, data: bytes, where: Activation) -> None:
        self._output += data

    def put_number(self, node: ast.StmtCall, number: Value, where: Activation) -> None:
        self._print(node, b"%d" % number, where)

    def put_char(self, node: ast.StmtCall, code: Value, where: Activation) -> None:
        """Like C's `putchar`, which compiled code calls, it prints the low byte of any code."""
        if not 0 <= code < 256 and node not in self._bad_characters:
            self._bad_characters.add(node)
            self._ending = Ending.FAULT
            self._report(NoCharacter(node.arguments[0], code, where))
        self._print(node, b"%c" % (code % 256), where)

    def unassigned(self, node: VariableUse, where: Activation) -> NoReturn:
        self._stop(Ending.FAULT, UnassignedRead(node, where))

    def out_of_range(self, node: Access, length: int, index: int, where: Activation) -> NoReturn:
        self._stop(Ending.FAULT, OutOfRange(node, index, length, where))

    def overflow(self, node: ast.Binary, value: int, where: Activation) -> int:
        return _wrapped(value)

    def huge_literal(self, node: ast.ExprConstNum) -> int:
        return _wrapped(int(node.digits[-64:]))  # 10**64 is a multiple of 2**64.

    def _stop(self, ending: Ending, fault: Fact) -> NoReturn:
        self._ending = ending
        self._report(fault)
        raise HaltError


class PrinterSearch(Execution):
    """A silent run, which ends at the call that prints the byte at an offset."""

    def __init__(self, functions: Iterable[ast.Function], offset: int, steps: int) -> None:
        super().__init__(functions, lambda _output: None, lambda _fault: None, list, steps)
        self.found: tuple[ast.StmtCall, Route] | None = None
        self._bytes_before = offset

    def _print(self, node: ast.StmtCall, data: bytes, where: Activation) -> None:
        self._bytes_before -= len(data)
        if self._bytes_before < 0:
            self.found = node, route_to(where)
            raise HaltError


def _wrapped(value: int) -> int:
    return (value - SMALLEST) % 2**64 + SMALLEST
