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

# A node, or the name of a variable, which stands for all that is stored in it.
_Value = tuple[Scope, Node | str]


class Signs:
    def __init__(self, survey: Survey) -> None:
        self._survey = survey
        # What earlier searches found no negative number in, so that none is searched twice.
        self._never_negative: set[_Value] = set()

    def negative_operand(self, use: Use) -> Node | None:
        """The number, as `-7` or `0 - 7`, if rounding it the other way could show."""
        if _tests_divisibility(use):
            return None
        pending: list[_Value] = [(use.scope, use.node)]
        seen: set[_Value] = set()
        while pending:
            scope, node = value = pending.pop()
            match node:
                case ast.ExprSub(left=zero, right=ast.ExprConstNum()) if _is_zero(zero):
                    return node
            if value not in seen and value not in self._never_negative:
                seen.add(value)
                pending += _sources(self._survey, scope, node)
        self._never_negative |= seen
        return None


def _is_zero(node: Node) -> bool:
    return isinstance(node, ast.ExprConstNum) and node.digits == "0"


def _tests_divisibility(use: Use) -> bool:
    """`n % 2 == 0` means the same in every language."""
    test = use.scope.parents[use.node]
    is_equality = isinstance(test, ast.Binary) and test.operator in ("==", "!=")
    sides = (each for each in test.children() if isinstance(each, Node))
    return use.operator in ("%", "mod") and is_equality and any(map(_is_zero, sides))


def _sources(survey: Survey, scope: Scope, node: Node | str) -> Iterator[_Value]:
    """What its value is computed from, one step back."""
    if isinstance(node, str):
        yield from ((scope, each) for each in scope.assignments.get(node, ()))
        uses = scope.reads.get(node, ())
        yield from ((scope, each.value) for each in uses if isinstance(each, ast.StmtVecAssign))
    elif isinstance(node, ast.ExprVar | ast.ExprVecDeref):
        yield scope, survey.name_meant(node)
    elif isinstance(node, ast.Function):
        yield from ((scope, each) for each in scope.parents if isinstance(each, ast.StmtReturn))
    elif isinstance(node, ast.Parameter) and isinstance(scope.root, ast.Function):
        place = scope.root.parameters.index(node)
        for call in survey.calls_of(scope.root.name):
            if (caller := survey.scope_at(call.start)) and place < len(call.arguments):
                yield caller, call.arguments[place]
    elif isinstance(node, ast.ExprCall) and survey.name_meant(node) in survey.own_functions:
        if callee := survey.scope_at(survey.defined[survey.name_meant(node)].start):
            yield callee, callee.root
    elif not (isinstance(node, ast.ExprCall) and node.name.lower() in ("abs", "len")):
        yield from ((scope, each) for each in _parts(scope, node))


def _parts(scope: Scope, node: Node) -> list[ast.Expr]:
    """The variable of a `for` takes its values from the loop's header."""
    loop = scope.parents[node]
    is_counter = isinstance(loop, recovered.CountingLoop | recovered.ElementLoop)
    owner = loop if is_counter and isinstance(node, ast.StmtAssign) else node
    return [each for each in owner.children() if isinstance(each, ast.Expr)]
