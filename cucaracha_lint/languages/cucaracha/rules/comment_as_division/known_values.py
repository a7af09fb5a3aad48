"""The integers that are plain from reading a function from the top: `x := 3 y := x + 1` is 4."""

from __future__ import annotations

import operator
from collections.abc import Iterator, Mapping

from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import blocks_of

# By a variable's name, or by `#name` for a vector's length.
Known = Mapping[str, int | None]

_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul}
_LARGEST = 2**63


def statements_with_values(function: ast.Function) -> Iterator[tuple[ast.Stmt, Known, bool]]:
    """Each statement, what is known before it, and whether it is in a loop."""
    known: dict[str, int | None] = {}
    for outer in function.body.statements:
        if isinstance(outer, ast.StmtIf | ast.StmtIfElse | ast.StmtWhile):
            inner = list(_statements_in(outer))
            for statement, _ in inner:
                if isinstance(statement, ast.StmtAssign):
                    known[statement.name] = known[f"#{statement.name}"] = None
            yield from ((statement, known, is_in_loop) for statement, is_in_loop in inner)
            continue
        yield outer, known, False
        if isinstance(outer, ast.StmtAssign):
            value = outer.value
            length = len(value.elements) if isinstance(value, ast.ExprVecMake) else None
            known[outer.name], known[f"#{outer.name}"] = value_of(value, known), length


def _statements_in(outer: ast.Stmt) -> Iterator[tuple[ast.Stmt, bool]]:
    pending = [(outer, False)]
    while pending:
        statement, is_in_loop = pending.pop()
        yield statement, is_in_loop
        repeats = is_in_loop or isinstance(statement, ast.StmtWhile)
        pending += [(each, repeats) for block in blocks_of(statement) for each in block.statements]


def value_of(node: ast.Expr, known: Known) -> int | None:
    if isinstance(node, ast.ExprConstNum):
        return node.value
    if isinstance(node, ast.ExprVar):
        return known.get(node.name)
    if isinstance(node, ast.ExprVecLength):
        return known.get(f"#{node.name}")
    if isinstance(node, ast.Binary) and node.operator in _ARITHMETIC:
        left, right = value_of(node.left, known), value_of(node.right, known)
        if left is not None and right is not None:
            result: int = _ARITHMETIC[node.operator](left, right)
            return result if abs(result) < _LARGEST else None
    return None
