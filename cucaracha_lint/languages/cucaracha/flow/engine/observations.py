"""What the interpreter learns about one function: for the rules, and for its callers."""

from typing import Literal, NamedTuple

from cucaracha_lint.languages.cucaracha.flow.domain.formulas import Truth
from cucaracha_lint.languages.cucaracha.flow.domain.linear_forms import Substitution, Symbol
from cucaracha_lint.languages.cucaracha.flow.domain.path_conditions import PathCondition
from cucaracha_lint.languages.cucaracha.flow.domain.values import Value
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Call, Conditional, VariableUse

from .obligations import Obligation
from .unassigned_paths import Unassigned

Endlessness = Literal["unchanged", "true again"]
# The calls within a cycle that a path makes; an `if` adds the two paths that it offers.
Calls = list["Call | tuple[Calls, Calls]"]


class SelfCall:
    __slots__ = ("arguments", "facts", "guards", "is_same", "node")

    def __init__(
        self, node: Call, arguments: Substitution, facts: PathCondition, is_same: bool
    ) -> None:
        self.node = node
        self.arguments = arguments
        self.facts = facts
        # Whether it passes on its own arguments, with no vector changed.
        self.is_same = is_same
        self.guards: tuple[Truth, ...] = ()


class Observations:
    __slots__ = ("calls", "decided", "endless", "faults", "reads", "self_calls", "stops")

    def __init__(self) -> None:
        # Reads of variables that are not plainly assigned.
        self.reads: list[tuple[VariableUse, Unassigned, PathCondition]] = []
        self.faults: list[Obligation] = []
        self.endless: list[tuple[ast.StmtWhile, Endlessness]] = []
        # Conditions that always have one value.
        self.decided: list[tuple[Conditional, bool]] = []
        # Each statement that never ends, with the ones that follow it.
        self.stops: list[tuple[ast.Stmt, list[ast.Stmt]]] = []
        self.calls: Calls = []
        self.self_calls: list[SelfCall] = []


class Summary(NamedTuple):
    """A function as its callers see it, in terms of one symbol for each parameter."""

    returns: bool
    # The positions of the vectors that it may change, or None for any.
    writes: frozenset[int] | None
    parameters: tuple[Symbol, ...] = ()
    result: Value | None = None
    obligations: tuple[Obligation, ...] = ()


UNKNOWN_FUNCTION = Summary(True, None)
