"""`comment-as-division`: `mid := (lo + hi) // 2` is valid, and does not divide.

The same shape is how people note a result, as in `y := x * 2 // 6`. This module decides which of
the two a comment is, and reports it only where a division explains it better than a note does.
Spaces are no evidence, as formatting changes them.
"""

from __future__ import annotations

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.divisors import COMMENT
from cucaracha_lint.languages.cucaracha.syntax.queries import Named, Read, uses_in
from cucaracha_lint.languages.cucaracha.syntax.quoting import quote
from cucaracha_lint.languages.cucaracha.wording import DIVISION_HELP

from .known_values import value_of
from .readings import Reading, Statement, is_well_typed, readings

NOT_DIVIDED = Phrase(
    "`//` starts a comment, so `{dividend}` is not divided by `{divisor}`",
    "`//` inicia un comentario, así que `{dividend}` no se divide por `{divisor}`",
)

_USUAL_DIVISORS = (2, 10, 100, 1000)


def division_comments(program: Program, functions: list[CheckedFunction]) -> list[Finding]:
    """Those in these of its functions."""
    text, defined = program.text, {each.name: each for each in program.parsed.functions}
    findings = []
    for checked in functions:
        divisions = [
            each
            for each in readings(text, checked)
            if is_well_typed(each, checked, defined) and _is_division(each)
        ]
        if divisions:
            steps = _step_numbers(text, checked.function)
            findings += [
                _finding(text, each) for each in divisions if each.formula.start not in steps
            ]
    return findings


def _is_division(reading: Reading) -> bool:
    """The first piece of evidence that applies decides."""
    statement, dividend, divisor = reading.statement, reading.dividend, reading.formula.divisor
    if not uses_in(dividend):
        return False  # `x := 12 // 4`
    names = _names(reading.formula.whole)
    if names == _names(statement.value):
        return False  # `x := a * b // b * a` says the same in other words.
    if isinstance(divisor, ast.ExprConstNum) and divisor.value < 2:
        return False  # Nobody divides by 0 or 1.
    if _assigns_to_itself(statement):
        return True  # `n := n // 3` does nothing, unless it divides.
    if not names and value_of(reading.formula.whole, {}) == reading.result:
        return False  # `x := 3  y := x + 7 // 10` states the result.
    if isinstance(dividend, ast.Binary) and dividend.end < statement.end:
        return True  # `(a + b) // 3` needs no parentheses, unless it divides.
    if isinstance(divisor, ast.ExprConstNum):
        return _is_likely_divisor(divisor, reading)
    if isinstance(statement, ast.StmtAssign) and reading.formula.divisor_text == statement.name:
        return False  # `area := a * b // area`
    return not _is_plain_sum(reading)


def _is_likely_divisor(number: ast.ExprConstNum, reading: Reading) -> bool:
    is_usual = number.value in _USUAL_DIVISORS
    if not reading.may_vary and reading.result is None:
        # It has one result, which we do not know. That of a call is the most often noted.
        return is_usual and not isinstance(reading.dividend, ast.ExprCall | ast.ExprVecDeref)
    if is_usual:
        return True
    if number is reading.formula.whole and not isinstance(reading.dividend, Read):
        return False  # Alone after a calculation, as in `a * b // 6`, it may be the result.
    return not _is_plain_sum(reading)


def _names(root: ast.Expr) -> set[tuple[type, str]]:
    """Each with its kind of use, since `#v` is not `v`."""
    return {(type(each), each.name) for each in walk(root) if isinstance(each, Named)}


def _assigns_to_itself(statement: Statement) -> bool:
    value = statement.value
    if isinstance(statement, ast.StmtVecAssign) and isinstance(value, ast.ExprVecDeref):
        return statement.name == value.name and quote(statement.index) == quote(value.index)
    if isinstance(statement, ast.StmtAssign) and isinstance(value, ast.ExprVar):
        return statement.name == value.name
    return False


def _is_plain_sum(reading: Reading) -> bool:
    """`a + b // n` makes sense as it is, unlike `a - a // b * b` and `n + n // 3`."""
    value = reading.statement.value
    if isinstance(value, ast.Binary) and value.right is reading.dividend:
        return quote(value.left) != quote(value.right)
    return False


def _step_numbers(text: str, function: ast.Function) -> set[int]:
    """Where `// 1`, `// 2` and so on start, if they come one after another."""
    starts, step = set(), 0
    for comment in COMMENT.finditer(text, function.start, function.end):
        said = comment[0].removeprefix("//").strip()
        if said in ("1", str(step + 1)):
            step = int(said)
            starts.add(comment.start())
        elif said.isdigit():
            step = 0
    return starts


def _finding(text: str, reading: Reading) -> Finding:
    formula, code = reading.formula, text[reading.dividend.start : reading.dividend.end]
    dividend = " ".join(COMMENT.sub("", code).split())
    message = NOT_DIVIDED(dividend=dividend, divisor=formula.divisor_text)
    return Finding("comment-as-division", formula.start, formula.end, message, help=DIVISION_HELP())
