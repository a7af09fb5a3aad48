"""Reading sources, and writing so that a failure loses nothing."""

from __future__ import annotations

import errno
import os
import stat
import sys
from collections.abc import Iterable
from contextlib import suppress

from cucaracha_lint.core.messages.phrases import Whole
from cucaracha_lint.core.text.limits import MAX_BYTES
from cucaracha_lint.settings.problems import ProblemError, reason
from cucaracha_lint.settings.wording import CANNOT_READ

from . import wording as say
from .options import STDIN

_FIRST_READ = 1 << 16


def read(path: str) -> bytes:
    """At most one byte more than the limit, which is enough to refuse it."""
    try:
        if path == STDIN:
            return sys.stdin.buffer.read(MAX_BYTES + 1) if sys.stdin else b""
        with open(path, "rb") as file:
            # Asking for the limit at once would set aside 5 MiB for every small file.
            data = file.read(_FIRST_READ)
            return data + file.read(MAX_BYTES + 1 - len(data)) if len(data) == _FIRST_READ else data
    except OSError as error:
        raise ProblemError(CANNOT_READ(path=Whole(path), reason=reason(error))) from None


def whole_stdin(start: bytes) -> bytes:
    """An editor puts our output in the place of its text, so even a refused one must be whole."""
    return start + sys.stdin.buffer.read() if len(start) > MAX_BYTES else start


def write(path: str, pieces: Iterable[bytes], *, expected: bytes | None = None) -> None:
    """Replaces the file in one step. With `expected`, only if it still holds those bytes."""
    try:
        if os.path.exists(path) and not os.path.isfile(path):
            if expected is not None:
                raise ProblemError(say.NOT_A_FILE(path=Whole(path)))
            with open(path, "wb") as device:
                device.writelines(pieces)
        else:
            _replace(path, pieces, expected)
    except OSError as error:
        raise ProblemError(say.CANNOT_WRITE(path=Whole(path), reason=reason(error))) from None


def _replace(path: str, pieces: Iterable[bytes], expected: bytes | None) -> None:
    target = os.path.realpath(path)
    old = os.stat(target) if os.path.exists(target) else None
    if old and not os.access(target, os.W_OK):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    temporary = os.path.join(os.path.dirname(target), f".cucaracha-lint-{os.urandom(6).hex()}.tmp")
    try:
        with open(temporary, "xb") as file:
            if old:
                _copy_permissions(old, temporary)
            file.writelines(pieces)
            file.flush()
            os.fsync(file.fileno())
        if expected is not None and read(target) != expected:
            raise ProblemError(say.CHANGED_MEANWHILE(path=Whole(path)))
        os.replace(temporary, target)
    except BaseException:
        with suppress(OSError):
            os.remove(temporary)
        raise


def _copy_permissions(old: os.stat_result, path: str) -> None:
    if sys.platform != "win32":
        # Only root may give a file away, but anyone may keep a group of their own.
        for owner in (-1, old.st_uid):
            with suppress(OSError):
                os.chown(path, owner, old.st_gid)
    os.chmod(path, stat.S_IMODE(old.st_mode))
