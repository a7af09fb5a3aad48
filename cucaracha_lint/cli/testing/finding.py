"""From the paths on the command line to the tests: programs, each with its `.expected`."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING

from cucaracha_lint.cli.batch.job import Job
from cucaracha_lint.cli.batch.plan import Plan
from cucaracha_lint.cli.io import files
from cucaracha_lint.cli.options.parsing import Options
from cucaracha_lint.cli.wording import WARNING
from cucaracha_lint.core.messages.phrases import Whole
from cucaracha_lint.core.testing.case import DEFAULT_STEPS
from cucaracha_lint.render.run import Trouble
from cucaracha_lint.settings.expected_files import COURSE_SUFFIX, expected_path, has_expected
from cucaracha_lint.settings.problems import ProblemError
from cucaracha_lint.settings.repository import is_inside

from . import wording as say
from .job import Tester
from .misnamed import meant_name

if TYPE_CHECKING:
    from .compiler import Compiler


class PlanOfTests(Plan):
    def __init__(self, options: Options, compiler: Compiler | None = None) -> None:
        super().__init__(options)
        self._steps = DEFAULT_STEPS if options.run_steps is None else options.run_steps
        self._compiler = compiler
        # Each result that a search has met, or that was named, even under a wrong name.
        self._results_met: set[str] = set()
        self._listings: dict[str, list[str]] = {}
        # By folder, the programs in it under the name of their `.expected`.
        self._programs: dict[str, dict[str, list[str]]] = {}

    @property
    def jobs(self) -> list[Job]:
        return [job._replace(judge=self.tester_of(job).judge) for job in super().jobs]

    def tester_of(self, job: Job) -> Tester:
        options = self._options
        is_written = options.update or options.create is not None
        is_shared = is_written and len(self._programs_of(expected_path(job.shown))) > 1
        return Tester(self._steps, options.update, options.create, self._compiler, is_shared)

    def _is_source(self, path: str) -> bool:
        is_program = super()._is_source(path) or path.lower().endswith(COURSE_SUFFIX)
        return is_program or meant_name(path) is not None

    def _identity(self, shown: str, real: str) -> object:
        """Links may give one program several results, such as its AST and its output."""
        return real, os.path.realpath(expected_path(shown)) if has_expected(shown) else None

    def _add_argument(self, path: str) -> None:
        """Naming an `.expected` means its program."""
        programs = []
        if meant_name(path) and os.path.isfile(path):
            programs = self._programs_of(path) or self._programs_of(meant_name(path) or path)
        for each in programs or [path]:
            super()._add_argument(each)

    def _add_file(self, path: str, shown: str, real: str, may_write: bool) -> None:
        if self._is_a_students(shown):
            return
        if meant_name(shown):
            self._results_met.add(shown)
        else:
            super()._add_file(path, shown, real, may_write)

    def _is_a_students(self, path: str) -> bool:
        """Whether it lies in a folder of `--class`, and only a search from above has led to it."""
        if self._options.class_folder is None:
            return False
        top, folder = map(os.path.realpath, (self._options.class_folder, os.path.dirname(path)))
        named = (each for each in map(os.path.realpath, self._options.paths) if each != top)
        is_named = any(
            is_inside(each, top) and is_inside(os.path.realpath(path), each) for each in named
        )
        return folder != top and is_inside(folder, top) and not is_named

    def _finish(self) -> None:
        used = {expected_path(job.shown) for job in self._jobs.values()}
        # A hook names only the programs, so their folders may hold results that were not met.
        for folder in {os.path.dirname(each) for each in used}:
            self._results_met.update(
                each for each in self._listing(folder) if meant_name(each) in used
            )
        used = set(map(os.path.abspath, used))
        for path in sorted(self._results_met):
            if os.path.abspath(path) not in used and not self._programs_of(path):
                self._tell_of_unused(path)
        super()._finish()
        needs_tests = self._options.commands and not self._options.judge
        if needs_tests and not (self._jobs or self.troubles or self.has_excluded()):
            self.troubles.append(Trouble(say.NO_TESTS_TO_RUN()))

    def _tell_of_unused(self, path: str) -> None:
        try:
            if not os.path.exists(path):
                files.read(path)  # It says why that is, as for any other file.
        except ProblemError as problem:
            self.troubles.append(Trouble(problem.message, path))
            return
        meant = meant_name(path) or path
        notice = say.NO_PROGRAM(path=Whole(path))
        if self._programs_of(meant):
            notice = say.MISNAMED(path=Whole(path), name=Whole(os.path.basename(meant)))
        self.notices.append(WARNING(problem=notice))

    def _programs_of(self, expected: str) -> list[str]:
        folder, name = os.path.split(expected)
        if folder not in self._programs:
            self._programs[folder] = self._programs_in(folder)
        return self._programs[folder].get(os.path.normcase(name), [])

    def _programs_in(self, folder: str) -> dict[str, list[str]]:
        programs: dict[str, list[str]] = {}
        for path in self._listing(folder):
            if not meant_name(path) and self._is_source(os.path.abspath(path)):
                name = os.path.basename(expected_path(path))
                programs.setdefault(os.path.normcase(name), []).append(path)
        return programs

    def _listing(self, folder: str) -> list[str]:
        if folder not in self._listings:
            try:
                names = sorted(os.listdir(folder or os.curdir))
            except OSError:
                names = []
            self._listings[folder] = [os.path.join(folder, name) for name in names]
        return self._listings[folder]
