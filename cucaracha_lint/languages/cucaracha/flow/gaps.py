"""The paths on which a variable is unassigned.

They are only written down here. Whether one can run is worked out if the variable is read.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from .. import ast
from .linear import Form
from .logic import Truth
from .values import Value

if TYPE_CHECKING:
    from .loops import Loop


class Branching:
    """One run of an `if`, with each Int that it joined: the result, and its two sides."""

    __slots__ = ("condition", "joins", "node")

    def __init__(self, node: ast.StmtIf | ast.StmtIfElse, condition: Truth) -> None:
        self.node = node
        self.condition = condition
        self.joins: list[tuple[Form, Form, Form]] = []


class AfterIf:
    __slots__ = ("branching", "when_false", "when_true")

    def __init__(self, branching: Branching, when_true: Gap, when_false: Gap) -> None:
        self.branching = branching
        self.when_true = when_true
        self.when_false = when_false


class AroundLoop:
    """At the start of some round of a loop that assigns the variable, or after that loop."""

    __slots__ = ("before", "has_ended", "loop")

    def __init__(self, loop: Loop, before: Gap, has_ended: bool) -> None:
        self.loop = loop
        self.before = before
        self.has_ended = has_ended


class AfterRead:
    """A run without a value has already faulted, so later reads are no new mistake."""

    __slots__ = ("before",)

    def __init__(self, before: Gap) -> None:
        self.before = before


# True where the variable is unassigned, and False where it is assigned.
Gap = bool | AfterIf | AroundLoop | AfterRead


class Unsure:
    """What a variable holds when some paths leave it unassigned."""

    __slots__ = ("gap", "value")

    def __init__(self, value: Value, gap: Gap) -> None:
        self.value = value
        self.gap = gap


def split(held: Value | Unsure | None) -> tuple[Value | None, Gap]:
    return (held.value, held.gap) if type(held) is Unsure else (held, held is None)
