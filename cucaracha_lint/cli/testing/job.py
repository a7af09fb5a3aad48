"""Judging one program, and writing its `.expected`. It may run in another process."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING, NamedTuple

from cucaracha_lint import languages
from cucaracha_lint.cli.batch.job import Job, Outcome
from cucaracha_lint.cli.io import files
from cucaracha_lint.cli.options.parsing import STDIN
from cucaracha_lint.core.language.front_end import DEFAULT_RUN_STEPS
from cucaracha_lint.core.messages.phrases import Whole
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.pipeline.checking import program_in
from cucaracha_lint.core.testing.case import Case, Expected
from cucaracha_lint.core.testing.judging import verdict_on
from cucaracha_lint.core.text.decoding import Decoded
from cucaracha_lint.core.text.limits import MAX_BYTES
from cucaracha_lint.settings.expected_files import expected_path
from cucaracha_lint.settings.problems import ProblemError

from . import wording as say

if TYPE_CHECKING:
    from .compiler import Compiler


class Tester(NamedTuple):
    steps: int
    update: bool
    create: str | None
    compiler: Compiler | None
    # Whether another program, such as `a.cuca` beside `a.input`, has the same `.expected`.
    shares_expected: bool

    def judge(self, job: Job, source: Decoded, outcome: Outcome) -> list[Finding]:
        """The test's failure, if it has one. It may write the `.expected`, and then has none."""
        path = expected_path(job.shown)
        expected = _read_expected(path)
        language = languages.BY_NAME[job.language]
        trial_steps = job.run_steps or DEFAULT_RUN_STEPS
        case = Case(source.text, language, expected, self.steps, trial_steps)
        if self.compiler:
            return _listed(_judge_compiler(job, self.compiler, case, source))
        verdict = verdict_on(case, create=self.create, update=self.update)
        is_wanted = bool(self.update and verdict.failure) if expected else bool(self.create)
        if verdict.result is None or not is_wanted:
            return _listed(verdict.failure)
        if os.path.islink(path) or not job.may_write:
            raise ProblemError(say.IS_A_LINK(path=Whole(path)))
        if self.shares_expected:
            raise ProblemError(say.IS_SHARED(path=Whole(path)))
        if expected:
            files.rewrite(path, expected.as_saved, verdict.result)
        else:
            files.create(path, verdict.result)
        outcome.written = path
        return []


def _listed(failure: Finding | None) -> list[Finding]:
    return [failure] if failure else []


def _read_expected(path: str) -> Expected | None:
    if not os.path.lexists(path):
        return None
    if os.path.exists(path) and not os.path.isfile(path):  # A pipe would never end.
        raise ProblemError(say.NOT_A_PLAIN_FILE(path=Whole(path)))
    data = files.read(path)
    if len(data) > MAX_BYTES:
        raise ProblemError(say.TOO_LARGE(path=Whole(path)))
    return Expected(os.path.basename(path), data)


def _judge_compiler(job: Job, compiler: Compiler, case: Case, source: Decoded) -> Finding | None:
    from tempfile import TemporaryDirectory

    from cucaracha_lint.core.testing.commands import judge_command

    program = program_in(case.text, case.language)
    if job.path != STDIN and program == case.text:
        return judge_command(case, lambda: compiler.run_on(job.path))
    # The command needs a file, and one without the comments that its language lacks.
    with TemporaryDirectory(prefix="cucaracha-lint-") as folder:
        copy = os.path.join(folder, f"test{case.language.suffix}")
        files.create(copy, source.encode(program))
        return judge_command(case, lambda: compiler.run_on(copy))
