"""Proof by repetition: a loop or recursion that is in the same state again can never end.

    while low < high { low := middle(low, high)    // stuck once `high` is `low + 1`
      tries := tries + 1 }                         // no part of the state: the end never reads it

States are compared by Brent's method, which keeps only one of them.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence

from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import blocks_of, uses_of

from .blame import Culprit
from .machine import Activation, Frame

# In the graph of what depends on what, this stands for the elements of every vector.
_ELEMENTS = "[]"


class RepetitionWatch:
    def __init__(self, culprit: Culprit, functions: Sequence[CheckedFunction]) -> None:
        self.culprit = culprit
        # Once a state has come again: after how many rounds or calls.
        self.period = 0
        name = culprit.activation.function_name()
        checked = next(each for each in functions if each.function.name == name)
        node = culprit.activation.node
        if isinstance(node, ast.StmtWhile):
            needed = _backward_slice(node, checked.types)
        else:
            needed = {_ELEMENTS, *(parameter.name for parameter in checked.function.parameters)}
        self._names = [name for name in checked.types if name in needed]
        self._reads_elements = _ELEMENTS in needed
        self._kept: tuple[Activation, list[object]] | None = None
        self._since, self._patience = 0, 1

    def look(self, where: Activation) -> int:
        """To be called at every checkpoint. Returns the work that it took."""
        if not self._is_watched(where):
            return 0
        state, work = self._state(where.frame)
        self._since += 1
        if self._kept and self._kept[1] == state and _is_within(where, self._kept[0]):
            self.period = self._since
        elif self._since >= self._patience:
            self._kept, self._since, self._patience = (where, state), 0, self._patience * 2
        return work

    def _is_watched(self, where: Activation) -> bool:
        node = self.culprit.activation.node
        if isinstance(node, ast.StmtWhile) or isinstance(where.node, ast.StmtWhile):
            return where is self.culprit.activation
        return where.node.name == node.name

    def _state(self, frame: Frame) -> tuple[list[object], int]:
        state: list[object] = []
        work = len(self._names)
        # Two names for one vector are another state than two equal vectors.
        first_names: dict[int, str] = {}
        for name in self._names:
            value = frame.get(name)
            if not isinstance(value, list):
                state.append(value)
            elif self._reads_elements:
                state.append((first_names.setdefault(id(value), name), tuple(value)))
                work += len(value)
            else:
                state.append(len(value))
        return state, work


def _is_within(inner: Activation, outer: Activation) -> bool:
    """An earlier call proves nothing if it has returned."""
    link: Activation | None = inner
    while link and link is not outer and link.depth >= outer.depth:
        link = link.parent
    return link is outer


def _backward_slice(loop: ast.StmtWhile, types: Mapping[str, ast.Type | None]) -> set[object]:
    """Everything in the loop that can have an effect on its condition."""
    depends: dict[object, list[object]] = defaultdict(list)
    pending: list[ast.Stmt] = [loop]
    while pending:
        node = pending.pop()
        uses = uses_of(node)
        depends[node] += [use.name for use in uses]
        passes_vector = _calls_a_function(node) and any(
            isinstance(use, ast.ExprVar) and types[use.name] == "Vec" for use in uses
        )
        if passes_vector or any(isinstance(use, ast.ExprVecDeref) for use in uses):
            depends[node].append(_ELEMENTS)
        if passes_vector or isinstance(node, ast.StmtVecAssign):
            depends[_ELEMENTS].append(node)
        if isinstance(node, ast.StmtAssign):
            depends[node.name].append(node)
        for block in blocks_of(node):
            pending += block.statements
            for inner in block.statements:
                depends[inner].append(node)
    needed: set[object] = set()
    frontier: list[object] = [loop]
    while frontier:
        item = frontier.pop()
        if item not in needed:
            needed.add(item)
            frontier += depends[item]
    return needed


def _calls_a_function(node: ast.Stmt) -> bool:
    if isinstance(node, ast.StmtCall) and node.name not in ("putNum", "putChar"):
        return True
    parts = (
        part for child in node.children() if isinstance(child, ast.Expr) for part in walk(child)
    )
    return any(isinstance(part, ast.ExprCall) for part in parts)
