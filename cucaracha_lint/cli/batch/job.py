"""The work on one file. It may run in another process, so all that goes in or out is plain data."""

import gc
import os
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from cucaracha_lint import languages
from cucaracha_lint.cli import wording as say
from cucaracha_lint.cli.io import files
from cucaracha_lint.cli.options.parsing import STDIN
from cucaracha_lint.core.language.front_end import RunBudget, Style, Warnings
from cucaracha_lint.core.messages.phrases import Message, Whole
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.pipeline import checking
from cucaracha_lint.core.pipeline.kinds_of_test import AST, Kind, kind_of_test
from cucaracha_lint.core.text.decoding import Decoded, decode
from cucaracha_lint.core.text.limits import MAX_BYTES, InputRefusedError, too_large_once_formatted
from cucaracha_lint.render.file_report import FileReport
from cucaracha_lint.render.run import Trouble
from cucaracha_lint.settings.expected_files import start_of_expected
from cucaracha_lint.settings.problems import ProblemError


class Job(NamedTuple):
    path: str
    shown: str
    language: str
    warnings: Warnings
    # The warnings that fail the run.
    failing: frozenset[str]
    run_steps: int
    locale: str
    # One level of indentation.
    indent: str
    # Without `fix`, the file is reformatted and not checked.
    reformat: bool
    fix: bool
    diff: bool
    unsafe_fixes: bool
    # False where a link has led the search out of its folder.
    may_write: bool
    # Whether a person reads the patch, and not `git apply`.
    patch_is_read: bool
    # Whether a file that the formatter would change gets a finding, in the place of a patch.
    reports_layout: bool = False
    # With `--test`, what judges the file in the place of a check.
    judge: Callable[["Job", Decoded, "Outcome"], list[Finding]] | None = None


class FatalProblemError(ProblemError):
    """Every other file would meet it too, so it ends the run."""


class Outcome:
    __slots__ = (
        "fixes",
        "has_stated_result",
        "is_reformatted",
        "is_spared",
        "keeps_layout",
        "notices",
        "output",
        "report",
        "trouble",
        "written",
    )

    def __init__(self, trouble: Trouble | None = None) -> None:
        self.report: FileReport | None = None
        self.trouble = trouble
        self.notices: list[Message] = []
        # What was done to the file, or put in the patch.
        self.fixes = 0
        self.is_reformatted = False
        # The patch, or standard input as changed.
        self.output = b""
        # The file that was written, if one was.
        self.written: str | None = None
        # Whether it had something to fix, but is a test.
        self.is_spared = False
        # Whether the formatter left it alone because it tests a parser.
        self.keeps_layout = False
        # With `--test`, whether an `.expected` or a comment says what its result should be.
        self.has_stated_result = False


def perform(job: Job) -> Outcome:
    outcome = Outcome()
    try:
        _check(job, outcome)
    except FatalProblemError:
        raise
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
    from cucaracha_lint.core.pipeline.diagnosing import diagnose
    from cucaracha_lint.core.text.lines import Lines

    lines = Lines(text)
    diagnostics = diagnose(findings, lines, languages.BY_NAME[language], locale)
    report = FileReport(path, language, diagnostics, text)
    for each in findings:
        if each.also_answers_to:
            span = lines.span(each.start, each.end)
            report.also_answers_to[each.rule, span] = each.also_answers_to
    return report


def in_one_line(finding: Finding, path: str, text: str) -> Message:
    """For a mode whose report has no place for warnings."""
    from cucaracha_lint.core.text.lines import Lines

    line = Lines(text).number(finding.start)
    problem = say.AT_LINE(path=Whole(path), line=line, message=finding.message)
    return say.WITH_HELP(problem=problem, help=finding.help) if finding.help else problem


def _check(job: Job, outcome: Outcome) -> None:
    data = files.read(job.path)
    if (job.fix or job.reformat) and not job.diff and job.path == STDIN:
        outcome.output = files.whole_stdin(data)
    try:
        source = decode(data)
        if job.judge:
            text, findings = source.text, job.judge(job, source, outcome)
        elif job.reformat and not job.fix:
            text, findings = source.text, _reformat(job, data, source, outcome)
        else:
            text, findings = _lint(job, data, source, outcome)
    except InputRefusedError as refusal:
        text, findings = "", [refusal.finding]
    outcome.report = report_on(job.shown, text, findings, job.language, job.locale)
    outcome.report.has_stated_result = outcome.has_stated_result
    outcome.report.failing = {"unformatted"} if job.reports_layout else job.failing


def _lint(job: Job, data: bytes, source: Decoded, outcome: Outcome) -> tuple[str, list[Finding]]:
    """Returns the text that the file now has, and its findings."""
    text, language = source.text, languages.BY_NAME[job.language]
    kind = _kind_of(job, text)
    style = Style(job.locale, job.indent)
    if job.fix or job.diff:
        from cucaracha_lint.core.pipeline.fixing import fix

        program = checking.program_in(text, language)
        fixed, count = fix(
            program, language, unsafe=job.unsafe_fixes, warnings=job.warnings.on, style=style
        )
        if count and kind:
            outcome.is_spared = True
        if kind or not count:
            fixed, count = text, 0
        # The check below reports the syntax errors that keep a text from being formatted.
        new = _formatted(job, source, fixed, kind, outcome)[0] if job.reformat else fixed
        if new != text and _change(job, data, source, new, outcome):
            outcome.fixes, outcome.is_reformatted = count, new != fixed
            text = text if job.diff else new
    findings = checking.check(text, language, job.warnings, RunBudget(job.run_steps), style, kind)
    if kind:  # No report may offer what `--fix` would not do.
        findings = [each.without_edits() for each in findings]
    return text, findings


def _reformat(job: Job, data: bytes, source: Decoded, outcome: Outcome) -> list[Finding]:
    from cucaracha_lint.core.pipeline.formatting import unformatted

    kind = _kind_of(job, source.text)
    formatted, errors = _formatted(job, source, source.text, kind, outcome)
    if formatted == source.text:
        return errors
    if job.reports_layout:
        outcome.is_reformatted = True
        return [unformatted(source.text, formatted)]
    outcome.is_reformatted = _change(job, data, source, formatted, outcome)
    return []


def _kind_of(job: Job, text: str) -> Kind | None:
    return kind_of_test(text, languages.BY_NAME[job.language], start_of_expected(job.shown))


def _formatted(
    job: Job, source: Decoded, text: str, kind: Kind | None, outcome: Outcome
) -> tuple[str, list[Finding]]:
    """The formatted text; or the same text, and its syntax errors. Raises `InputRefusedError`."""
    from cucaracha_lint.core.pipeline.formatting import misspelt_switches, reformat_or_refuse

    language = languages.BY_NAME[job.language]
    if kind == AST:
        outcome.keeps_layout = True
        return text, []
    formatted, errors = reformat_or_refuse(text, language, job.indent)
    if formatted != text and (misspelt := misspelt_switches(text, language)):
        problem = say.LAYOUT_KEPT(problem=in_one_line(misspelt[0], job.shown, text))
        outcome.notices.append(say.WARNING(problem=problem))
        return text, []
    if formatted != text and len(source.encode(formatted)) > MAX_BYTES:
        raise too_large_once_formatted()
    return formatted, errors


def _change(job: Job, data: bytes, source: Decoded, text: str, outcome: Outcome) -> bool:
    """Writes the new text, or its patch. Returns whether it could."""
    if not job.may_write:
        outcome.notices.append(say.WARNING(problem=say.BEHIND_A_LINK(path=Whole(job.shown))))
        return False
    if job.diff:
        outcome.output = _patch(job, data, source, text)
    elif job.path == STDIN:
        outcome.output = source.encode(text)
    else:
        try:
            files.rewrite(job.path, data, source.encode(text))
        except ProblemError as problem:
            outcome.trouble = Trouble(problem.message, job.shown)
            return False
        outcome.written = job.shown
    return True


def _patch(job: Job, data: bytes, source: Decoded, fixed: str) -> bytes:
    from cucaracha_lint.render.patch import exact_patch, readable_patch
    from cucaracha_lint.settings.repository import repository_path

    path = repository_path(os.path.realpath(job.shown)).lstrip("/")
    if job.patch_is_read:
        return readable_patch(path, source.text, fixed).encode()
    return exact_patch(path, data, source.encode(fixed))
