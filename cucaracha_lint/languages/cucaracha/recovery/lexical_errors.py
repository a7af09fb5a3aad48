"""Errors for tokens that are wrong wherever they stand: foreign comments, spaces and letters."""

import re
import unicodedata
from functools import cached_property

from cucaracha_lint.core.model.findings import Finding, Replacement
from cucaracha_lint.core.model.tokens import Token
from cucaracha_lint.core.text.patterns import lazy_pattern
from cucaracha_lint.languages.cucaracha.rewrite.layout import Layout
from cucaracha_lint.languages.cucaracha.rewrite.source import Source
from cucaracha_lint.languages.cucaracha.syntax.comments import DOUBTFUL_COMMENT
from cucaracha_lint.languages.cucaracha.syntax.lexer import (
    KEYWORDS,
    LANGUAGE,
    as_typed,
    read_tokens,
)
from cucaracha_lint.parsing import wording as shared
from cucaracha_lint.parsing.errors import (
    is_padding,
    name_character,
    stray_character,
    syntax_error,
)

from . import wording as say

_COMMENT_ENDS = {"/*": "*/", "(*": "*)", "{-": "-}"}
_LINE_IS_OVER = lazy_pattern(r"[ \t]*(?://|[\r\n]|\Z)")


class LexicalErrors:
    def __init__(self, source: Source) -> None:
        self._source = source
        self._reported_words: set[str] = set()

    def error(self, token: Token) -> Finding | None:
        """None for a name whose renaming has been offered already."""
        if token.kind in ("comment", DOUBTFUL_COMMENT):
            return _comment(self._source.layout, token)
        if token.kind != "word":
            return stray_character(token.text, token.start, LANGUAGE)
        if token.text in self._reported_words:
            return None
        error = self._word(token)
        if not error.fix:
            self._reported_words.add(token.text)
        return error

    def _word(self, token: Token) -> Finding:
        word = unicodedata.normalize("NFC", token.text)
        letter = next(each for each in word if not each.isascii())
        start = token.start + word.index(letter)
        if is_padding(letter):
            error = stray_character(letter, start, LANGUAGE)
            if word[: word.index(letter)] in KEYWORDS:  # It may have stood for a space.
                return error._replace(fix=(), suggestion=[(start, start + 1, " ")])
            return error
        typed = as_typed(word)
        # Everyone knows `ñ` by sight, but a ligature or a Cyrillic `a` passes for something else.
        is_accented = unicodedata.normalize("NFD", letter)[0].isascii()
        shown = shared.FOUND_SYMBOL(text=letter) if is_accented else name_character(letter)
        message = say.LETTER_IN_NAME(character=shown)
        if typed.isascii() and all(each.isascii() or "\ufb00" <= each <= "\ufb06" for each in word):
            fix = [(token.start, token.end, typed)]
            return syntax_error(start, start + 1, message, shared.PASTED_HELP(form=typed), fix)
        plain = _without_accents(typed)
        # `número` beside `numero` may be one variable or two.
        if not plain.isascii() or plain in KEYWORDS or plain in self._names:
            return syntax_error(start, start + 1, message, say.LETTERS_HELP())
        advice = (shared.PASTED_HELP if typed.isascii() else say.LETTER_HELP)(form=plain)
        places = self._names.get(token.text, ())
        renaming: list[Replacement] = [(each.start, each.end, plain) for each in places]
        return syntax_error(start, start + 1, message, advice, suggestion=renaming)

    @cached_property
    def _names(self) -> dict[str, list[Token]]:
        """Those of the whole file, since one may name a function; but none if it is very long."""
        names: dict[str, list[Token]] = {}
        text = self._source.text if self._source.is_short else ""
        for token in read_tokens(text, 0, len(text))[0]:
            if token.kind == "ID":
                names.setdefault(token.text, []).append(token)
        return names


def _without_accents(word: str) -> str:
    # `ni` is how Spanish speakers write `ñ` in code, and it spares `año` an unlucky meaning.
    plain = unicodedata.normalize("NFD", word.replace("ñ", "ni").replace("Ñ", "Ni"))
    return "".join(each for each in plain if not unicodedata.combining(each))


def _comment(layout: Layout, token: Token) -> Finding:
    fix: list[Replacement] = []
    suggestion: list[Replacement] = []
    marker = token.text[:2] if token.text[:2] in (*_COMMENT_ENDS, "--") else token.text[0]
    end = token.start + len(marker)
    if marker not in _COMMENT_ENDS:
        if token.kind == "comment":
            fix = [(token.start, end, "//")]
        elif not re.fullmatch(r"--\s*\w+[\s;]*", token.text):  # `a -- b` may subtract.
            suggestion = [(token.start, end, "//")]
    elif token.text[2:].endswith(_COMMENT_ENDS[marker]):
        if _LINE_IS_OVER.match(layout.text, token.end):
            fix = [(token.start, token.end, _as_line_comments(layout, token))]
        else:  # The code after it moves to a line of its own.
            comment = " ".join(["//", *token.text[2:-2].split()])
            suggestion = layout.replace(token.start, layout.past_blanks(token.end), [comment])
    message = say.FOREIGN_COMMENT(marker=marker)
    return syntax_error(token.start, end, message, say.COMMENT_HELP(), fix, suggestion=suggestion)


def _as_line_comments(layout: Layout, block_comment: Token) -> str:
    width = len(layout.margin(block_comment.start))
    content = re.sub(
        r"(\r\n|\r|\n)([ \t]*)(\*(?![^ \t\r\n]))?",
        lambda line: f"{line[1]}{line[2][:width]}//{'' if line[3] else line[2][width:] or ' '}",
        block_comment.text[2:-2].rstrip(" \t"),
    )
    return re.sub(r"// (?![^\r\n])", "//", f"//{content}")
