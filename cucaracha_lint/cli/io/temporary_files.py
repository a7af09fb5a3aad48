"""A temporary file that does not outlive the process, even one that is told to stop."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from .stop_signals import even_if_stopped


@contextmanager
def temporary_beside(target: str) -> Iterator[str]:
    """A free name in the same folder, since only there is a rename one step."""
    path = os.path.join(os.path.dirname(target), f".cucaracha-lint-{os.urandom(6).hex()}.tmp")

    def remove() -> None:
        with suppress(OSError):
            os.remove(path)

    with even_if_stopped(remove):
        yield path
