"""The small edits that turn one text into another, so that the cursor and marks stay in place."""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import accumulate

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.core.text.comparing import first_difference

# No piece parts a CRLF, since the protocol has no position in the middle of one.
_LINE = re.compile(r"[^\r\n]*(?:\r\n?|\n)|[^\r\n]+")
_TOKEN = re.compile(r"\r\n|\w+|.", re.DOTALL)
# The blank space before each other character, and at the end.
_GAP = re.compile(r"(\s*)(?:\S|\Z)")
# The end of a line, any blank lines, and the next line's indentation.
_LINE_BREAK = re.compile(r"([^\r\n]*)(.*[\r\n])(.*)", re.DOTALL)
# Matching takes quadratic time, so a change of more lines or tokens than this is sent in one piece.
_MOST_MATCHED = 5000


def differences(old: str, new: str) -> list[Replacement]:
    """In order. No two touch, so a client may apply them in any order."""
    is_layout = "".join(old.split()) == "".join(new.split())
    joined: list[Replacement] = []
    for start, end, text in _in_spacing(old, new) if is_layout else _in_lines(old, new):
        if joined and joined[-1][1] == start:
            start, _, earlier = joined.pop()
            text = earlier + text
        joined.append((start, end, text))
    return joined


def _in_spacing(old: str, new: str) -> Iterator[Replacement]:
    for before, after in zip(_GAP.finditer(old), _GAP.finditer(new), strict=False):
        if before[1] != after[1]:
            old_break, new_break = _LINE_BREAK.match(before[1]), _LINE_BREAK.match(after[1])
            if old_break and new_break:
                yield from _in_pairs(old_break.groups(), new_break.groups(), before.start())
            else:
                yield from _in_tokens(before[1], after[1], before.start())


def _in_lines(old: str, new: str) -> Iterator[Replacement]:
    for start, before, after in _unlike_runs(_LINE.findall(old), _LINE.findall(new)):
        if len(before) == len(after):
            yield from _in_pairs(before, after, start)
        else:
            yield from _in_tokens("".join(before), "".join(after), start)


def _in_pairs(old: Sequence[str], new: Sequence[str], offset: int) -> Iterator[Replacement]:
    for before, after in zip(old, new, strict=True):
        if before != after:
            yield from _in_tokens(before, after, offset)
        offset += len(before)


def _in_tokens(old: str, new: str, offset: int) -> Iterator[Replacement]:
    for start, before, after in _unlike_runs(_TOKEN.findall(old), _TOKEN.findall(new)):
        yield offset + start, offset + start + sum(map(len, before)), "".join(after)


def _unlike_runs(old: list[str], new: list[str]) -> Iterator[tuple[int, list[str], list[str]]]:
    """Each run of pieces that changes: its offset in the old text, what it is, and what it gets."""
    head = first_difference(old, new)
    tail = first_difference(old[head:][::-1], new[head:][::-1])
    starts = list(accumulate(map(len, old), initial=0))[head:]
    old, new = old[head : len(old) - tail], new[head : len(new) - tail]
    if old and new and max(len(old), len(new)) <= _MOST_MATCHED:
        for kind, first, last, new_first, new_last in SequenceMatcher(a=old, b=new).get_opcodes():
            if kind != "equal":
                yield starts[first], old[first:last], new[new_first:new_last]
    elif old or new:
        yield starts[0], old, new
