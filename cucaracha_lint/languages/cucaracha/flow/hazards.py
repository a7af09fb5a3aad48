"""Numbers that must be in a range: indices, and the codes that `putChar` gets.

One that is neither safe nor sure to fail travels outwards. Each loop around it tries its
first and last round, and each caller its own arguments, until it is one or the other.
"""

from typing import Literal, NamedTuple

from .. import ast
from ..names import Access, Call
from .facts import Facts, decide, proves
from .linear import INFINITY, Form, Substitution, Symbol, add, as_written, scale, substitute
from .logic import Formula, Truth, conjuncts, substitute_truth, symbols_of
from .values import Vector

Verdict = Literal["safe", "above", "below", "open"]

MOST_CONDITIONS = 8


class Round(NamedTuple):
    """One round of a loop, with the values that its variables have then."""

    loop: ast.StmtWhile
    # A loop that moves away from its end reaches a round that is as far as we like.
    which: Literal["first", "last", "far"]
    values: Substitution
    names: dict[Symbol, str]
    # What else must hold for the loop to get that far.
    needs: tuple[Truth, ...] = ()


class InRound(NamedTuple):
    round: Round
    # The variable that matters, and its value then.
    name: str | None
    value: Form | None
    length: Form


class InCall(NamedTuple):
    call: Call
    caller: str


class Hazard:
    """Once this place has run, `index` is used, provided that `needs` hold.

    `guards` are the conditions that led here. `facts` include them.
    """

    __slots__ = (
        *("facts", "guards", "index", "length", "needs", "node"),
        *("steps", "tested_by", "vector", "verdict"),
    )

    def __init__(
        self,
        node: Access | ast.StmtCall,
        index: Form,
        length: Form,
        vector: Vector | None,
        facts: Facts,
        verdict: Verdict = "open",
    ) -> None:
        self.node = node
        self.index = index
        self.length = length
        self.vector = vector
        self.facts = facts
        self.verdict = verdict
        self.guards: tuple[Truth, ...] = ()
        self.needs: tuple[Truth, ...] = ()
        # How it got here, from the inside out.
        self.steps: tuple[InRound | InCall, ...] = ()
        # The `and` or `or` with a test that was meant to protect it, and that operand.
        self.tested_by: tuple[ast.Binary, ast.Expr] | None = None

    def conditions(self) -> tuple[Truth, ...]:
        return self.guards + self.needs

    def symbols(self) -> list[Symbol]:
        symbols = [*self.index[0], *self.length[0]]
        for condition in self.conditions():
            symbols += symbols_of(condition)
        return symbols


def judge(facts: Facts, index: Form, length: Form) -> Verdict:
    """Safety is tried first, so that facts which contradict each other cause no warning."""
    not_below = proves(facts, index[0], index[1])
    room, spare = add(length, index, -1)
    if proves(facts, room, spare - 1):
        if not_below:
            return "safe"
    elif proves(facts, room, -spare, -1) or proves(facts, length[0], -length[1], -1):
        return "above"
    return "below" if not not_below and proves(facts, index[0], -index[1] - 1, -1) else "open"


def specialise(
    hazard: Hazard, values: Substitution, kept_before: int, facts: Facts, needs: tuple[Truth, ...]
) -> Hazard | None:
    """The hazard with these values for its symbols, unless it is then safe or cannot be known."""
    index = substitute(hazard.index, values, kept_before)
    length = substitute(hazard.length, values, kept_before)
    if index is None or length is None:
        return None
    verdict = judge(facts, index, length)
    if verdict == "safe":
        return None
    result = Hazard(hazard.node, index, length, hazard.vector, facts)
    changing = []
    for guard in hazard.guards:
        if all(symbol.age < kept_before for symbol in symbols_of(guard)):
            result.guards += (guard,)
        else:
            changing.append(guard)
    conditions = [
        substitute_truth(each, values, kept_before) for each in (*changing, *hazard.needs)
    ]
    for condition in (*conditions, *needs):
        holds = condition is not None and decide(facts, condition)
        if condition is None or holds is False:
            return None
        if holds is None:
            result.needs += (condition,)
        elif kept_before and condition not in result.guards and decide((), condition) is None:
            # It was proved from this place having run, which a caller has yet to show.
            result.guards += (condition,)
    result.verdict = "open" if result.needs else verdict
    result.steps = hazard.steps
    return result


def in_round(hazard: Hazard, round: Round, loop_age: int) -> Hazard | None:
    result = specialise(hazard, round.values, loop_age, hazard.facts, round.needs)
    if result:
        counter = next((symbol for symbol in hazard.index[0] if symbol in round.values), None)
        name, value = (round.names[counter], round.values[counter]) if counter else (None, None)
        result.steps += (InRound(round, name, value, result.length),)
    return result


def varies(hazard: Hazard, loop_age: int) -> bool:
    return any(symbol.age >= loop_age for symbol in hazard.symbols())


def is_bounds_test(truth: Truth, hazard: Hazard, in_loop_test: bool) -> bool:
    """Whether it compares the index with an end of the vector that the index may pass."""
    room, spare = add(hazard.length, hazard.index, -1)
    # Any comparison with an unknown length is meant as a guard. But a loop's counter passes a
    # stricter one by only a step, and against a mere number only a near miss shows that intent.
    with_length = bool(hazard.length[0] and hazard.index[0])
    least = -INFINITY if with_length and not in_loop_test else 0
    ends = (((room, spare - 1), least, INFINITY if with_length else 1), (hazard.index, 0, 0))
    return any(
        slack is not None and low <= slack <= high and not proves(hazard.facts, *goal)
        for test in conjuncts(truth)
        for goal, low, high in ends
        for slack in [_slack(test, goal)]
    )


def _slack(test: Formula, goal: Form) -> int | None:
    """By how much the test is looser than `goal >= 0`, if it is about the same sum."""
    if len(test) == 4:
        return None
    (terms, constant), goal = as_written(test[1:]), as_written(goal)
    if test[0] == ">=":
        return constant - goal[1] if terms == goal[0] else None
    just_outside = (goal[0], goal[1] + 1)
    excludes_it = test[0] == "!=" and (terms, constant) in (just_outside, scale(just_outside, -1))
    return 0 if excludes_it else None
