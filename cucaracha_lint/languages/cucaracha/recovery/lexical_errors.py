"""Errors for tokens that are wrong wherever they stand: foreign literals, comments and letters."""

import unicodedata
from collections.abc import Iterable, Iterator

from cucaracha_lint.core.model.findings import Finding, Replacement
from cucaracha_lint.core.model.tokens import Token
from cucaracha_lint.languages.cucaracha.rewriting.layout import Layout
from cucaracha_lint.languages.cucaracha.scanning.lexer import KEYWORDS, LANGUAGE, as_typed
from cucaracha_lint.languages.cucaracha.scanning.token_list import TokenList
from cucaracha_lint.parsing import wording as shared
from cucaracha_lint.parsing.errors import (
    is_invisible,
    name_character,
    stray_character,
    syntax_error,
)

from . import wording as say
from .foreign_comments import foreign_comment
from .quoted_text import quoted_text


def lexical_errors(
    tokens: TokenList, layout: Layout, invalid: Iterable[Token]
) -> Iterator[Finding]:
    reported_words = set()
    # A statement that prints is one mistake, however many strings it has.
    rewritten_up_to = 0
    for token in invalid:
        if token.kind == "word":
            error = _word(tokens, token)
            if error.fix or token.text not in reported_words:
                reported_words.add(token.text)
                error.suggestion = () if error.fix else error.suggestion or _renaming(tokens, token)
                yield error
        elif token.kind == "text":
            if token.start >= rewritten_up_to:
                error = quoted_text(tokens, layout, token)
                rewritten_up_to = min((edit[1] for edit in error.suggestion), default=0)
                yield error
        elif token.kind == "comment":
            yield foreign_comment(layout, tokens.text, token)
        elif token.kind == "decimal":
            yield syntax_error(token.start, token.end, say.DECIMAL(), say.DECIMAL_HELP())
        else:
            yield stray_character(token.text, token.start, LANGUAGE)


def _word(tokens: TokenList, token: Token) -> Finding:
    word = unicodedata.normalize("NFC", token.text)
    letter = next(each for each in word if not each.isascii())
    start = token.start + word.index(letter)
    if is_invisible(letter):
        error = stray_character(letter, start, LANGUAGE)
        if word[: word.index(letter)] in KEYWORDS:  # It may have stood for a space.
            error.fix, error.suggestion = (), [(start, start + 1, " ")]
        return error
    typed = as_typed(word)
    # Everyone knows `ñ` by sight, but a ligature or a Cyrillic `a` passes for something else.
    is_accented = unicodedata.normalize("NFD", letter)[0].isascii()
    shown = shared.FOUND_SYMBOL(text=letter) if is_accented else name_character(letter)
    message = say.LETTER_IN_NAME(character=shown)
    if typed.isascii():
        is_ligature = all(each.isascii() or "\ufb00" <= each <= "\ufb06" for each in word)
        fix = [(token.start, token.end, typed)] if is_ligature else []
        return syntax_error(start, start + 1, message, shared.PASTED_HELP(form=typed), fix)
    plain = _without_accents(typed)
    is_free = plain.isascii() and not tokens.mentions(plain, range(len(tokens)))
    advice = say.LETTER_HELP(form=plain) if is_free else say.LETTERS_HELP()
    return syntax_error(start, start + 1, message, advice)


def _without_accents(word: str) -> str:
    # `ni` is how Spanish speakers write `ñ` in code, and it spares `año` an unlucky meaning.
    plain = unicodedata.normalize("NFD", word.replace("ñ", "ni").replace("Ñ", "Ni"))
    return "".join(each for each in plain if not unicodedata.combining(each))


def _renaming(section: TokenList, token: Token) -> list[Replacement]:
    """In the whole file, since it may name a function."""
    plain, tokens = _without_accents(as_typed(token.text)), section.of_whole_text
    if tokens is None or not plain.isascii() or plain in KEYWORDS:
        return []
    everywhere = range(len(tokens))
    # `número` beside `numero` may be one variable or two.
    places = [] if tokens.mentions(plain, everywhere) else tokens.mentions(token.text, everywhere)
    return [(tokens[at].start, tokens[at].end, plain) for at in places]
