"""Programs that start somewhere other than `fun main()`."""

from cucaracha_lint.languages.cucaracha.recovery.context import ErrorContext, Repair
from cucaracha_lint.languages.cucaracha.recovery.wording import (
    GLOBAL,
    GLOBAL_HELP,
    OUTSIDE,
    OUTSIDE_HELP,
)
from cucaracha_lint.languages.cucaracha.rewriting.bodies import closing_brace, read_body
from cucaracha_lint.languages.cucaracha.rewriting.entry_point import (
    moved_into_main,
    only_calls_main,
    opens_main_block,
)
from cucaracha_lint.languages.cucaracha.scanning import vocabulary as words
from cucaracha_lint.languages.cucaracha.wording import MAIN_HELP

from .blocks import imagined_block
from .wording import entry_point as say

_STATEMENT_WORDS = (
    words.COUNTING_LOOPS,
    words.DECLARING_WORDS,
    words.LIKELY_TYPES,
    words.PRINTERS,
    words.KEYWORD_TRANSLATIONS,
)


def main_block(context: ErrorContext) -> Repair | None:
    """Pascal's last `begin ... end.`, and PSeInt's `Algoritmo name ... FinAlgoritmo`."""
    tokens, first = context.tokens, context.index
    is_named = tokens.word(first) in words.MAIN_HEADERS and context.next.kind == "ID"
    if not context.between_functions or not (is_named or tokens.opens_body(first)):
        return None
    body = read_body(tokens, first, first + 2 * is_named)
    if body is None or tokens[body.statements.start - 1].kind == "{":
        return None
    suggestion = [
        (context.token.start, tokens[body.statements.start - 1].end, "fun main() {"),
        *closing_brace(tokens, context.layout, first, body.closing),
    ]
    message = say.MAIN_BLOCK(word=context.token.text)
    error = context.error(message, MAIN_HELP(), suggestion=suggestion)
    return imagined_block(error, first, ("fun", "ID", "(", ")"), body)


def outside_statements(context: ErrorContext) -> Repair | None:
    """All those up to the next function are one mistake."""
    tokens, first = context.tokens, context.index
    if not context.between_functions or context.unclosed_braces < 0:
        return None
    word = tokens.word(first)
    is_known = any(word in each for each in _STATEMENT_WORDS) or context.next.kind in (".", ",")
    if not (tokens.starts_statement(first) or is_known) or tokens.starts_function(first):
        return None
    stop = tokens.function_around(first).stop
    stop = next((at for at in range(first + 1, stop) if opens_main_block(tokens, at)), stop)
    run = range(first, stop)
    if only_calls_main(tokens, run):
        message, advice = say.CALL_OF_MAIN(), say.CALL_OF_MAIN_HELP()
        error = context.error(message, advice, suggestion=context.deletion(run))
    else:
        is_global = any(tokens[first + ahead].kind in (":=", "=") for ahead in (1, 2))
        message, advice = (GLOBAL(), GLOBAL_HELP()) if is_global else (OUTSIDE(), OUTSIDE_HELP())
        error = context.error(message, advice, suggestion=moved_into_main(tokens))
    return Repair(error, first, (), stop, covers_all=True)
