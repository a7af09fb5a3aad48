"""A test's expected result is in `NAME.expected`, beside its program."""

import os
from contextlib import suppress

SUFFIX = ".expected"
# The course keeps its programs as `NAME.input`.
COURSE_SUFFIX = ".input"
# A test that is invalid on purpose, with its fault mended.
TWIN_SUFFIX = ".twin"
# Enough to tell an AST from an output.
_START = 1 << 16


def expected_path(program: str) -> str:
    return os.path.splitext(program)[0] + SUFFIX


def has_expected(program: str) -> bool:
    return os.path.lexists(expected_path(program))


def is_expected(path: str) -> bool:
    return path.lower().endswith(SUFFIX)


def start_of_expected(program: str) -> bytes | None:
    """None if there is none. One that cannot be read is empty here: `--test` reports it."""
    if not has_expected(program):
        return None
    path = expected_path(program)
    if os.path.isfile(path):  # A pipe would never end.
        with suppress(OSError), open(path, "rb") as file:
            return file.read(_START)
    return b""
