"""What a renderer is given."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import TYPE_CHECKING

from cucaracha_lint.core.messages.phrases import Message

from .file_report import FileReport

if TYPE_CHECKING:
    from cucaracha_lint.core.model.diagnostics import Diagnostic

    from .judgement import Judgement


class Trouble:
    """Something that the tool itself could not do."""

    __slots__ = ("message", "path")

    def __init__(self, message: Message, path: str | None = None) -> None:
        self.message = message
        self.path = path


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
        # Where a compiler was judged by stages. Each file is then a cause of failure.
        self.judgement: Judgement | None = None

    def errors_first(self) -> Iterator[tuple[str, Diagnostic]]:
        """Each diagnostic with its path in the repository, for where only the first are shown."""
        located = [
            (self.repository_path(file.path), file) for file in self.files if file.diagnostics
        ]
        for severity in ("error", "warning"):
            for path, file in located:
                yield from ((path, each) for each in file.diagnostics if each.severity == severity)
