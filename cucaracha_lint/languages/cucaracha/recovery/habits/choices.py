"""Conditional values."""

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.languages.cucaracha.recovery.reader import ErrorIndex, Place, Reader
from cucaracha_lint.languages.cucaracha.rewrite.choices import as_if
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.recovered import Choice

from .wording import NO_OPERATOR

CONDITIONAL_HELP = Phrase(
    "use a statement: `if c {{ x := a }} else {{ x := b }}`",
    "usar una instrucción: `if c {{ x := a }} else {{ x := b }}`",
)
IF_AS_VALUE = Phrase(
    "`if` is a statement, and cannot be part of a value",
    "`if` es una instrucción, y no puede formar parte de un valor",
)


def after_value(reader: Reader, start: int, value: ast.Expr) -> ast.Expr:
    """`c ? a : b`, and Python's `a if c else b`. The value before the `?` or `if` has been read."""
    if reader.kind == "?":
        error = reader.report(NO_OPERATOR(operator="? :"), CONDITIONAL_HELP())
        reader.take()
        return _choice(reader, error, start, (value, reader.expression(Place.ARGUMENT)), ":")
    is_statement = reader.token.starts_line and reader.place.may_end_statement
    after = None if is_statement else reader.after_expression(reader.index + 1)
    if after is None or after.kind != "else":
        return value
    error = reader.report(IF_AS_VALUE(), CONDITIONAL_HELP())
    reader.take()
    return _choice(reader, error, start, (reader.expression(Place.CONDITION), value), "else")


def if_then_else(reader: Reader) -> ast.Expr | None:
    """Haskell's `if c then a else b`."""
    is_statement = reader.token.starts_line and reader.previous.kind != "("
    if is_statement or all(
        each.text != "then" for each in reader.tokens.rest_of_line(reader.index)
    ):
        return None
    error = reader.report(IF_AS_VALUE(), CONDITIONAL_HELP())
    start = reader.take().start
    condition = reader.expression(Place.CONDITION)
    reader.require("then")
    return _choice(reader, error, start, (condition, reader.expression(Place.ARGUMENT)), "else")


def _choice(
    reader: Reader, error: ErrorIndex, start: int, read: tuple[ast.Expr, ast.Expr], separator: str
) -> Choice:
    """`read` is the condition and the first value."""
    reader.require(separator)
    second = reader.expression(reader.place)
    node = Choice(start, reader.end, [*read, second])
    reader.suggest(error, node, lambda scope: as_if(scope, node))
    return node
