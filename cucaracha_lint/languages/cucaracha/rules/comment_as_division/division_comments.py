"""`comment-as-division`: `mid := (lo + hi) // 2` is valid, and does not divide.

The same shape is how people note a result, as in `y := x * 2 // 6`. So a comment is reported only
where a division explains it better than a note does. Spaces are no evidence, as formatting
changes them.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping

from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.divisors import COMMENT, divisor_comments
from cucaracha_lint.languages.cucaracha.syntax.queries import Read, uses_in
from cucaracha_lint.languages.cucaracha.syntax.quoting import quote
from cucaracha_lint.languages.cucaracha.wording import DIVISION_HELP

from . import division_wording as say
from .formula_comments import Formula, formula_in
from .known_values import Known, statements_with_values, value_of

_Statement = ast.StmtAssign | ast.StmtVecAssign | ast.StmtReturn

_USUAL_DIVISORS = (2, 10, 100, 1000)


def division_comments(
    text: str, functions: list[CheckedFunction], real: Callable[[int], int]
) -> list[Finding]:
    """`real` maps an offset in the AST to the text's. The findings have the text's."""
    defined = {each.function.name: each.function for each in functions}
    return [
        _finding(text[real(each.dividend.start) : real(each.dividend.end)], each.formula)
        for checked in functions
        if not checked.is_guessed
        for each in _readings(text, checked, real)
        if each.is_well_typed(defined) and each.is_division()
    ]


def _readings(
    text: str, checked: CheckedFunction, real: Callable[[int], int]
) -> Iterator[_Reading]:
    function = checked.function
    extent = real(function.start), real(function.end)
    comments = dict(divisor_comments(text, *extent))
    if not comments:
        return
    steps = set(_step_numbers(text, *extent))
    for statement, known, is_in_loop in statements_with_values(function):
        start = comments.get(real(statement.end))
        if start is None or start in steps or not isinstance(statement, _Statement):
            continue
        if formula := formula_in(text, start):
            varies = is_in_loop or bool(function.parameters)
            yield _Reading(checked, statement, formula, known, varies)


def _step_numbers(text: str, start: int, end: int) -> Iterator[int]:
    """Where `// 1`, `// 2` and so on start, if they come one after another."""
    step = 0
    for comment in COMMENT.finditer(text, start, end):
        said = comment[0].removeprefix("//").strip()
        if said in ("1", str(step + 1)):
            step = int(said)
            yield comment.start()
        elif said.isdigit():
            step = 0


class _Reading:
    """A statement and its comment, as Python would read them."""

    def __init__(
        self,
        checked: CheckedFunction,
        statement: _Statement,
        formula: Formula,
        known: Known,
        varies: bool,
    ) -> None:
        self._checked = checked
        self._statement = statement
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
        has_error = any(
            statement.start <= each.node.start < statement.end for each in self._checked.mistakes
        )
        if has_error or not uses_in(self.dividend):
            return False
        if names := _names(self.formula.whole):
            # With the statement's own names, the comment says the same in other words.
            return names != _names(self._value) and self._is_likely()
        is_result = value_of(self.formula.whole, {}) == value_of(self._value, self._known)
        return (self._is_self_assignment() or not is_result) and self._is_likely()

    def _is_likely(self) -> bool:
        dividend, divisor = self.dividend, self.formula.divisor
        if isinstance(divisor, ast.ExprConstNum) and divisor.value < 2:
            return False
        has_needless_parentheses = (
            isinstance(dividend, ast.Binary) and dividend.end < self._statement.end
        )
        if has_needless_parentheses or self._is_self_assignment():
            return True  # Without the division, `n := n` does nothing.
        if not isinstance(divisor, ast.ExprConstNum):
            return self.formula.divisor_text != self._target() and not self._is_plain_sum()
        is_usual = divisor.value in _USUAL_DIVISORS
        if not self._varies and value_of(self._value, self._known) is None:
            # It has one value, which we do not know. That of a call is the most often noted.
            return is_usual and not isinstance(dividend, ast.ExprCall | ast.ExprVecDeref)
        # Any other number, alone after a calculation, is as likely to be its result.
        may_be_result = divisor is self.formula.whole and not isinstance(dividend, Read)
        return is_usual or not (may_be_result or self._is_plain_sum())

    def _is_plain_sum(self) -> bool:
        """Unlike `a - a // b * b` and `n + n // 3`, which are odd without their divisions."""
        value = self._value
        if value is self.dividend or not isinstance(value, ast.Binary):
            return False
        return quote(value.left) != quote(value.right)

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


def _names(root: ast.Expr) -> set[tuple[str, str]]:
    """With their use, since `#v` is not `v`."""
    return {
        (each.label(), each.name) for each in walk(root) if isinstance(each, Read | ast.ExprCall)
    }


def _finding(source: str, formula: Formula) -> Finding:
    dividend, divisor = " ".join(re.sub(r"//[^\r\n]*", "", source).split()), formula.divisor_text
    return Finding(
        "comment-as-division",
        formula.start,
        formula.end,
        say.NOT_DIVIDED(dividend=dividend, divisor=divisor),
        help=DIVISION_HELP(),
    )
