"""What `exclude` leaves out. The search, the hook and the editor all ask here, so they agree."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import TYPE_CHECKING

from .problems import ProblemError
from .repository import is_inside, root_above
from .resolver import Resolver

if TYPE_CHECKING:  # Most runs have no patterns.
    from .patterns import Patterns


class Exclusions:
    """Each path is judged by the settings of the folder that holds it, and so is that folder.

    Every path here is absolute.
    """

    def __init__(self, resolver: Resolver) -> None:
        self._resolver = resolver
        self._here = os.getcwd()
        self._by_folder: dict[str, frozenset[Patterns]] = {}

    def leaves_out(self, path: str) -> bool:
        """Under this name or its real one."""
        return any(map(self.of_file, {path, os.path.realpath(path)}))

    def of_file(self, path: str) -> frozenset[Patterns]:
        """The lists of patterns that leave it out, by itself or with a folder above it."""
        folder = os.path.dirname(path)
        return self.of_folder(folder).union(
            each for each in self._lists_in(folder) if each.verdict(path)
        )

    def of_folder(self, folder: str) -> frozenset[Patterns]:
        climbed = []
        while folder not in self._by_folder:
            if self._is_outermost(folder):
                self._by_folder[folder] = frozenset()
            else:
                climbed.append(folder)
                folder = os.path.dirname(folder)
        for inner in reversed(climbed):
            self._by_folder[inner] = self._by_folder[folder].union(
                each for each in self._lists_in(folder) if self._covers(each, inner)
            )
            folder = inner
        return self._by_folder[folder]

    def _covers(self, patterns: Patterns, folder: str) -> bool:
        # With `--config` elsewhere, the names of the folders above us are not the project's.
        is_foreign = is_inside(self._here, folder) and not patterns.reaches(folder)
        return not is_foreign and patterns.covers(folder)

    def _is_outermost(self, folder: str) -> bool:
        """Settings outside the current repository have no say once it has its own."""
        parent = os.path.dirname(folder)
        if parent == folder or folder != root_above(self._here):
            return parent == folder
        return self._resolver.has_own_file(folder)

    def _lists_in(self, folder: str) -> Sequence[Patterns]:
        try:
            return self._resolver.of_folder(folder).excludes
        except ProblemError:  # It is reported with the first file that it rules.
            return []
