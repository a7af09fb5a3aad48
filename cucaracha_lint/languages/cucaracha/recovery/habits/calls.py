"""Calls without parentheses."""

import re
from functools import lru_cache

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha import ast
from cucaracha_lint.languages.cucaracha.ast.recovered import Foreign, UnfinishedCall
from cucaracha_lint.languages.cucaracha.recovery.reader import Place, Reader
from cucaracha_lint.languages.cucaracha.scanning.tokens import OPERAND_STARTS
from cucaracha_lint.languages.cucaracha.scanning.vocabulary import BETWEEN_VALUES
from cucaracha_lint.parsing.wording import WRITE

NO_PARENTHESES = Phrase(
    "a call needs parentheses around its arguments",
    "una llamada lleva sus argumentos entre paréntesis",
)

_BUILTINS = ("putChar", "putNum")


def is_function(reader: Reader, name: str) -> bool:
    is_variable = name in reader.function.variables
    return not is_variable and (name in _BUILTINS or name in _names_after_fun(reader.tokens.text))


@lru_cache(maxsize=1)  # Each section asks about the same text.
def _names_after_fun(text: str) -> set[str]:
    return set(re.findall(r"\bfun[ \t]+(\w+)", text))


def starts_argument(reader: Reader) -> bool:
    """Whether an operand is next on the line, and not a statement or a word such as `then`."""
    if reader.kind not in OPERAND_STARTS or reader.token.starts_line:
        return False
    if reader.kind != "ID":
        return True
    name = reader.token.text
    is_joining = name.lower() in BETWEEN_VALUES and name not in reader.function.variables
    return not is_joining and reader.peek().kind not in (":=", "+=", "-=", "*=")


def call_without_parentheses(reader: Reader) -> ast.Stmt | None:
    """Haskell's `putNum a + 1`, and Pascal's call of a procedure by its name alone."""
    name, first = reader.token, reader.index
    if reader.kind != "ID" or not reader.word or reader.peek().kind == "(":
        return None
    if not is_function(reader, name.text):
        return None
    end = reader.end_if_read(first + 1, lambda: _statement_arguments(reader))
    after = reader.tokens[first if end is None else end]
    if end is None or not (after.starts_line or after.kind in (";", "}")):
        return None
    if name.text in _BUILTINS and end == first + 1:
        return None
    reader.take()
    error = reader.report(NO_PARENTHESES(), at=name)
    with reader.covered_by(error):
        arguments = _statement_arguments(reader)
    _correct(reader, error, name.start, name.text, arguments)
    return Foreign(
        name.start, reader.end, [UnfinishedCall(name.start, reader.end, name.text, arguments)]
    )


def _statement_arguments(reader: Reader) -> list[ast.Expr]:
    arguments = []
    while starts_argument(reader):
        arguments.append(reader.expression(Place.VALUE))
    return arguments


def application(reader: Reader, start: int, name: ast.Expr) -> ast.Expr | None:
    """Haskell's `max a b`, once the name has been read."""
    if not isinstance(name, ast.ExprVar) or not starts_argument(reader):
        return None
    if name.start != start or not is_function(reader, name.name):
        return None
    error = reader.report(NO_PARENTHESES(), at=name)
    arguments: list[ast.Expr] = []
    while starts_argument(reader):
        if reader.kind == "ID":  # In `max a (b + 1)`, `a` is not called.
            token = reader.take()
            arguments.append(ast.ExprVar(token.start, token.end, token.text))
        else:
            arguments.append(reader.operand(0))
    _correct(reader, error, start, name.name, arguments)
    return UnfinishedCall(start, reader.end, name.name, arguments)


def _correct(
    reader: Reader, error: Finding, start: int, name: str, arguments: list[ast.Expr]
) -> None:
    form = f"{name}({', '.join(map(reader.layout.code, arguments))})"
    error.help = WRITE(form=form)
    if name not in _BUILTINS or len(arguments) == 1:
        error.suggestion = reader.layout.replace(start, reader.end, [form])
