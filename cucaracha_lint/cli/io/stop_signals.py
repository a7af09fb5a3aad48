"""Clearing up, even in a process that is told to stop."""

import signal
from collections.abc import Callable, Iterator
from contextlib import contextmanager

_STOPS = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]


@contextmanager
def even_if_stopped(clear_up: Callable[[], None]) -> Iterator[None]:
    """Calls `clear_up` at the end of the block, or before a signal ends the process."""

    def stop(number: int, _: object) -> None:
        clear_up()
        signal.signal(number, signal.SIG_DFL)
        signal.raise_signal(number)

    caught = [number for number in _STOPS if signal.getsignal(number) == signal.SIG_DFL]
    for number in caught:
        signal.signal(number, stop)
    try:
        yield
    finally:
        clear_up()
        for number in caught:
            signal.signal(number, signal.SIG_DFL)
