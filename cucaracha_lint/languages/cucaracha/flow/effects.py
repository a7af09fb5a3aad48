"""What the text alone tells about statements and expressions."""

from __future__ import annotations

from .. import ast
from ..names import Read, VariableUse
from .budget import Budget

# For each assigned variable, how far it can move in one pass, if always in one direction.
Strides = dict[str, int]

ANY_WAY = 0

_MOST_STEP_DIGITS = 6


def strides_of(
    block: ast.Block, strides: Strides, loops: dict[ast.StmtWhile, Strides], budget: Budget
) -> Strides:
    """Adds the block's to `strides`, and keeps those of the loops inside it in `loops`."""
    for node in block.statements:
        if type(node) is ast.StmtAssign:
            step = _step(node)
            earlier = strides.get(node.name)
            if earlier is not None:
                step = step + earlier if step * earlier > 0 else ANY_WAY
            strides[node.name] = step
        elif type(node) is ast.StmtIf:
            strides_of(node.body, strides, loops, budget)
        elif type(node) is ast.StmtIfElse:
            strides_of(node.body, strides, loops, budget)
            strides_of(node.else_body, strides, loops, budget)
        elif type(node) is ast.StmtWhile:
            loops[node] = strides_of(node.body, {}, loops, budget)
            strides.update(dict.fromkeys(loops[node], ANY_WAY))
            budget.spend(len(loops[node]))
    return strides


def _step(node: ast.StmtAssign) -> int:
    value = node.value
    if type(value) is ast.ExprAdd or type(value) is ast.ExprSub:
        name, amount = value.left, value.right
        if type(value) is ast.ExprAdd and type(name) is ast.ExprConstNum:
            name, amount = amount, name
        is_step = type(name) is ast.ExprVar and name.name == node.name
        if is_step and type(amount) is ast.ExprConstNum and len(amount.digits) <= _MOST_STEP_DIGITS:
            return int(amount.digits) if type(value) is ast.ExprAdd else -int(amount.digits)
    return ANY_WAY


def uses_in(root: ast.Expr) -> list[Read]:
    """The reads of variables, in the order of the text."""
    uses: list[Read] = []
    pending = [root]
    while pending:
        node = pending.pop()
        if type(node) is ast.ExprVar or type(node) is ast.ExprVecLength:
            uses.append(node)
        elif isinstance(node, ast.Binary):
            pending += (node.right, node.left)
        elif type(node) is not ast.ExprConstNum:
            if type(node) is ast.ExprVecDeref:
                uses.append(node)
            pending += [each for each in reversed(node.children()) if isinstance(each, ast.Expr)]
    return uses


def uses_of(node: ast.Stmt) -> list[VariableUse]:
    """The statement's own reads, without those of its blocks."""
    uses: list[VariableUse] = [node] if isinstance(node, ast.StmtVecAssign) else []
    for child in node.children():
        if isinstance(child, ast.Expr):
            uses += uses_in(child)
    return uses


def blocks_of(node: ast.Stmt) -> list[ast.Block]:
    return [child for child in node.children() if isinstance(child, ast.Block)]
