"""A list of path patterns, written as in `.gitignore`. Every path here is absolute."""

from __future__ import annotations

import os
from collections.abc import Iterable
from contextlib import suppress
from itertools import takewhile

from . import wording as say
from .globs import BadGlobError, Glob
from .problems import ProblemError


class Patterns:
    """Patterns that start from the folder `base`. The last one that matches decides."""

    def __init__(self, base: str, globs: list[Glob], ignores_case: bool) -> None:
        self._prefix = os.path.join(base, "")
        self._last_first = globs[::-1]
        self._ignores_case = ignores_case

    def verdict(self, path: str, *, is_folder: bool = False) -> bool | None:
        """True if the path itself matches, False if `!` takes it back, None if nothing matches."""
        if is_folder and self._holds_base(path):
            return None
        name = self._spelt(os.path.basename(path))
        folded = self._folded(name)
        for glob in self._last_first:
            if glob.needle in folded:
                names = self._names(path) if glob.is_anchored else [name]
                if names and glob.matches(names, is_folder):
                    return not glob.is_negated
        return None

    def covers(self, folder: str) -> bool:
        """Whether it matches the folder, or all that could be in it."""
        names = [] if self._holds_base(folder) else self._names(folder)
        final = takewhile(lambda glob: not glob.is_negated, self._last_first)
        return self.verdict(folder, is_folder=True) or any(
            names and glob.matches_all_inside(names) for glob in final
        )

    def reaches(self, path: str) -> bool:
        return bool(self._names(path))

    def _holds_base(self, folder: str) -> bool:
        return self._folded(self._prefix).startswith(self._folded(os.path.join(folder, "")))

    def _names(self, path: str) -> list[str]:
        """Empty for a path outside the base, which only patterns without a `/` can match."""
        if self._folded(path[: len(self._prefix)]) != self._folded(self._prefix):
            return []
        return self._spelt(path[len(self._prefix) :]).split(os.sep)

    def _folded(self, text: str) -> str:
        return text.lower() if self._ignores_case else text

    def _spelt(self, path: str) -> str:
        return path


class GitPatterns(Patterns):
    """An ignore file. Git matches bytes, so here each byte is a character."""

    def __init__(self, base: str, data: bytes, ignores_case: bool) -> None:
        globs = []
        for line in data.removeprefix(b"\xef\xbb\xbf").decode("latin-1").split("\n"):
            if not line.startswith("#"):
                with suppress(BadGlobError):
                    globs.append(Glob(line.removesuffix("\r").partition("\0")[0], ignores_case))
        super().__init__(base, globs, ignores_case)

    def _spelt(self, path: str) -> str:
        return os.fsencode(path).decode("latin-1")


def from_settings(base: str, lines: Iterable[str]) -> Patterns:
    """The patterns of `exclude` or `include`. Raises `ProblemError` for a bad one."""
    ignores_case = file_system_ignores_case(base)
    globs = []
    for line in lines:
        if line.rstrip() == "!":
            raise ProblemError(say.BAD_PATTERN(pattern=line))
        # To git a backslash is an escape, and on Windows it parts folders. Either may be meant.
        for reading in dict.fromkeys((line, line.replace("\\", "/"))):
            if not line.startswith("#"):
                with suppress(BadGlobError):
                    globs.append(Glob(_anchored(reading, base, ignores_case), ignores_case))
    return Patterns(base, globs, ignores_case)


def _anchored(line: str, base: str, ignores_case: bool) -> str:
    """People also write paths as their shell completes them, which git would not match."""
    negation, path = ("!", line[1:]) if line.startswith("!") else ("", line)
    for start in (os.path.join(base, "").replace(os.sep, "/"), "./"):
        head = path[: len(start)]
        if head == start or (ignores_case and head.lower() == start.lower()):
            return f"{negation}/{path[len(start) :]}"
    return line


def file_system_ignores_case(folder: str) -> bool:
    """As those of Windows and macOS usually do."""
    try:
        return folder != folder.swapcase() and os.path.samefile(folder, folder.swapcase())
    except OSError:
        return False
