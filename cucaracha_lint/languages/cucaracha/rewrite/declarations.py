"""A declaration, as plain assignments.

int n, w[3] = {7}       ->      w := [7, 0, 0]
"""

from collections.abc import Sequence
from typing import NamedTuple

from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.recovered import Declaration, NoValue

from .layout import Lines
from .scope import Scope

_MOST_ELEMENTS = 1000


class Declarator(NamedTuple):
    assignment: ast.StmtAssign
    # The digits between an array's brackets: empty for `[]`, and None for a scalar.
    length: str | None


def as_assignments(scope: Scope, declarators: Sequence[Declarator]) -> Lines | None:
    """What does the same in Cucaracha: nothing, for a scalar without a value."""
    lines = []
    for assignment, length in declarators:
        name, value = assignment.name, assignment.value
        if isinstance(value, NoValue) and length is None:
            if _starts_from_its_default(scope, assignment):
                return None
            continue
        code: str | None = scope.layout.code(value)
        if isinstance(value, ast.ExprVecMake):
            given = list(map(scope.layout.code, value.elements))
            code = zeros_after(given, length or str(len(given)))
        elif length:
            code = zeros_after([], length) if isinstance(value, NoValue) else None
        if not code:
            return None
        lines.append(f"{name} := {code}")
    return lines


def _starts_from_its_default(scope: Scope, declared: ast.StmtAssign) -> bool:
    """Whether it is read before it is assigned, as Pascal allows."""
    reads = (each.end for each in scope.reads.get(declared.name, ()) if each.start > declared.end)
    writes = (each.end for each in scope.assignments[declared.name] if each.start > declared.end)
    first_read = next(reads, None)
    return first_read is not None and first_read <= next(writes, first_read)


def zeros_after(given: list[str], digits: str) -> str | None:
    """A vector of that length, filled up as C does."""
    if len(digits) > len(str(_MOST_ELEMENTS)) or not len(given) <= int(digits) <= _MOST_ELEMENTS:
        return None
    return f"[{', '.join(given + ['0'] * (int(digits) - len(given)))}]"


def hides_a_variable(scope: Scope, declaration: Declaration) -> bool:
    """Whether it hides, for the length of its block or loop, one that is read again afterwards."""
    return any(
        scope.first_mention(each.name) is not each
        and scope.is_read_after(each.name, declaration.start, scope.parents[declaration])
        for each in declaration.parts
        if isinstance(each, ast.StmtAssign)
    )
