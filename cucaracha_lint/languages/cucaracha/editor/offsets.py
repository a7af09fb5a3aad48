"""The offsets in an editor's ASTs, which are not those of the text.

An edit moves every function after it. So that their ASTs and findings stay good, each function has
a range of offsets of its own, beyond any real text. Only `Placement.real` makes an `Offset` of one,
so mypy refuses an answer to the editor that was not mapped back.
"""

from __future__ import annotations

from functools import cache

from cucaracha_lint.core.language.editor import Offset
from cucaracha_lint.core.model.tree import Node, walk
from cucaracha_lint.core.text.limits import MAX_BYTES
from cucaracha_lint.languages.cucaracha.syntax import ast

# Every field that holds an offset, by the class that adds it. A broken function is never moved,
# so the nodes that only it has are not here.
OFFSET_FIELDS: dict[type[Node], tuple[str, ...]] = {
    Node: ("start", "end"),
    ast.Function: ("name_start", "header_end"),
    ast.StmtVecAssign: ("target_end",),
}

# Each function has a range of this size, and the first range is the real text.
_RANGE = 2 * MAX_BYTES


class Placement:
    """Where in the text each range of offsets now is."""

    def __init__(self) -> None:
        self._ranges_given = 0
        self._starts: dict[int, int] = {}

    def give_range(self, function: ast.Function) -> None:
        self._ranges_given += 1
        shift(function, self._ranges_given * _RANGE - function.start)

    def place(self, function: ast.Function, start: int) -> None:
        self._starts[function.start // _RANGE] = start

    def forget_places(self) -> None:
        self._starts = {}

    def real(self, offset: int) -> Offset:
        """Raises `KeyError` for a function that is not in the text any more."""
        number, within = divmod(offset, _RANGE)
        return Offset(self._starts[number] + within if number else offset)


def has_own_range(function: ast.Function) -> bool:
    return function.start >= _RANGE


def shift(root: Node, distance: int) -> None:
    for node in walk(root):
        kind: type = type(node)
        for field in _fields_of(kind):
            setattr(node, field, getattr(node, field) + distance)


@cache
def _fields_of(kind: type) -> list[str]:
    return [field for base in kind.__mro__ for field in OFFSET_FIELDS.get(base, ())]
