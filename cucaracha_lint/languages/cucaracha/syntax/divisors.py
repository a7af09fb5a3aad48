"""Decides which comments may be Python's `//`: those that follow a value and read as another.

    h := n // 2         It may divide.
    h := n // a half    It is prose.

It goes by the text alone, and takes in every doubtful case. Three modules act on its answer:
`recovery/withheld` leaves such a statement uncorrected, `rules/comment_as_division` warns where a
division is likely, and `explain/arithmetic/comments` picks those that get a call of `div`.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise

from cucaracha_lint.core.text.patterns import lazy_pattern

from .comments import before_blanks
from .vocabulary import BODY_MARKERS, DIVISION_WORDS, LENGTH_WORDS

COMMENT = lazy_pattern(r"//[^\r\n]*")
# The code that a comment may hide ends at another comment, or with its statement or header.
HIDDEN_CODE = lazy_pattern(r"//=?[ \t]*+(.{0,200}?)[ \t]*+(?=//|#\s|[;:{}\r\n]|#?\Z)")
_TOKEN = lazy_pattern(r"\w+|\S")
_SYMBOLS = frozenset("+-*/%()[]#,.<>=!&|")
_OPERATOR_WORDS = DIVISION_WORDS.union(BODY_MARKERS, ("and", "or", "if", "else"))


def divisor_comments(text: str, start: int, end: int) -> Iterator[tuple[int, int]]:
    """For each in that part of the text, where the code before it ends, and where it starts."""
    for comment in COMMENT.finditer(text, start, end):
        code_end = before_blanks(text, comment.start())
        last = text[code_end - 1 : code_end]
        follows_value = last.isalnum() or last in ("_", ")", "]")
        if follows_value and _reads_as_operand(comment[0], text):
            yield code_end, comment.start()


def _reads_as_operand(comment: str, text: str) -> bool:
    hidden = HIDDEN_CODE.match(comment)
    tokens = _TOKEN.findall(hidden[1]) if hidden else []
    values = [each for each in tokens if each not in _SYMBOLS and each not in _OPERATOR_WORDS]
    if not values or tokens[0] not in (values[0], "(", "-", "#"):
        return False
    for token, following in pairwise([*tokens, ""]):
        if token in values and (following in values or not _is_value(token, following, text)):
            return False
    return True


def _is_value(token: str, following: str, text: str) -> bool:
    if token.isdecimal() or token in LENGTH_WORDS:
        return True
    variables, functions = _names(text)
    return token in (functions if following == "(" else variables)


@lru_cache(maxsize=1)  # Each comment asks about the same text.
def _names(text: str) -> tuple[set[str], set[str]]:
    """The words that the code has without a `(` after them, and with one."""
    found = re.findall(r"(\w++)[ \t]*+(\(?)", COMMENT.sub("", text))
    return {name for name, call in found if not call}, {name for name, call in found if call}
