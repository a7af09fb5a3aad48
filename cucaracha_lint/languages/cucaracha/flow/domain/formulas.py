"""Bools as formulas over exact forms, with every `not` pushed down to the comparisons.

done := not (i < n)
if done { }    // the condition is `i - n >= 0`
"""

from typing import Literal, NamedTuple

from .linear_forms import LinearForm, Substitution, Symbol, Terms, negated, substitute


class Test(NamedTuple):
    """A form compared with zero."""

    relation: Literal[">=", "==", "!="]
    terms: Terms
    constant: int

    @property
    def form(self) -> LinearForm:
        return self.terms, self.constant


class Junction(NamedTuple):
    word: Literal["and", "or"]
    sides: tuple["Formula", "Formula"]
    # How many tests it holds.
    size: int


Formula = Test | Junction
Truth = bool | Formula

_MOST_TESTS = 16


def unknown_truth() -> Test:
    return Test(">=", {Symbol(0, 1): 1}, -1)


def compare(operator: str, difference: LinearForm) -> Test:
    """`left OPERATOR right`, given `left - right`."""
    terms, constant = negated(difference) if operator in ("<", "<=") else difference
    if operator == "==":
        return Test("==", terms, constant)
    if operator == "!=":
        return Test("!=", terms, constant)
    return Test(">=", terms, constant - 1 if operator in ("<", ">") else constant)


def negate(truth: Truth) -> Truth:
    return not truth if isinstance(truth, bool) else _opposite(truth)


def _opposite(formula: Formula) -> Formula:
    if isinstance(formula, Junction):
        word, (left, right), size = formula
        return Junction("or" if word == "and" else "and", (_opposite(left), _opposite(right)), size)
    if formula.relation == ">=":
        return compare("<", formula.form)
    return compare("!=" if formula.relation == "==" else "==", formula.form)


def connect(word: Literal["and", "or"], left: Truth, right: Truth) -> Truth:
    # `True and x` is `x`, and so is `False or x`.
    neutral = word == "and"
    if isinstance(left, bool):
        return right if left == neutral else left
    if isinstance(right, bool):
        return left if right == neutral else right
    size = _size(left) + _size(right)
    return Junction(word, (left, right), size) if size <= _MOST_TESTS else unknown_truth()


def _size(formula: Formula) -> int:
    return formula.size if isinstance(formula, Junction) else 1


def conjuncts(truth: Truth) -> list[Formula]:
    """What must all hold for it to be true."""
    if isinstance(truth, bool):
        return []
    if isinstance(truth, Junction) and truth.word == "and":
        left, right = truth.sides
        return conjuncts(left) + conjuncts(right)
    return [truth]


def symbols_of(truth: Truth) -> list[Symbol]:
    if isinstance(truth, Junction):
        left, right = truth.sides
        return symbols_of(left) + symbols_of(right)
    return list(truth.terms) if isinstance(truth, Test) else []


def substitute_truth(truth: Truth, values: Substitution, kept_before: int = 0) -> Truth | None:
    if isinstance(truth, bool):
        return truth
    if isinstance(truth, Test):
        form = substitute(truth.form, values, kept_before)
        return form and Test(truth.relation, *form)
    left, right = [substitute_truth(side, values, kept_before) for side in truth.sides]
    return None if left is None or right is None else connect(truth.word, left, right)
