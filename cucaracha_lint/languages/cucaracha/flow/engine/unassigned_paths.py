"""The paths on which a variable is unassigned.

    if p { x := 1 }    // after this `if`, `x` is unassigned where `p` was false
    putNum(x)

They are only written down here. Whether one can run is worked out if the variable is read.
"""

from __future__ import annotations

from cucaracha_lint.languages.cucaracha.flow.domain.formulas import Truth
from cucaracha_lint.languages.cucaracha.flow.domain.linear_forms import LinearForm
from cucaracha_lint.languages.cucaracha.flow.domain.values import Value
from cucaracha_lint.languages.cucaracha.syntax import ast


class Branching:
    """One run of an `if`, with each Int that it joined: the result, and its two sides."""

    def __init__(self, node: ast.StmtIf | ast.StmtIfElse, condition: Truth) -> None:
        self.node = node
        self.condition = condition
        self.joins: list[tuple[LinearForm, LinearForm, LinearForm]] = []


class SomePaths:
    """Unassigned on some paths only. The subclasses, and `loops.AroundLoop`, say on which."""

    __slots__ = ()


class AfterIf(SomePaths):
    __slots__ = ("branching", "when_false", "when_true")

    def __init__(self, branching: Branching, when_true: Unassigned, when_false: Unassigned) -> None:
        self.branching = branching
        self.when_true = when_true
        self.when_false = when_false


class AfterRead(SomePaths):
    """A run without a value has already faulted, so later reads are no new mistake."""

    __slots__ = ("before",)

    def __init__(self, before: Unassigned) -> None:
        self.before = before


# True where the variable is unassigned, and False where it is assigned.
Unassigned = bool | SomePaths


class MaybeAssigned:
    """What a variable holds when some paths leave it unassigned."""

    __slots__ = ("unassigned", "value")

    def __init__(self, value: Value, unassigned: Unassigned) -> None:
        self.value = value
        self.unassigned = unassigned


# What a variable holds. It is None where no path has assigned it.
Held = Value | MaybeAssigned | None


def split(held: Held) -> tuple[Value | None, Unassigned]:
    return (held.value, held.unassigned) if type(held) is MaybeAssigned else (held, held is None)
