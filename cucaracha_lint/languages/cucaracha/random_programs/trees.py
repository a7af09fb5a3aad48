"""A form of the AST that never changes, so that two programs can share all that is not edited."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from cucaracha_lint.core.model.tree import Node
from cucaracha_lint.languages.cucaracha.syntax import ast

LARGEST_LITERAL = 2**31 - 1
ARITHMETIC = ("+", "-", "*")
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
LOGIC = ("and", "or")
OPERATORS = frozenset((*ARITHMETIC, *COMPARISONS, *LOGIC))
# Of each kind, the one that shrinking leaves where the operator does not matter.
PLAINEST_OPERATORS = frozenset(("+", "<", "and"))
CALLS = ("ExprCall", "StmtCall")
READS = ("ExprVar", "ExprVecLength", "ExprVecDeref", "StmtVecAssign")
PREDEFINED = ("putChar", "putNum")

_BASE = 10**9


class Tree(NamedTuple):
    # The definition's name for the node, or for a binary operation its operator.
    kind: str
    # Its identifier, or a constant's text.
    name: str = ""
    parts: tuple[Tree, ...] = ()
    # Of a parameter, or of a function's result.
    type: str = ""

    def with_parts(self, parts: Iterable[Tree]) -> Tree:
        return Tree(self.kind, self.name, tuple(parts), self.type)

    @property
    def is_expression(self) -> bool:
        return self.kind in OPERATORS or self.kind.startswith("Expr")


# The way down from the root: an index into `parts` at each level.
Path = tuple[int, ...]


def tree_of(node: Node) -> Tree:
    children = node.children()
    name, type, *_ = [*(each for each in children if isinstance(each, str)), "", ""]
    parts = [tree_of(each) for each in children if isinstance(each, Node)]
    kind = node.operator if isinstance(node, ast.Binary) else node.label()
    return Tree(kind, name, tuple(parts), type)


def places(root: Tree) -> Iterator[tuple[Path, Tree]]:
    """Every node, parents first, in the order of the text."""
    pending: list[tuple[Path, Tree]] = [((), root)]
    while pending:
        path, tree = pending.pop()
        yield path, tree
        pending += reversed([((*path, index), part) for index, part in enumerate(tree.parts)])


def nodes(root: Tree) -> list[Tree]:
    """Every node, parents first."""
    found = [root]
    for tree in found:
        found += tree.parts
    return found


def at(root: Tree, path: Path) -> Tree:
    for index in path:
        root = root.parts[index]
    return root


def replaced(root: Tree, path: Path, *new: Tree) -> Tree:
    """With any number of nodes in the place of the one at that path."""
    index = path[0]
    middle = new if len(path) == 1 else (replaced(root.parts[index], path[1:], *new),)
    return root.with_parts((*root.parts[:index], *middle, *root.parts[index + 1 :]))


def mapped(root: Tree, change: Callable[[Tree], Tree]) -> Tree:
    """With each node changed, after its parts."""
    return change(root.with_parts([mapped(part, change) for part in root.parts]))


def number(value: int) -> Tree:
    """No literal is negative or beyond 31 bits, so such a value is computed."""
    if value < 0:
        return operation("-", number(0), number(-value))
    if value <= LARGEST_LITERAL:
        return Tree("ExprConstNum", str(value))
    high, low = divmod(value, _BASE)
    product = operation("*", number(high), number(_BASE))
    return operation("+", product, number(low)) if low else product


def truth(value: bool) -> Tree:
    return Tree("ExprConstBool", str(value))


def variable(name: str) -> Tree:
    return Tree("ExprVar", name)


def length(name: str) -> Tree:
    return Tree("ExprVecLength", name)


def element(name: str, index: Tree) -> Tree:
    return Tree("ExprVecDeref", name, (index,))


def vector(elements: Iterable[Tree]) -> Tree:
    return Tree("ExprVecMake", "", tuple(elements))


def operation(operator: str, left: Tree, right: Tree) -> Tree:
    return Tree(operator, "", (left, right))


def negation(operand: Tree) -> Tree:
    return Tree("ExprNot", "", (operand,))


def block(statements: Iterable[Tree]) -> Tree:
    return Tree("Block", "", tuple(statements))


def assignment(name: str, value: Tree) -> Tree:
    return Tree("StmtAssign", name, (value,))


def branch(condition: Tree, *blocks: Iterable[Tree]) -> Tree:
    """An `if`, which with two blocks has an `else`."""
    return Tree(
        "StmtIf" if len(blocks) == 1 else "StmtIfElse", "", (condition, *map(block, blocks))
    )


def loop(condition: Tree, statements: Iterable[Tree]) -> Tree:
    return Tree("StmtWhile", "", (condition, block(statements)))


def put_num(value: Tree) -> Tree:
    return Tree("StmtCall", "putNum", (value,))


def put_char(code: Tree) -> Tree:
    return Tree("StmtCall", "putChar", (code,))


def function(name: str, result: str, parameters: Iterable[Tree], body: Iterable[Tree]) -> Tree:
    return Tree("Function", name, (*parameters, block(body)), result)
