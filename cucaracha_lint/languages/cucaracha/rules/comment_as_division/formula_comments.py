"""Parsing a comment that holds a formula and no prose."""

import re
from functools import lru_cache
from typing import NamedTuple

from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.divisors import HIDDEN_CODE
from cucaracha_lint.languages.cucaracha.syntax.parser import parse_functions

# A real comment may follow the formula, in Cucaracha's way or in Python's.
_AFTER_FORMULA = re.compile(r";?[ \t]*+(?://|#|[\r\n]|\Z)")
_BEFORE_FORMULA = "fun f() { x := "


class Formula(NamedTuple):
    # From the `//`.
    start: int
    end: int
    whole: ast.Expr
    # Its first operand, which is what Python would divide by.
    divisor: ast.Expr
    divisor_text: str


def formula_in(text: str, comment_start: int) -> Formula | None:
    hidden = HIDDEN_CODE.match(text, comment_start)
    if not hidden or hidden[0].startswith("//=") or not _AFTER_FORMULA.match(text, hidden.end()):
        return None
    whole = _parse(hidden[1])
    if whole is None:
        return None
    first, shift = whole, len(_BEFORE_FORMULA)
    while isinstance(first, ast.Binary) and first.start == shift:
        first = first.left
    divisor_text = hidden[1][first.start - shift : first.end - shift]
    return Formula(comment_start, hidden.end(1), whole, first, divisor_text)


@lru_cache(maxsize=4096)  # The editor asks again after each edit.
def _parse(formula: str) -> ast.Expr | None:
    # `%` binds as `*` does, and comes with the same habit: `n // 10 % 10`.
    source = f"{_BEFORE_FORMULA}{formula.replace('%', '*')} }}"
    functions = parse_functions(source, 0, len(source))
    match functions[0].body.statements if functions else []:
        case [ast.StmtAssign() as statement]:
            return statement.value
    return None
