"""Windows refuses a file that another program has open, often only for a moment."""

import errno
import sys
import time
from collections.abc import Callable
from typing import TypeVar

_Result = TypeVar("_Result")

_PAUSES = (0.02, 0.05, 0.1, 0.2, 0.4, 0.8)
_SHARING_VIOLATION = 32
_READ_AND_DELETE = 0x80010000
_SHARE_ALL = 0x7


def patiently(action: Callable[[], _Result], path: str) -> _Result:
    """Tries again while the file is in use. If it stays so, the error is `EBUSY`."""
    pauses = list(_PAUSES)
    while True:
        try:
            return action()
        except PermissionError:
            if not _is_in_use(path):
                return action()  # It may have been let go just now.
            if not pauses:
                raise OSError(errno.EBUSY, "in use", path) from None
        time.sleep(pauses.pop(0))


def _is_in_use(path: str) -> bool:
    """`open` and `os.replace` give the same error as for a lack of permission."""
    if sys.platform == "win32":
        import _winapi

        try:
            arguments = (_READ_AND_DELETE, _SHARE_ALL, 0, _winapi.OPEN_EXISTING, 0, 0)
            _winapi.CloseHandle(_winapi.CreateFile(path, *arguments))
        except OSError as error:
            return error.winerror == _SHARING_VIOLATION
    return False
