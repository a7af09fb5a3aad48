"""A chain of `&&` and `||`, where an operand must run only if it is needed.

if i < #v && v[i] > 0 { }       ->      if i < #v {
                                          if v[i] > 0 { }
                                        }
"""

from collections.abc import Callable, Sequence

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.languages.cucaracha import ast
from cucaracha_lint.languages.cucaracha.ast.recovered import Choice

from .hoisting import hoisted, may_rewrite
from .layout import Lines
from .scope import Scope

# `a && b || c` is `[[a, b], [c]]`.
Alternatives = Sequence[Sequence[ast.Expr]]
# Whether computing an operand needlessly could do no harm.
Harmless = Callable[[ast.Expr], bool]

_MOST_OPERANDS = 12


def short_circuited(
    scope: Scope, chain: ast.Expr, alternatives: Alternatives, is_harmless: Harmless
) -> list[Replacement]:
    if sum(map(len, alternatives)) > _MOST_OPERANDS:
        return []
    layout, statement = scope.layout, scope.parents[chain]
    first, *others = (_steps(scope, each, is_harmless) for each in alternatives)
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


def _steps(scope: Scope, operands: Sequence[ast.Expr], is_harmless: Harmless) -> list[str]:
    """The code of the operands, each harmless one joined to those before it."""
    groups = [[operands[0]]]
    for each in operands[1:]:
        if is_harmless(each):
            groups[-1].append(each)
        else:
            groups.append([each])
    return [_joined(scope, each) for each in groups]


def _joined(scope: Scope, operands: list[ast.Expr]) -> str:
    layout = scope.layout
    if len(operands) == 1:
        return layout.code(operands[0])
    loose = ast.ExprAnd | ast.ExprOr | Choice
    return " and ".join(
        layout.operand(each) if isinstance(each, loose) else layout.code(each) for each in operands
    )
