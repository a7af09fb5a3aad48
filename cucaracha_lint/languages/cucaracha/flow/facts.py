"""What the flow analysis foresees. Facts hold nodes, so they stay true when a function moves."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Access, Call, Conditional, VariableUse

from .engine.obligations import Obligation
from .engine.observations import Endlessness


class BadIndex(NamedTuple):
    """The obligation says how the index gets out of range."""

    access: Access
    obligation: Obligation
    # Earlier accesses that fail for the same reason.
    follows: Sequence[Access]


class EagerAccess(NamedTuple):
    """`i < #v and v[i] == 0`: the junction's `test` was meant to guard the access."""

    access: Access
    obligation: Obligation
    follows: Sequence[Access]
    junction: ast.Binary
    test: ast.Expr


class BadCharacter(NamedTuple):
    call: ast.StmtCall
    obligation: Obligation


class NeverAssigned(NamedTuple):
    read: VariableUse
    # The first in the text. It does not run before the read.
    assignment: ast.StmtAssign


class Turn(NamedTuple):
    """The way that a path goes at an `if` or a loop, where it leaves a variable unassigned."""

    condition: ast.Expr
    way: Literal["true", "false", "no round", "no round assigns", "not yet"]


class MaybeUnassigned(NamedTuple):
    read: VariableUse
    assignment: ast.StmtAssign
    # In the order of the run. It is empty where the path is only taken to be possible.
    path: Sequence[Turn] = ()


class EndlessLoop(NamedTuple):
    loop: ast.StmtWhile
    reason: Endlessness


class Decided(NamedTuple):
    """A condition that always has one value."""

    statement: Conditional
    value: bool


class NeverEnds(NamedTuple):
    statement: ast.Stmt
    following: Sequence[ast.Stmt]


class NoWayOut(NamedTuple):
    """Functions whose every path makes one of these calls to each other."""

    # Each call, with the name of the function that makes it.
    callers: dict[Call, str]
    is_mutual: bool


class RepeatedCall(NamedTuple):
    """A function's call of itself, whose arguments lead to the same call again."""

    call: Call
