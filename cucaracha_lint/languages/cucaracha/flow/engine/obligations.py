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
    negated,
    substitute,
)
from cucaracha_lint.languages.cucaracha.flow.domain.path_conditions import (
    PathCondition,
    decide,
    is_at_least,
    is_at_most,
    may_be_anything,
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
    if not index[0] and not length[0] and 0 <= index[1] < length[1]:
        return "safe"  # Plain numbers are the commonest case, and need no proof.
    if may_be_anything(index):
        return "above" if is_at_most(facts, length, 0) else "open"
    room = add(length, index, -1)
    has_room = is_at_least(facts, room, 1)
    if not has_room and (is_at_most(facts, room, 0) or is_at_most(facts, length, 0)):
        return "above"
    if is_at_least(facts, index, 0):
        return "safe" if has_room else "open"
    return "below" if is_at_most(facts, index, -1) else "open"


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
    to_decide = []
    for guard in obligation.guards:
        if all(symbol.age < kept_before for symbol in symbols_of(guard)):
            result.guards += (guard,)
        else:
            to_decide.append(guard)
    to_decide += obligation.needs
    for condition in (*[substitute_truth(each, values, kept_before) for each in to_decide], *needs):
        if condition is None:
            return None
        holds = decide(facts, condition)
        if holds is False:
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


def is_bounds_test(truth: Truth, obligation: Obligation, in_loop_test: bool) -> bool:
    """Whether it compares the index with an end of the vector that the index may pass."""
    facts, index = obligation.facts, obligation.index
    room, spare = add(obligation.length, index, -1)
    below_length = room, spare - 1
    # Against a mere number, only a near miss shows that a guard was meant. Against an unknown
    # length any comparison does, except that a loop's counter passes a stricter one by only a step.
    with_length = bool(obligation.length[0] and index[0])
    least = -INFINITY if with_length and not in_loop_test else 0
    most = INFINITY if with_length else 1
    for test in conjuncts(truth):
        slack = _slack(test, below_length)
        if slack is not None and least <= slack <= most and not is_at_least(facts, below_length, 0):
            return True
        if _slack(test, index) == 0 and not is_at_least(facts, index, 0):
            return True
    return False


def _slack(test: Formula, goal: LinearForm) -> int | None:
    """By how much the test is looser than `goal >= 0`, if it is about the same sum."""
    if not isinstance(test, Test):
        return None
    form, (terms, constant) = as_written(test.form), as_written(goal)
    if test.relation == ">=":
        return form[1] - constant if form[0] == terms else None
    # `i != #v` rules out the first index that is too high.
    is_just_outside = (terms, constant + 1) in (form, negated(form))
    return 0 if test.relation == "!=" and is_just_outside else None
