"""A program with what is expected of it."""

from __future__ import annotations

from typing import NamedTuple

from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.language.execution import AMPLE_STEPS_PER_STATEMENT
from cucaracha_lint.core.text.decoding import without_mark

# What an `.expected` file may hold.
AST, OUTPUT = "ast", "output"

DEFAULT_STEPS = 20_000_000 * AMPLE_STEPS_PER_STATEMENT


class Expected:
    """An `.expected` file."""

    def __init__(self, name: str, data: bytes) -> None:
        self.name = name
        self.as_saved = data
        plain = without_mark(data)
        self._has_crlf = b"\r\n" in plain
        # As it would be had no editor, shell or git changed its encoding or its line ends.
        self.clean = with_plain_line_ends(plain)

    def kind(self, language: Language) -> str:
        first_word = self.clean.split(maxsplit=1)[:1]
        return AST if first_word == [f"({language.ast_root}".encode()] else OUTPUT

    def comparable(self, result: bytes) -> bytes:
        """The result as it should be compared with `clean`."""
        if result == self.as_saved:
            return self.clean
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
