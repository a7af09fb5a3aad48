"""One line of a `.gitignore`, read as git reads it.

The libraries for this disagree with git about folders and character classes, and are slow to
load a long file. Git itself cannot answer: `exclude` and `include` need this matcher where there is
no repository or no git, and ignore files only reuse it.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cached_property

_CLASSES = {
    "alnum": "0-9A-Za-z",
    "alpha": "A-Za-z",
    "blank": r" \t",
    "cntrl": r"\x00-\x1f\x7f",
    "digit": "0-9",
    "graph": "!-~",
    "lower": "a-z",
    "print": " -~",
    "punct": r"!-/:-@\[-`{-~",
    "space": r" \t\n\r",
    "upper": "A-Z",
    "xdigit": "0-9A-Fa-f",
}
_PIECE = re.compile(r"\\.|\[[!^]?+\]?+(?:\[:[^\]]*:\]|\\.|[^\]\\])*+\]|[^\\\[]", re.DOTALL)
_MEMBER = re.compile(r"\[:([^\]]*):\]|\\?(.)(?:-\\?(.))?", re.DOTALL)
_STAR = "*"


class BadGlobError(ValueError):
    """Git would take the line, and never match anything with it."""


class Glob:
    def __init__(self, line: str, ignores_case: bool) -> None:
        self.is_negated = line.startswith("!")
        body = _without_trailing_spaces(line.removeprefix("!"))
        self._folders_only = body.endswith("/")
        body = body.removesuffix("/")
        self.is_anchored = "/" in body
        self._ignores_case = ignores_case
        self._parts = _parts(body.removeprefix("/"))
        if not all(self._parts):
            raise BadGlobError
        # Most names lack this, and so never cost a regular expression.
        plain = "".join(each if len(each) == 1 else _STAR for each in self._parts[-1])
        needle = max(plain.replace("?", _STAR).split(_STAR), key=len)
        self.needle = needle.lower() if ignores_case else needle
        for piece in (each for part in self._parts for each in part if each[0] == "["):
            _character_class(piece)

    @cached_property
    def _matchers(self) -> list[re.Pattern[str] | None]:
        """None stands for `**`."""
        flags = re.DOTALL | (re.IGNORECASE if self._ignores_case else 0)
        return [
            None if self.is_anchored and _is_any_depth(part) else re.compile(_regex(part), flags)
            for part in self._parts
        ]

    def matches(self, names: Sequence[str], is_folder: bool) -> bool:
        """`names` leads from the pattern's folder to the path, whose parents are not judged."""
        if self._folders_only and not is_folder:
            return False
        return _matches(self._matchers, names if self.is_anchored else names[-1:])

    def matches_all_inside(self, names: Sequence[str]) -> bool:
        """As `build/**` does for `build`."""
        if self._folders_only or not (self.is_anchored and _is_any_depth(self._parts[-1])):
            return False
        return _matches(self._matchers[:-1], names)


def _without_trailing_spaces(line: str) -> str:
    short = line.rstrip(" ")
    backslashes = len(short) - len(short.rstrip("\\"))
    is_escaped = backslashes % 2 == 1
    return line[: len(short) + 1] if is_escaped else short


def _parts(body: str) -> list[list[str]]:
    """Between the slashes: characters, escapes and classes."""
    if "\\" not in body and "[" not in body:
        return [list(name) for name in body.split("/")]
    parts: list[list[str]] = [[]]
    place = 0
    while place < len(body):
        piece = _PIECE.match(body, place)
        if piece is None:
            raise BadGlobError
        if piece[0] in ("/", "\\/"):
            parts.append([])
        else:
            parts[-1].append(piece[0])
        place = piece.end()
    return parts


def _is_any_depth(part: list[str]) -> bool:
    """Only as a whole name, as git's manual says. Some gits let `a**/b` cross folders too."""
    return len(part) > 1 and set(part) == {_STAR}


def _regex(part: list[str]) -> str:
    runs = [""]
    for piece in part:
        if piece == _STAR:
            runs.append("")
        elif piece[0] == "[":
            runs[-1] += _character_class(piece)
        else:
            runs[-1] += "." if piece == "?" else re.escape(piece[-1])
    if len(runs) == 1:
        return runs[0]
    # The first place that fits is always good enough, so `*a*a*a*b` needs no backtracking.
    return runs[0] + "".join(f"(?>.*?{run})" for run in runs[1:-1]) + f".*{runs[-1]}"


def _character_class(piece: str) -> str:
    is_negated = piece[1] in "!^"
    inside = piece[2:-1] if is_negated else piece[1:-1]
    members = ""
    for name, first, last in _MEMBER.findall(inside):
        if first:
            members += re.escape(first) + (f"-{re.escape(last)}" if last > first else "")
        elif name in _CLASSES:
            members += _CLASSES[name]
        else:
            raise BadGlobError
    return f"[^{members}]" if is_negated else f"[{members}]"


def _matches(matchers: Sequence[re.Pattern[str] | None], names: Sequence[str]) -> bool:
    reached = [0]
    for place, matcher in enumerate(matchers, 1):
        if matcher is None:
            # At the end, `**` is what is inside a folder, and not the folder.
            first = reached[0] + 1 if place == len(matchers) else reached[0]
            reached = list(range(first, len(names) + 1))
        else:
            reached = [at + 1 for at in reached if at < len(names) and matcher.fullmatch(names[at])]
        if not reached:
            return False
    return reached[-1] == len(names)
