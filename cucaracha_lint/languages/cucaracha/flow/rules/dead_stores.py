"""`dead-store`. It asks what comes later, so unlike the others it walks backwards.

A set of variables is an int with one bit for each.
"""

from __future__ import annotations

from .....core.findings import Finding
from ... import ast
from ...checks.body import Body
from ...names import name_span
from ..effects import blocks_of, uses_of
from . import wording as say


def dead_stores(body: Body) -> list[Finding]:
    liveness = _Liveness(body)
    liveness.before(body.function.body, 0)
    return liveness.findings


class _Liveness:
    def __init__(self, body: Body) -> None:
        self.findings: list[Finding] = []
        # A variable that is never read at all is `unused-variable`.
        self._places = {name: place for place, name in enumerate(body.read) if name[0] != "_"}
        self._effects: dict[ast.Block, tuple[int, int]] = {}
        self._later: dict[str, ast.StmtAssign] = {}
        self._end = body.function.end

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
                live |= self._reads(node) | self._effect(node.body)[0]
                self.before(node.body, live)
            elif isinstance(node, ast.StmtIfElse):
                live = self.before(node.else_body, live) | self.before(node.body, live)
            elif isinstance(node, ast.StmtIf):
                live |= self.before(node.body, live)
            live |= self._reads(node)
        return live

    def _effect(self, block: ast.Block) -> tuple[int, int]:
        """What it may read before assigning it, and what it is sure to assign."""
        if block not in self._effects:
            read = assigned = 0
            for node in block.statements:
                inner = [self._effect(each) for each in blocks_of(node)]
                read |= self._reads(node) & ~assigned
                for inner_read, _ in inner:
                    read |= inner_read & ~assigned
                if isinstance(node, ast.StmtAssign):
                    assigned |= self._bit(node.name)
                elif len(inner) == 2:
                    assigned |= inner[0][1] & inner[1][1]
            self._effects[block] = read, assigned
        return self._effects[block]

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
