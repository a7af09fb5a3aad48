"""A statement and the comment after it, as Python would read them.

    mid := lo + hi // 2 + 1    the dividend is `hi`, the formula `2 + 1`, and the divisor `2`

This module decides whether there is such a reading, and not whether it was meant.
"""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from cucaracha_lint.core.text.patterns import lazy_pattern
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.divisors import HIDDEN_CODE, divisor_comments
from cucaracha_lint.languages.cucaracha.syntax.parser import parse_functions
from cucaracha_lint.languages.cucaracha.syntax.queries import Read, uses_in

from .known_values import statements_with_values, value_of

Statement = ast.StmtAssign | ast.StmtVecAssign | ast.StmtReturn

# A real comment may follow the formula, in Cucaracha's way or in Python's.
_AFTER_FORMULA = lazy_pattern(r";?[ \t]*+(?://|#|[\r\n]|\Z)")
_BEFORE_FORMULA = "fun f() { x := "


class Formula(NamedTuple):
    """What a comment holds, from its `//`."""

    start: int
    end: int
    whole: ast.Expr
    divisor: ast.Expr
    divisor_text: str


class Reading(NamedTuple):
    statement: Statement
    dividend: ast.Expr
    formula: Formula
    # The statement's value in Cucaracha, if the lines above make it plain.
    result: int | None
    # Whether it may run with other values each time.
    may_vary: bool


def readings(text: str, checked: CheckedFunction) -> Iterator[Reading]:
    function = checked.function
    comments = dict(divisor_comments(text, function.start, function.end))
    if not comments:
        return
    for statement, known, is_in_loop in statements_with_values(function):
        if statement.end not in comments or not isinstance(statement, Statement):
            continue
        if formula := _formula_in(text, comments[statement.end]):
            result = value_of(statement.value, known)
            may_vary = is_in_loop or bool(function.parameters)
            yield Reading(statement, _dividend(statement), formula, result, may_vary)


def _dividend(statement: Statement) -> ast.Expr:
    """`//` binds as `*` does, so of a sum without parentheses it takes the last term."""
    value = statement.value
    if isinstance(value, ast.ExprAdd | ast.ExprSub) and value.end == statement.end:
        return value.right
    return value


def _formula_in(text: str, comment_start: int) -> Formula | None:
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


def is_well_typed(
    reading: Reading, checked: CheckedFunction, defined: Mapping[str, ast.Function]
) -> bool:
    """Whether both the statement and the formula give an Int."""
    statement = reading.statement

    def type_here(name: str) -> ast.Type | None:
        origin = checked.origins.get(name)
        return checked.types[name] if origin and origin.start < statement.start else None

    def is_int(node: ast.Expr) -> bool:
        if isinstance(node, ast.ExprAdd | ast.ExprSub | ast.ExprMul):
            return is_int(node.left) and is_int(node.right)
        if isinstance(node, Read):
            return type_here(node.name) == ("Int" if isinstance(node, ast.ExprVar) else "Vec")
        if isinstance(node, ast.ExprCall):
            callee = defined.get(node.name)
            if callee is checked.function:
                return False  # `r := r * i // fact(i)`, inside `fact`, says what `r` holds.
            returns_int = callee.return_type == "Int" if callee else node.name == "len"
            return returns_int and all(type_here(each.name) for each in uses_in(node))
        return isinstance(node, ast.ExprConstNum)

    if any(statement.start <= each.node.start < statement.end for each in checked.mistakes):
        return False
    if isinstance(statement, ast.StmtAssign) and checked.types.get(statement.name) != "Int":
        return False
    if isinstance(statement, ast.StmtReturn) and checked.function.return_type != "Int":
        return False
    return is_int(reading.formula.whole)
