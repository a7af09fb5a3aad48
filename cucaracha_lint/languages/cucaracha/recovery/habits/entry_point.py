"""Statements that are outside every function."""

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.tokens import END
from cucaracha_lint.languages.cucaracha.recovery.reader import Reader
from cucaracha_lint.languages.cucaracha.rewrite.entry_point import (
    moved_into_main,
    only_calls_main,
)
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax import vocabulary as words
from cucaracha_lint.languages.cucaracha.syntax.lexer import TYPES

from .headers import starts_foreign_function

GLOBAL = Phrase(
    "this assignment is outside every function, and Cucaracha has no global variables",
    "esta asignación está fuera de toda función, y Cucaracha no tiene variables globales",
)
GLOBAL_HELP = Phrase(
    "move it into a function, and pass the value to the others as an argument",
    "moverla a una función y pasar el valor a las demás como argumento",
)
OUTSIDE = Phrase(
    "this statement is outside every function",
    "esta instrucción está fuera de toda función",
)
OUTSIDE_HELP = Phrase(
    "statements go inside a function; the program starts by itself at `fun main() {{ ... }}`",
    "las instrucciones van dentro de una función; "
    "no hace falta llamar a `main`: el programa empieza ahí",
)
CALL_OF_MAIN = Phrase(
    "`main` is not called: the program starts there by itself",
    "no hay que llamar a `main`: el programa empieza ahí por sí solo",
)
CALL_OF_MAIN_HELP = Phrase(
    "remove this call",
    "quitar esta llamada",
)


def starts_statements(reader: Reader) -> bool:
    if reader.kind != "ID":
        is_declaration = reader.kind in TYPES and reader.peek().kind == "ID"
        return is_declaration or reader.kind in ("if", "while")
    is_named = not reader.word or reader.peek().kind in ("(", ".", ",")
    return is_named or reader.word in words.STATEMENT_WORDS


def outside_statements(reader: Reader) -> ast.Block:
    """All those up to the next function are one mistake."""
    is_global = any(reader.peek(ahead).kind in (":=", "=") for ahead in (1, 2))
    message, advice = (GLOBAL(), GLOBAL_HELP()) if is_global else (OUTSIDE(), OUTSIDE_HELP())
    error = reader.report(message, advice)
    run = ast.Block(reader.token.start, reader.token.end, [])
    with reader.covered_by(error):
        reader.statement(run.statements)
        while reader.kind not in ("fun", "}", END) and not starts_foreign_function(reader):
            if reader.kind == "#" or reader.word in words.PREAMBLE_WORDS:
                break
            reader.statement(run.statements)
    run.end = reader.end
    if only_calls_main(reader.layout, run):
        deletion = reader.layout.replace(run.start, run.end, [])
        reader.amend(error, message=CALL_OF_MAIN(), help=CALL_OF_MAIN_HELP(), suggestion=deletion)
    elif reader.is_balanced and reader.may_suggest():
        reader.amend(error, suggestion=moved_into_main(reader.source))
    return run
