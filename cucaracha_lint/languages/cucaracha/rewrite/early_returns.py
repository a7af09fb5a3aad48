"""Returning once, at the end of the function; or not at all, if it has no result.

if n == 0 { return 1 }      ->      if n == 0 { result := 1 }
return n * f(n - 1)                 else { result := n * f(n - 1) }
                                    return result

`exits` does the moving. This module decides whether it may, and where the result is kept.
"""

from functools import lru_cache

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.recovered import Jump

from .exits import Exits, RefusedError
from .layout import Lines
from .scope import Scope


@lru_cache(maxsize=1)  # Each `return` of the function has this same suggestion.
def without_early_returns(scope: Scope, function: ast.Function) -> list[Replacement]:
    returns = [each for each in walk(function) if isinstance(each, ast.Stmt) and _is_return(each)]
    if type(function.body) is not ast.Block or not _look_meant(scope, function, returns):
        return []
    statements, result = function.body.statements, scope.fresh_name("result")

    def keep_result(statement: ast.Stmt) -> Lines:
        if _has_result(function) and isinstance(statement, ast.StmtReturn):
            return [f"{result} := {scope.layout.code(statement.value)}"]
        return []

    try:
        exits = Exits(scope, function.body, returns, scope.fresh_name("done"), keep_result)
        if _has_result(function) and _is_constant(statements[-1]):
            lines = _with_default(exits, statements)
        else:
            lines = exits.sequence(statements)
    except RefusedError:
        return []
    ending = [f"return {result}"] if _has_result(function) else []
    return scope.layout.replace(*exits.span(statements), exits.setup() + lines + ending)


def _with_default(exits: Exits, statements: list[ast.Stmt]) -> Lines:
    """The last statement returns a constant. Where no `else` can hold that, it goes first.

    while i < #v {                          result := False
      if v[i] == 0 { return True }          while i < #v and not done {
      i := i + 1                     ->       if v[i] == 0 { result := True done := True }
    }                                         else { i := i + 1 }
    return False                            }
    """
    *others, default = statements
    if not exits.always_exits(others):
        in_order = exits.sequence(statements)
        if not exits.has_flag:
            return in_order
        exits.has_flag = False  # The new order may do without it.
    return exits.sequence([default]) + exits.sequence(others)


def _look_meant(scope: Scope, function: ast.Function, returns: list[ast.Stmt]) -> bool:
    """Whether being early is all that is wrong with them."""
    with_value = [each for each in returns if isinstance(each, ast.StmtReturn)]
    if any(_ends_a_loop(scope, each) for each in with_value):
        return False
    if _has_result(function):
        return with_value == returns
    if function.name == "main":  # The status that C's `main` returns means nothing here.
        return all(map(_is_constant, with_value))
    return not with_value


def _ends_a_loop(scope: Scope, statement: ast.Stmt) -> bool:
    """A loop that returns in its first round is no loop: its brace is more likely out of place."""
    around = scope.parents.get(scope.parents[statement])
    return isinstance(around, ast.StmtWhile) and around.body.statements[-1] is statement


def _has_result(function: ast.Function) -> bool:
    return function.return_type != "Unit" and function.name != "main"


def _is_return(statement: ast.Stmt) -> bool:
    is_bare = isinstance(statement, Jump) and statement.word == "return"
    return is_bare or isinstance(statement, ast.StmtReturn)


def _is_constant(statement: ast.Stmt) -> bool:
    """Whether it is a `return` of a value that is written out."""
    if not isinstance(statement, ast.StmtReturn):
        return False
    constants = ast.ExprConstNum | ast.ExprConstBool | ast.ExprSub
    return all(isinstance(each, constants) for each in walk(statement.value))
