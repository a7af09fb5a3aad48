"""The source lines of a diagnostic, with carets and labels."""

from __future__ import annotations

from collections.abc import Iterator

from cucaracha_lint.core.model.diagnostics import Diagnostic, Span
from cucaracha_lint.core.text.lines import Lines

from .escaping import inert
from .gcc import paint

_LONGEST_LINE = 120
_KEPT_BEFORE = 40
_TAB = "    "
_CUT = "..."


def excerpt(diagnostic: Diagnostic, lines: Lines, margin: str, color: bool) -> Iterator[str]:
    # A finding about the whole file has no line to point at.
    about_file = diagnostic.span == (1, 1, 1, 1)
    marks: list[tuple[Span, str | None]] = [] if about_file else [(diagnostic.span, None)]
    marks += diagnostic.notes
    previous = (0, "")
    for span, label in sorted(marks, key=lambda mark: mark[0].line):
        source, indent, width = _lay_out(lines.text(span.line), span)
        if previous[0] and span.line > previous[0] + 1:
            yield f"{margin} :\n"
        if (span.line, source) != previous:
            yield f"{span.line:>{len(margin)}} | {source}".rstrip() + "\n"
        previous = (span.line, source)
        if label is None:
            mark = paint("^" * width, diagnostic.severity, color)
        else:
            mark = paint(f"{'-' * width} {inert(label)}", "note", color)
        yield f"{margin} | {' ' * indent}{mark}\n"


def as_shown(line: str) -> str:
    """A line in which nothing is marked."""
    return _lay_out(line, Span(1, 1, 1, 1))[0]


def _lay_out(line: str, span: Span) -> tuple[str, int, int]:
    """The line as shown, and the screen cells before and under the span."""
    start = span.column - 1
    end = span.end_column - 1 if span.end_line == span.line else len(line)
    left = max(start - _KEPT_BEFORE, 0) if len(line) > _LONGEST_LINE else 0
    right = left + _LONGEST_LINE

    def shown(stop: int) -> str:
        part = inert(line[left : min(stop, right)].replace("\t", _TAB))
        return _CUT + part if left > 0 else part

    indent = _cells(shown(start))
    source = shown(right) + _CUT if right < len(line) else shown(right)
    return source, indent, max(_cells(shown(end)) - indent, 1)


def _cells(text: str) -> int:
    if text.isascii():
        return len(text)
    from unicodedata import combining, east_asian_width

    return sum(2 if east_asian_width(each) in "WF" else 1 for each in text if not combining(each))
