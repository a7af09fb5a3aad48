"""Running a command within a time limit and a limit on its output."""

from __future__ import annotations

import subprocess
import threading
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import IO

from cucaracha_lint.core.testing.commands import CommandResult

from .group import process_group

_CHUNK = 1 << 16
# A process that has left the group, as a build tool's daemon does, may keep a pipe open for ever.
_SECONDS_TO_DRAIN = 1


class _Reader(threading.Thread):
    """Keeps the start of a stream, and reads the rest so that its writer never waits."""

    def __init__(
        self, stream: IO[bytes] | None, limit: int, on_overflow: Callable[[], None] | None
    ) -> None:
        super().__init__(daemon=True)
        self.data = bytearray()
        self.has_overflowed = False
        self._stream, self._limit, self._on_overflow = stream, limit, on_overflow
        self.start()

    def run(self) -> None:
        if self._stream is None:
            return
        with suppress(OSError), self._stream as stream:
            while chunk := stream.read(_CHUNK):
                room = self._limit - len(self.data)
                self.data += chunk[:room]
                if len(chunk) > room and not self.has_overflowed:
                    self.has_overflowed = True
                    if self._on_overflow:
                        self._on_overflow()


def run_child(arguments: Sequence[str], seconds: int, most_bytes: int) -> CommandResult:
    """Raises `OSError` if it cannot be started. No process of it is left running."""
    status = None
    with process_group(arguments) as process:
        output = _Reader(process.stdout, most_bytes, process.kill)
        errors = _Reader(process.stderr, most_bytes, None)
        with suppress(subprocess.TimeoutExpired):
            status = process.wait(seconds)
    for reader in (output, errors):
        reader.join(_SECONDS_TO_DRAIN)
    return CommandResult(
        status, bytes(output.data), bytes(errors.data), output.has_overflowed, seconds
    )
