"""Liveness: which variables may still be read. It asks what comes later, so it walks backwards.

A set of variables is an int with one bit for each.
"""

from __future__ import annotations

from collections.abc import Iterable

from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import blocks_of, uses_of

from .definite_assignment import DefiniteAssignment


class Liveness:
    """It leaves out the variables that are never read at all, which `unused-variable` reports."""

    def __init__(self, function: ast.Function, read: Iterable[str]) -> None:
        # The assignments whose value is never read.
        self.dead: set[ast.StmtAssign] = set()
        self._positions = {name: position for position, name in enumerate(read)}
        self._after_loop: dict[ast.StmtWhile, int] = {}
        self._exposed: dict[ast.Block, int] = {}
        self._definite = DefiniteAssignment()
        self._before(function.body, 0)

    def is_read_after(self, loop: ast.StmtWhile, name: str) -> bool:
        return bool(self._after_loop[loop] & self._bit(name))

    def _before(self, block: ast.Block, live: int) -> int:
        """What may be read after the block's start, given what may be after its end."""
        for node in reversed(block.statements):
            if isinstance(node, ast.StmtAssign):
                bit = self._bit(node.name)
                if bit and not live & bit:
                    self.dead.add(node)
                live &= ~bit
            elif isinstance(node, ast.StmtWhile):
                self._after_loop[node] = live
                live |= self._reads(node) | self._exposed_reads(node.body)
                self._before(node.body, live)
            elif isinstance(node, ast.StmtIfElse):
                live = self._before(node.else_body, live) | self._before(node.body, live)
            elif isinstance(node, ast.StmtIf):
                live |= self._before(node.body, live)
            live |= self._reads(node)
        return live

    def _exposed_reads(self, block: ast.Block) -> int:
        """What it may read before assigning it."""
        if block not in self._exposed:
            exposed = assigned = 0
            for node in block.statements:
                read = self._reads(node)
                for inner in blocks_of(node):
                    read |= self._exposed_reads(inner)
                exposed |= read & ~assigned
                assigned |= sum(map(self._bit, self._definite.after_statement(node)))
            self._exposed[block] = exposed
        return self._exposed[block]

    def _bit(self, name: str) -> int:
        return 1 << self._positions[name] if name in self._positions else 0

    def _reads(self, node: ast.Stmt) -> int:
        return sum(map(self._bit, {use.name for use in uses_of(node)}))
