"""From the paths on the command line to the files to check."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING, Self

from cucaracha_lint.cli import wording as say
from cucaracha_lint.cli.options.parsing import STDIN, Options
from cucaracha_lint.core.messages.phrases import Message, Whole
from cucaracha_lint.render.run import Trouble
from cucaracha_lint.settings.exclusions import Exclusions
from cucaracha_lint.settings.expected_files import expected_path, has_expected
from cucaracha_lint.settings.includes import IncludeWatch
from cucaracha_lint.settings.problems import ProblemError, reason
from cucaracha_lint.settings.repository import is_inside, root_above
from cucaracha_lint.settings.wording import CANNOT_READ

from .job import Job

if TYPE_CHECKING:  # The hook names its files, and loads no search.
    from cucaracha_lint.settings.search import Place, Search


class Plan:
    def __init__(self, options: Options, patch_is_read: bool = False) -> None:
        self.troubles: list[Trouble] = []
        self._options = options
        self._patch_is_read = patch_is_read
        self._resolver = options.resolver()
        self._exclusions = Exclusions(self._resolver)
        self._includes = IncludeWatch(self._resolver)
        self._searches: list[Search] = []
        # What the user would not expect, though it stops nothing.
        self.notices: list[Message] = []
        # By `_identity`, so that no file is checked or fixed twice.
        self._jobs: dict[object, Job] = {}
        self._bad_configs: set[ProblemError] = set()
        self._has_passed_over = False
        self._has_excluded_a_path = False

    @property
    def jobs(self) -> list[Job]:
        return sorted(self._jobs.values(), key=lambda job: job.shown)

    def is_program(self, path: str) -> bool:
        real = os.path.realpath(path)
        is_named = any(os.path.realpath(job.path) == real for job in self._jobs.values())
        return is_named or self._options.is_program(path)

    def fill(self) -> Self:
        for path in self._options.targets():
            for match in expand(path):
                self._add_argument(match)
        self._finish()
        return self

    def _is_source(self, path: str) -> bool:
        return self._includes.is_source(path)

    def _identity(self, shown: str, real: str) -> object:
        return real

    def _add_argument(self, path: str) -> None:
        if path != STDIN and os.path.isdir(path):
            self._add_folder(path)
            return
        shown = self._options.shown_path(path)
        self._includes.see(os.path.abspath(shown))
        if self._options.force_exclude and self._exclusions.leaves_out(os.path.abspath(shown)):
            self._has_excluded_a_path = True
        else:
            self._add_file(path, shown, path if path == STDIN else os.path.realpath(path), True)

    def _finish(self) -> None:
        if not (self._jobs or self.troubles or self.notices):
            self.notices.append(say.NO_FORMATTER() if self._has_passed_over else say.ALL_EXCLUDED())
        problems = [*self._resolver.notices, *self._unmatched_includes()]
        self.notices[:0] = [say.WARNING(problem=each) for each in problems]

    def has_excluded(self) -> bool:
        """Whether the excludes took a file that would have been read."""
        excluded = (path for search in self._searches for path in search.files_excluded())
        return self._has_excluded_a_path or any(map(self._is_source, excluded))

    def _unmatched_includes(self) -> list[Message]:
        # A hook names the files of one commit, which need not have some of every kind.
        is_hook = self._options.force_exclude and not self._searches
        if is_hook or self._bad_configs:
            return []
        return self._includes.notices(self._searches)

    def _add_folder(self, path: str) -> None:
        from cucaracha_lint.settings.search import Search

        from .skipped_files import notices_of

        search = Search(path, self._exclusions, self._is_source)
        if search.is_top_excluded and self._options.force_exclude:
            self._has_excluded_a_path = True
            return
        self._searches.append(search)
        found = list(search.files())
        for place in sorted(found, key=lambda place: place.is_linked):
            shown = _linked_name(place, search.top) if place.is_linked else place.path
            self._add_file(shown, shown, place.real, is_inside(place.real, search.top.real))
        for folder, error in search.unreadable:
            message = CANNOT_READ(path=Whole(folder), reason=reason(error))
            self.troubles.append(Trouble(message, folder))
        self.notices += notices_of(search, path, found_any=bool(found or search.unreadable))

    def _add_file(self, path: str, shown: str, real: str, may_write: bool) -> None:
        options = self._options
        try:
            settings = self._resolver.of_folder(os.path.dirname(os.path.abspath(shown)))
        except ProblemError as problem:
            if problem not in self._bad_configs:
                self._bad_configs.add(problem)
                self.troubles.append(Trouble(problem.message))
            return
        identity = self._identity(shown, real)
        known = self._jobs.get(identity)
        if known and _rank(known.shown, known.may_write) >= _rank(shown, may_write):
            return
        language = options.language_of(shown)
        if options.only_reformats and not language.format:
            self._has_passed_over = True
            return
        self._jobs[identity] = Job(
            path,
            shown,
            language.name,
            settings.warnings,
            settings.failing,
            settings.run_steps,
            settings.locale,
            settings.indent,
            options.reformat,
            options.fix,
            options.diff,
            options.unsafe_fixes,
            may_write,
            self._patch_is_read,
            options.diff and not options.prints_patch,
        )


def _rank(shown: str, may_write: bool) -> tuple[bool, bool]:
    """Of a file's names, one that makes it a test counts first, since a test must not change."""
    return has_expected(shown), may_write


def _linked_name(place: Place, top: Place) -> str:
    """Its real path, if that is in the repository, and tells its language and its `.expected`."""
    own, beside_target = expected_path(place.path), expected_path(place.real)
    if has_expected(place.path) and os.path.realpath(own) != os.path.realpath(beside_target):
        return place.path
    root = root_above(top.real)
    is_alike = os.path.splitext(place.path)[1].lower() == os.path.splitext(place.real)[1].lower()
    if not (root and is_alike and is_inside(place.real, root) and os.path.exists(place.real)):
        return place.path
    here = os.path.realpath(os.curdir)
    return os.path.relpath(place.real, here) if is_inside(here, root) else place.real


def expand(path: str) -> list[str]:
    """Windows shells and the Action pass `*.cuca` on as it is."""
    if ("*" in path or "?" in path) and not os.path.lexists(path):
        from glob import glob

        return sorted(glob(path.replace("[", "[[]"), recursive=True)) or [path]
    return [path]
