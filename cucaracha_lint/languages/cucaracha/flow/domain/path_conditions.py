"""What is known on the way to a statement, and what follows from it.

    if i < n and n <= #v {
      putNum(v[i]) }    // the two facts prove `i < #v`

`assume` adds a fact, and `decide` asks whether the facts settle a condition. Both come down to
proving that a form is not negative. Every search is cut short, which can only make it prove less.
"""

from __future__ import annotations

from .formulas import Formula, Junction, Test, Truth, negate
from .linear_forms import (
    INFINITY,
    LARGEST,
    SMALLEST,
    UNBOUNDED,
    LinearForm,
    Symbol,
    add,
    bounds,
    is_one_symbol,
    negated,
    scale,
)

# The newest first. A branch adds to it, and goes back by keeping the old tuple.
PathCondition = tuple[Formula, ...]

_MOST_FACTS = 24
_MOST_ALTERNATIVES = 4
# How many steps a proof may have, and how many facts each step may try.
_MOST_STEPS, _MOST_TRIES = 3, 4


def assume(facts: PathCondition, truth: Truth) -> PathCondition:
    """The facts and one more. Proofs use only `>=`, so it takes that shape if it can."""
    if isinstance(truth, bool):
        return facts
    if isinstance(truth, Junction):
        left, right = truth.sides
        if truth.word == "and":
            return assume(assume(facts, left), right)
        if truth.size <= _MOST_ALTERNATIVES:
            if decide(facts, left) is False:
                return assume(facts, right)
            if decide(facts, right) is False:
                return assume(facts, left)
    elif truth.relation == "==":
        return assume(assume(facts, Test(">=", *truth.form)), Test(">=", *negated(truth.form)))
    elif truth.relation == "!=":
        for terms, constant in (truth.form, negated(truth.form)):
            if is_at_least(facts, (terms, constant), 0):
                return assume(facts, Test(">=", terms, constant - 1))
    else:
        for symbol in truth.terms:
            symbol.in_facts = True
    return (truth, *facts[:_MOST_FACTS])


def decide(facts: PathCondition, truth: Truth) -> bool | None:
    """None where it could go either way, as far as we can tell."""
    if isinstance(truth, bool):
        return truth
    if isinstance(truth, Junction):
        return _decide_junction(facts, truth)
    relation, terms, constant = truth
    form = terms, constant
    if relation != ">=":
        is_zero = _is_zero(facts, form)
        return None if is_zero is None else is_zero == (relation == "==")
    if may_be_anything(form):
        return None
    if is_at_least(facts, form, 0):
        return True
    return False if is_at_most(facts, form, -1) else None


def _decide_junction(facts: PathCondition, junction: Junction) -> bool | None:
    # One true side settles an `or`, and one false side an `and`.
    settling = junction.word == "or"
    left_side, right_side = junction.sides
    left = decide(facts, left_side)
    if left is settling:
        return settling
    # The right side matters only where the left one does not settle it.
    unsettled = assume(facts, negate(left_side) if settling else left_side)
    right = decide(unsettled, right_side)
    if right is settling or (left is not None and right is not None):
        return right
    # An `or` may be a fact as a whole, and the opposite of an `and` is an `or`.
    alternatives = junction if settling else negate(junction)
    return settling if alternatives in facts else None


def _is_zero(facts: PathCondition, form: LinearForm) -> bool | None:
    if not may_be_anything(form):
        if is_at_least(facts, form, 1) or is_at_most(facts, form, -1):
            return False
        if is_at_least(facts, form, 0) and is_at_most(facts, form, 0):
            return True
    for fact in facts:
        if isinstance(fact, Test) and fact.relation == "!=" and fact.form in (form, negated(form)):
            return False
    return None


def may_be_anything(form: LinearForm) -> bool:
    """Whether it has a symbol that nothing limits, so that a proof is not worth looking for."""
    terms, _ = form
    for symbol in terms:
        if not symbol.in_facts and symbol.low == -INFINITY and symbol.high == INFINITY:
            return True
    return False


def fits(facts: PathCondition, form: LinearForm) -> bool:
    """Whether the form is exact: a machine that wraps gets the same number."""
    terms, constant = form
    if not terms:
        return SMALLEST <= constant <= LARGEST
    if is_one_symbol(form) or bounds(form) != UNBOUNDED:
        return True
    is_high_enough = is_at_least(facts, form, SMALLEST, limit=LARGEST)
    return is_high_enough and is_at_most(facts, form, LARGEST, limit=LARGEST)


def is_at_least(
    facts: PathCondition, form: LinearForm, least: int, limit: float = INFINITY
) -> bool:
    """Whether that can be proved. With `LARGEST` as the `limit`, each symbol fits 64 bits."""
    terms, constant = form
    return _proves(facts, (terms, constant - least), limit, _MOST_STEPS)


def is_at_most(facts: PathCondition, form: LinearForm, most: int, limit: float = INFINITY) -> bool:
    terms, constant = form
    return _proves(facts, negated((terms, constant - most)), limit, _MOST_STEPS)


def _proves(facts: PathCondition, goal: LinearForm, limit: float, steps: int) -> bool:
    """Whether `goal >= 0`.

    It holds if it does with each term at its lowest. If not, one step removes the *pivot*: of the
    symbols that facts speak of, the one that pulls the sum down most.
    """
    terms, constant = goal
    lowest: float = constant
    pivot, pivot_lowest = None, INFINITY
    for symbol, weight in terms.items():
        if weight > 0:
            term = weight * (symbol.low if symbol.low > -limit else -limit - 1)
        else:
            term = weight * (symbol.high if symbol.high < limit else limit)
        lowest += term
        if symbol.in_facts and term < pivot_lowest:
            pivot, pivot_lowest = symbol, term
    if lowest >= 0:
        return True
    if pivot is None or steps == 0:
        return False
    if pivot_lowest == -INFINITY:
        return _proves_by_a_fact(facts, goal, pivot, limit, steps)
    if lowest == -INFINITY:
        return False  # Another term has no bound, and no fact to give it one.
    if _proves_by_a_fact(facts, goal, pivot, limit, steps):
        return True
    # No fact helps with the pivot, so it stays at its lowest, and another symbol has its turn.
    others = {symbol: weight for symbol, weight in terms.items() if symbol is not pivot}
    return bool(others) and _proves(facts, (others, constant + int(pivot_lowest)), limit, steps - 1)


def _proves_by_a_fact(
    facts: PathCondition, goal: LinearForm, pivot: Symbol, limit: float, steps: int
) -> bool:
    """If `fact >= 0` and `goal - fact >= 0`, then `goal >= 0`.

    For the goal `#v - i - 1`, the fact `n - i - 1` leaves `#v - n` to prove.
    """
    terms, constant = goal
    weight, tries = terms[pivot], 0
    for fact in facts:
        if not isinstance(fact, Test) or fact.relation != ">=":
            continue
        its_weight = fact.terms.get(pivot, 0)
        if its_weight * weight <= 0:
            continue  # It does not limit the pivot on the side that matters.
        if fact.terms == terms:
            if fact.constant <= constant:
                return True
            continue
        # Each is scaled by the other's weight, so that the pivot cancels out.
        rest = add(scale(goal, abs(its_weight)), fact.form, -abs(weight))
        if _proves(facts, rest, limit, steps - 1):
            return True
        tries += 1
        if tries == _MOST_TRIES:
            break
    return False
