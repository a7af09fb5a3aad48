"""`dead-store`, by liveness analysis. It asks what comes later, so it walks backwards.

    x := 1    // never read
    x := 2 putNum(x)

A set of variables is an int with one bit for each.
"""

from __future__ import annotations

from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha import ast
from cucaracha_lint.languages.cucaracha.ast.queries import blocks_of, name_span, uses_of
from cucaracha_lint.languages.cucaracha.static_rules.checked_function import CheckedFunction

from . import wording as say
from .definite_assignment import DefiniteAssignment


def dead_stores(checked: CheckedFunction) -> list[Finding]:
    liveness = _Liveness(checked)
    liveness.before(checked.function.body, 0)
    return liveness.findings


class _Liveness:
    def __init__(self, checked: CheckedFunction) -> None:
        self.findings: list[Finding] = []
        # A variable that is never read at all is `unused-variable`.
        self._places = {name: place for place, name in enumerate(checked.read) if name[0] != "_"}
        self._exposed: dict[ast.Block, int] = {}
        self._definite = DefiniteAssignment()
        self._later: dict[str, ast.StmtAssign] = {}
        self._end = checked.function.end

    def before(self, block: ast.Block, live: int) -> int:
        """What may be read after the block's start, given what may be after its end."""
        for node in reversed(block.statements):
            if isinstance(node, ast.StmtAssign):
                bit = self._bit(node.name)
                if bit and not live & bit:
                    self.findings.append(self._finding(node))
                self._later[node.name] = node
                live &= ~bit
            elif isinstance(node, ast.StmtWhile):
                live |= self._reads(node) | self._exposed_reads(node.body)
                self.before(node.body, live)
            elif isinstance(node, ast.StmtIfElse):
                live = self.before(node.else_body, live) | self.before(node.body, live)
            elif isinstance(node, ast.StmtIf):
                live |= self.before(node.body, live)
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
        return 1 << self._places[name] if name in self._places else 0

    def _reads(self, node: ast.Stmt) -> int:
        return sum(map(self._bit, {use.name for use in uses_of(node)}))

    def _finding(self, node: ast.StmtAssign) -> Finding:
        later = self._later.get(node.name)
        if later:
            note = (*name_span(later), say.ASSIGNED_AGAIN(name=node.name))
        else:
            note = (self._end - 1, self._end, say.NOT_READ_AGAIN(name=node.name))
        return Finding("dead-store", *name_span(node), say.DEAD_STORE(name=node.name), notes=[note])
