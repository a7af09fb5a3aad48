"""Running commands within limits, so that no process or temporary file outlives the run."""

from __future__ import annotations

import shutil
import tempfile
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from time import monotonic
from typing import IO

from cucaracha_lint.cli.io.stop_signals import even_if_stopped
from cucaracha_lint.core.testing.endings import CommandResult, Ending, ending_of
from cucaracha_lint.core.text.limits import MAX_BYTES

from .process_tree import ProcessTree

_CHUNK = 1 << 16
# A process that we may not end, such as another user's, could keep a pipe open for ever.
_SECONDS_TO_DRAIN = 1
# Windows cannot wait longer in one go.
_LONGEST_WAIT = 4_000_000


class Supervisor:
    """Several threads may use it at once."""

    def __init__(self) -> None:
        self._folder = tempfile.mkdtemp(prefix="cucaracha-lint-")
        self._running: set[ProcessTree] = set()
        self._has_stopped = False

    @contextmanager
    def temporary_folder(self) -> Iterator[str]:
        folder = tempfile.mkdtemp(dir=self._folder)
        try:
            yield folder
        finally:
            shutil.rmtree(folder, ignore_errors=True)

    def run(
        self, arguments: Sequence[str], seconds: float, folder: str | None = None
    ) -> CommandResult:
        """Raises `OSError` if it cannot be started."""
        start = monotonic()
        tree = ProcessTree(arguments, folder)
        try:
            self._running.add(tree)
            output = _Reader(tree.root.stdout, tree.root.kill)
            errors = _Reader(tree.root.stderr, None)
            # `wait` with a time limit would poll, and so lose up to 50 ms on each test.
            waiter = threading.Thread(target=tree.root.wait, daemon=True)
            waiter.start()
            waiter.join(0 if self._has_stopped else min(seconds, _LONGEST_WAIT))
            status = tree.root.returncode
        finally:
            tree.end()
            self._running.discard(tree)
        for thread in (waiter, output, errors):
            thread.join(_SECONDS_TO_DRAIN)
        streams = bytes(output.data), bytes(errors.data)
        if output.has_overflowed:
            return CommandResult(Ending.TOO_MUCH_OUTPUT, None, *streams, monotonic() - start)
        if status is None:
            return CommandResult(Ending.TIME_LIMIT, None, *streams, seconds)
        return CommandResult(ending_of(status), status, *streams, monotonic() - start)

    def stop(self) -> None:
        self._has_stopped = True
        for tree in list(self._running):
            tree.end()
        shutil.rmtree(self._folder, ignore_errors=True)


@contextmanager
def supervised() -> Iterator[Supervisor]:
    supervisor = Supervisor()
    with even_if_stopped(supervisor.stop):
        yield supervisor


class _Reader(threading.Thread):
    """Keeps the start of a stream, and reads the rest so that its writer never waits."""

    def __init__(self, stream: IO[bytes] | None, on_overflow: Callable[[], None] | None) -> None:
        super().__init__(daemon=True)
        self.data = bytearray()
        self.has_overflowed = False
        self._stream, self._on_overflow = stream, on_overflow
        self.start()

    def run(self) -> None:
        if self._stream is None:
            return
        with suppress(OSError), self._stream as stream:
            while chunk := stream.read(_CHUNK):
                room = MAX_BYTES - len(self.data)
                self.data += chunk[:room]
                if len(chunk) > room and not self.has_overflowed:
                    self.has_overflowed = True
                    if self._on_overflow:
                        self._on_overflow()
