"""Indenting lines, joining a lone `{` or `else` to the line before, and settling blank lines."""

import re
from collections.abc import Iterable, Iterator, Set
from functools import cache

from cucaracha_lint.core.text import limits

from .spacing import spaced

_LINE_END = re.compile(r"(\r\n?|\n)")
_BRACKET = re.compile(r"[][(){}]")
_JOINED = ("{", "else", "else {")
_CLOSERS = (")", "]", "}")


class _Line:
    """One that is not blank."""

    __slots__ = ("code", "comment", "end", "follows_blank", "level", "starts_statement")

    def __init__(self, code: str, comment: str, end: str) -> None:
        self.code = code
        self.comment = comment
        self.end = end
        self.follows_blank = self.starts_statement = False
        self.level = 0


def lay_out(text: str, statement_starts: Set[int], indent: str) -> str:
    lines = _joined(_read(text, statement_starts))
    _indent(lines)
    _settle_blank_lines(lines)
    # Deep nesting can make the indentation a thousand times the program.
    if sum(line.level for line in lines) * len(indent) > limits.MAX_BYTES:
        raise limits.too_large_once_formatted()
    pieces: list[str] = []
    end = ""
    for line in lines:
        gap = " " if line.code and line.comment else ""
        blank, end = end if line.follows_blank else "", line.end
        pieces.append(f"{blank}{indent * line.level}{line.code}{gap}{line.comment}{end}")
    return "".join(pieces)


def _read(text: str, statement_starts: Set[int]) -> Iterator[_Line]:
    parts = _LINE_END.split(text)
    ends = [*parts[1::2], parts[1] if len(parts) > 1 else "\n"]
    respaced = cache(spaced)
    offset, follows_blank = 0, False
    for written, end in zip(parts[::2], ends, strict=True):
        content = written.lstrip(" \t")
        if content:
            code, marker, comment = content.partition("//")
            line = _Line(respaced(code), marker + comment.rstrip(" \t"), end)
            line.starts_statement = offset + len(written) - len(content) in statement_starts
            line.follows_blank = follows_blank
            yield line
        offset, follows_blank = offset + len(written) + len(end), not content


def _joined(lines: Iterable[_Line]) -> list[_Line]:
    kept: list[_Line] = []
    for line in lines:
        # On the line before, an ignore comment would silence more.
        if line.code in _JOINED and not kept[-1].comment and "cucaracha-lint" not in line.comment:
            last = kept[-1]
            last.code, last.comment, last.end = f"{last.code} {line.code}", line.comment, line.end
        else:
            kept.append(line)
    return kept


def _indent(lines: list[_Line]) -> None:
    """A block's lines go by its depth. Those in brackets go one level past the opening line."""
    depth = 0
    # For each open `(` or `[`, the level of the line that has it.
    opened: list[int] = []
    comments: list[_Line] = []
    unmatched = cache(_unmatched_brackets)
    for line in lines:
        code = line.code
        if not code:
            comments.append(line)
            continue
        if opened:
            level = opened[-1] + 1
        elif line.starts_statement or code[0] in "{}" or code.partition(" ")[0] == "else":
            level = depth
        else:
            level = depth + 1
        while comments:
            comments.pop().level = level
        level = line.level = level - code.startswith(_CLOSERS)
        for bracket in unmatched(code):
            if bracket in "([":
                opened.append(max(level, depth))
            elif bracket in ")]":
                opened.pop()
            else:
                depth += 1 if bracket == "{" else -1


def _unmatched_brackets(code: str) -> list[str]:
    left: list[str] = []
    for bracket in _BRACKET.findall(code):
        if bracket in _CLOSERS and left and left[-1] not in _CLOSERS:
            left.pop()
        else:
            left.append(bracket)
    return left


def _settle_blank_lines(lines: list[_Line]) -> None:
    after_code = 0
    for number, line in enumerate(lines):
        if line.code.startswith("}") or (number and lines[number - 1].code.endswith("{")):
            line.follows_blank = False
        if after_code and line.starts_statement and line.code.partition(" ")[0] == "fun":
            # Where the writer left one, it shows which function the comments belong to.
            between = lines[after_code : number + 1]
            between[0].follows_blank |= not any(each.follows_blank for each in between)
        if line.code:
            after_code = number + 1
