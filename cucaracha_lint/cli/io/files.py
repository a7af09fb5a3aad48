"""Reading sources, and writing so that a failure loses nothing.

A file is replaced in one step, so its other hard links keep the old text.
"""

from __future__ import annotations

import errno
import os
import stat
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress

from cucaracha_lint.cli import wording as say
from cucaracha_lint.cli.options.parsing import STDIN
from cucaracha_lint.core.messages.phrases import Whole
from cucaracha_lint.core.text.limits import MAX_BYTES
from cucaracha_lint.settings.problems import ProblemError, reason
from cucaracha_lint.settings.wording import CANNOT_READ

_FIRST_READ = 1 << 16
_MOST_LINKS = 40
_ANYONE_WRITES = stat.S_IWUSR | stat.S_IWGRP | stat.S_IWOTH


def read(path: str) -> bytes:
    """At most one byte more than the limit, which is enough to refuse it."""
    try:
        if path == STDIN:
            return sys.stdin.buffer.read(MAX_BYTES + 1) if sys.stdin else b""
        try:
            return _read_file(path)
        except PermissionError:
            from .locked_files import patiently

            return patiently(lambda: _read_file(path), path)
    except OSError as error:
        if ("*" in path or "?" in path) and not os.path.lexists(path):
            raise ProblemError(say.NO_MATCH(pattern=Whole(path))) from None
        raise ProblemError(CANNOT_READ(path=Whole(path), reason=reason(error))) from None


def _read_file(path: str) -> bytes:
    with open(path, "rb") as file:
        # Asking for the limit at once would set aside 5 MiB for every small file.
        data = file.read(_FIRST_READ)
        return data + file.read(MAX_BYTES + 1 - len(data)) if len(data) == _FIRST_READ else data


def whole_stdin(start: bytes) -> bytes:
    """An editor puts our output in the place of its text, so even a refused one must be whole."""
    return start + sys.stdin.buffer.read() if len(start) > MAX_BYTES else start


def rewrite(path: str, old: bytes, new: bytes) -> None:
    """Replaces the file in one step, and only if it still holds the old bytes."""
    if not os.path.isfile(path):
        raise ProblemError(say.NOT_A_FILE(path=Whole(path)))
    with _blaming(path):
        _replace(path, [new], lambda target: _read_file(target) == old)


def create(path: str, data: bytes) -> None:
    """Makes the file in one step, and only if there is still none of that name."""
    with _blaming(path):
        _replace(path, [data], lambda target: not os.path.lexists(target))


def write_new(path: str, data: bytes) -> None:
    """Quicker than `create`, for a file that can be made again. It replaces nothing."""
    with _blaming(path), open(path, "xb") as file:
        file.write(data)


def make_folder(path: str) -> None:
    with _blaming(path):
        os.makedirs(path, exist_ok=True)


def write_report(path: str, pieces: Iterable[bytes]) -> None:
    with _blaming(path):
        descriptor = descriptor_of(path)
        if descriptor is not None or (os.path.exists(path) and not os.path.isfile(path)):
            with open(path if descriptor is None else os.dup(descriptor), "wb") as stream:
                stream.writelines(pieces)
        else:
            with suppress(FileExistsError):  # The write then says that it is no folder.
                os.makedirs(os.path.dirname(os.path.abspath(path)), exist_ok=True)
            _replace(path, pieces, lambda _: True)


def descriptor_of(path: str) -> int | None:
    """For `/dev/stdout` and the like. Opened anew, it would empty the log that it adds to."""
    for _ in range(_MOST_LINKS):
        folder, name = os.path.split(os.path.abspath(path))
        if name.isdecimal() and os.path.realpath(folder) in ("/dev/fd", f"/proc/{os.getpid()}/fd"):
            return int(name)
        if not os.path.islink(path):
            break
        path = os.path.join(os.path.realpath(folder), os.readlink(path))
    return None


@contextmanager
def _blaming(path: str) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise ProblemError(say.CANNOT_WRITE(path=Whole(path), reason=reason(error))) from None


def _replace(path: str, pieces: Iterable[bytes], is_unchanged: Callable[[str], bool]) -> None:
    from .locked_files import patiently
    from .temporary_files import temporary_beside

    target = os.path.realpath(path)
    old = os.stat(target) if os.path.exists(target) else None
    # Root may write anything, but a file that nobody else may write is meant to stay.
    if old and not (old.st_mode & _ANYONE_WRITES and os.access(target, os.W_OK)):
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES))
    with temporary_beside(target) as temporary:
        with open(temporary, "xb") as file:
            if old:
                _copy_permissions(old, temporary)
            file.writelines(pieces)
            file.flush()
            os.fsync(file.fileno())

        def put_in_place() -> None:
            if not is_unchanged(target):
                raise ProblemError(say.CHANGED_MEANWHILE(path=Whole(path)))
            os.replace(temporary, target)

        patiently(put_in_place, target)


def _copy_permissions(old: os.stat_result, path: str) -> None:
    if sys.platform != "win32":
        # Only root may give a file away, but anyone may keep a group of their own.
        for owner in (-1, old.st_uid):
            with suppress(OSError):
                os.chown(path, owner, old.st_gid)
    os.chmod(path, stat.S_IMODE(old.st_mode))
