"""Decides whether a `#`, a `--` or a lone `/` opens another language's comment, or is code.

x := 1  # the first one    It is a comment, since prose follows where no value is due.
x := # v                   It is a length.
"""

import re
from collections.abc import Sequence
from itertools import pairwise

from cucaracha_lint.core.model.tokens import Token
from cucaracha_lint.core.text.patterns import lazy_pattern

from .vocabulary import BODY_MARKERS, DIVISION_WORDS, ELIF_WORDS, KEYWORD_TRANSLATIONS

DOUBTFUL_COMMENT = "doubtful comment"

_BEFORE_A_VALUE = {*"+-*/%([,<>=!", "<=", ">=", "==", "!=", ":=", "+=", "-=", "*=", "&&", "||"}
_BEFORE_A_VALUE |= {"and", "or", "not", "if", "while"}
_BLANKS = lazy_pattern(r"[ \t]*")
_REST_OF_LINE = lazy_pattern(r"[^\r\n]*")
_JOINING_WORDS = {"and", "or", "not", "if", "else", "while", "return", "fun"}.union(
    BODY_MARKERS, DIVISION_WORDS, KEYWORD_TRANSLATIONS
)
# Two words in a row, unless the second starts a statement.
_WORD_PAIR = lazy_pattern(r"\b(\w++)(?=[ \t]++(\w++)(?![ \t]*(?:[-+*:]?=|[(\[]|\+\+|--)))")
_LONE_WORD = lazy_pattern(r"[ \t]+([^\W\d]\w*)[.:!?]*[ \t]*")
_LONGEST_READ = 400


def line_end(text: str, offset: int) -> int:
    found = _REST_OF_LINE.match(text, offset)
    return found.end() if found else offset


def line_before(text: str, offset: int) -> str:
    """What precedes the offset on its line. Of a very long line, only the nearest part."""
    behind = text[max(offset - _LONGEST_READ, 0) : offset]
    return behind[max(behind.rfind("\n"), behind.rfind("\r")) + 1 :]


def before_blanks(text: str, offset: int) -> int:
    while offset and text[offset - 1] in " \t":
        offset -= 1
    return offset


def past_blanks(text: str, offset: int) -> int:
    blanks = _BLANKS.match(text, offset)
    return blanks.end() if blanks else offset


def comment_kind(text: str, marker: Token, before: list[Token]) -> str | None:
    """The kind of token that the rest of the marker's line is, or None if it is code."""
    # In `v#` and `i--`, it belongs to the name.
    if not (marker.starts_line or text[marker.start - 1] in " \t;{}"):
        return None
    previous = before[-1] if before else Token("{", "", 0, False)
    if previous.kind in _BEFORE_A_VALUE and not _ends_include(text, previous):
        return None
    if marker.kind == "/":
        return DOUBTFUL_COMMENT if _is_prose_after_slash(text, marker) else None
    if previous.kind == "return" and not text.startswith(" ", marker.end):
        return None
    if _is_prose_after(text, marker):
        return "comment"
    if marker.kind == "--" and not marker.starts_line and _has_text_after(text, marker, previous):
        return DOUBTFUL_COMMENT  # That is safer than to correct what follows as code.
    return None


def _ends_include(text: str, token: Token) -> bool:
    before = text[max(token.end - 80, 0) : token.end]
    return token.kind == ">" and bool(re.search(r"#include *<\S+>\Z", before))


def has_stray_hash(line: Sequence[Token]) -> bool:
    """Whether a `# ` stands where no length can, and so may open a comment that reads like code."""
    wants_value = False
    for token, following in pairwise(line):
        if token.kind == "#" and token.end < following.start and not wants_value:
            return True
        word = KEYWORD_TRANSLATIONS.get(token.text.lower(), token.text.lower())
        wants_value = word in _BEFORE_A_VALUE or word in ("return", *ELIF_WORDS)
    return False


def _has_text_after(text: str, dashes: Token, previous: Token) -> bool:
    if not text.startswith(" ", dashes.end):
        return False
    following = text[dashes.end + 1 : dashes.end + 2]
    # `{ i -- }` subtracts, but in `begin -- }` the brace closes nothing on its line.
    closes_block = following == "}" and "{" in line_before(text, dashes.start)
    ends_statement = following in (";", ")", "/") or closes_block
    if previous.kind in ("ID", "]") and ends_statement:
        return False
    return following not in ("", "\r", "\n", " ")


def _rest_of_line(text: str, offset: int) -> str:
    ahead = text[offset : offset + _LONGEST_READ]
    return ahead[: line_end(ahead, 0)]


def _is_prose_after(text: str, marker: Token) -> bool:
    """Whether the rest of the line cannot be code."""
    # What follows a second marker is prose either way.
    line = re.split(r"//|/\*|\(\*|\s(?:#|--)\s", _rest_of_line(text, marker.end))[0]
    glued = re.match(r"\(?(\w+)", line)
    if glued and not marker.starts_line and _is_variable_above(text, glued[1], marker.start):
        return False
    if not any(map(str.isalnum, line)):
        return marker.starts_line and set(line).isdisjoint("{}()[];")
    if line.rstrip().endswith(("{", "}")) or re.match(r"include\b|define\b", line):
        return False
    if any(each.isalpha() and not each.isascii() for each in line):
        return True
    if any(_JOINING_WORDS.isdisjoint(pair) for pair in _WORD_PAIR.findall(line.lower())):
        return True
    word = _LONE_WORD.fullmatch(line)
    if word is None or word[1].lower() in (*_JOINING_WORDS, "true", "false"):
        return False
    # `-- total` and `a # b` may be about a variable.
    return not _is_variable_above(text, word[1], marker.start)


def _is_prose_after_slash(text: str, slash: Token) -> bool:
    """After code, one word or a variable would be a divisor."""
    words = re.match(r"[ \t]*([^\W\d]\w*)([ \t]+\w)?", _rest_of_line(text, slash.end))
    if not words or not _is_prose_after(text, slash):
        return False
    if slash.starts_line:
        return True
    return bool(words[2]) and not _is_variable_above(text, words[1], slash.start)


def _is_variable_above(text: str, name: str, offset: int) -> bool:
    above = text[max(offset - 50 * _LONGEST_READ, 0) : offset]
    return bool(re.search(rf"\b{name}[ \t]*[:=,;)]", above))
