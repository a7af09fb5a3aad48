"""A conditional value, as an `if` statement.

m := a > b ? a : b      ->      if a > b { m := a } else { m := b }
"""

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.recovered import Choice

from .hoisting import hoisted
from .layout import Lines
from .scope import Scope
from .types import likely_type


def as_if(scope: Scope, choice: Choice) -> list[Replacement]:
    layout, statement = scope.layout, scope.parents[choice]
    condition, first, second = map(layout.code, choice.parts)

    def compute(name: str) -> Lines:
        return layout.block(f"if {condition}", [f"{name} := {first}"], [f"{name} := {second}"])

    if isinstance(statement, ast.StmtAssign) and scope.may_split(statement):
        return layout.replace_statement(statement, compute(statement.name))
    is_bool = any(likely_type(scope, each) == "Bool" for each in choice.parts[1:])
    return hoisted(scope, choice, "ok" if is_bool else "value", compute)
