"""What is known on the way to a statement, and what follows from it.

    if i < n and n <= #v {
      putNum(v[i]) }    // the two facts prove `i < #v`

Every search here is cut short, which can only make it prove less.
"""

from __future__ import annotations

from .formulas import Formula, Junction, Test, Truth, negate
from .linear_forms import INFINITY, LARGEST, SMALLEST, LinearForm, Symbol, Terms, add, scale

# The newest first. A branch adds to it, and goes back by keeping the old tuple.
PathCondition = tuple[Formula, ...]

_MOST_FACTS = 24
_LONGEST_CHAIN = 3
_MOST_TRIES = 4


def assume(facts: PathCondition, truth: Truth) -> PathCondition:
    if isinstance(truth, bool):
        return facts
    if isinstance(truth, Junction):
        word, left, right, size = truth
        if word == "and":
            return assume(assume(facts, left), right)
        for one, other in ((left, right), (right, left)) if size <= _MOST_TRIES else ():
            if decide(facts, one) is False:
                return assume(facts, other)
    elif truth.relation == ">=":
        for symbol in truth.terms:
            symbol.in_facts = True
    else:
        form = truth.form
        for terms, constant in (form, scale(form, -1)):
            if truth.relation == "==":
                facts = assume(facts, Test(">=", terms, constant))
            elif proves(facts, terms, constant):
                return assume(facts, Test(">=", terms, constant - 1))
        if truth.relation == "==":
            return facts
    return (truth, *facts[:_MOST_FACTS])


def decide(facts: PathCondition, truth: Truth) -> bool | None:
    """None where it could go either way, as far as we can tell."""
    if isinstance(truth, bool):
        return truth
    if isinstance(truth, Junction):
        word, left, right, _ = truth
        settling = word == "or"
        first = decide(facts, left)
        if first is settling:
            return settling
        # The right side matters only where the left one does not settle it.
        second = decide(assume(facts, negate(left) if settling else left), right)
        if second is settling or None not in (first, second):
            return second
        known = (negate(truth) if word == "and" else truth) in facts
        return settling if known else None
    relation, terms, constant = truth
    for symbol in terms:
        if not symbol.in_facts and symbol.low == -symbol.high == -INFINITY:
            break
    else:
        if relation == ">=":
            if proves(facts, terms, constant):
                return True
            return False if proves(facts, terms, -constant - 1, -1) else None
        is_zero = _is_zero(facts, terms, constant)
        if is_zero is not None:
            return is_zero == (relation == "==")
    if relation != ">=" and _is_known_nonzero(facts, terms, constant):
        return relation == "!="
    return None


def _is_zero(facts: PathCondition, terms: Terms, constant: int) -> bool | None:
    if proves(facts, terms, constant - 1) or proves(facts, terms, -constant - 1, -1):
        return False
    return (proves(facts, terms, constant) and proves(facts, terms, -constant, -1)) or None


def _is_known_nonzero(facts: PathCondition, terms: Terms, constant: int) -> bool:
    for fact in facts:
        if isinstance(fact, Test) and fact.relation == "!=" and fact.terms.keys() == terms.keys():
            form = fact.form
            if (terms, constant) in (form, scale(form, -1)):
                return True
    return False


def fits(facts: PathCondition, form: LinearForm) -> bool:
    """Whether the form is exact: a machine that wraps gets the same number."""
    terms, constant = form
    low: float = constant
    high: float = constant
    for symbol, weight in terms.items():
        least = symbol.low if symbol.low > SMALLEST else SMALLEST
        most = symbol.high if symbol.high < LARGEST else LARGEST
        low += weight * (least if weight > 0 else most)
        high += weight * (most if weight > 0 else least)
    return (low >= SMALLEST or proves(facts, terms, constant - SMALLEST, 1, LARGEST)) and (
        high <= LARGEST or proves(facts, terms, LARGEST - constant, -1, LARGEST)
    )


def proves(
    facts: PathCondition,
    terms: Terms,
    constant: int,
    sign: int = 1,
    largest: float = INFINITY,
    chain: int = _LONGEST_CHAIN,
) -> bool:
    """Whether `sign * terms + constant >= 0`. `largest` bounds symbols as a machine would.

    It removes the symbol that can pull the sum down most, by a fact or by its own bound.
    """
    least: float = constant
    pivot: Symbol | None = None
    pull = INFINITY
    for symbol, weight in terms.items():
        weight *= sign
        if weight > 0:
            share = weight * (symbol.low if symbol.low > -largest else -largest - 1)
        else:
            share = weight * (symbol.high if symbol.high < largest else largest)
        least += share
        if share < pull and symbol.in_facts:
            pivot, pull = symbol, share
    if least >= 0:
        return True
    if pivot is None or not chain or (least == -INFINITY and pull != -INFINITY):
        return False
    goal_terms = terms if sign > 0 else scale((terms, 0), -1)[0]
    goal, weight = (goal_terms, constant), goal_terms[pivot]
    tries = _MOST_TRIES
    for fact in facts:
        if (
            isinstance(fact, Test)
            and fact.relation == ">="
            and fact.terms.get(pivot, 0) * weight > 0
        ):
            if fact.terms == goal_terms:
                if fact.constant <= constant:
                    return True
                continue
            own = abs(fact.terms[pivot])
            rest, spare = add(goal if own == 1 else scale(goal, own), fact.form, -abs(weight))
            if proves(facts, rest, spare, 1, largest, chain - 1):
                return True
            tries -= 1
            if not tries:
                break
    if pull == -INFINITY or len(terms) == 1:
        return False
    others = add(goal, ({pivot: weight}, 0), -1)[0]
    return proves(facts, others, constant + int(pull), 1, largest, chain - 1)
