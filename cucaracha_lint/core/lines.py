"""Offsets to lines and columns. LF, CRLF and a lone CR each end a line."""

from bisect import bisect_right
from itertools import accumulate

from .diagnostics import Span


class Lines:
    def __init__(self, text: str) -> None:
        self._text = text
        if "\r" in text:
            text = text.replace("\r\n", " \n").replace("\r", "\n")
        self._starts = [0, *accumulate([len(line) + 1 for line in text.split("\n")])]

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
