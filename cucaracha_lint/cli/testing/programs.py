"""Finding the program that a command names, and the true cause where it cannot start."""

from __future__ import annotations

import codecs
import errno
import os

from cucaracha_lint.core.messages.phrases import Message, Whole
from cucaracha_lint.settings.problems import ProblemError, reason

from . import wording as say

_IS_WINDOWS = os.name == "nt"
_BATCH_SUFFIXES = (".bat", ".cmd")
# What the system starts by itself, in the order in which it looks for them.
_SUFFIXES = (".exe", ".com", *_BATCH_SUFFIXES, "") if _IS_WINDOWS else ("",)
_INTERPRETERS = {
    ".py": "python",
    ".js": "node",
    ".jar": "java -jar",
    ".hs": "runghc",
    ".rb": "ruby",
    ".ps1": "powershell -File",
}
_LONGEST_FIRST_LINE = 256


def is_batch_file(program: str) -> bool:
    return _IS_WINDOWS and program.lower().endswith(_BATCH_SUFFIXES)


def on_the_path(name: str) -> str | None:
    """Unlike `shutil.which` on Windows, it never looks in the folder under test."""
    folders = filter(os.path.isabs, os.get_exec_path())
    return next(filter(None, (_runnable(os.path.join(each, name)) for each in folders)), None)


def find_program(name: str, folder: str | None) -> str:
    """Its absolute path, since `cmd.exe` ends a name at a `/`. Raises `ProblemError`."""
    expanded = os.path.expanduser(name)
    local = os.path.abspath(os.path.join(folder or os.curdir, expanded))
    names_folder = bool(os.path.dirname(expanded))
    program = None if names_folder else on_the_path(expanded)
    if program is None and (names_folder or _IS_WINDOWS):
        program = _runnable(local)
    if program is None:
        raise ProblemError(_cannot_start(name, _why_not_found(name, local)))
    # With `#!/usr/bin/env python`, this one starts, and only then fails.
    first_line = _first_line(program)
    if not _IS_WINDOWS and first_line.startswith(b"#!") and first_line.endswith(b"\r\n"):
        raise ProblemError(_cannot_start(name, say.HAS_CRLF()))
    return program


def why_it_did_not_start(name: str, program: str, error: OSError) -> Message:
    return _cannot_start(name, _cause(name, _first_line(program), error))


def _runnable(place: str) -> str | None:
    paths = (place + suffix for suffix in _SUFFIXES)
    return next((each for each in paths if os.path.isfile(each) and os.access(each, os.X_OK)), None)


def _why_not_found(name: str, local: str) -> Message:
    if os.path.isdir(local):
        return say.IS_A_FOLDER()
    if not os.path.isfile(local):
        return say.NO_SUCH_PROGRAM()
    if os.access(local, os.X_OK):
        return say.NEEDS_ITS_FOLDER(program=Whole(name))
    return say.NOT_EXECUTABLE(program=Whole(name), command=_with_interpreter(name))


def _cause(name: str, first_line: bytes, error: OSError) -> Message | str:
    if error.errno == errno.ENOENT and first_line.startswith(b"#!"):
        interpreter = os.fsdecode(b"".join(first_line[2:].split()[:1]))
        return say.NO_INTERPRETER(interpreter=Whole(interpreter))
    if error.errno != errno.ENOEXEC:
        return reason(error)
    if b"\0" in first_line and not name.endswith(tuple(_INTERPRETERS)):
        return say.FOR_ANOTHER_SYSTEM()
    if _IS_WINDOWS or name.endswith(".jar"):
        return say.NEEDS_INTERPRETER(command=_with_interpreter(name))
    if first_line.startswith(codecs.BOM_UTF8 + b"#!"):
        return say.HAS_BYTE_ORDER_MARK()
    return say.NO_SHEBANG(command=_with_interpreter(name))


def _cannot_start(name: str, cause: Message | str) -> Message:
    return say.CANNOT_START(program=Whole(name), reason=cause)


def _with_interpreter(name: str) -> Whole:
    return Whole(f"{_INTERPRETERS.get(os.path.splitext(name)[1].lower(), 'bash')} {name}")


def _first_line(program: str) -> bytes:
    try:
        with open(program, "rb") as file:
            return file.readline(_LONGEST_FIRST_LINE)
    except OSError:  # A program may be executable and yet unreadable.
        return b""
