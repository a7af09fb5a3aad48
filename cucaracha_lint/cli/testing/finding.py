"""From the paths on the command line to the tests: programs, each with its `.expected`."""

from __future__ import annotations

import os

from cucaracha_lint.cli.batch.job import Job
from cucaracha_lint.cli.batch.plan import Plan
from cucaracha_lint.cli.io import files
from cucaracha_lint.cli.options.parsing import Options
from cucaracha_lint.cli.wording import WARNING
from cucaracha_lint.core.messages.phrases import Whole
from cucaracha_lint.core.testing.case import DEFAULT_STEPS
from cucaracha_lint.render.run import Trouble
from cucaracha_lint.settings.expected_files import SUFFIX, expected_path, is_expected
from cucaracha_lint.settings.problems import ProblemError

from . import wording as say
from .job import Tester

# The course keeps its programs as `NAME.input`.
_COURSE_SUFFIX = ".input"
_DEFAULT_SECONDS = 10


class PlanOfTests(Plan):
    def __init__(self, options: Options) -> None:
        super().__init__(options)
        # Each `.expected` that a search has met, or that was named and has no program.
        self._expected_met: list[str] = []
        # By folder, the programs in it under the name of their `.expected`.
        self._programs: dict[str, dict[str, list[str]]] = {}
        self._compiler = None
        if options.compiler:
            from .compiler import read_command

            self._compiler = read_command(options.compiler, options.timeout or _DEFAULT_SECONDS)

    @property
    def jobs(self) -> list[Job]:
        return [job._replace(judge=self._tester_of(job).judge) for job in super().jobs]

    def is_program(self, path: str) -> bool:
        return super().is_program(path) or path.lower().endswith(_COURSE_SUFFIX)

    def _tester_of(self, job: Job) -> Tester:
        options = self._options
        steps = DEFAULT_STEPS if options.run_steps is None else options.run_steps
        is_written = options.update or options.create is not None
        is_shared = is_written and len(self._programs_of(expected_path(job.shown))) > 1
        return Tester(steps, options.update, options.create, self._compiler, is_shared)

    def _is_source(self, path: str) -> bool:
        return super()._is_source(path) or path.lower().endswith((_COURSE_SUFFIX, SUFFIX))

    def _add_argument(self, path: str) -> None:
        """Naming an `.expected` means its program."""
        programs = self._programs_of(path) if is_expected(path) and os.path.isfile(path) else []
        for each in programs or [path]:
            super()._add_argument(each)

    def _add_file(self, path: str, shown: str, real: str, may_write: bool) -> None:
        if is_expected(shown):
            self._expected_met.append(shown)
        else:
            super()._add_file(path, shown, real, may_write)

    def _finish(self) -> None:
        used = {os.path.abspath(expected_path(job.shown)) for job in self._jobs.values()}
        for path in sorted(set(self._expected_met)):
            if os.path.abspath(path) not in used and not self._programs_of(path):
                self._tell_of_unused(path)
        super()._finish()

    def _tell_of_unused(self, path: str) -> None:
        try:
            if not os.path.exists(path):
                files.read(path)  # It says why that is, as for any other file.
            self.notices.append(WARNING(problem=say.NO_PROGRAM(path=Whole(path))))
        except ProblemError as problem:
            self.troubles.append(Trouble(problem.message, path))

    def _programs_of(self, expected: str) -> list[str]:
        folder, name = os.path.split(expected)
        if folder not in self._programs:
            self._programs[folder] = self._programs_in(folder)
        return self._programs[folder].get(os.path.normcase(name), [])

    def _programs_in(self, folder: str) -> dict[str, list[str]]:
        try:
            names = sorted(os.listdir(folder or os.curdir))
        except OSError:
            return {}
        programs: dict[str, list[str]] = {}
        for name in names:
            path = os.path.join(folder, name)
            if not is_expected(name) and self._is_source(os.path.abspath(path)):
                programs.setdefault(os.path.normcase(expected_path(name)), []).append(path)
        return programs
