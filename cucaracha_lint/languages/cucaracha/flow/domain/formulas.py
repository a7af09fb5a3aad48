"""Bools as formulas over exact forms, with every `not` pushed down to the comparisons.

done := not (i < n)
if done { }    // the condition is `i - n >= 0`
"""

from __future__ import annotations

from typing import Literal

from .linear_forms import LinearForm, Substitution, Symbol, Terms, scale, substitute

# A form compared with zero.
Test = tuple[Literal[">=", "==", "!="], Terms, int]
# Two formulas, and how many tests they hold.
Junction = tuple[Literal["and", "or"], "Formula", "Formula", int]
Formula = Test | Junction
Truth = bool | Formula

_MOST_TESTS = 16


def unknown_truth() -> Test:
    return ">=", {Symbol(0, 1): 1}, -1


def compare(operator: str, difference: LinearForm) -> Test:
    """`left OPERATOR right`, given `left - right`."""
    terms, constant = scale(difference, -1) if operator in ("<", "<=") else difference
    if operator == "==":
        return "==", terms, constant
    if operator == "!=":
        return "!=", terms, constant
    return ">=", terms, constant - 1 if operator in ("<", ">") else constant


def negate(truth: Truth) -> Truth:
    return not truth if isinstance(truth, bool) else _opposite(truth)


def _opposite(formula: Formula) -> Formula:
    if len(formula) == 4:
        word, left, right, size = formula
        return "or" if word == "and" else "and", _opposite(left), _opposite(right), size
    relation, terms, constant = formula
    if relation == ">=":
        return ">=", scale((terms, 0), -1)[0], -constant - 1
    return "!=" if relation == "==" else "==", terms, constant


def connect(word: Literal["and", "or"], left: Truth, right: Truth) -> Truth:
    if isinstance(left, bool):
        return right if left == (word == "and") else left
    if isinstance(right, bool):
        return left if right == (word == "and") else right
    size = (left[3] if len(left) == 4 else 1) + (right[3] if len(right) == 4 else 1)
    return (word, left, right, size) if size <= _MOST_TESTS else unknown_truth()


def conjuncts(truth: Truth) -> list[Formula]:
    """What must all hold for it to be true."""
    if isinstance(truth, bool):
        return []
    if len(truth) == 4 and truth[0] == "and":
        return conjuncts(truth[1]) + conjuncts(truth[2])
    return [truth]


def symbols_of(truth: Truth) -> list[Symbol]:
    if isinstance(truth, bool):
        return []
    return symbols_of(truth[1]) + symbols_of(truth[2]) if len(truth) == 4 else list(truth[1])


def substitute_truth(truth: Truth, values: Substitution, kept_before: int = 0) -> Truth | None:
    if isinstance(truth, bool):
        return truth
    if len(truth) == 3:
        form = substitute(truth[1:], values, kept_before)
        return form and (truth[0], *form)
    left = substitute_truth(truth[1], values, kept_before)
    right = substitute_truth(truth[2], values, kept_before)
    return None if left is None or right is None else connect(truth[0], left, right)
