"""Questions about the AST: where a name stands, and what a statement reads."""

from __future__ import annotations

from bisect import bisect_right
from operator import attrgetter

from cucaracha_lint.core.model.tree import Node

from . import ast

Call = ast.ExprCall | ast.StmtCall
Access = ast.ExprVecDeref | ast.StmtVecAssign
Read = ast.ExprVar | ast.ExprVecLength | ast.ExprVecDeref
VariableUse = Read | ast.StmtVecAssign
Branch = ast.StmtIf | ast.StmtIfElse
Conditional = Branch | ast.StmtWhile
Named = VariableUse | Call | ast.StmtAssign | ast.Parameter | ast.Function

_MOST_STEP_DIGITS = 6
_START = attrgetter("start")


def name_span(node: Named) -> tuple[int, int]:
    if type(node) is ast.ExprVecLength:
        return node.end - len(node.name), node.end
    start = node.name_start if isinstance(node, ast.Function) else node.start
    return start, start + len(node.name)


def result_span(function: ast.Function) -> tuple[int, int]:
    """Where the return type is written, or the function's name where there is none."""
    if function.return_type == "Unit":
        return name_span(function)
    return function.header_end - len(function.return_type), function.header_end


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
        elif type(node) is ast.ExprVecDeref:
            uses.append(node)
            pending.append(node.index)
        elif type(node) is not ast.ExprConstNum:
            pending += [each for each in reversed(node.children()) if isinstance(each, ast.Expr)]
    return uses


def names_in(root: ast.Expr) -> set[str]:
    """The variables that it reads."""
    return {use.name for use in uses_in(root)}


def uses_of(node: ast.Stmt) -> list[VariableUse]:
    """The statement's own reads, without those of its blocks."""
    uses: list[VariableUse] = [node] if isinstance(node, ast.StmtVecAssign) else []
    for child in node.children():
        if isinstance(child, ast.Expr):
            uses += uses_in(child)
    return uses


def blocks_of(node: ast.Stmt) -> list[ast.Block]:
    return [child for child in node.children() if isinstance(child, ast.Block)]


def conjuncts(condition: ast.Expr) -> list[ast.Expr]:
    """The tests that `and` joins."""
    if isinstance(condition, ast.ExprAnd):
        return conjuncts(condition.left) + conjuncts(condition.right)
    return [condition]


def step_of(node: ast.StmtAssign) -> int:
    """2 for `i := i + 2` or `i := 2 + i`, -1 for `i := i - 1`, and 0 for what is no small step."""
    value = node.value
    if type(value) is ast.ExprAdd or type(value) is ast.ExprSub:
        name, amount = value.left, value.right
        if type(value) is ast.ExprAdd and type(name) is ast.ExprConstNum:
            name, amount = amount, name
        is_step = type(name) is ast.ExprVar and name.name == node.name
        if is_step and type(amount) is ast.ExprConstNum and len(amount.digits) <= _MOST_STEP_DIGITS:
            return int(amount.digits) if type(value) is ast.ExprAdd else -int(amount.digits)
    return 0


def access_span(node: Access) -> tuple[int, int]:
    return node.start, node.target_end if isinstance(node, ast.StmtVecAssign) else node.end


def path_to(root: Node, offset: int) -> list[Node]:
    """The nodes that hold the character at the offset, outermost first."""
    path: list[Node] = []
    inner: Node | None = root if root.start <= offset < root.end else None
    while inner:
        path.append(inner)
        children = inner.children()
        if isinstance(inner, ast.Block):
            after = bisect_right(inner.statements, offset, key=_START)
            children = inner.statements[max(after - 1, 0) : after]
        inner = None
        for each in children:
            if isinstance(each, Node) and each.start <= offset < each.end:
                inner = each
                break
    return path


def head_around(root: Node, offset: int) -> tuple[int, int] | None:
    """The span of the statement or header that holds the offset, up to the blocks beside it."""
    path = path_to(root, offset)
    after_block = max(
        (at + 1 for at, each in enumerate(path) if isinstance(each, ast.Block)), default=0
    )
    if after_block == len(path):
        return None
    owner = path[after_block]
    blocks = [each for each in owner.children() if isinstance(each, ast.Block)]
    return (
        max([owner.start, *(each.end for each in blocks if each.end <= offset)]),
        min([owner.end, *(each.start for each in blocks if each.start > offset)]),
    )
