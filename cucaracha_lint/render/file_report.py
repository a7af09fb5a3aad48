"""What a renderer is given of one file."""

from __future__ import annotations

from collections.abc import Sequence, Set
from typing import TYPE_CHECKING

if TYPE_CHECKING:  # A clean file has none.
    from cucaracha_lint.core.model.diagnostics import Diagnostic, Note, Span


class FileReport:
    __slots__ = (
        "also_answers_to",
        "diagnostics",
        "failing",
        "has_stated_result",
        "language",
        "path",
        "text",
    )

    def __init__(
        self, path: str, language: str, diagnostics: Sequence[Diagnostic], text: str
    ) -> None:
        self.path = path
        self.language = language
        self.diagnostics = diagnostics
        # The source, or nothing where there is no diagnostic to show in it.
        self.text = text
        # The warnings that fail the run.
        self.failing: Set[str] = frozenset()
        # For a test, whether an `.expected` or a comment says what its result should be.
        self.has_stated_result = False
        # By a diagnostic's rule and span, a second rule under which it may fail the run.
        self.also_answers_to: dict[tuple[str, Span], str] = {}

    def is_failed_by(self, diagnostic: Diagnostic) -> bool:
        if diagnostic.severity == "error" or diagnostic.rule in self.failing:
            return True
        return self.also_answers_to.get((diagnostic.rule, diagnostic.span)) in self.failing


def details_of(diagnostic: Diagnostic) -> list[Note]:
    """What a failed test says of its result, which labels no place of its own."""
    if diagnostic.rule != "test-failed":
        return []
    return [note for note in diagnostic.notes if note.span == diagnostic.span]
