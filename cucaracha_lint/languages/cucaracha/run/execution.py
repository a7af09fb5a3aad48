"""A real run: integers wrap as in compiled code, and the output is written as it comes."""

from __future__ import annotations

import gc
from array import array
from collections.abc import Callable
from contextlib import suppress
from functools import cached_property
from typing import TYPE_CHECKING, NoReturn

from cucaracha_lint.core.language.execution import Ending, Printer, StopRunError
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.text.limits import room_to_recurse
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.parser import parse_functions
from cucaracha_lint.languages.cucaracha.syntax.queries import Access, VariableUse

from . import faults, long_runs
from .blame import deepest_recursion
from .evidence import route
from .interpreter import Interpreter
from .machine import CHECKPOINT_INTERVAL, SMALLEST, UNITS_PER_STEP, Activation, HaltError, Value
from .memory import MemoryGauge

if TYPE_CHECKING:
    from .runaway import RunawayWatch

_MOST_MEGABYTES = 250
# A proof of endless recursion is sought at this depth, and again whenever it has grown so much.
_FIRST_SUSPECT_DEPTH, _SUSPECT_GROWTH = 1000, 4


def execute(
    text: str, write: Callable[[bytes], None], report: Callable[[Finding], None], steps: int
) -> Ending:
    with room_to_recurse:
        return _Execution(text, write, report, steps).run()


def find_printer(text: str, offset: int, steps: int) -> Printer | None:
    with room_to_recurse:
        search = _PrinterSearch(text, offset, steps)
        search.run()
    return search.found


class _Execution(Interpreter):
    def __init__(
        self,
        text: str,
        write: Callable[[bytes], None],
        report: Callable[[Finding], None],
        steps: int,
    ) -> None:
        super().__init__(parse_functions(text, 0, len(text)) or [])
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
                self._report(long_runs.interrupted(self._last_seen, self.work))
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
                finding = long_runs.out_of_steps(where, self.work, self._steps)
                self._stop(Ending.OUT_OF_STEPS, finding)
            self.due = min(self.due, most_work)

    def _check_depth(self, where: Activation) -> None:
        is_full = self._memory.held_above(where) > _MOST_MEGABYTES * 1_000_000
        if is_full or where.depth > self._suspect_depth:
            self._suspect_depth = where.depth * _SUSPECT_GROWTH
            if proof := self._runaway.proof(where):
                self._stop(Ending.FAULT, proof)
        if is_full:
            culprit = deepest_recursion(where)
            finding = long_runs.out_of_memory(culprit, where.depth, _MOST_MEGABYTES)
            self._stop(Ending.OUT_OF_MEMORY, finding)

    @cached_property
    def _runaway(self) -> RunawayWatch:
        from .runaway import RunawayWatch  # Few runs go deep enough to need the flow analysis.

        return RunawayWatch(self.functions)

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
            self._report(faults.bad_character(node, code, where).finding)
        self._print(node, b"%c" % (code % 256), where)

    def unassigned(self, node: VariableUse, where: Activation) -> NoReturn:
        self._stop(Ending.FAULT, faults.unassigned_read(node, where).finding)

    def out_of_range(self, node: Access, length: int, index: int, where: Activation) -> NoReturn:
        fault = faults.bad_index(node, length, index, where, self.functions)
        self._stop(Ending.FAULT, fault.finding)

    def overflow(self, node: ast.Binary, value: int, where: Activation) -> int:
        return _wrapped(value)

    def huge_literal(self, node: ast.ExprConstNum) -> int:
        return _wrapped(int(node.digits[-64:]))  # 10**64 is a multiple of 2**64.

    def _stop(self, ending: Ending, finding: Finding) -> NoReturn:
        self._ending = ending
        self._report(finding)
        raise HaltError


class _PrinterSearch(_Execution):
    """A silent run, which ends at the call that prints the byte at an offset."""

    def __init__(self, text: str, offset: int, steps: int) -> None:
        super().__init__(text, lambda _output: None, lambda _finding: None, steps)
        self.found: Printer | None = None
        self._bytes_before = offset

    def _print(self, node: ast.StmtCall, data: bytes, where: Activation) -> None:
        self._bytes_before -= len(data)
        if self._bytes_before < 0:
            self.found = Printer(node.start, node.end, route(where))
            raise HaltError


def _wrapped(value: int) -> int:
    return (value - SMALLEST) % 2**64 + SMALLEST
