"""A correction of several lines, as the lines before and after it."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from cucaracha_lint.core.model.diagnostics import Diagnostic, Edit
from cucaracha_lint.core.text.edits import applied
from cucaracha_lint.core.text.lines import Lines

from .excerpt import as_shown
from .gcc import paint

_CONTEXT = 2
# Between two changes, so that a small function is seen whole.
_MOST_KEPT_IN_A_ROW = 8
_MOST_CHANGED_IN_A_ROW = 25
_MOST_ROWS = 70
# difflib is quadratic, so beyond this many lines all count as changed.
_MOST_LINES_COMPARED = 2000

_KEPT, _REMOVED, _ADDED = " ", "-", "+"
_STYLES = {_REMOVED: "removed", _ADDED: "added"}

# A sign, the number of the line in the file if it has one, and its text.
_Row = tuple[str, int | None, str]


def is_rewrite(edits: Sequence[Edit], diagnostic: Diagnostic) -> bool:
    """Whether the edits add or remove a line end, or span more lines than the finding shows."""
    if any(span.line != span.end_line or "\n" in text or "\r" in text for span, text in edits):
        return True
    edited = {edit.span.line for edit in edits}
    shown = {diagnostic.span.line, *(note.span.line for note in diagnostic.notes)}
    return len(edited) > 1 and not edited <= shown


class Rewrite:
    def __init__(self, edits: Sequence[Edit], text: str, lines: Lines) -> None:
        # Whether some changed line is left out.
        self.is_cut = False
        # None stands for lines that are left out.
        self._rows: list[_Row | None] = []
        runs = [list(run) for _, run in groupby(_compare(edits, text, lines), lambda row: row[0])]
        for place, run in enumerate(runs):
            if run[0][0] != _KEPT:
                self._add_at_most(_MOST_CHANGED_IN_A_ROW, run)
            elif place == 0:
                self._rows += run[-_CONTEXT:]
            elif place == len(runs) - 1:
                self._rows += run[:_CONTEXT]
            elif len(run) > _MOST_KEPT_IN_A_ROW:
                self._rows += [*run[:_CONTEXT], None, *run[-_CONTEXT:]]
            else:
                self._rows += run
        rows, self._rows = self._rows, []
        self._add_at_most(_MOST_ROWS, rows)

    def _add_at_most(self, limit: int, rows: Sequence[_Row | None]) -> None:
        self._rows += rows[:limit]
        if len(rows) > limit:
            self._rows.append(None)
            self.is_cut = True

    def render(self, width: int, color: bool) -> Iterator[str]:
        """`width` is that of the line numbers above it, which its own may outgrow."""
        width = max([width, *(len(str(row[1])) + 1 for row in self._rows if row and row[1])])
        for row in self._rows:
            if row is None:
                yield f"{'':>{width}} :\n"
                continue
            sign, number, line = row
            shown = f"{sign} {as_shown(line)}".rstrip()
            painted = paint(shown, _STYLES[sign], color) if sign in _STYLES else shown
            yield f"{number or '':>{width}} | {painted}".rstrip() + "\n"


def _compare(edits: Sequence[Edit], text: str, lines: Lines) -> Iterator[_Row]:
    first = max(min(edit.span.line for edit in edits) - _CONTEXT, 1)
    last = min(max(edit.span.end_line for edit in edits) + _CONTEXT, len(lines))
    old = text[lines.start(first) : lines.start(last + 1)]

    def offset(line: int, column: int) -> int:
        return lines.start(line) + column - 1 - lines.start(first)

    new = applied(old, [(offset(*span[:2]), offset(*span[2:]), put) for span, put in edits])
    before, after = _split(old), _split(new)
    old_at = new_at = 0
    for old_start, new_start, size in _shared_runs(before, after):
        yield from ((_REMOVED, first + at, before[at]) for at in range(old_at, old_start))
        yield from ((_ADDED, None, line) for line in after[new_at:new_start])
        old_at, new_at = old_start + size, new_start + size
        yield from ((_KEPT, first + at, before[at]) for at in range(old_start, old_at))


def _split(text: str) -> list[str]:
    lines = re.split(r"\r\n|\r|\n", text)
    return lines if lines[-1] else lines[:-1]


def _shared_runs(before: list[str], after: list[str]) -> Sequence[tuple[int, int, int]]:
    """Each as its start on both sides and its length. The last is empty, at the ends."""
    if max(len(before), len(after)) > _MOST_LINES_COMPARED:
        return [(len(before), len(after), 0)]
    from difflib import SequenceMatcher

    return SequenceMatcher(None, before, after).get_matching_blocks()
