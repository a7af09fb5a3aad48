"""Errors for tokens that are wrong wherever they stand: foreign literals, comments and letters."""

import re
import unicodedata
from collections.abc import Iterable, Iterator

from cucaracha_lint.core.model.findings import Finding, Replacement
from cucaracha_lint.core.model.tokens import Token
from cucaracha_lint.parsing import wording as shared
from cucaracha_lint.parsing.errors import (
    is_invisible,
    name_character,
    stray_character,
    syntax_error,
)

from . import wording as say
from .lexer import LANGUAGE, as_typed
from .token_list import respell

_ESCAPES = {"\\n": 10, "\\t": 9, "\\r": 13, "\\0": 0, "\\\\": 92, "\\'": 39, '\\"': 34}
_SHOWN_CHARACTERS = 3
# Here a digit or a letter was meant to be printed as it is, and its code would not be.
_PRINTS_AS_NUMBER = re.compile(r"\b(?:putNum|print\w*)\s*\(\s*\Z", re.IGNORECASE)
_LONGEST_LOOK_BACK = 40


def lexical_errors(text: str, invalid: Iterable[Token]) -> Iterator[Finding]:
    reported_words = set()
    for token in invalid:
        if token.kind == "word":
            error = _word(token)
            if error.fix or token.text not in reported_words:
                reported_words.add(token.text)
                yield error
        elif token.kind == "text":
            yield _quoted(text, token)
        elif token.kind == "comment":
            yield _block_comment(text, token)
        elif token.kind == "decimal":
            yield syntax_error(token.start, token.end, say.DECIMAL(), say.DECIMAL_HELP())
        else:
            yield stray_character(token.text, token.start, LANGUAGE)


def _word(token: Token) -> Finding:
    word = unicodedata.normalize("NFC", token.text)
    letter = next(each for each in word if not each.isascii())
    start = token.start + word.index(letter)
    if is_invisible(letter):
        return stray_character(letter, start, LANGUAGE)
    typed = as_typed(word)
    # Everyone knows `ñ` by sight, but a ligature or a Cyrillic `a` passes for something else.
    is_accented = unicodedata.normalize("NFD", letter)[0].isascii()
    shown = shared.FOUND_SYMBOL(text=letter) if is_accented else name_character(letter)
    message = say.LETTER_IN_NAME(character=shown)
    if typed.isascii():
        is_ligature = all(each.isascii() or "\ufb00" <= each <= "\ufb06" for each in word)
        fix = [(token.start, token.end, typed)] if is_ligature else []
        return syntax_error(start, start + 1, message, shared.PASTED_HELP(form=typed), fix)
    # `ni` is how Spanish speakers write `ñ` in code, and it spares `año` an unlucky meaning.
    plain = unicodedata.normalize("NFD", typed.replace("ñ", "ni").replace("Ñ", "Ni"))
    plain = "".join(each for each in plain if not unicodedata.combining(each))
    advice = say.LETTER_HELP(form=plain) if plain.isascii() else say.LETTERS_HELP()
    return syntax_error(start, start + 1, message, advice)


def _codes(content: str) -> list[int]:
    characters = re.findall(r"\\.|.", content[: 2 * _SHOWN_CHARACTERS + 2], re.DOTALL)
    return [_ESCAPES.get(each, ord(each[-1])) for each in characters]


def _quoted(text: str, token: Token) -> Finding:
    quote, content = token.text[0], token.text[1:-1]
    fix: list[Replacement] = []
    is_character = quote in "'\u2018\u2019" and (len(content) == 1 or content in _ESCAPES)
    if token.text.startswith('"""'):
        return syntax_error(token.start, token.start + 3, say.STRING(), say.DOCSTRING_HELP())
    if is_character:
        code = _codes(content)[0]
        message, advice = say.CHARACTER_LITERAL(), say.CHARACTER_HELP(code=code)
        before = text[max(token.start - _LONGEST_LOOK_BACK, 0) : token.start]
        if content.isascii() and not _PRINTS_AS_NUMBER.search(before):
            fix = [respell(text, token.start, token.end, str(code))]
    else:
        codes = _codes(content) or _codes("Hi")
        calls = [f"putChar({code})" for code in codes[:_SHOWN_CHARACTERS]]
        form = " ".join(calls + ["..."] * (len(codes) > _SHOWN_CHARACTERS))
        message, advice = say.STRING(), say.STRING_HELP(form=form)
    if not quote.isascii():
        message = say.CURLY_QUOTE(character=name_character(quote), problem=message)
    return syntax_error(token.start, token.end, message, advice, fix)


def _block_comment(text: str, token: Token) -> Finding:
    fix: list[Replacement] = []
    closed = len(token.text) >= len("/**/") and token.text.endswith("*/")
    ends_line = re.compile(r"[ \t]*(?://|[\r\n]|\Z)").match(text, token.end)
    if closed and ends_line:
        content = token.text[2:-2].rstrip(" \t")
        content = re.sub(
            r"(\r\n|\r|\n)([ \t]*)(\*(?![^ \t\r\n]))?",
            lambda line: f"{line[1]}{line[2]}//{'' if line[3] else ' '}",
            content,
        )
        fix = [(token.start, token.end, re.sub(r"// (?![^\r\n])", "//", f"//{content}"))]
    return syntax_error(token.start, token.start + 2, say.BLOCK_COMMENT(), say.COMMENT_HELP(), fix)
