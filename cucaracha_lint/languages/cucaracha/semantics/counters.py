"""Which way a loop moves its variables, and so its test.

while i < n { i := i + 1 }    // `i` rises and `n` stays, so the test moves towards false
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import step_of

RISES, STAYS, FALLS = 1, 0, -1
# One of those three, or None for a value that may move either way.
Trend = int | None
# The assignments to a variable that are to be taken into account.
Changes = Callable[[str], Sequence[ast.StmtAssign]]

# What `left - right` must do for the comparison to become true.
_TOWARDS_TRUE = {">": RISES, ">=": RISES, "<": FALLS, "<=": FALLS}


def _direction_of(node: ast.StmtAssign) -> Trend:
    step = step_of(node)
    if not step:
        return None
    return RISES if step > 0 else FALLS


def trend_of(node: ast.Expr, changes: Changes) -> Trend:
    if type(node) is ast.ExprVar:
        steps = set(map(_direction_of, changes(node.name))) or {STAYS}
        return steps.pop() if len(steps) == 1 else None
    if type(node) is ast.ExprConstNum:
        return STAYS
    if type(node) is ast.ExprVecLength:
        return None if changes(node.name) else STAYS
    if type(node) is ast.ExprAdd:
        return _of_sum(trend_of(node.left, changes), trend_of(node.right, changes))
    if type(node) is ast.ExprSub:
        return _of_difference(node, changes)
    if type(node) is ast.ExprMul:
        stays = trend_of(node.left, changes) == trend_of(node.right, changes) == STAYS
        return STAYS if stays else None
    return None


def trend_of_test(test: ast.Expr, changes: Changes) -> Trend:
    """It rises if the changes can make it true and never false, and falls the other way round."""
    if not isinstance(test, ast.Binary):
        return None
    difference = _of_difference(test, changes)
    if test.operator in _TOWARDS_TRUE and difference is not None:
        return difference * _TOWARDS_TRUE[test.operator]
    return STAYS if difference == STAYS and test.operator in ("==", "!=") else None


def _of_difference(node: ast.Binary, changes: Changes) -> Trend:
    right = trend_of(node.right, changes)
    return None if right is None else _of_sum(trend_of(node.left, changes), -right)


def _of_sum(left: Trend, right: Trend) -> Trend:
    if left == STAYS:
        return right
    return left if right in (STAYS, left) else None
