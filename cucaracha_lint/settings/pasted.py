"""What a web page or a word processor leaves in settings that were copied from it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping

from cucaracha_lint.core.messages.phrases import Message
from cucaracha_lint.parsing.errors import LOOK_ALIKES, name_character
from cucaracha_lint.parsing.wording import DELETE_CHARACTER, PASTED_HELP, PASTED_SPACE_HELP

from . import wording as say

_DOUBLE_QUOTES = "\u201c\u201d\u201e\u2033\xab\xbb"
_SINGLE_QUOTES = "\u2018\u2019\u201a\u2032\xb4"
_SPACES = "\xa0\u2028\u2029\u202f\u205f\u3000" + "".join(map(chr, range(0x2000, 0x200B)))
_WITHOUT_WIDTH = "\xad\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u2060\ufeff"
_TO_FULL_WIDTH = 0xFEE0
# What each character stands for.
_PLAIN = {
    **LOOK_ALIKES,
    **{chr(code + _TO_FULL_WIDTH): chr(code) for code in range(ord("!"), ord("~") + 1)},
    **dict.fromkeys(_DOUBLE_QUOTES, '"'),
    **dict.fromkeys(_SINGLE_QUOTES, "'"),
    **dict.fromkeys(_SPACES, " "),
    **dict.fromkeys(_WITHOUT_WIDTH + "\u2022\u2026", ""),  # Also a bullet and an ellipsis.
}
# A folder's name may well have a dash or an apostrophe, but hardly these.
_ODD_IN_A_PATTERN = "\u201c\u201d" + _SPACES + _WITHOUT_WIDTH

# Strings and comments come first, so that nothing is found inside them.
_PIECE = re.compile(
    r"""
      "{3}(?s:\\.|[^\\])*?"{3} | '{3}(?s:.*?)'{3} | "(?:\\.|[^"\\\n])*+" | '[^'\n]*+' | \#.*
    | (?P<fence> ```+ | ~~~+ )
    | ^(?P<label> (?i: toml | copy(?:[ ]code)? | copiar(?:[ ]código)? ) )[ \t]*$
    | (?P<html> &\#?\w+; | </?[A-Za-z!][^<>\n]*> )
    | (?P<character> [^\x00-\x7f] )
    """,
    re.VERBOSE | re.MULTILINE,
)


def plain(text: str) -> str:
    return text.translate(str.maketrans(_PLAIN))


def in_syntax(text: str, faulty_line: int) -> Message | None:
    """Why the text is no TOML, if pasting is to blame for a line up to the faulty one."""
    pieces = [
        piece
        for piece in _PIECE.finditer(text)
        if piece.lastgroup and (piece.lastgroup != "character" or piece[0] in _PLAIN)
    ]
    if pieces and _line_of(text, pieces[0].start()) <= faulty_line:
        problem = _describe(pieces[0])
        if len(pieces) > 1:
            problem = say.FIRST_OF_SEVERAL(problem=problem, count=len(pieces))
        return _at(text, pieces[0].start(), problem)
    # A curly quote that should have closed its string is inside it.
    line = text.split("\n")[faulty_line - 1].partition("#")[0]
    return _in_string(text, line, "\u201c\u201d\u2018\u2019")


def in_refused_value(text: str, refusal: Message) -> Message | None:
    """Names a typographic character in a refused value, which looks just like the right value."""
    quoted = (value for value in refusal.values.values() if isinstance(value, str))
    return next(filter(None, (_in_string(text, each, "".join(_PLAIN)) for each in quoted)), None)


def in_patterns(text: str, table: Mapping[str, object]) -> Iterator[Message]:
    """Names odd characters in patterns, which would match nothing, unless written as escapes."""
    for patterns in (table.get("include"), table.get("exclude")):
        for pattern in patterns if isinstance(patterns, list) else ():
            if problem := _in_string(text, pattern, _ODD_IN_A_PATTERN):
                yield problem


def _in_string(text: str, string: str, characters: str) -> Message | None:
    start = text.find(string)
    for offset, character in enumerate(string):
        if start >= 0 and character in characters:
            return _at(text, start + offset, _stray(character))
    return None


def _describe(piece: re.Match[str]) -> Message:
    match piece.lastgroup:
        case "fence":
            return say.PASTED_FENCE()
        case "label":
            return say.PASTED_LABEL(text=piece["label"])
        case "html":
            return say.PASTED_HTML(text=piece[0])
    return _stray(piece[0])


def _stray(character: str) -> Message:
    match _PLAIN[character]:
        case "":
            advice = DELETE_CHARACTER()
        case " ":
            advice = PASTED_SPACE_HELP()
        case form:
            advice = PASTED_HELP(form=form)
    return say.PASTED_CHARACTER(character=name_character(character), help=advice)


def _line_of(text: str, offset: int) -> int:
    return text.count("\n", 0, offset) + 1


def _at(text: str, offset: int, problem: Message) -> Message:
    column = offset - text.rfind("\n", 0, offset)
    return say.AT_PLACE(line=_line_of(text, offset), column=column, problem=problem)
