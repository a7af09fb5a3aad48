"""Reading a program as lines, joining a lone `{` or `else` to the one before, and blank lines."""

import re
from collections.abc import Iterable, Iterator, Sequence, Set
from functools import cache
from itertools import pairwise

from cucaracha_lint.core.text.format_switches import is_off_after

from .spacing import spaced

_LINE_END = re.compile(r"(\r\n?|\n)")
_JOINED = ("{", "else", "else {")


class Line:
    """One that is not blank, or any between `format-off` and `format-on`."""

    __slots__ = (
        "code",
        "comment",
        "continues_comment",
        "end",
        "follows_blank",
        "is_kept",
        "level",
        "starts_statement",
        "written",
    )

    def __init__(self, written: str, code: str, comment: str, end: str) -> None:
        self.written = written
        self.code = code
        self.comment = comment
        self.end = end
        self.follows_blank = self.starts_statement = False
        # Whether the formatter is off for it.
        self.is_kept = False
        # Whether it is a comment that was written right under a trailing one.
        self.continues_comment = False
        self.level = 0

    @property
    def written_margin(self) -> str:
        return self.written.removesuffix(self.written.lstrip(" \t"))


def read_lines(text: str, statement_starts: Set[int]) -> Iterator[Line]:
    parts = _LINE_END.split(text)
    ends = [*parts[1::2], ""]
    respaced = cache(spaced)
    offset, is_off = 0, False
    above: Line | None = None
    for written, end in zip(parts[::2], ends, strict=True):
        content, line = written.lstrip(" \t"), None
        if content or is_off:
            code, marker, comment = content.partition("//")
            line = Line(written, respaced(code), marker + comment.rstrip(" \t"), end)
            line.starts_statement = offset + len(written) - len(content) in statement_starts
            line.follows_blank = above is None
            was_off, is_off = is_off, is_off_after(line.comment, is_off)
            line.is_kept = was_off and is_off
            if not (end or line.is_kept):
                line.end = ends[0] or "\n"
            if above and not code and not was_off:
                line.continues_comment = _is_under_trailing_comment(line, above)
            yield line
        offset, above = offset + len(written) + len(end), line


def _is_under_trailing_comment(line: Line, above: Line) -> bool:
    if not (above.comment and (above.code or above.continues_comment)):
        return False
    before, margin = above.written.partition("//")[0], line.written_margin
    # The writer's editor most likely had one of these tab widths.
    return any(len(before.expandtabs(tab)) == len(margin.expandtabs(tab)) for tab in (4, 8))


def joined(lines: Iterable[Line]) -> list[Line]:
    kept: list[Line] = []
    for line in lines:
        # On the line before, an ignore comment would silence more.
        may_move = (
            line.code in _JOINED and not line.is_kept and "cucaracha-lint" not in line.comment
        )
        if may_move and not kept[-1].comment:
            last = kept[-1]
            last.code, last.comment, last.end = f"{last.code} {line.code}", line.comment, line.end
        else:
            kept.append(line)
    return kept


def settle_blank_lines(lines: list[Line]) -> None:
    after_code = 0
    for number, line in enumerate(lines):
        if not number or line.code.startswith("}") or lines[number - 1].code.endswith("{"):
            line.follows_blank = False
        if after_code and line.starts_statement and line.code.partition(" ")[0] == "fun":
            _part_functions(lines[after_code - 1 : number + 1])
        if line.code:
            after_code = number + 1


def _part_functions(lines: Sequence[Line]) -> None:
    """The lines go from the last of one function to the first of the next."""
    # Where the writer left a blank line, it shows which function the comments belong to.
    if any(each.follows_blank or not (each.code or each.comment) for each in lines[1:]):
        return
    is_off = lines[0].is_kept
    for above, line in pairwise(lines):
        is_off = is_off_after(above.comment, is_off)
        if not (is_off or line.continues_comment):
            line.follows_blank = True
            return
