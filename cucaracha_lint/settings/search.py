"""Searching a folder for source files."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterator

from cucaracha_lint import languages

from .patterns import Patterns
from .repository import root_above

_Ignores = tuple[Patterns, ...]


def search(
    top: str,
    is_excluded: Callable[[str], bool],
    on_error: Callable[[str, OSError], None],
) -> Iterator[tuple[str, str]]:
    """Each source file's path, as the user would write it and with no links in it.

    `is_excluded` is asked about each folder below `top`, by its absolute path.
    """
    seen = set()
    start = "" if os.path.normpath(top) == os.curdir else top
    pending = deque([(start, _ignores_above(os.path.abspath(top)))])
    while pending:
        folder, ignores = pending.pop()
        absolute, real = os.path.abspath(folder), os.path.realpath(folder)
        if real in seen:
            continue
        seen.add(real)
        try:
            with os.scandir(absolute) as listing:
                entries = sorted(listing, key=lambda entry: entry.name)
        except OSError as error:
            on_error(folder or os.curdir, error)
            continue
        ignores = _ignores_in(absolute, ignores)
        for entry in entries:
            path, is_link = os.path.join(folder, entry.name), entry.is_symlink()
            if os.path.isdir(entry) if is_link else entry.is_dir():
                hidden = entry.name.startswith(".")
                if hidden or _is_ignored(entry.path, ignores, True) or is_excluded(entry.path):
                    continue
                if not is_link:
                    pending.append((path, ignores))
                elif not _leads_back(entry.path, real):
                    # Links wait until the end, so that a file goes by its own name if it can.
                    pending.appendleft((path, ignores))
            elif _is_source(entry) and not _is_ignored(entry.path, ignores, False):
                yield path, os.path.realpath(entry) if is_link else os.path.join(real, entry.name)


def _is_source(entry: os.DirEntry[str]) -> bool:
    # Hidden ones are editors' locks and macOS's `._` files, and a pipe would never end.
    if entry.name.startswith(".") or not entry.name.lower().endswith(languages.SUFFIXES):
        return False
    if entry.is_symlink():
        return os.path.isfile(entry) or not os.path.exists(entry)
    return entry.is_file()


def _leads_back(link: str, real_folder: str) -> bool:
    return os.path.join(real_folder, "").startswith(os.path.join(os.path.realpath(link), ""))


def _is_ignored(path: str, ignores: _Ignores, is_folder: bool) -> bool:
    for patterns in reversed(ignores):
        verdict = patterns.verdict(path, is_folder=is_folder)
        if verdict is not None:
            return verdict
    return False


def _ignores_above(folder: str) -> _Ignores:
    root = root_above(folder)
    parents = []
    current = folder
    while root and current != root:
        current = os.path.dirname(current)
        parents.append(current)
    ignores: _Ignores = ()
    for parent in reversed(parents):
        ignores = _ignores_in(parent, ignores)
    # A folder that was asked for is searched even if git ignores it.
    return tuple(each for each in ignores if not each.verdict(folder, is_folder=True))


def _ignores_in(folder: str, inherited: _Ignores) -> _Ignores:
    """A repository inside another answers only to its own files."""
    ignores = () if os.path.exists(os.path.join(folder, ".git")) else inherited
    for name in (os.path.join(".git", "info", "exclude"), ".gitignore"):
        try:
            with open(os.path.join(folder, name), encoding="utf-8-sig", errors="replace") as file:
                lines = [line.rstrip("\n") for line in file if line.strip() and line[0] != "#"]
        except OSError:
            continue
        if lines:
            ignores += (Patterns(folder, lines, lenient=True),)
    return ignores
