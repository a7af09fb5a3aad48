"""Regular expressions that cost nothing until they are used.

Compiling one takes about 0.3 ms, and a run uses few of those that its modules define.
"""

import re
from typing import cast


class _LazyPattern:
    def __init__(self, source: str, flags: int) -> None:
        self._source, self._flags = source, flags

    def __getattr__(self, name: str) -> object:
        value = getattr(re.compile(self._source, self._flags), name)
        setattr(self, name, value)  # Python now finds it without asking here.
        return value


def lazy_pattern(source: str, flags: int = 0) -> re.Pattern[str]:
    """Like `re.compile`, for a pattern that is used only through its own methods."""
    return cast(re.Pattern[str], _LazyPattern(source, flags))
