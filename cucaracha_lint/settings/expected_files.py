"""A test's expected result is in `NAME.expected`, beside its program."""

import os

SUFFIX = ".expected"


def expected_path(program: str) -> str:
    return os.path.splitext(program)[0] + SUFFIX


def has_expected(program: str) -> bool:
    return os.path.lexists(expected_path(program))


def is_expected(path: str) -> bool:
    return path.lower().endswith(SUFFIX)
