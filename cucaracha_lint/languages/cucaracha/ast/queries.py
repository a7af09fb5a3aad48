"""Questions about the AST: where a name stands, and what a statement reads."""

from __future__ import annotations

from cucaracha_lint.languages.cucaracha import ast

Call = ast.ExprCall | ast.StmtCall
Access = ast.ExprVecDeref | ast.StmtVecAssign
Read = ast.ExprVar | ast.ExprVecLength | ast.ExprVecDeref
VariableUse = Read | ast.StmtVecAssign
Named = VariableUse | Call | ast.StmtAssign | ast.Parameter | ast.Function


def name_span(node: Named) -> tuple[int, int]:
    if isinstance(node, ast.ExprVecLength):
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


def access_span(node: Access) -> tuple[int, int]:
    return node.start, node.target_end if isinstance(node, ast.StmtVecAssign) else node.end
