"""Python's assignment to several targets, which computes every value before it assigns any.

a, b = b, a     ->      kept := a
                        a := b
                        b := kept
"""

from collections.abc import Sequence

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.languages.cucaracha import ast
from cucaracha_lint.languages.cucaracha.ast.queries import uses_in

from .layout import Lines
from .scope import Scope


def in_turn(
    scope: Scope,
    statement: ast.Stmt,
    targets: Sequence[ast.ExprVar | ast.ExprVecDeref],
    values: Sequence[ast.Expr],
) -> list[Replacement]:
    if len(targets) != len(values) or not scope.may_split(statement):
        return []
    names = {each.name for each in targets}
    needs_copies = any(
        not scope.is_inert(each) or not names.isdisjoint(use.name for use in uses_in(each))
        for each in values[1:]
    )
    has_calls = any(map(scope.calls_in, values))
    copies: Lines = []
    assignments: Lines = []
    for target, value in zip(targets, values, strict=True):
        code = scope.layout.code(value)
        if needs_copies and (has_calls or value is not values[0]):
            copy = scope.fresh_name("kept" + "_" * len(copies))
            copies.append(f"{copy} := {code}")
            code = copy
        assignments.append(f"{scope.layout.code(target)} := {code}")
    return scope.layout.replace_statement(statement, copies + assignments)
