"""From a stage's failures to what the renderers show."""

from __future__ import annotations

import os
import shlex
import subprocess

from cucaracha_lint.cli.batch.job import report_on
from cucaracha_lint.cli.options.parsing import Options
from cucaracha_lint.core.messages.phrases import Message, Whole
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.testing.commands import COMMAND, Actor, explained
from cucaracha_lint.core.testing.complaints import quoted
from cucaracha_lint.core.testing.endings import Ending
from cucaracha_lint.core.testing.failures import WHOLE_PROGRAM, failure
from cucaracha_lint.core.testing.wording import ON_STANDARD_ERROR, ON_STANDARD_OUTPUT
from cucaracha_lint.render.file_report import FileReport
from cucaracha_lint.render.judgement import CauseReport, StageReport, TestReport

from . import wording as say
from .advice import advice_on
from .causes import Cause
from .examiner import Examiner, Failure, Step
from .keeping import keep
from .sitting import Sitting
from .trials import ASSEMBLY, Trial

_COMPILER = Actor(say.THE_COMPILER, COMMAND.output)
_PROGRAM = Actor(say.THE_PROGRAM, say.THE_PROGRAMS_OUTPUT)


class Reporter:
    def __init__(self, sitting: Sitting, options: Options, locale: str, student: str = "") -> None:
        self._sitting = sitting
        self._options = options
        self._locale = locale
        self._student = student

    def stage(self, causes: list[Cause], *, is_interrupted: bool) -> StageReport:
        sitting = self._sitting
        reports = [self._cause(each) for each in causes]
        cause_of = {
            trial: report
            for cause, report in zip(causes, reports, strict=True)
            for trial, _ in cause.members
        }
        ended = dict(sitting.results)
        tests = [
            TestReport(
                each.name, each.origin, each in ended and not ended[each], cause_of.get(each)
            )
            for each in sitting.trials
            if each in ended or not is_interrupted or sitting.abandoned
        ]
        return StageReport(sitting.stage.name, self._student, tests, reports, sitting.remarks())

    def _cause(self, cause: Cause) -> CauseReport:
        test, original = cause.members[0]
        shown = self._file(cause.smallest)
        place = shown if cause.smallest is original else self._file(original)
        return CauseReport(
            test.name,
            place.diagnostics[0].span,
            shown,
            [each.name for each, _ in cause.members],
            len({each.result.ending for _, each in cause.members}) == 1,
            [each.word(self._locale) for each in self._background(cause)],
            self._repeating(test, cause.smallest.trial),
        )

    def _background(self, cause: Cause) -> list[Message]:
        test, original = cause.members[0]
        lines = [say.ABOUT(about=Whole(test.about))] if test.about else []
        if original.is_of_twin:
            lines.append(say.TWIN_FAILS())
        before, after = (each.trial.case.text.split() for each in (original, cause.smallest))
        if len(after) < len(before):
            lines.append(say.SHRUNK(name=Whole(test.name)))
        return lines

    def _file(self, failure: Failure) -> FileReport:
        assert self._sitting.examiner
        finding = _finding(failure, self._sitting.examiner)
        stage = self._sitting.stage.name
        label = f"{self._student}, {stage}" if self._student else stage
        finding = finding._replace(
            message=say.AT_STAGE(stage=Whole(label), message=finding.message)
        )
        case = failure.trial.case
        return report_on(failure.trial.name, case.text, [finding], case.language.name, self._locale)

    def _repeating(self, test: Trial, smallest: Trial) -> str:
        options, stage = self._options, self._sitting.stage
        source = (
            keep(options.keep, stage, smallest)
            if options.keep and not self._student
            else test.source
        )
        if isinstance(source, int):
            words = ["--judge", "--seed", str(options.seed), "--random", str(source)]
        else:
            words = ["--test", os.path.abspath(source) if self._student else source]
        words += [stage.option, options.commands[stage.option]]
        if options.rejects_with:
            words += ["--rejects-with", options.rejects_with]
        if options.timeout:
            words += ["--timeout", str(options.timeout)]
        join = subprocess.list2cmdline if os.name == "nt" else shlex.join
        return join(["cucaracha-lint", *words])


def _finding(found: Failure, examiner: Examiner) -> Finding:
    trial, result = found.trial, found.result
    is_compiler = found.step is Step.COMMAND and examiner.stage is ASSEMBLY
    if found.step in (Step.ASSEMBLER, Step.LINKER):
        message = say.ASSEMBLER_FAILED() if found.step is Step.ASSEMBLER else say.LINKER_FAILED()
        finding = failure(
            WHOLE_PROGRAM, message, [*_assembly(found), *quoted(result.errors, ON_STANDARD_ERROR)]
        )
    elif is_compiler and result.ending is Ending.SUCCESS:
        said = [
            *quoted(result.output, ON_STANDARD_OUTPUT),
            *quoted(result.errors, ON_STANDARD_ERROR),
        ]
        finding = failure(WHOLE_PROGRAM, say.NO_ASSEMBLY(), said)
    else:
        actor = _PROGRAM if found.step is Step.RUN else _COMPILER if is_compiler else COMMAND
        finding = explained(trial.case, trial.rule, result, actor)
    return finding._replace(help=advice_on(found, examiner) or finding.help)


def _assembly(found: Failure) -> list[Message]:
    if found.assembly is None:
        return []
    number, line = found.assembly
    return [say.LINE_OF_ASSEMBLY(number=number, line=line)]
