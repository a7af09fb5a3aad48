"""A chain of `&&` and `||`, where an operand must run only if it is needed.

if i < #v && v[i] > 0 { }       ->      if i < #v {
                                          if v[i] > 0 { }
                                        }
"""

from collections.abc import Sequence

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.languages.cucaracha.syntax import ast

from .hoisting import hoisted, may_rewrite
from .layout import Lines
from .scope import Scope

# `a && b || c` is `[[a, b], [c]]`.
Alternatives = Sequence[Sequence[ast.Expr]]

_MOST_OPERANDS = 12


def short_circuited(scope: Scope, chain: ast.Expr, alternatives: Alternatives) -> list[Replacement]:
    if sum(map(len, alternatives)) > _MOST_OPERANDS:
        return []
    layout, statement = scope.layout, scope.parents[chain]
    first, *others = (list(map(layout.code, each)) for each in alternatives)
    if isinstance(statement, ast.StmtIf) and not others and may_rewrite(scope, statement):
        lines = layout.body_lines(statement.body)
        for step in reversed(first):
            lines = layout.block(f"if {step}", lines)
        return layout.replace_statement(statement, lines)

    def conjunction(name: str, steps: list[str]) -> Lines:
        later = (layout.block(f"if {name}", [f"{name} := {each}"]) for each in steps[1:])
        return [f"{name} := {steps[0]}", *(line for block in later for line in block)]

    def compute(name: str) -> Lines:
        later = (layout.block(f"if not {name}", conjunction(name, each)) for each in others)
        return conjunction(name, first) + [line for block in later for line in block]

    return hoisted(scope, chain, "ok", compute)
