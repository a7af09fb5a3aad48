"""What a renderer is given."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence, Set

from cucaracha_lint.core.messages.phrases import Message
from cucaracha_lint.core.model.diagnostics import Diagnostic, Note, Span


class Trouble:
    """Something that the tool itself could not do."""

    __slots__ = ("message", "path")

    def __init__(self, message: Message, path: str | None = None) -> None:
        self.message = message
        self.path = path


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
        rules = diagnostic.rule, self.also_answers_to.get((diagnostic.rule, diagnostic.span))
        return diagnostic.severity == "error" or not self.failing.isdisjoint(rules)


class Run:
    def __init__(
        self,
        files: Sequence[FileReport],
        troubles: Sequence[Trouble],
        locale: str,
        repository_path: Callable[[str], str],
        notices: Sequence[Message] = (),
    ) -> None:
        self.files = files
        self.troubles = troubles
        self.locale = locale
        self.repository_path = repository_path
        # What the user would not expect, though it stops nothing.
        self.notices = notices
        self.color = False
        # Whether each file is a test, whose one diagnostic is its failure.
        self.is_of_tests = False

    def errors_first(self) -> Iterator[tuple[str, Diagnostic]]:
        """Each diagnostic with its path in the repository, for where only the first are shown."""
        located = [
            (self.repository_path(file.path), file) for file in self.files if file.diagnostics
        ]
        for severity in ("error", "warning"):
            for path, file in located:
                yield from ((path, each) for each in file.diagnostics if each.severity == severity)


def details_of(diagnostic: Diagnostic) -> list[Note]:
    """What a failed test says of its result, which labels no place of its own."""
    if diagnostic.rule != "test-failed":
        return []
    return [note for note in diagnostic.notes if note.span == diagnostic.span]
