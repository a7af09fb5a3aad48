"""Searching a folder for source files.

Outside a repository it follows the `.gitignore` files that it meets. Where git cannot be run, it
cannot tell which ignored files are tracked, so it skips them all, and the summary says how many.
"""

from __future__ import annotations

import os
from collections import Counter, deque
from collections.abc import Callable, Container, Iterator
from typing import NamedTuple

from .exclusions import Exclusions
from .ignores import Ignores, ignores_in
from .other_files import may_be_a_program
from .repository import is_inside, root_above

IGNORED, EXCLUDED, HIDDEN = "ignored", "excluded", "hidden"
# Counting what was left out must not take long, however much there is.
_MOST_FOLDERS_COUNTED = 5000


class Place(NamedTuple):
    """A path as the user would write it, as an absolute one, and with its links resolved."""

    path: str
    absolute: str
    real: str
    is_linked: bool = False

    def child(self, name: str) -> Place:
        path, absolute, real = (os.path.join(each, name) for each in self[:3])
        return Place(path, absolute, real, self.is_linked)

    def followed(self) -> Place:
        return Place(self.path, self.absolute, os.path.realpath(self.real), True)


class Search:
    """`is_source` is asked about each file, by its absolute path."""

    def __init__(self, top: str, exclusions: Exclusions, is_source: Callable[[str], bool]) -> None:
        start = "" if os.path.normpath(top) == os.curdir else top
        self.top = Place(start, os.path.abspath(top), os.path.realpath(top))
        self.unreadable: list[tuple[str, OSError]] = []
        self.other_extensions: Counter[str] = Counter()
        # Whether it left something out that git, had it answered, might have called tracked.
        self.lacked_git = False
        self._exclusions, self._is_source = exclusions, is_source
        # A folder that is excluded, yet was asked for, is searched like any other.
        self._lifted = exclusions.of_folder(self.top.absolute) | exclusions.of_folder(self.top.real)
        self._left_out: list[tuple[str, str]] = []

    @property
    def is_top_excluded(self) -> bool:
        return bool(self._lifted)

    def files(self) -> Iterator[Place]:
        seen = set()
        pending = deque([(self.top, ignores_in(self.top.real, was_named=True))])
        while pending:
            folder, ignores = pending.pop()
            if folder.real in seen:
                continue
            seen.add(folder.real)
            for entry in self._entries(folder):
                place, is_link = folder.child(entry.name), entry.is_symlink()
                is_folder = os.path.isdir(entry) if is_link else entry.is_dir()
                if not is_folder and not self._is_wanted(entry, place):
                    continue
                target = place.followed() if is_link else place
                # To git a link is a file, whatever it leads to.
                if self._is_ignored(place.real, is_folder and not is_link, ignores):
                    self._left_out.append((IGNORED, place.absolute))
                elif entry.name.startswith("."):  # Editors' locks, and macOS's `._` files.
                    if entry.name != ".git":
                        self._left_out.append((HIDDEN, place.absolute))
                elif self._is_excluded(target, is_folder):
                    self._left_out.append((EXCLUDED, place.absolute))
                elif not is_folder:
                    yield target
                elif not is_link:
                    pending.append((place, ignores.inside(place.real)))
                elif not is_inside(folder.real, target.real):
                    # Links wait until the end, so that a file goes by its own name if it can.
                    pending.appendleft((target, self._ignores_behind(target)))

    def count_left_out(self, *reasons: str) -> Counter[str]:
        """How many source files each reason cost."""
        files = self._files_left_out(reasons)
        return Counter(reason for reason, path in files if self._is_source(path))

    def files_excluded(self) -> Iterator[str]:
        return (path for _, path in self._files_left_out([EXCLUDED]))

    def _files_left_out(self, reasons: Container[str]) -> Iterator[tuple[str, str]]:
        room = _MOST_FOLDERS_COUNTED
        for reason, path in self._left_out:
            if reason not in reasons:
                continue
            if not os.path.isdir(path):
                yield reason, path
            for folder, _, names in os.walk(path):
                yield from ((reason, os.path.join(folder, each)) for each in names)
                room -= 1
                if room <= 0:
                    break

    def _entries(self, folder: Place) -> list[os.DirEntry[str]]:
        try:
            with os.scandir(folder.real) as listing:
                return sorted(listing, key=lambda entry: entry.name)
        except OSError as error:
            self.unreadable.append((folder.path or os.curdir, error))
            return []

    def _is_wanted(self, entry: os.DirEntry[str], place: Place) -> bool:
        if not self._is_source(place.absolute):
            if may_be_a_program(entry.name):
                self.other_extensions[os.path.splitext(entry.name)[1]] += 1
            return False
        # A pipe would never end. A broken link is reported when it is read.
        if entry.is_symlink():
            return os.path.isfile(entry) or not os.path.exists(entry)
        return entry.is_file()

    def _is_ignored(self, real: str, is_folder: bool, ignores: Ignores) -> bool:
        if not ignores.leaves_out(real, is_folder):
            return False
        self.lacked_git |= ignores.repository is not None and not ignores.repository.can_be_asked
        return True

    def _is_excluded(self, place: Place, is_folder: bool) -> bool:
        ask = self._exclusions.of_folder if is_folder else self._exclusions.of_file
        return any(ask(path) - self._lifted for path in {place.absolute, place.real})

    def _ignores_behind(self, link: Place) -> Ignores:
        is_same_repository = root_above(link.real) == root_above(self.top.real)
        return ignores_in(link.real, was_named=not is_same_repository)
