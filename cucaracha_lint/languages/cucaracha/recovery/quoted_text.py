"""Errors for strings and characters, with the calls that would print them."""

from itertools import chain

from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.model.tokens import Token
from cucaracha_lint.languages.cucaracha.rewriting.layout import Layout, one_line
from cucaracha_lint.languages.cucaracha.rewriting.printing import (
    Print,
    as_own_calls,
    content_of,
    read_print,
)
from cucaracha_lint.languages.cucaracha.scanning.token_list import TokenList, respell
from cucaracha_lint.languages.cucaracha.scanning.vocabulary import PRINTERS
from cucaracha_lint.languages.cucaracha.wording import PRINT_HELP, PRINT_WITH_HELP
from cucaracha_lint.parsing.errors import (
    name_character,
    syntax_error,
)

from . import wording as say

_MOST_TOKENS_BACK = 100
_MOST_USES = 30


def _print_around(tokens: TokenList, index: int) -> Print | None:
    first = tokens.line_start(index - 1)
    if tokens[first - 1].kind in (",", "(", "+"):
        first = tokens.line_start(first - 1)
    for place in range(index - 1, max(first, index - _MOST_TOKENS_BACK) - 1, -1):
        is_name = tokens[place].kind == "ID" and tokens[place - 1].kind != "."
        statement = read_print(tokens, place) if is_name else None
        if statement:
            return statement if index in statement.extent else None
    return None


def _is_printed(tokens: TokenList, statement: Print, index: int) -> bool:
    """Whether the literal is to be printed as it is, and so does not stand for its code."""
    separators = () if statement.name in ("putnum", "putchar") else ("+", "++", "*", "=")
    terms = [term for each in statement.arguments for term in tokens.split(each, separators)]
    return range(index, index + 1) in map(tokens.unwrapped, terms)


def _prints_of_variable(tokens: TokenList, index: int) -> list[Print]:
    """Other languages' statements that print the variable to which the literal is assigned."""
    if tokens[index - 1].kind not in (":=", "=") or tokens[index - 2].kind != "ID":
        return []
    later = range(index, tokens.function_around(index).stop)
    uses = tokens.mentions(tokens[index - 2].text, later)[:_MOST_USES]
    found = (_print_around(tokens, at) for at in uses)
    by_start = {each.extent.start: each for each in found if each and each.name in PRINTERS}
    return [each for each in by_start.values() if not PRINTERS[each.name].has_format]


def quoted_text(tokens: TokenList, layout: Layout, token: Token) -> Finding:
    if token.text.startswith('"""'):
        return _docstring(tokens, layout, token)
    index, quote = tokens.index_at(token.start), token.text[0]
    content = content_of(token.text) or ""
    is_character = quote in "'\u2018\u2019" and len(content) == 1
    statement = _print_around(tokens, index)
    is_printed = statement is not None and _is_printed(tokens, statement, index)
    message = say.CHARACTER_LITERAL() if is_character else say.STRING()
    if not quote.isascii():
        message = say.CURLY_QUOTE(character=name_character(quote), problem=message)
    error = syntax_error(token.start, token.end, message, PRINT_HELP())
    prints_code = statement and statement.name == "putchar" and len(statement.arguments) == 1
    if len(content) == 1 and content.isascii() and (prints_code or not is_printed):
        edits = [respell(tokens.text, token.start, token.end, str(ord(content)))]
        error.help = say.CHARACTER_HELP(code=ord(content))
        if shown := _prints_of_variable(tokens, index):
            # With only its code in the variable, they would no longer show the character.
            rewrites = [as_own_calls(tokens, layout, each) for each in shown]
            error.suggestion = [*chain(edits, *rewrites)] if all(rewrites) else ()
            return error
        if is_character and (prints_code or statement is None or statement.name == "putnum"):
            error.fix = edits
            return error
        error.suggestion = edits if prints_code or is_character else ()
    edits = as_own_calls(tokens, layout, statement) if statement and not error.suggestion else []
    if edits:
        error.help, error.suggestion = PRINT_WITH_HELP(form=one_line(edits)), edits
    return error


def _docstring(tokens: TokenList, layout: Layout, token: Token) -> Finding:
    index = tokens.index_at(token.start)
    stands_alone = token.starts_line and tokens[index + 1].starts_line
    suggestion = []
    if (
        stands_alone
        and token.text[3:].endswith('"""')
        and tokens[index - 1].kind in ("{", "}", ":")
    ):
        lines = [f"// {line}".rstrip() for line in layout.lines(token.start + 3, token.end - 3)]
        suggestion = layout.replace(range(index, index + 1), lines)
    message, advice = say.STRING(), say.DOCSTRING_HELP()
    return syntax_error(token.start, token.start + 3, message, advice, suggestion=suggestion)
