"""One walk over a function, which sorts its parts by kind, so that no rule needs its own walk.

The type checker does not use it, so that a check for errors alone need not make one.
"""

from __future__ import annotations

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence
from operator import attrgetter
from typing import TypeVar

from cucaracha_lint.core.model.tree import Node

from . import ast
from .queries import Branch, Call, Conditional

_Part = TypeVar("_Part", bound=Node)

_ARITHMETIC = frozenset((ast.ExprAdd, ast.ExprSub, ast.ExprMul))
_JUNCTIONS = frozenset((ast.ExprAnd, ast.ExprOr))
_DEEPEST_USUAL = 40
_START = attrgetter("start")


class FunctionIndex:
    """Each list is in the order of the text, with a node before the nodes inside it."""

    def __init__(self, function: ast.Function, code: str) -> None:
        self._function = function
        self._code = code
        self.blocks: list[ast.Block] = []
        self.loops: list[ast.StmtWhile] = []
        self.branches: list[Branch] = []
        # For each `if` and `while`, its block and its position there.
        self.places: dict[Conditional, tuple[ast.Block, int]] = {}
        self.assignments: defaultdict[str, list[ast.StmtAssign]] = defaultdict(list)
        # For each variable, the statements that read it. Those in an `if` are not the `if` itself.
        self.readers: defaultdict[str, list[Node]] = defaultdict(list)
        self.calls: list[Call] = []
        self.comparisons: list[ast.Binary] = []
        self.junctions: list[ast.Binary] = []
        self.numbers: list[ast.ExprConstNum] = []
        # Whether it nests far more than people write. Looking inside each level would be slow.
        self.is_very_deep = False
        self._statement: Node = self._function
        self._block(self._function.body, 0)

    @property
    def has_conditions(self) -> bool:
        return bool(self.places or self.comparisons or self.junctions)

    @property
    def line_end(self) -> str:
        if "\r" not in self._code:
            return "\n"
        return "\r\n" if "\r\n" in self._code else "\r"

    def text(self, start: int, end: int) -> str:
        return self._code[start - self._function.start : end - self._function.start]

    def margin_before(self, node: Node) -> str | None:
        """The node's indentation, or None if it does not start its line."""
        end = start = node.start - self._function.start
        while self._code[start - 1] in " \t":
            start -= 1
        return self._code[start:end] if self._code[start - 1] in "\r\n" else None

    def assignments_in(self, region: Node, name: str) -> Sequence[ast.StmtAssign]:
        return inside(region, self.assignments.get(name, ()))

    def assignment_before(self, node: Node, name: str) -> ast.StmtAssign | None:
        """The last one above the node."""
        assignments = self.assignments.get(name, ())
        count = bisect_left(assignments, node.start, key=_START)
        return assignments[count - 1] if count else None

    def _block(self, block: ast.Block, depth: int) -> None:
        self.blocks.append(block)
        for position, node in enumerate(block.statements):
            self._statement = node
            if type(node) is ast.StmtAssign:
                self.assignments[node.name].append(node)
                self._expression(node.value, depth + 1)
            elif type(node) is ast.StmtCall:
                self._call(node, depth)
            elif type(node) is ast.StmtWhile:
                self.loops.append(node)
                self._conditional(node, block, position, depth)
            elif type(node) is ast.StmtIf:
                self.branches.append(node)
                self._conditional(node, block, position, depth)
            elif type(node) is ast.StmtIfElse:
                self.branches.append(node)
                self._conditional(node, block, position, depth)
                self._block(node.else_body, depth + 1)
            elif type(node) is ast.StmtReturn:
                self._expression(node.value, depth + 1)
            elif type(node) is ast.StmtVecAssign:
                self.readers[node.name].append(node)
                self._expression(node.index, depth + 1)
                self._expression(node.value, depth + 1)
            else:
                self._parts(node, depth)

    def _conditional(self, node: Conditional, block: ast.Block, position: int, depth: int) -> None:
        self.places[node] = block, position
        self._expression(node.condition, depth + 1)
        self._block(node.body, depth + 1)

    def _expression(self, node: ast.Expr, depth: int) -> None:
        if depth > _DEEPEST_USUAL:
            self.is_very_deep = True
        if type(node) is ast.ExprVar:
            self.readers[node.name].append(self._statement)
        elif type(node) is ast.ExprConstNum:
            self.numbers.append(node)
        elif isinstance(node, ast.Binary):
            if type(node) not in _ARITHMETIC:
                (self.junctions if type(node) in _JUNCTIONS else self.comparisons).append(node)
            self._expression(node.left, depth + 1)
            self._expression(node.right, depth + 1)
        elif type(node) is ast.ExprVecDeref:
            self.readers[node.name].append(self._statement)
            self._expression(node.index, depth + 1)
        elif type(node) is ast.ExprVecLength:
            self.readers[node.name].append(self._statement)
        elif type(node) is ast.ExprCall:
            self._call(node, depth)
        elif type(node) is not ast.ExprConstBool:
            self._parts(node, depth)

    def _call(self, node: Call, depth: int) -> None:
        self.calls.append(node)
        for argument in node.arguments:
            self._expression(argument, depth + 1)

    def _parts(self, node: Node, depth: int) -> None:
        for part in node.children():
            if isinstance(part, ast.Expr):
                self._expression(part, depth + 1)


def inside(region: Node, parts: Sequence[_Part]) -> Sequence[_Part]:
    """Those of an index's list that start within the region."""
    if not parts:
        return parts
    first = bisect_left(parts, region.start, key=_START)
    return parts[first : bisect_left(parts, region.end, first, key=_START)]


def stands_in(block: ast.Block, node: Node) -> bool:
    """Whether it is one of the block's own statements, and not inside one of them."""
    statements = block.statements
    place = bisect_left(statements, node.start, key=_START)
    return place < len(statements) and statements[place] is node
