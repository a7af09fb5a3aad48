"""Computing part of an expression beforehand, in statements of its own.

putNum(p ? 1 : 2)       ->      if p { value := 1 } else { value := 2 }
                                putNum(value)
"""

from collections.abc import Callable

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.core.model.tree import Node
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import blocks_of
from cucaracha_lint.languages.cucaracha.syntax.recovered import Choice, Foreign

from .layout import Lines
from .scope import Scope


def hoisted(
    scope: Scope, part: ast.Expr, wanted_name: str, compute: Callable[[str], Lines]
) -> list[Replacement]:
    """Puts `compute(name)` before the statement, and that name in the place of `part`."""
    layout, statement = scope.layout, scope.statement_of(part)
    if not may_rewrite(scope, statement) or not _can_go_first(scope, statement, part):
        return []
    name = scope.fresh_name(wanted_name)
    if not isinstance(statement, ast.StmtWhile):
        before = layout.text[statement.start : part.start]
        gap = " " if before[-1:].isalnum() else ""
        return layout.replace(statement.start, part.end, [*compute(name), before + gap + name])
    if part is not statement.condition:
        return []
    more = scope.fresh_name("more")
    rounds = compute(more) + layout.block(f"if {more}", layout.body_lines(statement.body))
    lines = [f"{more} := True", *layout.block(f"while {more}", rounds)]
    return layout.replace_statement(statement, lines)


def may_rewrite(scope: Scope, statement: ast.Stmt) -> bool:
    """Another language's statement, or one that lacks its braces, has its own rewrite first."""
    has_braces = all(type(each) is ast.Block for each in blocks_of(statement))
    return has_braces and not isinstance(statement, Foreign) and scope.may_split(statement)


def _can_go_first(scope: Scope, statement: ast.Stmt, part: ast.Expr) -> bool:
    """Whether nothing that the statement does before `part` decides on it, or could tell."""
    has_calls = bool(scope.calls_in(part))
    inner: Node = part
    for outer in scope.ancestors(part):
        earlier = [each for each in outer.children() if isinstance(each, ast.Expr)]
        earlier = earlier[: earlier.index(inner)] if isinstance(inner, ast.Expr) else []
        # The writer may take `and` and `or` to wait, as Python's do.
        may_wait = isinstance(outer, ast.ExprAnd | ast.ExprOr) and not scope.is_inert(part)
        if earlier and (may_wait or isinstance(outer, Choice)):
            return False
        if any(
            scope.calls_in(each) or (has_calls and not scope.is_inert(each)) for each in earlier
        ):
            return False
        if outer is statement:
            break
        inner = outer
    return True
