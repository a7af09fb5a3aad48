"""The work on one file. It may run in another process, so all that goes in or out is plain data."""

import gc
import os
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from cucaracha_lint import languages
from cucaracha_lint.core.language.front_end import RunBudget
from cucaracha_lint.core.messages.phrases import Message, Whole
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.pipeline import checking
from cucaracha_lint.core.text.decoding import Decoded, decode
from cucaracha_lint.core.text.limits import InputRefusedError
from cucaracha_lint.core.text.lines import Lines
from cucaracha_lint.render.run import FileReport, Trouble
from cucaracha_lint.settings.problems import ProblemError

from . import files
from . import wording as say
from .options import STDIN


class Job(NamedTuple):
    path: str
    shown: str
    language: str
    warnings: frozenset[str]
    # The warnings that fail the run.
    failing: frozenset[str]
    run_steps: int
    locale: str
    fix: bool
    diff: bool
    unsafe_fixes: bool
    # False where a link has led the search out of its folder.
    may_write: bool
    # Whether a person reads the patch, and not `git apply`.
    patch_is_read: bool


class Outcome:
    __slots__ = ("fixes", "notice", "output", "report", "trouble")

    def __init__(self, trouble: Trouble | None = None) -> None:
        self.report: FileReport | None = None
        self.trouble = trouble
        self.notice: Message | None = None
        self.fixes = 0
        # The patch, or standard input as fixed.
        self.output = b""


def perform(job: Job) -> Outcome:
    outcome = Outcome()
    try:
        _check(job, outcome)
    except ProblemError as problem:
        outcome.trouble = Trouble(problem.message, job.shown)
    except Exception as error:
        message = say.INTERNAL_IN_FILE(path=Whole(job.shown), error=repr(error))
        outcome.trouble = Trouble(message, job.shown)
    return outcome


def perform_all(jobs: Iterable[Job]) -> Iterator[Outcome]:
    for number, job in enumerate(jobs):
        if number:
            gc.collect(0)  # The collector is off during a run, so this is its only turn.
        yield perform(job)


def report_on(
    path: str, text: str, findings: list[Finding], language: str, locale: str
) -> FileReport:
    if not findings:
        return FileReport(path, language, (), "")
    diagnostics = checking.diagnose(findings, Lines(text), languages.BY_NAME[language], locale)
    return FileReport(path, language, diagnostics, text)


def _check(job: Job, outcome: Outcome) -> None:
    data = files.read(job.path)
    if job.fix and job.path == STDIN:
        outcome.output = files.whole_stdin(data)
    try:
        source = decode(data)
    except InputRefusedError as refusal:
        text, findings = "", [refusal.finding]
    else:
        text = _fix(job, data, source, outcome) if job.fix or job.diff else source.text
        language, budget = languages.BY_NAME[job.language], RunBudget(job.run_steps)
        findings = checking.check(text, language, job.warnings, budget)
    outcome.report = report_on(job.shown, text, findings, job.language, job.locale)
    outcome.report.failing = job.failing


def _fix(job: Job, data: bytes, source: Decoded, outcome: Outcome) -> str:
    """Returns the text that the file now has."""
    from cucaracha_lint.core.pipeline.fixing import fix

    language = languages.BY_NAME[job.language]
    text, count = fix(source.text, language, unsafe=job.unsafe_fixes, warnings=job.warnings)
    if not count:
        return text
    if not job.may_write:
        outcome.notice = say.WARNING(problem=say.BEHIND_A_LINK(path=Whole(job.shown)))
        return source.text
    if job.diff:
        outcome.fixes, outcome.output = count, _patch(job, data, source, text)
        return source.text
    if job.path == STDIN:
        outcome.output = source.encode(text)
    else:
        try:
            files.rewrite(job.path, data, source.encode(text))
        except ProblemError as problem:
            outcome.trouble = Trouble(problem.message, job.shown)
            return source.text
    outcome.fixes = count
    return text


def _patch(job: Job, data: bytes, source: Decoded, fixed: str) -> bytes:
    from cucaracha_lint.render.patch import exact_patch, readable_patch
    from cucaracha_lint.settings.repository import repository_path

    path = repository_path(os.path.realpath(job.shown)).lstrip("/")
    if job.patch_is_read:
        return readable_patch(path, source.text, fixed).encode()
    return exact_patch(path, data, source.encode(fixed))
