"""The public form of a finding: worded in one locale, with lines and columns."""

from typing import Literal, NamedTuple


class Span(NamedTuple):
    """A stretch of source. Lines and columns count code points from 1; the end is exclusive."""

    line: int
    column: int
    end_line: int
    end_column: int


class Note(NamedTuple):
    """Another place that explains a diagnostic."""

    span: Span
    message: str


class Edit(NamedTuple):
    """One part of a fix: `text` takes the place of `span`."""

    span: Span
    text: str


class Diagnostic(NamedTuple):
    """One finding. The edits of `fix` apply together, and are empty where intent is a guess."""

    rule: str
    severity: Literal["error", "warning"]
    message: str
    span: Span
    notes: tuple[Note, ...]
    help: str | None
    fix: tuple[Edit, ...]
