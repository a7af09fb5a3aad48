"""Planting one mistake that parses, but breaks a static rule."""

from typing import NamedTuple

from cucaracha_lint import ast, check

_LITERALS = ("1", "True", "[1]")


class TypeSlip(NamedTuple):
    """`text` is the program with the slip, which spans from `start` to `end`."""

    text: str
    start: int
    end: int
    rule: str
    line: int


def type_slip(text, function, kind, rng):
    """None unless this try gives exactly one error: a static one, on the slip's own line."""
    choices = [choice for node in _nodes(function) for choice in KINDS[kind](node)]
    if not choices:
        return None
    start, end, new = rng.choice(choices)
    slipped, line = text[:start] + new + text[end:], text.count("\n", 0, start) + 1
    match check(slipped, ignore=["all"], run_steps=0):
        case [error] if error.rule != "syntax-error" and error.span.line == line:
            return TypeSlip(slipped, start, start + len(new), error.rule, line)
    return None


def _nodes(node):
    yield node
    for child in node.children():
        if isinstance(child, ast.Node):
            yield from _nodes(child)


def _as_literals(*nodes):
    return [(node.start, node.end, literal) for node in nodes for literal in _LITERALS]


def _misspelt(node):
    return [(node.start, node.start + len(node.name), node.name + node.name[-1])]


def _literal(node):
    return _as_literals(node) if isinstance(node, ast.ExprConstNum | ast.ExprConstBool) else []


def _operand(node):
    return _as_literals(node.left, node.right) if isinstance(node, ast.Binary) else []


def _argument(node):
    return _as_literals(*node.arguments) if isinstance(node, ast.ExprCall | ast.StmtCall) else []


def _extra_argument(node):
    is_call = isinstance(node, ast.ExprCall | ast.StmtCall)
    return [(node.end - 1, node.end, ", 1)" if node.arguments else "1)")] if is_call else []


def _condition(node):
    has_condition = isinstance(node, ast.StmtIf | ast.StmtIfElse | ast.StmtWhile)
    return _as_literals(node.condition) if has_condition else []


def _value(node):
    has_value = isinstance(node, ast.StmtAssign | ast.StmtVecAssign | ast.StmtReturn)
    return _as_literals(node.value) if has_value else []


def _variable(node):
    return _misspelt(node) if isinstance(node, ast.ExprVar | ast.ExprVecDeref) else []


def _function(node):
    return _misspelt(node) if isinstance(node, ast.ExprCall | ast.StmtCall) else []


# Each gives the edits that it could make to one node, as (start, end, new text).
KINDS = {
    "literal": _literal,
    "operand": _operand,
    "argument": _argument,
    "extra argument": _extra_argument,
    "condition": _condition,
    "assigned or returned value": _value,
    "misspelt variable": _variable,
    "misspelt function": _function,
}
