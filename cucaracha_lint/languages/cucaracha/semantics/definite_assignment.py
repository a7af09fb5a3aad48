"""Definite assignment: the variables that every path through some code assigns.

    if p { x := 1 y := 1 } else { x := 2 }    // assigns `x`, and not `y`
    while p { z := 1 }                        // assigns nothing: it may have no round

It goes by the text alone, and takes every path to be possible.
"""

from __future__ import annotations

from collections.abc import Set

from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import VariableUse, blocks_of, uses_of


class DefiniteAssignment:
    """With `by_reading`, a variable that was read counts too: a run without it has faulted."""

    def __init__(self, *, by_reading: bool = False) -> None:
        self._by_reading = by_reading
        self._by_block: dict[ast.Block, set[str]] = {}

    def after(self, block: ast.Block) -> Set[str]:
        if block not in self._by_block:
            names = self._by_block[block] = set()
            for node in block.statements:
                names.update(self.after_statement(node))
        return self._by_block[block]

    def after_statement(self, node: ast.Stmt) -> Set[str]:
        names = {use.name for use in uses_of(node)} if self._by_reading else set()
        if isinstance(node, ast.StmtAssign):
            names.add(node.name)
        elif isinstance(node, ast.StmtIfElse):
            names |= self.after(node.body) & self.after(node.else_body)
        return names


def unsure_reads(function: ast.Function, *, by_reading: bool = False) -> list[VariableUse]:
    """The reads of variables that are not definitely assigned, in the order of the text."""
    definite = DefiniteAssignment(by_reading=by_reading)
    # A dict keeps its order, so a block can take back what it added.
    assigned = dict.fromkeys(parameter.name for parameter in function.parameters)
    reads = []

    def check(block: ast.Block) -> None:
        on_entry = len(assigned)
        for node in block.statements:
            for use in uses_of(node):
                if use.name not in assigned:
                    reads.append(use)
                    if by_reading:
                        assigned[use.name] = None
            for inner in blocks_of(node):
                check(inner)
            assigned.update(dict.fromkeys(definite.after_statement(node)))
        while len(assigned) > on_entry:
            assigned.popitem()

    check(function.body)
    return reads
