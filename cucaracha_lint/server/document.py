"""An open document: its text, and positions in the encoding that the client chose."""

from __future__ import annotations

from collections.abc import Iterable

from lsprotocol import types

from cucaracha_lint.core.model.diagnostics import Span
from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.core.text.lines import Lines

# The codec of each position encoding, and the bytes in one of its units.
_UNITS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class Document:
    """One version of it. pygls's own class is slower, and ends lines at more than CR and LF."""

    def __init__(self, text: str, encoding: str, lines: Lines | None = None) -> None:
        self.text = text
        self.lines = lines or Lines(text)
        self._encoding = encoding

    def changed(self, change: types.TextDocumentContentChangeEvent) -> Document:
        if isinstance(change, types.TextDocumentContentChangeWholeDocument):
            return Document(change.text, self._encoding)
        start, end = sorted((self.offset(change.range.start), self.offset(change.range.end)))
        text = self.text[:start] + change.text + self.text[end:]
        return Document(text, self._encoding, self.lines.after_edit(start, end, text))

    def line_end(self) -> str:
        """That of the first line."""
        return self.text[len(self.lines.text(1)) : self.lines.start(2)] or "\n"

    def units(self, text: str) -> int:
        codec, size = _UNITS[self._encoding]
        return len(text) if text.isascii() else len(text.encode(codec, "surrogatepass")) // size

    def offset(self, position: types.Position) -> int:
        """A position past the end of its line, or of the text, means that end."""
        if position.line >= len(self.lines):
            return len(self.text)
        line = self.lines.text(position.line + 1)
        column = min(position.character, len(line))
        while (excess := self.units(line[:column]) - position.character) > 0:
            column -= (excess + 3) // 4  # No character takes more than four units.
        return self.lines.start(position.line + 1) + column

    def position(self, line: int, column: int) -> types.Position:
        start = self.lines.start(line)
        return types.Position(line - 1, self.units(self.text[start : start + column - 1]))

    def range(self, span: Span) -> types.Range:
        return types.Range(self.position(*span[:2]), self.position(*span[2:]))

    def between(self, start: int, end: int) -> types.Range:
        return self.range(self.lines.span(start, end))

    def extent(self, span: Span) -> tuple[int, int]:
        start = self.lines.start
        return start(span.line) + span.column - 1, start(span.end_line) + span.end_column - 1

    def text_edits(self, changes: Iterable[Replacement]) -> list[types.TextEdit]:
        return [types.TextEdit(self.between(start, end), text) for start, end, text in changes]
