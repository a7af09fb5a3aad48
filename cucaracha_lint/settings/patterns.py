"""Path patterns, written as in `.gitignore`."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable

from . import wording as say
from .problems import ProblemError


class Patterns:
    """Patterns that start from the folder `base`. Every path here is absolute."""

    def __init__(self, base: str, lines: Iterable[str], *, lenient: bool = False) -> None:
        from pathspec import GitIgnoreSpec

        self._prefix = os.path.join(base, "")
        spec = GitIgnoreSpec([])
        for line in lines:
            anchored = line if lenient else self._anchored(line)
            try:
                spec += GitIgnoreSpec.from_lines([anchored])
            except (ValueError, re.error):
                if not lenient:
                    raise ProblemError(say.BAD_PATTERN(pattern=line)) from None
        self._spec = spec

    def _anchored(self, line: str) -> str:
        """People also write paths as their shell completes them, which git would not match."""
        for start in (self._prefix, "./", os.curdir + os.sep):
            if line.startswith(start):
                return "/" + line.removeprefix(start).replace(os.sep, "/")
        return line

    def verdict(self, path: str, *, is_folder: bool = False) -> bool | None:
        """True if the path is left out, False if `!` brings it back, None if nothing matches."""
        relative = path.removeprefix(self._prefix).replace(os.sep, "/").lstrip("/")
        return self._spec.check_file(relative + "/" * is_folder).include
