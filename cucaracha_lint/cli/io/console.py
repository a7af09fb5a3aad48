"""Standard output and error, which may be closed, full, or unable to show a character."""

from __future__ import annotations

import errno
import os
import sys
from collections.abc import Iterable
from typing import TextIO

from cucaracha_lint.cli import wording as say
from cucaracha_lint.core.messages.phrases import Message
from cucaracha_lint.render.escaping import inert
from cucaracha_lint.settings.problems import ProblemError, reason

# Windows reports a closed pipe as EINVAL.
_READER_IS_GONE = (errno.EPIPE, errno.EINVAL)


def is_terminal(stream: TextIO | None) -> bool:
    return stream is not None and stream.isatty()


def wants_color(choice: str, on_terminal: bool) -> bool:
    if choice != "auto":
        return choice == "always"
    if os.environ.get("NO_COLOR") or os.environ.get("TERM") == "dumb":
        return False
    return on_terminal and _understands_escapes()


def _understands_escapes() -> bool:
    if sys.platform == "win32":
        import ctypes

        kernel = ctypes.windll.kernel32
        standard_output, virtual_terminal = -11, 0x4
        handle, mode = ctypes.c_void_p(kernel.GetStdHandle(standard_output)), ctypes.c_ulong()
        known = kernel.GetConsoleMode(handle, ctypes.byref(mode))
        return bool(known and kernel.SetConsoleMode(handle, mode.value | virtual_terminal))
    return True


def encoding_of(stream: TextIO | None) -> str:
    # Windows gives a pipe its legacy code page, but pre-commit, git and editors read UTF-8.
    legacy_pipe = os.name == "nt" and "PYTHONIOENCODING" not in os.environ
    return "utf-8" if stream is None or legacy_pipe else stream.encoding


def write_text(pieces: Iterable[str], encoding: str | None = None) -> None:
    encoding = encoding or encoding_of(sys.stdout)
    write_bytes(piece.encode(encoding, "backslashreplace") for piece in pieces)


def write_bytes(pieces: Iterable[bytes]) -> bool:
    """Returns whether anyone is still reading."""
    error = _write(sys.stdout, pieces)
    if error and error.errno not in _READER_IS_GONE:
        raise ProblemError(say.CANNOT_PRINT(reason=reason(error)))
    return error is None


def tell(text: str) -> None:
    """Writes to standard error. If that fails, there is nowhere left to say so."""
    _write(sys.stderr, [text.encode(encoding_of(sys.stderr), "backslashreplace")])


def notify(message: Message, locale: str) -> None:
    tell(f"{inert(message.word(locale))}\n")


def complain(message: Message, locale: str) -> None:
    tell(f"cucaracha-lint: error: {inert(message.word(locale))}\n")


def _write(stream: TextIO | None, pieces: Iterable[bytes]) -> OSError | None:
    if stream is None:
        return None
    try:
        stream.buffer.writelines(pieces)
        stream.buffer.flush()
    except OSError as error:
        # Else Python would try again as it exits, and print a traceback.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
        return error
    return None
