"""The ways in which a run fails to end, and the proof that it never would have."""

from collections.abc import Mapping
from typing import NamedTuple

from cucaracha_lint.languages.cucaracha.syntax import ast

from .blame import Culprit
from .divergence import loop_diverges, recursion_diverges


class EndlessRounds(NamedTuple):
    culprit: Culprit
    # After how many rounds a state came again. With 0, the rounds move away from the loop's end.
    period: int


class EndlessCalls(NamedTuple):
    culprit: Culprit
    # Whether the same arguments came again. If not, they move away from the base case.
    repeats: bool


class OverBudget(NamedTuple):
    """A trial run gave up, with no proof that it was endless."""

    culprit: Culprit
    steps: int


class OutOfSteps(NamedTuple):
    culprit: Culprit
    steps: int


class OutOfMemory(NamedTuple):
    culprit: Culprit
    depth: int
    megabytes: int


class Interrupted(NamedTuple):
    culprit: Culprit


Unfinished = EndlessRounds | EndlessCalls | OverBudget


def proved_endless(
    culprit: Culprit, functions: Mapping[str, ast.Function], period: int
) -> EndlessRounds | EndlessCalls | None:
    """`period` is the number of rounds or calls after which a state came again, or else 0."""
    node = culprit.activation.node
    if isinstance(node, ast.StmtWhile):
        is_endless = period or loop_diverges(node, culprit.activation.frame)
        return EndlessRounds(culprit, period) if is_endless else None
    if not culprit.calls:
        return None
    function, arguments = functions[node.name], culprit.calls[-1].at_start
    is_endless = period or recursion_diverges(function, culprit.usual_call(), arguments)
    return EndlessCalls(culprit, repeats=period > 0) if is_endless else None
