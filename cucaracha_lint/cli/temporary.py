"""A temporary file that does not outlive the process, even one that is told to stop."""

import os
import signal
from collections.abc import Iterator
from contextlib import contextmanager, suppress

_STOPS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]


@contextmanager
def temporary_beside(target: str) -> Iterator[str]:
    """A free name in the same folder, since only there is a rename one step."""
    path = os.path.join(os.path.dirname(target), f".cucaracha-lint-{os.urandom(6).hex()}.tmp")

    def remove() -> None:
        with suppress(OSError):
            os.remove(path)

    def stop(number: int, _: object) -> None:
        remove()
        signal.signal(number, signal.SIG_DFL)
        signal.raise_signal(number)

    caught = [number for number in _STOPS if signal.getsignal(number) == signal.SIG_DFL]
    for number in caught:
        signal.signal(number, stop)
    try:
        yield path
    finally:
        remove()
        for number in caught:
            signal.signal(number, signal.SIG_DFL)
