"""Naming the `include` patterns that match no file, since a run without those would pass."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from contextlib import suppress
from typing import TYPE_CHECKING

from cucaracha_lint.core.messages.phrases import Message

from . import wording as say
from .problems import ProblemError
from .repository import is_inside
from .resolver import Resolver

if TYPE_CHECKING:  # The hook names its files, and loads no search.
    from .search import Search


class IncludeWatch:
    """A search asks `is_source` through it, so it sees every file. Paths are absolute."""

    def __init__(self, resolver: Resolver) -> None:
        self._resolver = resolver
        self._of_flags = resolver.flags.include
        # In the order in which they were met.
        self._lists = dict.fromkeys([self._of_flags] if self._of_flags else [])
        # By their text: a class's copies of one settings file get one notice, or none.
        self._matched: set[str] = set()

    def is_source(self, path: str) -> bool:
        self.see(path)
        return self._resolver.is_source(path)

    def see(self, path: str) -> None:
        with suppress(ProblemError):  # It is reported with the first file that it rules.
            for patterns in self._resolver.of_folder(os.path.dirname(path)).includes:
                self._lists[patterns] = None
                for line, alone in patterns.by_line.items():
                    if line not in self._matched and alone.verdict(path):
                        self._matched.add(line)

    def notices(self, searches: Sequence[Search]) -> list[Message]:
        unmatched = self._unmatched(searches)
        if unmatched:
            for search in searches:  # A pattern is not wrong if its files were excluded.
                for path in search.files_excluded():
                    self.see(path)
        return [notice for line, notice in unmatched.items() if line not in self._matched]

    def _unmatched(self, searches: Sequence[Search]) -> dict[str, Message]:
        """Settings serve every run, so theirs are judged only by one that saw all their folder."""
        notices: dict[str, Message] = {}
        for patterns in self._lists:
            is_flag = patterns is self._of_flags
            if is_flag or any(is_inside(patterns.base, each.top.absolute) for each in searches):
                name = "--include" if is_flag else "include"
                for line in patterns.by_line:
                    if line not in self._matched and line not in notices:
                        notices[line] = _why(name, line, patterns.base, bool(searches))
        return notices


def _why(name: str, line: str, base: str, has_searched: bool) -> Message:
    if not has_searched:
        return say.INCLUDE_WITHOUT_SEARCH(pattern=line)
    problem = say.INCLUDE_UNMATCHED(name=name, pattern=line)
    if line.endswith(("/", "\\")) or (line and os.path.isdir(os.path.join(base, line))):
        return say.INCLUDE_IS_FOLDER(problem=problem, folder=line.rstrip("/\\"))
    if "," in line:
        return say.INCLUDE_IS_LIST(problem=problem)
    if re.fullmatch(r"\.\w+", line):
        return say.INCLUDE_IS_EXTENSION(problem=problem, extension=line)
    return problem
