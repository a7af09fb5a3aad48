"""Numbers that must be in a range: indices, and the codes that `putChar` gets.

    while i <= #v { putNum(v[i])    // neither safe nor sure to fail here,
      i := i + 1 }                  // but sure to fail in the last round

One that is neither travels outwards. Each loop around it tries its first and last
round, and each caller its own arguments, until it is one or the other.
"""

from typing import Literal, NamedTuple

from cucaracha_lint.languages.cucaracha.flow.domain.formulas import (
    Formula,
    Test,
    Truth,
    conjuncts,
    substitute_truth,
    symbols_of,
)
from cucaracha_lint.languages.cucaracha.flow.domain.linear_forms import (
    INFINITY,
    LinearForm,
    Substitution,
    Symbol,
    add,
    as_written,
    scale,
    substitute,
)
from cucaracha_lint.languages.cucaracha.flow.domain.path_conditions import (
    PathCondition,
    decide,
    proves,
)
from cucaracha_lint.languages.cucaracha.flow.domain.values import Vector
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Access, Call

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
    value: LinearForm | None
    length: LinearForm


class InCall(NamedTuple):
    call: Call
    caller: str


class Obligation:
    """That `0 <= index < length` at `node`, on every run in which `guards` and `needs` hold.

    `guards` are the conditions of the `if`s and loops around it, which `facts` include. `needs`
    are what a loop takes to reach the round that is being tried.
    """

    __slots__ = (
        *("facts", "guards", "index", "length", "needs", "node"),
        *("steps", "tested_by", "vector", "verdict"),
    )

    def __init__(
        self,
        node: Access | ast.StmtCall,
        index: LinearForm,
        length: LinearForm,
        vector: Vector | None,
        facts: PathCondition,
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


def judge(facts: PathCondition, index: LinearForm, length: LinearForm) -> Verdict:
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
    obligation: Obligation,
    values: Substitution,
    kept_before: int,
    facts: PathCondition,
    needs: tuple[Truth, ...],
) -> Obligation | None:
    """The obligation with these values for its symbols, unless it is then met or unknowable."""
    index = substitute(obligation.index, values, kept_before)
    length = substitute(obligation.length, values, kept_before)
    if index is None or length is None:
        return None
    verdict = judge(facts, index, length)
    if verdict == "safe":
        return None
    result = Obligation(obligation.node, index, length, obligation.vector, facts)
    changing = []
    for guard in obligation.guards:
        if all(symbol.age < kept_before for symbol in symbols_of(guard)):
            result.guards += (guard,)
        else:
            changing.append(guard)
    conditions = [
        substitute_truth(each, values, kept_before) for each in (*changing, *obligation.needs)
    ]
    for condition in (*conditions, *needs):
        holds = condition is not None and decide(facts, condition)
        if condition is None or holds is False:
            return None
        if holds is None:
            result.needs += (condition,)
        elif kept_before and condition not in result.guards and decide((), condition) is None:
            # The proof used this function's own path condition. A caller's arguments may take
            # another path, so the condition stays on as a guard for the caller to decide.
            result.guards += (condition,)
    result.verdict = "open" if result.needs else verdict
    result.steps = obligation.steps
    return result


def in_round(obligation: Obligation, round: Round, loop_age: int) -> Obligation | None:
    result = specialise(obligation, round.values, loop_age, obligation.facts, round.needs)
    if result:
        counter = next((symbol for symbol in obligation.index[0] if symbol in round.values), None)
        name, value = (round.names[counter], round.values[counter]) if counter else (None, None)
        result.steps += (InRound(round, name, value, result.length),)
    return result


def varies(obligation: Obligation, loop_age: int) -> bool:
    return any(symbol.age >= loop_age for symbol in obligation.symbols())


def is_bounds_test(truth: Truth, obligation: Obligation, in_loop_test: bool) -> bool:
    """Whether it compares the index with an end of the vector that the index may pass."""
    room, spare = add(obligation.length, obligation.index, -1)
    # Any comparison with an unknown length is meant as a guard. But a loop's counter passes a
    # stricter one by only a step, and against a mere number only a near miss shows that intent.
    with_length = bool(obligation.length[0] and obligation.index[0])
    least = -INFINITY if with_length and not in_loop_test else 0
    ends = (((room, spare - 1), least, INFINITY if with_length else 1), (obligation.index, 0, 0))
    return any(
        slack is not None and low <= slack <= high and not proves(obligation.facts, *goal)
        for test in conjuncts(truth)
        for goal, low, high in ends
        for slack in [_slack(test, goal)]
    )


def _slack(test: Formula, goal: LinearForm) -> int | None:
    """By how much the test is looser than `goal >= 0`, if it is about the same sum."""
    if not isinstance(test, Test):
        return None
    (terms, constant), goal = as_written(test.form), as_written(goal)
    if test.relation == ">=":
        return constant - goal[1] if terms == goal[0] else None
    just_outside = (goal[0], goal[1] + 1)
    excludes_it = test.relation == "!=" and (terms, constant) in (
        just_outside,
        scale(just_outside, -1),
    )
    return 0 if excludes_it else None
