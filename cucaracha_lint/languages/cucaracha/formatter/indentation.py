"""How far each line is indented.

A line inside braces or brackets gets one level more than the line that opened them, however many
that line opened. So the branches of a chain of `} else { if ... {` all line up.
"""

import re
from collections.abc import Iterator, Sequence
from functools import cache

from .lines import Line

_BRACKET = re.compile(r"[][(){}]")
_CLOSERS = (")", "]", "}")


def set_levels(lines: Sequence[Line]) -> None:
    """What is in braces or brackets goes one level past the line that opened them.

    So `} else { if b {` indents once, and a chain of those stays flat.
    """
    # For each open `{`, the level of its statement. For each `(` or `[`, that of its line.
    blocks: list[int] = []
    brackets: list[int] = []
    statement = depth = 0
    comments: list[Line] = []
    unmatched = cache(_unmatched_brackets)
    for line in lines:
        code = line.code
        if not code:
            comments.append(line)
            continue
        if brackets:
            level = brackets[-1] + 1
        elif line.starts_statement or code[0] == "}":
            level = statement = depth
        elif code[0] == "{" or code.partition(" ")[0] == "else":
            level = statement
        else:
            level = depth + 1
        line.level = level - 1 if code.startswith(_CLOSERS) else level
        if comments:
            _set_comment_levels(comments, line, level)
            comments = []
        for bracket in unmatched(code):
            if bracket in "([":
                brackets.append(max(line.level, depth))
            elif bracket in ")]":
                brackets.pop()
            elif bracket == "{":
                blocks.append(statement)
            else:
                statement = blocks.pop()
            depth = blocks[-1] + 1 if blocks else 0


def _set_comment_levels(comments: Sequence[Line], below: Line, level: int) -> None:
    """Those written level with `} else` are about the `else`, and stay level with it."""
    heads_else = below.code.split(" ", 2)[:2] == ["}", "else"]
    for comment in reversed(comments):
        heads_else = heads_else and comment.written_margin == below.written_margin
        comment.level = below.level if heads_else else level


def _unmatched_brackets(code: str) -> list[str]:
    left: list[str] = []
    for bracket in _BRACKET.findall(code):
        if bracket in _CLOSERS and left and left[-1] not in _CLOSERS:
            left.pop()
        else:
            left.append(bracket)
    return left


def indented(lines: Sequence[Line], indent: str) -> Iterator[str]:
    """Each line's text, with its end and the blank line before it."""
    end = under_comment = ""
    for line in lines:
        blank, end = end if line.follows_blank else "", line.end
        margin = indent * line.level
        if line.is_kept:
            yield line.written + end
        elif line.code and line.comment:
            under_comment = margin + " " * (len(line.code) + 1)
            yield f"{blank}{margin}{line.code} {line.comment}{end}"
        else:
            # One that is in its place as a heading was under the other only by chance.
            if line.continues_comment and line.written_margin != margin:
                margin = under_comment
            yield f"{blank}{margin}{line.code}{line.comment}{end}"
