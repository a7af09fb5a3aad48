"""Runs each block in the way that suits how often it has run.

A block starts as `closures`. One that is hot goes to the `compiler`, whose code runs about three
times as fast, and takes ten times as long to make.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING

from cucaracha_lint.languages.cucaracha.syntax import ast

from .closures import Translator
from .machine import LOOP_COST, STATEMENT_COST, Activation, Code, Frame, Machine, Value

if TYPE_CHECKING:
    from .compiler import Compiler

# A block is compiled once it has run this often, and the run has done enough work to be worth
# loading the compiler.
HOT, WARM_UP = 100, 30_000
# Closures take several times the memory of their nodes, so only those of recent blocks are kept.
# This few stay in the processor's cache. The number grows for a program that needs more.
_BLOCKS_KEPT = 20
# In characters. The closures of a longer block are kept only once it runs a second time.
_LONGEST_KEPT_AT_ONCE = 4000


class Interpreter(Machine):
    """For a program without errors."""

    def __init__(self, functions: Iterable[ast.Function]) -> None:
        super().__init__(functions)
        self._closures: dict[ast.Block, tuple[list[Code], int]] = {}
        self._blocks_kept = _BLOCKS_KEPT
        self._compiler: Compiler | None = None
        self._compiled: dict[ast.Block | ast.StmtWhile, Code] = {}

    def run_main(self) -> None:
        main = self.functions["main"]
        where = Activation(main, None, {}, 0, 0)
        try:
            self.checkpoint(where)
            self.block(main.body, where.frame, where)
        finally:
            # They refer back to us, and the garbage collector may be off.
            self._closures, self._compiler, self._compiled = {}, None, {}

    def block(self, block: ast.Block, frame: Frame, where: Activation) -> Value:
        if code := self._compiled.get(block):
            return code(frame, where)
        runs = self.entered[block] = self.entered.get(block, 0) + 1
        if runs > HOT and self.work > WARM_UP and (code := self._compile(block, where)):
            return code(frame, where)
        self.work += STATEMENT_COST * len(block.statements)
        if runs == 1 and block.end - block.start > _LONGEST_KEPT_AT_ONCE:
            return self._statement_by_statement(block, frame, where)
        statements, work = self._closures.get(block) or self._translate(block, runs)
        result = None
        for statement in statements:
            result = statement(frame, where)
        self.work += work
        return result

    def _statement_by_statement(self, block: ast.Block, frame: Frame, where: Activation) -> Value:
        result, translator = None, Translator(self)
        for node in block.statements:
            result = translator.code(node)(frame, where)
        self.work += translator.take_work()
        return result

    def _translate(self, block: ast.Block, runs: int) -> tuple[list[Code], int]:
        if runs > 1:  # It was dropped too soon, so the program needs more of them at a time.
            self._blocks_kept += 1
        if len(self._closures) >= self._blocks_kept:
            self._closures.clear()
        translator = Translator(self)
        statements = translator.codes(block.statements)
        self._closures[block] = statements, translator.take_work()
        return self._closures[block]

    def _compile(self, node: ast.Block | ast.StmtWhile, where: Activation) -> Code | None:
        if self._compiler is None:
            from .compiler import Compiler

            self._compiler = Compiler(self)
        code = self._compiler.compile(node, where)
        if code:
            self._compiled[node] = code
        return code

    def loop(
        self,
        node: ast.StmtWhile,
        condition: Code,
        work_of_test: int,
        frame: Frame,
        outer: Activation,
    ) -> None:
        where = Activation(node, outer, frame, outer.depth, self.work)
        self.work += LOOP_COST
        while True:
            if self.entered.get(node.body, 0) >= HOT and self.work > WARM_UP:
                code = self._compiled.get(node) or self._compile(node, where)
                if code:
                    code(frame, where)
                    return
            if self.work > self.due:
                self.checkpoint(where)
            where.round += 1
            goes_on = condition(frame, where)
            self.work += work_of_test
            if not goes_on:
                return
            self.block(node.body, frame, where)
