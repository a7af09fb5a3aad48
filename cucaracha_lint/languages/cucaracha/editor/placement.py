"""Keeping the offsets in functions' trees true, while edits move their text."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable
from operator import attrgetter
from typing import Any

from cucaracha_lint.core.model.tree import Node, walk
from cucaracha_lint.languages.cucaracha.syntax import ast

from .edits import Edit

_START, _END = attrgetter("start"), attrgetter("end")

# An edit moves thousands of nodes, and Python's loop is far faster over those of one class.
_NodesByClass = defaultdict[type[Node], list[Any]]


class Placement:
    """The functions of a text that have no syntax error."""

    def __init__(self) -> None:
        # In each list, a function's nodes come before those of the functions below it.
        self._nodes: _NodesByClass = defaultdict(list)
        self.functions: list[ast.Function] = self._nodes[ast.Function]

    def follow(self, edit: Edit) -> list[ast.Function]:
        """Moves the functions below the edit. Those that it cuts into are removed, and returned."""
        first = bisect_right(self.functions, edit.start, key=_END)
        touched = self.functions[first : bisect_left(self.functions, edit.old_end, key=_START)]
        if touched:
            self._remove_between(touched[0].start, touched[-1].end)
        for kind, nodes in self._nodes.items():
            below = nodes[bisect_left(nodes, edit.old_end, key=_START) :]
            _shift(kind, below, edit.new_end - edit.old_end)
        return touched

    def around(self, edit: Edit) -> tuple[list[ast.Function], list[ast.Function]]:
        """The functions above an edit that it has followed, and those below."""
        count = bisect_right(self.functions, edit.start, key=_END)
        return self.functions[:count], self.functions[count:]

    def update(self, functions: Iterable[ast.Function]) -> None:
        """From now on it has just these."""
        old, new = set(self.functions), set(functions)
        for function in old - new:
            self._remove_between(function.start, function.end)
        for function in sorted(new - old, key=_START):
            for kind, nodes in _nodes_of(function).items():
                place = bisect_left(self._nodes[kind], function.start, key=_START)
                self._nodes[kind][place:place] = nodes

    def _remove_between(self, start: int, end: int) -> None:
        for nodes in self._nodes.values():
            del nodes[bisect_left(nodes, start, key=_START) : bisect_left(nodes, end, key=_START)]


def move(function: ast.Function, start: int) -> None:
    """For a function that is in no `Placement`."""
    distance = start - function.start
    for kind, nodes in _nodes_of(function).items():
        _shift(kind, nodes, distance)


def _nodes_of(function: ast.Function) -> _NodesByClass:
    nodes: _NodesByClass = defaultdict(list)
    for node in walk(function):
        nodes[type(node)].append(node)
    return nodes


def _shift(kind: type[Node], nodes: list[Any], distance: int) -> None:
    for node in nodes:
        node.start += distance
        node.end += distance
    if kind is ast.StmtVecAssign:
        for store in nodes:
            store.target_end += distance
    elif kind is ast.Function:
        for function in nodes:
            function.name_start += distance
            function.header_end += distance
