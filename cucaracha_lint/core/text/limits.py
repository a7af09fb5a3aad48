"""The inputs that we refuse to read, and room to recurse through the rest."""

import sys
from _thread import allocate_lock
from collections.abc import Callable
from typing import TypeVar

from cucaracha_lint.core.messages import wording as say
from cucaracha_lint.core.model.findings import Finding

MAX_BYTES = 5 * 1024 * 1024
MAX_DEPTH = 5000

# Enough for the deepest run of a program, whose own limits come first.
_MORE_FRAMES = 100_000_000
# In words: 4 MB, of which only the part that is used takes memory.
_ROOMY_CHUNK = 1 << 19

_Result = TypeVar("_Result")


class InputRefusedError(Exception):
    def __init__(self, finding: Finding) -> None:
        super().__init__(finding)
        self.finding = finding


def too_large() -> InputRefusedError:
    return InputRefusedError(Finding("input-limit", 0, 0, say.TOO_LARGE()))


def too_large_once_formatted() -> InputRefusedError:
    return InputRefusedError(Finding("input-limit", 0, 0, say.TOO_LARGE_ONCE_FORMATTED()))


def not_text() -> InputRefusedError:
    return InputRefusedError(Finding("input-limit", 0, 0, say.NOT_TEXT(), help=say.SAVE_AS_TEXT()))


def too_deep(offset: int) -> InputRefusedError:
    message = say.TOO_DEEP(limit=MAX_DEPTH)
    return InputRefusedError(
        Finding("input-limit", offset, offset + 1, message, help=say.TOO_DEEP_HELP())
    )


class _RecursionRoom:
    """Raises the recursion limit while any thread is inside.

    Calls from Python to Python use no C stack, so this is safe as long as a
    recursion never passes through C: a generator inside `all()`, say.
    """

    def __init__(self) -> None:
        self._lock = allocate_lock()
        self._users = 0
        self._usual_limit = 0

    def __enter__(self) -> None:
        with self._lock:
            if not self._users:
                self._usual_limit = sys.getrecursionlimit()
                sys.setrecursionlimit(self._usual_limit + _MORE_FRAMES)
            self._users += 1

    def __exit__(self, *_: object) -> None:
        with self._lock:
            self._users -= 1
            if not self._users:
                sys.setrecursionlimit(self._usual_limit)


room_to_recurse = _RecursionRoom()


def on_a_roomy_stack(work: Callable[[], _Result]) -> _Result:
    """Calls it where a deep recursion is up to a third quicker.

    CPython keeps frames in chunks of 16 KB. Each call that crosses the end of one asks the system
    for another, and its return gives that back. A frame that claims a huge size gets a chunk of
    twice that size, and the calls that it makes go in the spare half.
    """

    def call() -> _Result:
        return work()

    call.__code__ = call.__code__.replace(co_stacksize=_ROOMY_CHUNK)
    return call()
