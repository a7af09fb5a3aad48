"""The error for a token that no habit explains: what belongs there, and what was found."""

from cucaracha_lint.core.messages.phrases import Message
from cucaracha_lint.core.model.findings import Finding, Remark, Replacement
from cucaracha_lint.core.model.tokens import END
from cucaracha_lint.languages.cucaracha.syntax.lexer import CLASSES, KEYWORDS, LANGUAGE
from cucaracha_lint.languages.cucaracha.syntax.tokens import Tokens
from cucaracha_lint.languages.cucaracha.wording import DIVISION_HELP, FLOOR_DIVISION, POWER_HELP
from cucaracha_lint.parsing import wording as shared
from cucaracha_lint.parsing.errors import describe, name_character, opener_note, syntax_error

from . import wording as say

_OPERATORS = ("+", "-", "*", "and", "or", "not")
# What is wanted before one of these is missing, whereas another token may be the mistake itself.
_DELIMITERS = ("{", "}", ")", "]", ",", END)
_EXPONENTS = "²³⁴⁵⁶⁷⁸⁹ⁿ"
_CLOSERS = {"(": ")", "[": "]"}


def unexpected_token(
    tokens: Tokens, index: int, wanted: Message, opener: int | None, statement_start: int
) -> Finding:
    token = tokens[index]
    if token.kind not in CLASSES and len(token.text) == 1 and token.text not in "=;!/%":
        message = shared.STRAY_CHARACTER(character=name_character(token.text), language=LANGUAGE)
        advice = POWER_HELP() if token.text in _EXPONENTS else shared.HERE_BELONGS(wanted=wanted)
        return syntax_error(token.start, token.end, message, advice)
    found = describe(token, KEYWORDS)
    if token.kind == END and token.start < len(tokens.text):
        found = say.FOUND_NEXT_FUNCTION()
    message = shared.EXPECTED(wanted=wanted, found=found)
    notes: list[Remark] = []
    if opener is not None and opener not in tokens.partners:
        notes = [opener_note(tokens[opener])]
    closing = _closing(tokens, range(statement_start, index), opener) if notes else []
    if index == statement_start or not (closing or token.starts_line or token.kind in _DELIMITERS):
        return syntax_error(token.start, token.end, message, notes=notes)
    end = tokens[index - 1].end
    return syntax_error(end, end, message, notes=notes, suggestion=closing)


def _closing(tokens: Tokens, statement: range, opener: int | None) -> list[Replacement]:
    """The missing bracket, if it has only one place to go."""
    left_open = [at for at in statement if tokens[at].kind in _CLOSERS]
    left_open = [at for at in left_open if at not in tokens.partners]
    following = tokens[statement.stop]
    starts_statement = following.kind in ("if", "while", "return", "{", "}") or (
        following.kind == "ID" and tokens[statement.stop + 1].kind in (":=", "=", "(", "[")
    )
    if left_open != [opener] or not starts_statement:
        return []
    if any(tokens[at].kind in _OPERATORS for at in statement):
        return []
    end = tokens[statement[-1]].end
    return [(end, end, _CLOSERS[tokens[left_open[0]].kind])]


def floor_division(start: int) -> Finding:
    return syntax_error(start, start + len("//"), FLOOR_DIVISION(), DIVISION_HELP())
