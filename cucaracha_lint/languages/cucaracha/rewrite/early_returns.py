"""Returning once, at the end of the function; or not at all, if it has no result.

if n == 0 { return 1 }      ->      if n == 0 { result := 1 }
return n * f(n - 1)                 else { result := n * f(n - 1) }
                                    return result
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
    valued = [each for each in walk(function) if isinstance(each, ast.StmtReturn)]
    bare = [each for each in walk(function) if isinstance(each, Jump) and each.word == "return"]
    has_result = function.return_type != "Unit" and function.name != "main"
    # The status that C's `main` returns means nothing here.
    are_statuses = function.name == "main" and all(map(_is_constant, valued))
    is_consistent = not bare if has_result else not valued or are_statuses
    # A loop that returns in its first round is no loop: its brace is more likely out of place.
    loops = [each for each in walk(function) if isinstance(each, ast.StmtWhile)]
    is_meant = all(each not in loop.body.statements[-1:] for loop in loops for each in valued)
    if not is_consistent or not is_meant or type(function.body) is not ast.Block:
        return []
    result, done = scope.fresh_name("result"), scope.fresh_name("done")

    def keep(statement: ast.Stmt) -> Lines:
        if has_result and isinstance(statement, ast.StmtReturn):
            return [f"{result} := {scope.layout.code(statement.value)}"]
        return []

    *others, last = statements = function.body.statements
    try:
        exits = Exits(scope, function.body, [*valued, *bare], done, keep)
        lines = [] if exits.always_exits(others) else exits.sequence(statements)
        if has_result and _is_constant(last) and (exits.has_flag or exits.always_exits(others)):
            # It is what the function gives unless it has returned already.
            exits.has_flag = False
            lines = exits.sequence([last]) + exits.sequence(others)
        elif not lines:
            lines = exits.sequence(statements)
    except RefusedError:
        return []
    if exits.has_flag:
        lines.insert(0, f"{done} := False")
    if has_result:
        lines.append(f"return {result}")
    return scope.layout.replace(*exits.span(statements), lines)


def _is_constant(statement: ast.Stmt) -> bool:
    """Whether it is a `return` of a value that is written out."""
    if not isinstance(statement, ast.StmtReturn):
        return False
    constants = ast.ExprConstNum | ast.ExprConstBool | ast.ExprSub
    return all(isinstance(each, constants) for each in walk(statement.value))
