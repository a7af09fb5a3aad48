"""The public form of a finding: worded in one locale, with lines and columns."""

from typing import Any, Literal, NamedTuple, Self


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


class _Fields(NamedTuple):
    rule: str
    severity: Literal["error", "warning"]
    message: str
    span: Span
    notes: tuple[Note, ...]
    help: str | None
    fix: tuple[Edit, ...]


class Diagnostic(_Fields):
    """One finding. The edits of `fix` apply together, and are empty where intent is a guess.

    `suggestion` then may hold the edits for the likely meaning. It is no field of the tuple,
    which callers unpack into seven names.
    """

    suggestion: tuple[Edit, ...] = ()

    def _replace(self, /, **changes: Any) -> Self:
        """The tuple's own would lose the suggestion."""
        copy = super()._replace(**changes)
        copy.suggestion = self.suggestion
        return copy

    __replace__ = _replace
