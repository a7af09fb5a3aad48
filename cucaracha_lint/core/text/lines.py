"""Offsets to lines and columns. LF, CRLF and a lone CR each end a line."""

from __future__ import annotations

from bisect import bisect_right
from itertools import accumulate

from cucaracha_lint.core.model.diagnostics import Span


class Lines:
    def __init__(self, text: str, starts: list[int] | None = None) -> None:
        self._text = text
        # The last is one past the end, as if a line end followed.
        self._starts = starts or _starts_in(text, 0)

    def after_edit(self, start: int, end: int, text: str) -> Lines:
        """Those of `text`, which is ours with `start:end` replaced. Only that part is read."""
        starts, growth = self._starts, len(text) - len(self._text)
        # From one line earlier, whose CR may have gained a LF.
        first, after = max(self.number(start) - 2, 0), self.number(end)
        middle = _starts_in(text[starts[first] : starts[after] + growth], starts[first])
        del middle[-1 if after == len(self) else -2 :]
        return Lines(text, starts[:first] + middle + [each + growth for each in starts[after:]])

    def __len__(self) -> int:
        return len(self._starts) - 1

    def number(self, offset: int) -> int:
        return bisect_right(self._starts, offset)

    def start(self, number: int) -> int:
        return self._starts[number - 1]

    def text(self, number: int) -> str:
        """The line without its line end."""
        return self._text[self._starts[number - 1] : self._starts[number]].rstrip("\r\n")

    def span(self, start: int, end: int) -> Span:
        starts = self._starts
        line = bisect_right(starts, start)
        end_line = bisect_right(starts, end, line - 1)
        return Span(line, start - starts[line - 1] + 1, end_line, end - starts[end_line - 1] + 1)


def _starts_in(text: str, offset: int) -> list[int]:
    if "\r" in text:
        text = text.replace("\r\n", " \n").replace("\r", "\n")
    return list(accumulate([len(line) + 1 for line in text.split("\n")], initial=offset))
