"""A program with what is expected of it."""

from __future__ import annotations

from typing import NamedTuple

from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.language.execution import AMPLE_STEPS_PER_STATEMENT
from cucaracha_lint.core.pipeline.kinds_of_test import AST, Kind
from cucaracha_lint.core.text.decoding import without_mark

DEFAULT_STEPS = 20_000_000 * AMPLE_STEPS_PER_STATEMENT


class Expected:
    """An `.expected` file; or, with no name, a result that we worked out ourselves."""

    def __init__(self, name: str | None, data: bytes, kind: Kind) -> None:
        self.name = name
        self.as_saved = data
        self.kind = kind
        plain = without_mark(data)
        self._has_crlf = b"\r\n" in plain
        # As it would be had no editor, shell or git changed its encoding or its line ends.
        self.clean = with_plain_line_ends(plain)
        if kind == AST:
            self.clean = without_spare_space(self.clean)

    def comparable(self, result: bytes) -> bytes:
        """The result as it should be compared with `clean`."""
        if result == self.as_saved:
            return self.clean
        if self.kind == AST:
            return without_spare_space(with_plain_line_ends(result))
        # Then we cannot tell which of the file's CRs the program printed.
        return with_plain_line_ends(result) if self._has_crlf else result


class Case(NamedTuple):
    text: str
    language: Language
    expected: Expected | None
    # The budget of the run, where 0 is no limit.
    steps: int
    # The budget of the trial run that looks for an expected warning.
    trial_steps: int


def with_plain_line_ends(data: bytes) -> bytes:
    return data.replace(b"\r\n", b"\n")


def without_spare_space(data: bytes) -> bytes:
    """With no space at the end of a line, and just one newline at the end of a text."""
    text = b"\n".join(line.rstrip() for line in data.rstrip().split(b"\n"))
    return text + b"\n" if text else text
