"""Proof by direction: a condition that holds now, and whose variables only move away from its end.

    while i < n { i := i - 1 }
    fun f(n : Int) { if n != 0 { f(n - 2) } }    // once `n` is negative

Only overflow could end these, and the definition counts them as endless.
"""

from __future__ import annotations

from collections.abc import Mapping

from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Call, blocks_of

from .machine import Frame, Vector, literal_value

# For each variable that changes: 1 if it only rises, -1 if it only falls, 0 if it stays the same
# after all, and None if it may do anything.
Trends = Mapping[str, int | None]

# The signs of `left - right` for which each comparison holds.
_SIGNS = {"<": {-1}, "<=": {-1, 0}, ">": {1}, ">=": {0, 1}, "==": {0}, "!=": {-1, 1}}


def loop_diverges(loop: ast.StmtWhile, frame: Frame) -> bool:
    assignments = [node for node in walk(loop) if isinstance(node, ast.StmtAssign)]
    changing: Trends = dict.fromkeys(node.name for node in assignments)
    steps: dict[str, set[int | None]] = {name: set() for name in changing}
    for node in assignments:
        steps[node.name].add(_step(node.name, node.value, frame, changing))
    trends = {name: _common(each) for name, each in steps.items()}
    return _stays(loop.condition, True, frame, trends)


def recursion_diverges(function: ast.Function, call: Call, arguments: Frame) -> bool:
    """Whether, from these arguments on, the function always comes to this call of itself."""
    guards = _guards(function.body, call)
    if guards is None:
        return False
    assigned: Trends = dict.fromkeys(
        node.name for node in walk(function) if isinstance(node, ast.StmtAssign)
    )
    passed = {each.name: call.arguments[place] for place, each in enumerate(function.parameters)}
    changing = {**assigned}
    for name, value in passed.items():
        if not (isinstance(value, ast.ExprVar) and value.name == name):
            changing[name] = None
    trends = {name: _step(name, value, arguments, changing) for name, value in passed.items()}
    return all(_stays(test, wanted, arguments, {**trends, **assigned}) for test, wanted in guards)


def _guards(block: ast.Block, call: Call) -> list[tuple[ast.Expr, bool]] | None:
    """The conditions that lead to the call, each with its outcome. None if it is not in there."""
    for node in block.statements:
        if node.start <= call.start < node.end:
            for place, inner in enumerate(blocks_of(node)):
                guards = _guards(inner, call)
                if guards is not None:
                    assert isinstance(node, ast.StmtIf | ast.StmtIfElse | ast.StmtWhile)
                    guards.append((node.condition, place == 0))
                    return guards
            return []
    return None


def _step(name: str, value: ast.Expr, frame: Frame, changing: Trends) -> int | None:
    """The way in which giving `name` this value moves it."""
    if isinstance(value, ast.ExprVar) and value.name == name:
        return 0
    if not isinstance(value, ast.ExprAdd | ast.ExprSub):
        return None
    orders = [(value.left, value.right)]
    if isinstance(value, ast.ExprAdd):
        orders.append((value.right, value.left))
    for own, other in orders:
        amount = _moving_value(other, frame, changing)
        if isinstance(own, ast.ExprVar) and own.name == name and amount:
            return _sign(amount[0] if isinstance(value, ast.ExprAdd) else -amount[0])
    return None


def _common(trends: set[int | None]) -> int | None:
    moving = trends - {0}
    if len(moving) > 1:
        return None
    return moving.pop() if moving else 0


def _stays(test: ast.Expr, wanted: bool, frame: Frame, trends: Trends) -> bool:
    if isinstance(test, ast.ExprConstBool):
        return test.value == wanted
    if isinstance(test, ast.ExprVar):
        return trends.get(test.name, 0) == 0 and frame.get(test.name) is wanted
    if isinstance(test, ast.ExprNot):
        return _stays(test.operand, not wanted, frame, trends)
    if isinstance(test, ast.ExprAnd | ast.ExprOr):
        left, right = (
            _stays(test.left, wanted, frame, trends),
            _stays(test.right, wanted, frame, trends),
        )
        return (left and right) if isinstance(test, ast.ExprAnd) == wanted else (left or right)
    if not isinstance(test, ast.Binary):
        return False
    difference = _moving_value(ast.ExprSub(0, 0, test.left, test.right), frame, trends)
    if difference is None:
        return False
    now, trend = _sign(difference[0]), difference[1]
    to_come = {sign for sign in (-1, 0, 1) if sign == now or _sign(sign - now) == trend}
    return all((sign in _SIGNS[test.operator]) == wanted for sign in to_come)


def _moving_value(node: ast.Expr, frame: Frame, trends: Trends) -> tuple[int, int] | None:
    """An Int's value now, and the one way in which it can move."""
    if isinstance(node, ast.ExprConstNum):
        number = literal_value(node.digits)
        return None if number is None else (number, 0)
    if isinstance(node, ast.ExprVar | ast.ExprVecLength):
        value, trend = frame.get(node.name), trends.get(node.name, 0)
        value = len(value) if isinstance(value, Vector) else value
        return (value, trend) if isinstance(value, int) and trend is not None else None
    if not isinstance(node, ast.ExprAdd | ast.ExprSub | ast.ExprMul):
        return None
    left, right = _moving_value(node.left, frame, trends), _moving_value(node.right, frame, trends)
    if left is None or right is None:
        return None
    if isinstance(node, ast.ExprMul):
        trend = left[1] * _sign(right[0]) + right[1] * _sign(left[0])
        product = left[0] * right[0]
        return None if (left[1] and right[1]) or product.bit_length() > 64 else (product, trend)
    factor = 1 if isinstance(node, ast.ExprAdd) else -1
    trend = _common({left[1], right[1] * factor})
    return None if trend is None else (left[0] + right[0] * factor, trend)


def _sign(number: int) -> int:
    if number == 0:
        return 0
    return 1 if number > 0 else -1
