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
_OPERAND = r"-?(?:[0-9]+|[(#]*[A-Za-z_]\w*|\(+-?[0-9]+)"
_OPERATOR = r"(?:\*\*|[-+*%,(\[])"
_DIVISOR = re.compile(
    rf"(?<=[\w)\]])( ?)//\1({_OPERAND}(?:[ )\]]*+{_OPERATOR} ?{_OPERAND})*+)"
    r"[ )\]]*+;? *+(?:$|//|#)"
)
_VARIABLE = re.compile(r"[A-Za-z_]\w*+(?!\()")
_LONGEST_READ = 400


def line_end(text: str, offset: int) -> int:
    found = _REST_OF_LINE.match(text, offset)
    return found.end() if found else offset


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


def _is_variable_above(text: str, name: str, offset: int) -> bool:
    above = text[max(offset - 50 * _LONGEST_READ, 0) : offset]
    return bool(re.search(rf"\b{name}[ \t]*[:=,;)]", above))


def division_after(text: str, offset: int) -> int | None:
    """Where a comment starts that may be Python's `//`, in the statement that holds `offset`."""
    if text.find("//", offset, offset + _LONGEST_READ) < 0:
        return None
    line = _rest_of_line(text, offset).rstrip()
    division = _DIVISOR.search(line)
    if division is None or division.end(1) != line.find("//") or division[2] in ("0", "1"):
        return None
    code = line[: division.start()]
    # In `x = 5 // 5` and `c = 65 // A` the comment only repeats or names the value.
    if ";" in code or "}" in code or re.search(rf"=\s*{re.escape(division[2])}$", code):
        return None
    if (
        division[2].isdigit()
        and division[2] != "2"
        and not _VARIABLE.search(re.split("=|<-|\u2190", code)[-1])
    ):
        return None
    name = _VARIABLE.search(division[2])
    if name and not _is_variable_above(text, name[0], offset):
        return None
    return offset + division.end(1)
