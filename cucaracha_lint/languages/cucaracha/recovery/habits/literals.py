"""Strings, characters and numbers as other languages write them."""

import re

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.text.patterns import lazy_pattern
from cucaracha_lint.languages.cucaracha.recovery.reader import ErrorIndex, Reader
from cucaracha_lint.languages.cucaracha.rewrite.characters import printer_name, prints_by_type
from cucaracha_lint.languages.cucaracha.rewrite.layout import one_line, respell
from cucaracha_lint.languages.cucaracha.rewrite.printing import as_own_calls
from cucaracha_lint.languages.cucaracha.rewrite.scope import Scope
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.lexer import content_of
from cucaracha_lint.languages.cucaracha.syntax.recovered import Quoted, UnknownExpr
from cucaracha_lint.languages.cucaracha.wording import PRINT_HELP, PRINT_WITH_HELP
from cucaracha_lint.parsing.wording import WRITE

STRING = Phrase("Cucaracha has no strings", "Cucaracha no tiene cadenas de texto")
DECIMAL = Phrase(
    "Cucaracha has no decimal numbers",
    "Cucaracha no tiene números con decimales",
)
DECIMAL_HELP = Phrase(
    "every number is an Int; to keep two decimals, say, count in hundredths",
    "todos los números son Int; para tener dos decimales, por ejemplo, contar en centésimas",
)
FOREIGN_NUMBER = Phrase(
    "a number is written with the digits 0 to 9 alone",
    "un número se escribe solo con los dígitos del 0 al 9",
)
CHARACTER_LITERAL = Phrase(
    "Cucaracha has no character literals",
    "Cucaracha no tiene literales de carácter",
)
CHARACTER_HELP = Phrase(
    "write its code, `{code}`; `putChar({code})` prints it",
    "escribir su código, `{code}`; `putChar({code})` lo imprime",
)

_FOREIGN_NUMBER = lazy_pattern(
    r"[0-9]+(?:(?:_[0-9]+)+|[0-9Ol]+|L{1,2}|[eE][0-9]+)|0x[0-9a-fA-F]+|0b[01]+"
)


def decimal(reader: Reader) -> ast.Expr:
    """`3.14`."""
    reader.report(DECIMAL(), DECIMAL_HELP())
    return UnknownExpr(reader.token.start, reader.take().end)


def number_with_letters(reader: Reader, start: int, number: ast.Expr) -> ast.Expr | None:
    """`1_000`, `1O` and `0x1F`, which read as a number and then as a name."""
    written, tokens = reader.previous.text + reader.token.text, reader.tokens
    is_name = reader.token.text in reader.function.variables or tokens.is_assigned(reader.index)
    if (reader.previous.kind, reader.kind) != ("NUM", "ID") or is_name:
        return None
    if not tokens.touches_previous(reader.index) or not _FOREIGN_NUMBER.fullmatch(written):
        return None
    digits = written.rstrip("L").replace("_", "")
    at = reader.previous.start, reader.take().end
    if digits.isdigit():
        reader.report(FOREIGN_NUMBER(), WRITE(form=digits), [(*at, digits)], at=at)
    elif (likely := digits.replace("O", "0").replace("l", "1")).isdigit():
        reader.report(FOREIGN_NUMBER(), WRITE(form=likely), at=at, suggestion=[(*at, likely)])
    else:
        reader.report(FOREIGN_NUMBER(), at=at)
    if not digits.isdigit() or not isinstance(number, ast.ExprConstNum):
        return UnknownExpr(start, reader.end, [number])
    return ast.ExprConstNum(*at, digits.lstrip("0") or "0")


def template(reader: Reader, start: int, prefix: ast.Expr) -> ast.Expr | None:
    """Python's `f"{n}"`."""
    is_prefix = isinstance(prefix, ast.ExprVar) and prefix.name == "f"
    if not is_prefix or reader.kind != "text" or not reader.tokens.touches_previous(reader.index):
        return None
    node = quoted(reader)
    names = (
        name
        for field in re.finditer(r"\{[^{}]*\}", node.literal)
        for name in re.compile(r"[^\W\d]\w*+(?!\()").finditer(node.literal, *field.span())
    )
    node.parts = [ast.ExprVar(node.start + n.start(), node.start + n.end(), n[0]) for n in names]
    node.start, node.is_template = start, True
    return node


def quoted(reader: Reader) -> Quoted:
    """`"Hola"` and `'a'`."""
    token = reader.token
    quote, content = token.text[0], content_of(token.text)
    is_character = quote in "'\u2018\u2019" and len(content or "") == 1
    message = CHARACTER_LITERAL() if is_character else STRING()
    error = reader.report(message, PRINT_HELP())
    node = Quoted(token.start, reader.take().end)
    node.literal = token.text
    if quote == '"' and not token.text[1:].endswith('"'):
        reader.get_stuck()  # It has swallowed the rest of its line.
    reader.later(node, lambda scope: _correct(reader, scope, error, node, is_character))
    return node


def _correct(
    reader: Reader, scope: Scope, error: ErrorIndex, node: Quoted, is_character: bool
) -> None:
    statement, content = scope.statement_of(node), content_of(node.literal) or ""
    printer = printer_name(scope.source, statement)
    arguments = statement.arguments if printer and isinstance(statement, ast.StmtCall) else []
    prints_code = printer == "putchar" and len(arguments) == 1
    is_printed = node in arguments or (printer not in (None, "putnum", "putchar"))
    if len(content) == 1 and content.isascii() and (prints_code or not is_printed):
        advice = CHARACTER_HELP(code=ord(content))
        edits = [respell(scope.layout.text, node.start, node.end, str(ord(content)))]
        is_compared = isinstance(scope.parents[node], ast.ExprEq | ast.ExprNe)
        # With only its code in a variable, `print` would no longer show the character.
        if is_character and (printer or is_compared or not prints_by_type(scope.source)):
            reader.amend(error, help=advice, fix=edits)
            return
        if prints_code:
            reader.amend(error, help=advice, suggestion=edits)
            return
        reader.amend(error, help=advice)
    if not printer or not isinstance(statement, ast.StmtCall):
        return
    first = reader.function.printing_errors.setdefault(statement, error)
    if first != error:  # A statement that prints is one mistake, however many strings it has.
        reader.amend(error, hidden_by=[reader.errors[first].key])
    elif reader.may_suggest() and (edits := as_own_calls(scope, statement)):
        reader.amend(error, help=PRINT_WITH_HELP(form=one_line(edits)), suggestion=edits)
