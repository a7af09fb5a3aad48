"""Which paths git would not list. Every path here is absolute, and has no links before its name."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING, NamedTuple

from cucaracha_lint.core.text.limits import MAX_BYTES

from .patterns import GitPatterns, Patterns, composed, file_system_ignores_case
from .repository import root_above

if TYPE_CHECKING:  # Outside a repository, nothing starts a process.
    from .git import Repository


class Ignores(NamedTuple):
    """The rules that hold in one folder."""

    repository: Repository | None = None
    # The last one that has a verdict decides.
    lists: tuple[Patterns, ...] = ()
    # Then no `!` brings anything back, and only what is tracked counts.
    is_ignored_folder: bool = False

    def matches(self, path: str, is_folder: bool) -> bool:
        verdicts = (each.verdict(path, is_folder=is_folder) for each in reversed(self.lists))
        return self.is_ignored_folder or next((v for v in verdicts if v is not None), False)

    def leaves_out(self, path: str, is_folder: bool) -> bool:
        return self.matches(path, is_folder) and not self._is_tracked(path)

    def _is_tracked(self, path: str) -> bool:
        """On macOS, git lists a name composed however it is stored."""
        if self.repository is None:
            return False
        root = os.path.join(self.repository.root, "")
        return any(map(self.repository.tracks, {path, root + composed(path[len(root) :])}))

    def inside(self, folder: str) -> Ignores:
        """A repository inside another answers only to its own rules."""
        if os.path.exists(os.path.join(folder, ".git")):
            from .git import Repository

            repository = Repository(folder)
            outer = Ignores(repository)._with_files(folder, *repository.ignore_files)
        elif self.matches(folder, True):
            return self._replace(is_ignored_folder=True)
        else:
            outer = self
        own = os.path.join(folder, ".gitignore")
        return outer if os.path.islink(own) else outer._with_files(folder, own)

    def _with_files(self, base: str, *paths: str) -> Ignores:
        lists = list(self.lists)
        for data in filter(None, map(_read, paths)):
            repository = self.repository
            ignores_case = repository.ignores_case if repository else file_system_ignores_case(base)
            lists.append(GitPatterns(base, data, ignores_case))
        return self._replace(lists=tuple(lists))


def ignores_in(folder: str, *, was_named: bool) -> Ignores:
    """A folder that was asked for is searched even if git ignores it."""
    root = root_above(folder) or folder
    steps = [folder]
    while steps[-1] != root:
        steps.append(os.path.dirname(steps[-1]))
    ignores = Ignores()
    for step in reversed(steps):
        if was_named and (ignores.matches(step, True) or _is_emptied(ignores, step)):
            kept = tuple(each for each in ignores.lists if not each.covers(step))
            ignores = ignores._replace(lists=kept)
        ignores = ignores.inside(step)
    return ignores


def _is_emptied(ignores: Ignores, folder: str) -> bool:
    """As by `build/**`, with no nearer file to take anything back."""
    has_own = os.path.exists(os.path.join(folder, ".gitignore"))
    return bool(ignores.lists) and not has_own and ignores.lists[-1].covers(folder)


def _read(path: str) -> bytes:
    try:
        if not os.path.isfile(path):  # A pipe would never end.
            return b""
        with open(path, "rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError:
        return b""
    return data if len(data) <= MAX_BYTES else b""  # Half a list could ignore too much.
