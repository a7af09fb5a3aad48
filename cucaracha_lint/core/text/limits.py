"""The inputs that we refuse to read, and room to recurse through the rest."""

import sys
from _thread import allocate_lock

from cucaracha_lint.core.messages import wording as say
from cucaracha_lint.core.model.findings import Finding

MAX_BYTES = 5 * 1024 * 1024
MAX_DEPTH = 5000

# Enough for the deepest run of a program, whose own limits come first.
_MORE_FRAMES = 100_000_000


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
