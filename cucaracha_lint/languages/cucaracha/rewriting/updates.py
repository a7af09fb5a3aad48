"""Changing an element whose index has a call, which must run only once.

v[f()] += 1     ->      place := f()
                        v[place] := v[place] + 1
"""

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.languages.cucaracha import ast

from .scope import Scope


def updating_once(scope: Scope, statement: ast.StmtVecAssign, change: str) -> list[Replacement]:
    """`change` is what follows the old value, such as `+ 1`."""
    if not scope.may_split(statement):
        return []
    place = scope.fresh_name("place")
    element = f"{statement.name}[{place}]"
    lines = [f"{place} := {scope.layout.code(statement.index)}", f"{element} := {element} {change}"]
    return scope.layout.replace_statement(statement, lines)
