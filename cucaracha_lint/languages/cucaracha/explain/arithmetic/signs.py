"""Whether a negative number that the program writes may reach a division.

C and Pascal round `-7 / 2` to -3 and Python to -4, so only the writer can say which was meant.
"""

from __future__ import annotations

from collections.abc import Iterator

from cucaracha_lint.core.model.tree import Node
from cucaracha_lint.languages.cucaracha.rewrite.scope import Scope
from cucaracha_lint.languages.cucaracha.syntax import ast, recovered

from .calls import Use
from .survey import Survey

_Value = tuple[Scope, Node]


def negative_operand(survey: Survey, use: Use) -> Node | None:
    """The number, as `-7` or `0 - 7`, if rounding it the other way could show."""
    if _tests_divisibility(use):
        return None
    pending: list[_Value] = [(use.scope, use.node)]
    seen: set[Node] = set()
    while pending:
        scope, node = pending.pop()
        is_negation = type(node) is ast.ExprSub and _is_zero(node.left)
        if is_negation and isinstance(node.children()[1], ast.ExprConstNum):
            return node
        if node not in seen:
            seen.add(node)
            pending += _sources(survey, scope, node)
    return None


def _is_zero(node: Node) -> bool:
    return isinstance(node, ast.ExprConstNum) and node.digits == "0"


def _tests_divisibility(use: Use) -> bool:
    """`n % 2 == 0` means the same in every language."""
    test = use.scope.parents[use.node]
    is_equality = isinstance(test, ast.Binary) and test.operator in ("==", "!=")
    sides = (each for each in test.children() if isinstance(each, Node))
    return use.operator in ("%", "mod") and is_equality and any(map(_is_zero, sides))


def _sources(survey: Survey, scope: Scope, node: Node) -> Iterator[_Value]:
    """What its value is computed from, one step back."""
    if isinstance(node, ast.ExprVar | ast.ExprVecDeref):
        yield from ((scope, each) for each in scope.assignments.get(node.name, ()))
        uses = scope.reads[node.name]
        yield from ((scope, each.value) for each in uses if isinstance(each, ast.StmtVecAssign))
    elif isinstance(node, ast.Parameter) and isinstance(scope.root, ast.Function):
        place = scope.root.parameters.index(node)
        for call in survey.calls_of(scope.root.name):
            if (caller := survey.scope_at(call.start)) and place < len(call.arguments):
                yield caller, call.arguments[place]
    elif isinstance(node, ast.ExprCall) and node.name in survey.own_functions:
        if callee := survey.scope_at(survey.defined[node.name].start):
            returns = (each for each in callee.parents if isinstance(each, ast.StmtReturn))
            yield from ((callee, each) for each in returns)
    elif not (isinstance(node, ast.ExprCall) and node.name.lower() in ("abs", "len")):
        yield from ((scope, each) for each in _parts(scope, node))


def _parts(scope: Scope, node: Node) -> list[ast.Expr]:
    """The variable of a `for` takes its values from the loop's header."""
    loop = scope.parents[node]
    is_counter = isinstance(loop, recovered.CountingLoop | recovered.ElementLoop)
    owner = loop if is_counter and isinstance(node, ast.StmtAssign) else node
    return [each for each in owner.children() if isinstance(each, ast.Expr)]
