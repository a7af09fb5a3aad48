"""How much memory the calls under way hold.

Nothing else can grow: integers have 64 bits, a vector is as long as its literal, and none outlives
the call that made it. The amount is reckoned, not measured, so every machine stops at one place.
"""

from __future__ import annotations

from array import array
from collections.abc import Mapping

from cucaracha_lint.core.model.tree import Node
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Call

from .machine import Activation

# In bytes, as CPython takes them.
_ACTIVATION = 400
_VARIABLE = 64
_VECTOR, _ELEMENT = 96, 8
# For each node around a call, and for each value that waits there for the call's result.
_LEVEL, _WAITING_VALUE = 130, 48


class MemoryGauge:
    def __init__(self, functions: Mapping[str, ast.Function]) -> None:
        self._functions = functions
        # The activations last seen, from `main` down, each with all that is held above it.
        self._held: dict[Activation, int] = {}
        self._around_calls: dict[Node, int] = {}

    def held_above(self, where: Activation) -> int:
        """Variables do not change while a call from them lasts, so each link is reckoned once."""
        new = []
        link = where
        while link.parent and link not in self._held:
            new.append(link)
            link = link.parent
        while self._held and next(reversed(self._held)) is not link:
            self._held.popitem()
        total = self._held.get(link, 0)
        for inner in reversed(new):
            total += _ACTIVATION + _VARIABLE * len(inner.at_start)
            if not isinstance(inner.node, ast.StmtWhile):
                total += self._held_by_caller(link, inner.node)
            self._held[inner] = total
            link = inner
        return total

    def _held_by_caller(self, caller: Activation, call: Node) -> int:
        if call not in self._around_calls:
            self._reckon_calls(self._functions[caller.function_name()], 0)
        return self._around_calls[call] + _VARIABLE * len(caller.frame) + _own_vectors(caller)

    def _reckon_calls(self, node: Node, around: int) -> int:
        """Notes what waits around each call in the node. Returns what the node's value takes."""
        if isinstance(node, Call):
            self._around_calls[node] = around
        waiting = 0
        for part in node.children():
            if isinstance(part, Node):
                waiting += self._reckon_calls(part, around + _LEVEL + waiting)
        if isinstance(node, ast.ExprVecMake):
            return _VECTOR + _ELEMENT * len(node.elements)
        return _WAITING_VALUE if isinstance(node, ast.Expr) else 0


def _own_vectors(link: Activation) -> int:
    """The size of those that the running function holds, or held at the start of it or a loop."""
    values = [*link.frame.values(), *link.at_start.values()]
    while link.parent and isinstance(link.node, ast.StmtWhile):
        link = link.parent
        values += link.at_start.values()
    lengths = {id(value): len(value) for value in values if type(value) is array}
    if lengths and link.parent:
        for borrowed in link.parent.frame.values():
            lengths.pop(id(borrowed), None)
    return _VECTOR * len(lengths) + _ELEMENT * sum(lengths.values())
