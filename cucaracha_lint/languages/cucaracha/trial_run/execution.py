"""`--run`: no budget, integers that wrap as in compiled code, and the output as it comes."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from contextlib import suppress
from typing import NoReturn

from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha import ast
from cucaracha_lint.languages.cucaracha.ast.queries import Access, VariableUse

from . import faults
from .evidence import Fault
from .interpreter import Interpreter
from .long_runs import interrupted, too_deep
from .machine import CHECKPOINT_INTERVAL, SMALLEST, Activation, HaltError, Value

# Compiled code runs out of stack long before this; we stop while memory is still modest.
_MOST_DEPTH = 1_000_000


def execute(
    functions: Iterable[ast.Function],
    write: Callable[[bytes], None],
    report: Callable[[Finding], None],
) -> None:
    """On Ctrl-C it reports where the program was, and raises again."""
    execution = _Execution(functions, write, report)
    try:
        with suppress(HaltError):
            execution.run_main()
        execution.flush()
    except KeyboardInterrupt:
        if execution.last_seen:
            execution.flush()
            report(interrupted(execution.last_seen, execution.work))
        raise


class _Execution(Interpreter):
    def __init__(
        self,
        functions: Iterable[ast.Function],
        write: Callable[[bytes], None],
        report: Callable[[Finding], None],
    ) -> None:
        super().__init__(functions)
        self.last_seen: Activation | None = None
        self._write = write
        self._report = report
        self._output = bytearray()
        self._bad_characters: set[ast.StmtCall] = set()

    def flush(self) -> None:
        if self._output:
            data, self._output = bytes(self._output), bytearray()
            self._write(data)

    def checkpoint(self, where: Activation) -> None:
        self.last_seen = where
        self.due = self.work + CHECKPOINT_INTERVAL
        self.flush()
        if where.depth > _MOST_DEPTH:
            self._stop(too_deep(where, self.work, self.functions))

    def put_number(self, number: Value) -> None:
        self._output += b"%d" % number

    def put_char(self, node: ast.StmtCall, code: Value, where: Activation) -> None:
        """Like C's `putchar`, which compiled code calls, it prints the low byte of any code."""
        if not 0 <= code < 256 and node not in self._bad_characters:
            self._bad_characters.add(node)
            self._report(faults.bad_character(node, code, where).finding)
        self._output.append(code % 256)

    def unassigned(self, node: VariableUse, where: Activation) -> NoReturn:
        self._stop(faults.unassigned_read(node, where))

    def out_of_range(self, node: Access, length: int, index: int, where: Activation) -> NoReturn:
        self._stop(faults.bad_index(node, length, index, where, self.functions))

    def overflow(self, node: ast.Binary, value: int, where: Activation) -> int:
        return _wrapped(value)

    def huge_literal(self, node: ast.ExprConstNum) -> int:
        return _wrapped(int(node.digits[-64:]))  # 10**64 is a multiple of 2**64.

    def _stop(self, fault: Fault) -> NoReturn:
        self._report(fault.finding)
        raise HaltError


def _wrapped(value: int) -> int:
    return (value - SMALLEST) % 2**64 + SMALLEST
