"""Judging one program, and writing its `.expected`. It may run in another process."""

from __future__ import annotations

import os
from typing import TYPE_CHECKING, NamedTuple

from cucaracha_lint import languages
from cucaracha_lint.cli.batch.job import Job, Outcome, in_one_line
from cucaracha_lint.cli.io import files
from cucaracha_lint.cli.wording import WARNING
from cucaracha_lint.core.language.front_end import DEFAULT_RUN_STEPS
from cucaracha_lint.core.messages.phrases import Message, Whole
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.pipeline.checking import may_have_our_comments
from cucaracha_lint.core.pipeline.kinds_of_test import kind_of_result, kind_of_test
from cucaracha_lint.core.pipeline.near_misses import near_misses
from cucaracha_lint.core.testing.case import Case, Expected
from cucaracha_lint.core.testing.damage import is_broken_ast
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
        case = case_of(job, source.text, self.steps)
        saved = case.expected.as_saved if case.expected else None
        outcome.has_stated_result = kind_of_test(case.text, case.language, saved) is not None
        if self.compiler:
            failure = self.compiler.failure_on(case, job.path, source)
        else:
            failure = self._judge_ourselves(job, case, outcome)
        outcome.notices += _of_near_misses(job, case, failure)
        return [failure] if failure else []

    def _judge_ourselves(self, job: Job, case: Case, outcome: Outcome) -> Finding | None:
        verdict = verdict_on(case, create=self.create, update=self.update)
        is_wanted = bool(self.update and verdict.failure) if case.expected else bool(self.create)
        if is_wanted and verdict.result is not None:
            outcome.written = self._write(job, case, verdict.result)
            outcome.has_stated_result = True
            return None
        if is_wanted and not case.expected:
            reason = say.ITS_TEST_FAILS() if verdict.failure else say.FAILS_ON_PURPOSE()
            outcome.notices.append(say.SKIPPED(path=Whole(job.shown), reason=reason))
        return verdict.failure

    def _write(self, job: Job, case: Case, result: bytes) -> str:
        path, old = expected_path(job.shown), case.expected
        if os.path.islink(path) or not job.may_write:
            raise ProblemError(say.IS_A_LINK(path=Whole(path)))
        if self.shares_expected:
            raise ProblemError(say.IS_SHARED(path=Whole(path)))
        if kind_of_result(result, case.language) != (old.kind if old else self.create):
            raise ProblemError(say.WOULD_SEEM_AST(path=Whole(path)))
        if old is None:
            files.create(path, result)
        elif is_broken_ast(old):
            raise ProblemError(say.WOULD_LOSE_AST(path=Whole(path)))
        else:
            files.rewrite(path, old.as_saved, result)
        return path


def case_of(job: Job, text: str, steps: int) -> Case:
    """Raises `ProblemError` if its `.expected` cannot be read."""
    language, path = languages.BY_NAME[job.language], expected_path(job.shown)
    expected = None
    if os.path.lexists(path):
        if os.path.exists(path) and not os.path.isfile(path):  # A pipe would never end.
            raise ProblemError(say.NOT_A_PLAIN_FILE(path=Whole(path)))
        data = files.read(path)
        if len(data) > MAX_BYTES:
            raise ProblemError(say.TOO_LARGE(path=Whole(path)))
        expected = Expected(os.path.basename(path), data, kind_of_result(data, language))
    return Case(text, language, expected, steps, job.run_steps or DEFAULT_RUN_STEPS)


def _of_near_misses(job: Job, case: Case, failure: Finding | None) -> list[Message]:
    """A warning for each, unless it is the failure itself."""
    if not may_have_our_comments(case.text):
        return []
    findings = (each.finding for each in near_misses(case.text, case.language))
    others = (each for each in findings if not (failure and failure.end == each.end))
    return [WARNING(problem=in_one_line(each, job.shown, case.text)) for each in others]
