"""Guessing types where none is written. A wrong guess is a type error, never silent.

fun f(w) { w[0] := 1 }      ->      fun f(w : Vec) { w[0] := 1 }
"""

from functools import lru_cache

from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Call
from cucaracha_lint.languages.cucaracha.syntax.quoting import PRIORITIES
from cucaracha_lint.languages.cucaracha.syntax.recovered import ElementLoop
from cucaracha_lint.languages.cucaracha.syntax.vocabulary import LENGTH_WORDS

from .scope import Scope
from .source import Source

_MOST_USES = 50
_TAKES_BOOLS = ast.StmtIf | ast.StmtIfElse | ast.StmtWhile | ast.ExprNot | ast.ExprAnd | ast.ExprOr


def likely_type(scope: Scope, value: ast.Expr) -> ast.Type | None:
    """That of a variable goes by what the function first gives it."""
    if isinstance(value, ast.ExprVar) and value.name in scope.assignments:
        first = scope.assignments[value.name][0]
        return first.type if isinstance(first, ast.Parameter) else _type_by_form(first.value)
    return _type_by_form(value)


def _type_by_form(value: ast.Expr) -> ast.Type | None:
    if isinstance(value, ast.Binary):
        return "Int" if PRIORITIES[value.operator] >= PRIORITIES["+"] else "Bool"
    is_literal = isinstance(value, ast.ExprVar) and value.name.lower() in ("true", "false")
    if is_literal or isinstance(value, ast.ExprNot | ast.ExprConstBool):
        return "Bool"
    return "Vec" if isinstance(value, ast.ExprVecMake) else None


def parameter_type(
    scope: Scope, function: ast.Function, parameter: ast.Parameter
) -> ast.Type | None:
    """By how the function uses it, or else by what its callers pass."""
    found = _type_by_use(scope, parameter.name)
    place = function.parameters.index(parameter)
    for caller, call in [] if found else _calls_in(scope.source).get(function.name, []):
        for argument in call.arguments[place : place + 1]:
            found = found or _type_of_argument(caller, argument)
    return found


@lru_cache(maxsize=1)  # Each parameter asks about the same file.
def _calls_in(source: Source) -> dict[str, list[tuple[Scope, Call]]]:
    calls: dict[str, list[tuple[Scope, Call]]] = {}
    for caller in (Scope(root, source) for root in source.roots):
        for node in caller.parents:
            if isinstance(node, Call):
                calls.setdefault(node.name, []).append((caller, node))
    return calls


def _type_of_argument(caller: Scope, argument: ast.Expr) -> ast.Type | None:
    used_as = _type_by_use(caller, argument.name) if isinstance(argument, ast.ExprVar) else None
    found = used_as or likely_type(caller, argument)
    return None if found == "Int" else found  # That is what an untyped parameter has in the tree.


def _type_by_use(scope: Scope, name: str) -> ast.Type | None:
    for use in scope.reads.get(name, [])[:_MOST_USES]:
        user = scope.parents[use]
        is_measured = isinstance(user, ast.ExprCall) and user.name in LENGTH_WORDS
        is_walked = isinstance(user, ElementLoop) and user.vector is use
        if is_measured or is_walked or not isinstance(use, ast.ExprVar):
            return "Vec"
        if isinstance(user, _TAKES_BOOLS):
            return "Bool"
    return None
