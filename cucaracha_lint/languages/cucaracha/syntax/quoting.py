"""Parts of the AST as source text, for messages."""

from __future__ import annotations

from . import ast

PRIORITIES = (
    {"and": 1, "or": 1, "not": 2}
    | dict.fromkeys(("<=", ">=", "<", ">", "==", "!="), 3)
    | {"+": 4, "-": 4, "*": 5}
)


_OPPOSITES: dict[str, type[ast.Binary]] = {
    "<": ast.ExprGe,
    "<=": ast.ExprGt,
    ">": ast.ExprLe,
    ">=": ast.ExprLt,
    "==": ast.ExprNe,
    "!=": ast.ExprEq,
    "and": ast.ExprOr,
    "or": ast.ExprAnd,
}
_DEEPEST_QUOTED = 6


_MOST_QUOTED_ITEMS = 8


def header(function: ast.Function) -> str:
    parameters = ", ".join(f"{each.name} : {each.type}" for each in function.parameters)
    result = "" if function.return_type == "Unit" else f" : {function.return_type}"
    return f"fun {function.name}({parameters}){result}"


def quote(node: ast.Expr, priority: int = 0, depth: int = 0) -> str:
    """The expression on one line, in parentheses if it binds more loosely than `priority`."""
    if depth > _DEEPEST_QUOTED:
        return "..."
    depth += 1
    if isinstance(node, ast.Binary):
        own = PRIORITIES[node.operator]
        is_mixed = own == PRIORITIES["and"] and type(node.left) is not type(node)
        # Comparisons do not chain, and `a or b and c` would mislead.
        chains = not is_mixed and own != PRIORITIES["<"]
        left = quote(node.left, own if chains else own + 1, depth)
        text = f"{left} {node.operator} {quote(node.right, own + 1, depth)}"
    elif isinstance(node, ast.ExprNot):
        own = PRIORITIES["not"]
        text = f"not {quote(node.operand, own, depth)}"
    else:
        return _quote_atom(node, depth)
    return f"({text})" if own < priority else text


def quote_access(node: ast.ExprVecDeref | ast.StmtVecAssign) -> str:
    return f"{node.name}[{quote(node.index)}]"


def quote_opposite(condition: ast.Expr) -> str:
    """What holds when the condition does not."""
    return quote(_opposite(condition, 0))


def _opposite(node: ast.Expr, depth: int) -> ast.Expr:
    if isinstance(node, ast.ExprNot):
        return node.operand
    if not isinstance(node, ast.Binary) or depth > _DEEPEST_QUOTED:
        return ast.ExprNot(0, 0, node)
    left, right = node.left, node.right
    if isinstance(node, ast.ExprAnd | ast.ExprOr):
        left, right = _opposite(left, depth + 1), _opposite(right, depth + 1)
    return _OPPOSITES[node.operator](0, 0, left, right)


def _quote_atom(node: ast.Expr, depth: int) -> str:
    if isinstance(node, ast.ExprVecMake):
        return f"[{_quote_all(node.elements, depth)}]"
    if isinstance(node, ast.ExprCall):
        return f"{node.name}({_quote_all(node.arguments, depth)})"
    if isinstance(node, ast.ExprVecDeref):
        return f"{node.name}[{quote(node.index, 0, depth)}]"
    if isinstance(node, ast.ExprVecLength):
        return f"#{node.name}"
    is_plain = isinstance(node, ast.ExprVar | ast.ExprConstNum | ast.ExprConstBool)
    return str(node.children()[0]) if is_plain else "..."


def _quote_all(nodes: list[ast.Expr], depth: int) -> str:
    items = [quote(node, 0, depth) for node in nodes[:_MOST_QUOTED_ITEMS]]
    if len(nodes) > _MOST_QUOTED_ITEMS:
        items.append("...")
    return ", ".join(items)
