"""What follows from tests alone, whatever their variables hold.

Each side of a comparison is a number, or one unknown for all code of that shape. No arithmetic is
done, so the answers hold whether integers wrap or not.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable

from cucaracha_lint.languages.cucaracha.semantics.sameness import shape_of
from cucaracha_lint.languages.cucaracha.syntax import ast

from .domain.formulas import (
    Truth,
    compare,
    connect,
    negate,
    unknown_truth,
)
from .domain.linear_forms import (
    LinearForm,
    Symbol,
    add,
    scale,
)
from .domain.path_conditions import assume, decide

_LONGEST_NUMBER = 18


def is_pointless(junction: ast.Binary) -> bool:
    """Whether an `or` is always true, or an `and` always false."""
    return decide((), _Unknowns().truth_of(junction)) is isinstance(junction, ast.ExprOr)


def implies(test: ast.Expr, other: ast.Expr) -> bool:
    unknowns = _Unknowns()
    truth = unknowns.truth_of(test)
    other_is_false = assume((), negate(unknowns.truth_of(other)))
    return decide(other_is_false, truth) is False and decide((), truth) is None


class _Unknowns:
    def __init__(self) -> None:
        self._symbols: defaultdict[Hashable, Symbol] = defaultdict(Symbol)
        self._truths: defaultdict[Hashable, Truth] = defaultdict(unknown_truth)

    def truth_of(self, node: ast.Expr) -> Truth:
        if isinstance(node, ast.ExprNot):
            return negate(self.truth_of(node.operand))
        if isinstance(node, ast.ExprAnd | ast.ExprOr):
            left, right = self.truth_of(node.left), self.truth_of(node.right)
            return connect("and" if isinstance(node, ast.ExprAnd) else "or", left, right)
        if isinstance(node, ast.Binary):
            difference = add(self._form_of(node.left), self._form_of(node.right), -1)
            if difference[0]:
                return compare(node.operator, difference)
        # `True` and `1 < 2` are unknown too: a test that literals decide is so on purpose.
        return self._truths[shape_of(node)]

    def _form_of(self, node: ast.Expr) -> LinearForm:
        match node:
            case ast.ExprConstNum(digits=digits) if len(digits) <= _LONGEST_NUMBER:
                return {}, node.value
            case ast.ExprSub(left=ast.ExprConstNum(digits="0"), right=ast.ExprConstNum() as right):
                return scale(self._form_of(right), -1)
        return {self._symbols[shape_of(node)]: 1}, 0
