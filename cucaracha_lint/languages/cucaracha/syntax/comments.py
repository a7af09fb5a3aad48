"""Telling a comment from code, where the text could be either."""

import re

from .vocabulary import BODY_MARKERS, DIVISION_WORDS, KEYWORD_TRANSLATIONS

_REST_OF_LINE = re.compile(r"[^\r\n]*")
_JOINING_WORDS = {"and", "or", "not", "if", "else", "while", "return", "fun"}.union(
    BODY_MARKERS, DIVISION_WORDS, KEYWORD_TRANSLATIONS
)
# Two words in a row, unless the second starts a statement.
_WORD_PAIR = re.compile(r"\b(\w++)(?=[ \t]++(\w++)(?![ \t]*(?:[-+*:]?=|[(\[]|\+\+|--)))")
_LONE_WORD = re.compile(r"[ \t]+([^\W\d]\w*)[.:!?]*[ \t]*")
_LONGEST_READ = 400


def line_end(text: str, offset: int) -> int:
    found = _REST_OF_LINE.match(text, offset)
    return found.end() if found else offset


def before_blanks(text: str, offset: int) -> int:
    while offset and text[offset - 1] in " \t":
        offset -= 1
    return offset


def _rest_of_line(text: str, offset: int) -> str:
    ahead = text[offset : offset + _LONGEST_READ]
    return ahead[: line_end(ahead, 0)]


def is_prose(text: str, marker: int, start: int, starts_line: bool) -> bool:
    """Whether what follows a `#` or a `--`, from `start` to the line's end, cannot be code."""
    # What follows a second marker is prose either way.
    line = re.split(r"//|/\*|\(\*|\s(?:#|--)\s", _rest_of_line(text, start))[0]
    glued = re.match(r"\(?(\w+)", line)
    if glued and not starts_line and _is_variable_above(text, glued[1], marker):
        return False
    if not any(map(str.isalnum, line)):
        return starts_line and set(line).isdisjoint("{}()[];")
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
    return not _is_variable_above(text, word[1], marker)


def is_after_one_slash(text: str, slash: int, starts_line: bool) -> bool:
    """Whether prose follows the `/`. After code, one word or a variable would be a divisor."""
    words = re.match(r"/[ \t]*([^\W\d]\w*)([ \t]+\w)?", _rest_of_line(text, slash))
    if not words or not is_prose(text, slash, slash + 1, starts_line):
        return False
    return starts_line or (bool(words[2]) and not _is_variable_above(text, words[1], slash))


def _is_variable_above(text: str, name: str, offset: int) -> bool:
    above = text[max(offset - 50 * _LONGEST_READ, 0) : offset]
    return bool(re.search(rf"\b{name}[ \t]*[:=,;)]", above))
