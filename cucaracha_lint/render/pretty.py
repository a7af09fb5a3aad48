"""The `gcc` line, then the source with carets, labels and help."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from cucaracha_lint.core.model.diagnostics import Diagnostic, Span

from . import wording as say
from .escaping import inert, inert_path
from .gcc import headline, paint
from .run import Run

_LONGEST_LINE = 120
_KEPT_BEFORE = 40
_TAB = "    "
_CUT = "..."


def render(run: Run) -> Iterator[str]:
    help_label = paint(say.HELP_LABEL().word(run.locale), "help", run.color)
    fixable = say.FIXABLE().word(run.locale)
    for file in run.files:
        path = inert_path(file.path)
        for diagnostic in file.diagnostics:
            yield headline(path, diagnostic, run.color)
            numbers = (diagnostic.span.line, *(note.span.line for note in diagnostic.notes))
            margin = " " * (len(str(max(numbers))) + 2)
            yield from _excerpt(diagnostic, file.lines, margin, run.color)
            if diagnostic.help:
                yield f"{margin} = {help_label} {inert(diagnostic.help)}\n"
            if diagnostic.fix:
                yield f"{margin} = {fixable}\n"
            yield "\n"


def _excerpt(
    diagnostic: Diagnostic, lines: Mapping[int, str], margin: str, color: bool
) -> Iterator[str]:
    # A finding about the whole file has no line to point at.
    about_file = diagnostic.span == (1, 1, 1, 1)
    marks: list[tuple[Span, str | None]] = [] if about_file else [(diagnostic.span, None)]
    marks += diagnostic.notes
    previous = (0, "")
    for span, label in sorted(marks, key=lambda mark: mark[0].line):
        source, indent, width = _lay_out(lines[span.line], span)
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


def _lay_out(line: str, span: Span) -> tuple[str, int, int]:
    """The line as shown, and the screen cells before and under the span."""
    start = span.column - 1
    end = span.end_column - 1 if span.end_line == span.line else len(line)
    left = max(start - _KEPT_BEFORE, 0) if len(line) > _LONGEST_LINE else 0
    right = left + _LONGEST_LINE

    def shown(stop: int) -> str:
        return _CUT * (left > 0) + inert(line[left : min(stop, right)].replace("\t", _TAB))

    indent = _cells(shown(start))
    source = shown(right) + _CUT * (right < len(line))
    return source, indent, max(_cells(shown(end)) - indent, 1)


def _cells(text: str) -> int:
    if text.isascii():
        return len(text)
    from unicodedata import combining, east_asian_width

    return sum(1 + (east_asian_width(each) in "WF") for each in text if not combining(each))
