"""Printing and reading as other languages write them."""

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.core.model.tokens import Token
from cucaracha_lint.languages.cucaracha.recovery.reader import SUM, Place, Reader
from cucaracha_lint.languages.cucaracha.rewrite.layout import one_line
from cucaracha_lint.languages.cucaracha.rewrite.printing import as_own_calls
from cucaracha_lint.languages.cucaracha.rewrite.scope import Scope
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.recovered import Foreign, Print, Quoted
from cucaracha_lint.languages.cucaracha.syntax.tokens import OPERAND_STARTS, STATEMENT_KEYWORDS
from cucaracha_lint.languages.cucaracha.syntax.vocabulary import PRINTERS
from cucaracha_lint.languages.cucaracha.wording import NO_INPUT_HELP, PRINT_HELP
from cucaracha_lint.parsing.wording import WRITE

from .wording import NO_STATEMENT

NO_PRINTER = Phrase(
    "Cucaracha has no `{name}`: it prints with `putNum` and `putChar`",
    "Cucaracha no tiene `{name}`: se imprime con `putNum` y `putChar`",
)


def foreign_print(reader: Reader) -> ast.Stmt | None:
    """`Escribir x`, `cout << x` and `System.out.println(x)`."""
    if reader.kind != "ID" or not reader.word:
        return None
    tokens, start = reader.tokens, reader.token.start
    first = reader.index
    last = tokens.last_name(first, ".")
    name = tokens.source(first, last).lower()
    if name not in PRINTERS:
        return None
    at = start, tokens[last].end
    error = reader.report(NO_PRINTER(name=tokens.text[at[0] : at[1]]), PRINT_HELP(), at=at)
    reader.move_to(last + 1)
    node = Print(start, start)
    node.name = name
    with reader.covered_by(error):
        node.parts = _streamed(reader) if name == "cout" else _arguments(reader)
        node.end = reader.end
        # PSeInt's `Sin Saltar` would change what is printed.
        if not _is_over(reader.token) or reader.word == "sin":
            reader.get_stuck()
        reader.accept(";")

    def rewrite(scope: Scope) -> list[Replacement]:
        is_defined = scope.source.may_define(tokens.source(first, last))
        edits = [] if is_defined else as_own_calls(scope, node)
        if edits:
            reader.amend(error, help=WRITE(form=one_line(edits)))
        return edits

    reader.suggest(error, node, rewrite)
    return node


def _is_over(following: Token) -> bool:
    return following.starts_line or following.kind in (";", "}", "else", "ID", *STATEMENT_KEYWORDS)


def _streamed(reader: Reader) -> list[ast.Expr]:
    parts: list[ast.Expr] = []
    while (reader.kind, reader.peek().kind) == ("<", "<"):
        reader.move_to(reader.index + 2)
        if reader.token.text == "endl":
            line_end = Quoted(reader.token.start, reader.take().end)
            line_end.literal = '"\\n"'
            parts.append(line_end)
        else:
            parts.append(reader.operation(SUM))
    return parts


def _arguments(reader: Reader) -> list[ast.Expr]:
    after = reader.tokens.after_brackets(reader.index) if reader.kind == "(" else None
    # In `Escribir (a + b) * 2`, they are only those of the first value.
    is_bracketed = after is not None and _is_over(reader.tokens[after])
    if is_bracketed:
        reader.take()
    arguments: list[ast.Expr] = []
    is_value = reader.kind in OPERAND_STARTS or reader.kind in ("-", "[", "not", "!", "if")
    has_more = reader.kind != ")" if is_bracketed else is_value and not reader.token.starts_line
    while has_more:
        arguments.append(reader.expression(Place.ARGUMENT if is_bracketed else Place.GROUP))
        has_more = bool(reader.accept(","))
    if is_bracketed:
        reader.require(")")
    return arguments


def foreign_input(reader: Reader) -> ast.Stmt:
    """`Leer x`, `cin >> x` and `scanf("%d", &x)`."""
    reader.report(NO_STATEMENT(word=reader.token.text), NO_INPUT_HELP())
    start = reader.take().start
    reader.get_stuck()
    return Foreign(start, reader.end)
