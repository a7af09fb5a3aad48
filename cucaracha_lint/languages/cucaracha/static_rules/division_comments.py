"""`comment-as-division`: `mid := (lo + hi) // 2` is valid, and does not divide.

The same shape is how people note a result, as in `y := x * 2 // 6`. So a comment is reported only
where a division explains it better than a note does.
"""

from __future__ import annotations

import re
from bisect import bisect_left
from collections.abc import Callable, Iterator, Mapping, Sequence

from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.languages.cucaracha import ast
from cucaracha_lint.languages.cucaracha.ast.queries import Read, uses_in
from cucaracha_lint.languages.cucaracha.ast.quoting import quote
from cucaracha_lint.languages.cucaracha.wording import DIVISION_HELP

from . import division_wording as say
from .checked_function import CheckedFunction
from .formula_comments import Formula, FormulaComment, formula_comments, parse_formula
from .known_values import Known, statements_with_values, value_of

_Statement = ast.StmtAssign | ast.StmtVecAssign | ast.StmtReturn

_USUAL_DIVISORS = (2, 10, 100, 1000)


def division_comments(
    text: str, functions: list[CheckedFunction], real: Callable[[int], int]
) -> list[Finding]:
    """`real` maps an offset in the AST to the text's. The findings have the text's."""
    comments = list(formula_comments(text))
    if not comments:
        return []
    starts = [each.start for each in comments]
    defined = {each.function.name: each.function for each in functions}
    findings = []
    for checked in functions:
        ends = (checked.function.start, checked.function.end)
        first, after = (bisect_left(starts, real(each)) for each in ends)
        if first < after and not checked.is_guessed:
            for reading in _readings(checked, comments[first:after], real):
                if reading.is_well_typed(defined) and reading.is_division():
                    source = text[real(reading.dividend.start) : real(reading.dividend.end)]
                    findings.append(_finding(source, reading.comment, reading.formula))
    return findings


def _readings(
    checked: CheckedFunction, comments: Sequence[FormulaComment], real: Callable[[int], int]
) -> Iterator[_Reading]:
    by_code_end = {each.code_end: each for each in _without_step_numbers(comments)}
    for statement, known, is_in_loop in statements_with_values(checked.function):
        comment = by_code_end.get(real(statement.end))
        if (
            comment
            and isinstance(statement, _Statement)
            and (formula := parse_formula(comment.formula))
        ):
            varies = is_in_loop or bool(checked.function.parameters)
            yield _Reading(checked, statement, comment, formula, known, varies)


def _without_step_numbers(comments: Sequence[FormulaComment]) -> Iterator[FormulaComment]:
    """`// 1`, `// 2` and so on, one after another."""
    step = 0
    for comment in comments:
        if comment.formula in ("1", str(step + 1)):
            step = int(comment.formula)
        else:
            step = 0 if comment.formula.isdigit() else step
            yield comment


class _Reading:
    """A statement and its comment, as Python would read them."""

    def __init__(
        self,
        checked: CheckedFunction,
        statement: _Statement,
        comment: FormulaComment,
        formula: Formula,
        known: Known,
        varies: bool,
    ) -> None:
        self._checked = checked
        self._statement = statement
        self.comment = comment
        self.formula = formula
        self._known = known
        # Whether it may run with other values each time, so that no one result could be noted.
        self._varies = varies
        value = self._value = statement.value
        # `//` binds as `*` does, so of a sum it takes the last term.
        is_open_sum = isinstance(value, ast.ExprAdd | ast.ExprSub) and value.end == statement.end
        self.dividend = value.right if is_open_sum and isinstance(value, ast.Binary) else value

    def is_well_typed(self, defined: Mapping[str, ast.Function]) -> bool:
        checked, statement = self._checked, self._statement
        if isinstance(statement, ast.StmtAssign) and checked.types.get(statement.name) != "Int":
            return False
        if isinstance(statement, ast.StmtReturn) and checked.function.return_type != "Int":
            return False
        return self._is_int(self.formula.whole, defined)

    def _is_int(self, node: ast.Expr, defined: Mapping[str, ast.Function]) -> bool:
        if isinstance(node, ast.ExprAdd | ast.ExprSub | ast.ExprMul):
            return self._is_int(node.left, defined) and self._is_int(node.right, defined)
        if isinstance(node, Read):
            return self._type_here(node.name) == ("Int" if type(node) is ast.ExprVar else "Vec")
        if isinstance(node, ast.ExprCall):
            callee = defined.get(node.name)
            returns_int = callee.return_type == "Int" if callee else node.name == "len"
            # `r := r * i // fact(i)`, inside `fact`, says what `r` holds.
            is_own = callee is self._checked.function
            return (
                returns_int
                and not is_own
                and all(self._type_here(each.name) for each in uses_in(node))
            )
        return isinstance(node, ast.ExprConstNum)

    def _type_here(self, name: str) -> ast.Type | None:
        origin = self._checked.origins.get(name)
        return (
            self._checked.types[name] if origin and origin.start < self._statement.start else None
        )

    def is_division(self) -> bool:
        statement = self._statement
        if not uses_in(self.dividend) or self._is_result():
            return False
        if self._is_self_assignment():
            is_likely = True  # Without the division, `n := n` does nothing.
        elif self.comment.is_set_apart():
            is_likely = False
        elif isinstance(self.formula.divisor, ast.ExprConstNum):
            is_likely = self._is_likely_by_number(self.formula.divisor.value)
        else:
            is_likely = self._is_likely_by_name()
        return is_likely and not any(
            statement.start <= error.start < statement.end for error in self._checked.errors
        )

    def _is_result(self) -> bool:
        """Whether the comment gives the value, or says the same in other words."""
        names = _names(self.formula.whole)
        if names:
            return names == _names(self._value) and not self.comment.is_tight()
        noted = value_of(self.formula.whole, {})
        is_whole_value = noted is not None and noted == value_of(self._value, self._known)
        return is_whole_value and not self._is_self_assignment()

    def _is_self_assignment(self) -> bool:
        statement, value = self._statement, self._value
        if isinstance(statement, ast.StmtVecAssign):
            return isinstance(value, ast.ExprVecDeref) and (
                (statement.name, quote(statement.index)) == (value.name, quote(value.index))
            )
        is_assignment = isinstance(statement, ast.StmtAssign)
        return is_assignment and isinstance(value, ast.ExprVar) and value.name == self._target()

    def _target(self) -> str | None:
        return self._statement.name if isinstance(self._statement, ast.StmtAssign) else None

    def _has_telling_shape(self) -> bool:
        """`n//2`, or parentheses that only a division would need."""
        is_grouped = self.dividend.end < self._statement.end
        return self.comment.is_tight() or (is_grouped and isinstance(self.dividend, ast.Binary))

    def _is_likely_by_number(self, divisor: int) -> bool:
        if divisor < 2:
            return False
        if self._has_telling_shape():
            return True
        is_usual = divisor in _USUAL_DIVISORS
        if not self._varies and value_of(self._value, self._known) is None:
            # It has one value, which we do not know. That of a call is the most often noted.
            return is_usual and not isinstance(self.dividend, ast.ExprCall | ast.ExprVecDeref)
        has_call = any(isinstance(each, ast.ExprCall) for each in walk(self.dividend))
        return is_usual or (self.dividend is self._value and not has_call)

    def _is_likely_by_name(self) -> bool:
        if self._has_telling_shape():
            return True
        if self.formula.divisor_text == self._target():
            return False
        value = self._value
        # Of the sums, only the remainder `a - a // b * b` is more often a division than labelled.
        is_remainder = isinstance(value, ast.ExprSub) and quote(value.left) == quote(value.right)
        return self.dividend is value or is_remainder


def _names(root: ast.Expr) -> set[tuple[str, str]]:
    """With their use, since `#v` is not `v`."""
    return {
        (each.label(), each.name) for each in walk(root) if isinstance(each, Read | ast.ExprCall)
    }


def _finding(source: str, comment: FormulaComment, formula: Formula) -> Finding:
    dividend, divisor = " ".join(re.sub(r"//[^\r\n]*", "", source).split()), formula.divisor_text
    return Finding(
        "comment-as-division",
        comment.start,
        comment.formula_start + len(comment.formula),
        say.NOT_DIVIDED(dividend=dividend, divisor=divisor),
        help=DIVISION_HELP(),
    )
