"""From the paths on the command line to the files to check."""

from __future__ import annotations

import os

from cucaracha_lint.core.messages.phrases import Whole
from cucaracha_lint.render.run import Trouble
from cucaracha_lint.settings.problems import ProblemError, reason
from cucaracha_lint.settings.resolver import Settings
from cucaracha_lint.settings.wording import CANNOT_READ

from .job import Job
from .options import STDIN, Options


class Plan:
    def __init__(self, options: Options, patch_is_read: bool = False) -> None:
        self.troubles: list[Trouble] = []
        self.any_excluded = False
        # By real path, so that no file is checked or fixed twice.
        self._jobs: dict[str, Job] = {}
        self._options = options
        self._patch_is_read = patch_is_read
        self._resolver = options.resolver()
        self._bad_configs: set[ProblemError] = set()
        for path in options.targets():
            for match in _expand(path):
                self._add_argument(match)
        self.jobs = sorted(self._jobs.values(), key=lambda job: job.shown)

    def includes(self, path: str) -> bool:
        return os.path.realpath(path) in self._jobs

    def _add_argument(self, path: str) -> None:
        forced = self._options.force_exclude
        if path == STDIN or not os.path.isdir(path):
            self._add_file(path, path if path == STDIN else os.path.realpath(path), forced)
            return
        # A folder that is excluded, yet was asked for, is searched like any other.
        may_exclude = not self._excludes_folder(os.path.abspath(path))
        if may_exclude or not forced:
            from cucaracha_lint.settings.search import search

            for found, real in search(
                path, lambda folder: may_exclude and self._excludes_folder(folder), self._unreadable
            ):
                self._add_file(found, real, may_exclude)

    def _add_file(self, path: str, real: str, may_exclude: bool) -> None:
        options = self._options
        shown = options.shown_path(path)
        absolute = os.path.abspath(shown)
        settings = self._settings(absolute)
        if settings and may_exclude and settings.excludes(absolute):
            self.any_excluded = True
        elif settings and real not in self._jobs:
            self._jobs[real] = Job(
                path,
                shown,
                options.language_of(shown).name,
                settings.warnings,
                settings.run_steps,
                settings.locale,
                settings.strict,
                options.fix,
                options.diff,
                options.unsafe_fixes,
                self._patch_is_read,
            )

    def _excludes_folder(self, folder: str) -> bool:
        try:
            settings = self._resolver.of_folder(os.path.dirname(folder))
        except ProblemError:
            return False  # It is reported with the first file that it rules.
        excluded = settings.excludes(folder, is_folder=True)
        self.any_excluded |= excluded
        return excluded

    def _settings(self, path: str) -> Settings | None:
        try:
            return self._resolver.of_folder(os.path.dirname(path))
        except ProblemError as problem:
            if problem not in self._bad_configs:
                self._bad_configs.add(problem)
                self.troubles.append(Trouble(problem.message))
            return None

    def _unreadable(self, folder: str, error: OSError) -> None:
        self.troubles.append(Trouble(CANNOT_READ(path=Whole(folder), reason=reason(error)), folder))


def _expand(path: str) -> list[str]:
    """Windows shells and the Action pass `*.cuca` on as it is."""
    if ("*" in path or "?" in path) and not os.path.lexists(path):
        from glob import glob

        return sorted(glob(path.replace("[", "[[]"), recursive=True)) or [path]
    return [path]
