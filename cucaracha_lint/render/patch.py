"""Fixes as a patch that `git apply` takes."""

import base64
import hashlib
import os
import re
import zlib
from collections.abc import Iterator
from difflib import diff_bytes, unified_diff

from .escaping import inert

_CONTEXT = 3
# difflib is quadratic, so beyond this many lines one hunk replaces all that differ.
_MOST_LINES_COMPARED = 2000
_NO_NEWLINE = b"\n\\ No newline at end of file\n"
# What a terminal or GitHub's runner would act on. UTF-16 always has some.
_ACTIVE = re.compile(
    rb"[\0-\x08\x0b\x0c\x0e-\x1f\x7f]|\xc2[\x80-\x9f]|##\[|[\r\n][ \t\x80-\xff]*::"
)
_BINARY_LINE_BYTES = 52


def exact_patch(path: str, old: bytes, new: bytes) -> bytes:
    """Byte for byte, in git's binary form where the text could not be printed as it is."""
    before, after = _quoted(f"a/{path}"), _quoted(f"b/{path}")
    header = b"diff --git %s %s\n" % (before, after)
    hunks = b"".join(_hunks(old, new))
    if _ACTIVE.search(hunks):
        return header + _binary(old, new)
    return header + b"--- %s\n+++ %s\n" % (before, after) + hunks


def readable_patch(path: str, old: str, new: str) -> str:
    """For a terminal, whatever the file's encoding and line ends."""
    sides = (re.sub(r"\r\n?", "\n", text).encode(errors="backslashreplace") for text in (old, new))
    lines = [f"--- a/{path}", f"+++ b/{path}", *b"".join(_hunks(*sides)).decode().split("\n")[:-1]]
    return "".join("\t".join(map(inert, line.split("\t"))) + "\n" for line in lines)


def _hunks(old: bytes, new: bytes) -> Iterator[bytes]:
    before, after = (re.findall(rb"[^\n]*\n|[^\n]+", data) for data in (old, new))
    if len(before) <= _MOST_LINES_COMPARED:
        lines = list(diff_bytes(unified_diff, before, after, n=_CONTEXT))[2:]
    else:
        lines = _one_hunk(before, after)
    return (line if line.endswith(b"\n") else line + _NO_NEWLINE for line in lines)


def _one_hunk(before: list[bytes], after: list[bytes]) -> list[bytes]:
    head = _shared_lines(before, after)
    tail = _shared_lines(before[head:][::-1], after[head:][::-1])
    start, old_end, new_end = max(head - _CONTEXT, 0), len(before) - tail, len(after) - tail
    closing = before[old_end : old_end + _CONTEXT]
    sizes = (old_end + len(closing) - start, new_end + len(closing) - start)
    return [
        b"@@ -%d,%d +%d,%d @@\n" % (start + 1, sizes[0], start + 1, sizes[1]),
        *(b" " + line for line in before[start:head]),
        *(b"-" + line for line in before[head:old_end]),
        *(b"+" + line for line in after[head:new_end]),
        *(b" " + line for line in closing),
    ]


def _shared_lines(left: list[bytes], right: list[bytes]) -> int:
    differences = (
        at for at, pair in enumerate(zip(left, right, strict=False)) if pair[0] != pair[1]
    )
    return next(differences, min(len(left), len(right)))


def _quoted(path: str) -> bytes:
    name = os.fsencode(path)
    escaped = re.sub(rb'[^ -~]|["\\#]', lambda byte: b"\\%03o" % ord(byte[0]), name)
    return name if escaped == name and b" " not in name else b'"%s"' % escaped


def _binary(old: bytes, new: bytes) -> bytes:
    ids = (hashlib.sha1(b"blob %d\0" % len(data) + data).hexdigest() for data in (old, new))
    lines = [f"index {'..'.join(ids)}".encode(), b"GIT binary patch", b"literal %d" % len(new)]
    packed = zlib.compress(new)
    for start in range(0, len(packed), _BINARY_LINE_BYTES):
        chunk = packed[start : start + _BINARY_LINE_BYTES]
        # The length is one letter: A to Z for 1 to 26, then a to z.
        letter = len(chunk) + (ord("A") - 1 if len(chunk) <= 26 else ord("a") - 27)
        lines.append(bytes([letter]) + base64.b85encode(chunk, pad=True))
    return b"\n".join(lines) + b"\n\n"
