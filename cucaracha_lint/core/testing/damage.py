"""Telling an `.expected` that a tool has damaged from one that is merely out of date."""

from __future__ import annotations

import re

from cucaracha_lint.core.messages.phrases import Message, Whole
from cucaracha_lint.core.pipeline.kinds_of_test import AST
from cucaracha_lint.core.text.comparing import first_difference

from . import wording as say
from .case import Expected, without_spare_space

_CONFLICT_MARKER = rb"(?m)^(?:<{7}|>{7}) "
# A line that opens a node, and a later one that closes one.
_PART_OF_AN_AST = rb"(?m)^ *\([A-Za-z]+\n(?:.*\n){0,5} *\)$"
# In which an editor may have saved a character, by the names that editors give them.
_ENCODINGS = {"utf-8": "UTF-8", "cp850": "CP850", "mac-roman": "Mac Roman"}


def damage_to(expected: Expected, result: bytes) -> Message | None:
    """The help for a file that differs from the right result by an accident."""
    if expected.name is None:
        return None
    name = Whole(expected.name)
    if re.search(_CONFLICT_MARKER, expected.clean):
        return say.HAS_CONFLICT(name=name)
    if expected.kind == AST:
        return None
    if _is_tidied(expected.clean, result):
        return say.WAS_TIDIED(name=name)
    return _other_encoding(expected.clean, result, name)


def is_broken_ast(expected: Expected) -> bool:
    """Whether it counts as an output only because the start of its AST is damaged."""
    return expected.kind != AST and bool(re.search(_PART_OF_AN_AST, expected.clean))


def _is_tidied(saved: bytes, result: bytes) -> bool:
    """Whether the usual fixers of white space, one or both, would make the result into the file."""
    trimmed = b"\n".join(line.rstrip(b" \t") for line in result.split(b"\n"))
    ended = result.rstrip(b"\n") + b"\n" if result.strip(b"\n") else b""
    return saved in (trimmed, ended, without_spare_space(result))


def _other_encoding(saved: bytes, result: bytes, name: Whole) -> Message | None:
    offset = first_difference(saved, result)
    byte = result[offset : offset + 1]
    if byte.isascii():
        return None
    letter = byte.decode("latin-1")
    for codec, encoding in _ENCODINGS.items():
        encoded = letter.encode(codec, "ignore")
        if encoded and saved.startswith(encoded, offset):
            return say.OTHER_ENCODING(code=byte[0], letter=letter, name=name, encoding=encoding)
    return None
