"""A list of path patterns, written as in `.gitignore`. Every path here is absolute.

Patterns and names are compared composed: macOS may store `á` as an `a` and an accent.
"""

from __future__ import annotations

import os
import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from itertools import takewhile

from . import wording as say
from .globs import BadGlobError, Glob
from .problems import ProblemError


class Patterns:
    """Patterns that start from the folder `base`. The last one that matches decides."""

    def __init__(self, base: str, globs: list[Glob], ignores_case: bool) -> None:
        self.base = base
        self._prefix = composed(os.path.join(base, ""))
        self._last_first = globs[::-1]
        self._ignores_case = ignores_case

    def verdict(self, path: str, *, is_folder: bool = False) -> bool | None:
        """True if the path itself matches, False if `!` takes it back, None if nothing matches."""
        path = composed(path)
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
        folder = composed(folder)
        names = [] if self._holds_base(folder) else self._names(folder)
        final = takewhile(lambda glob: not glob.is_negated, self._last_first)
        return self.verdict(folder, is_folder=True) or any(
            names and glob.matches_all_inside(names) for glob in final
        )

    def reaches(self, path: str) -> bool:
        return bool(self._names(composed(path)))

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
        text = composed(data.decode("utf-8-sig", "surrogateescape"))
        for line in text.encode("utf-8", "surrogateescape").decode("latin-1").split("\n"):
            if not line.startswith("#"):
                with suppress(BadGlobError):
                    globs.append(Glob(line.removesuffix("\r").partition("\0")[0], ignores_case))
        super().__init__(base, globs, ignores_case)

    def _spelt(self, path: str) -> str:
        return os.fsencode(path).decode("latin-1")


class WrittenPatterns(Patterns):
    """Those of `exclude` or `include`, which remember the line that each came from."""

    def __init__(self, base: str, lines: Sequence[str], ignores_case: bool) -> None:
        globs = {line: _readings(line, base, ignores_case) for line in lines}
        super().__init__(base, [glob for line in lines for glob in globs[line]], ignores_case)
        # Each line by itself, but for those that take files back.
        self.by_line = {
            line: Patterns(base, readings, ignores_case)
            for line, readings in globs.items()
            if not line.startswith("!")
        }


def composed(text: str) -> str:
    return unicodedata.normalize("NFC", text)


def from_settings(base: str, lines: Sequence[str]) -> WrittenPatterns:
    """Raises `ProblemError` for a bad pattern."""
    return WrittenPatterns(base, lines, file_system_ignores_case(base))


def _readings(line: str, base: str, ignores_case: bool) -> list[Glob]:
    """To git a backslash is an escape, and on Windows it parts folders. Either may be meant."""
    if line.rstrip() == "!":
        raise ProblemError(say.BAD_PATTERN(pattern=line))
    if line.startswith("#"):
        return []
    globs = []
    for reading in dict.fromkeys((line, line.replace("\\", "/"))):
        anchored = _anchored(composed(reading), composed(base), ignores_case)
        with suppress(BadGlobError):
            globs.append(Glob(anchored, ignores_case))
    return globs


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
