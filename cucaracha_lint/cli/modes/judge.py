"""`--judge`, and `--test` with a stage's command: from options to exit status."""

from __future__ import annotations

import os
from collections.abc import Callable

from cucaracha_lint.cli import status
from cucaracha_lint.cli.batch.summary import tell_of_troubles
from cucaracha_lint.cli.io import console, files
from cucaracha_lint.cli.io.destination import Destination, refuse_to_overwrite
from cucaracha_lint.cli.judging import wording as say
from cucaracha_lint.cli.judging.judge import Judge, stages_of
from cucaracha_lint.cli.judging.own_tests import own_tests
from cucaracha_lint.cli.judging.trials import STAGES
from cucaracha_lint.cli.options.parsing import Options
from cucaracha_lint.cli.testing.command import words_of
from cucaracha_lint.cli.testing.finding import PlanOfTests
from cucaracha_lint.cli.testing.supervisor import supervised
from cucaracha_lint.cli.testing.wording import INTERRUPTED
from cucaracha_lint.cli.wording import TWO_MODES
from cucaracha_lint.core.messages.phrases import Whole
from cucaracha_lint.core.text.limits import room_to_recurse
from cucaracha_lint.render import scores
from cucaracha_lint.render.judgement import Judgement, StageReport
from cucaracha_lint.render.run import Run, Trouble
from cucaracha_lint.settings.problems import ProblemError, reason
from cucaracha_lint.settings.wording import CANNOT_READ


def judge(options: Options, report: Callable[[Run], None] | None = None) -> int:
    """The Action gives its own `report`."""
    destination = Destination(options)
    for option, command in options.commands.items():
        words_of(option, command)  # A slip in it is not a student's fault.
    students = _students_in(options.class_folder, options.paths) if options.class_folder else None
    plan = PlanOfTests(options)
    if options.paths or options.test:
        plan.fill()
    destination.refuse_to_overwrite(plan.is_program)
    if options.scores:
        refuse_to_overwrite(options.scores, plan.is_program)
        if options.output and os.path.realpath(options.output) == os.path.realpath(options.scores):
            raise ProblemError(
                TWO_MODES(first=f"--output {options.output}", second=f"--scores {options.scores}")
            )
    if options.keep and students is None:
        files.make_folder(options.keep)  # To fail at the end would lose the report.
    stages = stages_of(options)
    with room_to_recurse, supervised() as supervisor:
        batch, trials = own_tests(plan, options, {each.demand for each in stages})
        bench = Judge(options, trials, supervisor, batch.locale)
        reports = bench.of_own_compiler() if students is None else _of_class(bench, students)
    batch.is_interrupted = bench.is_interrupted
    if not (options.judge or batch.status() or plan.has_excluded()):
        untested = (each.option for each in stages if not trials[each.demand])
        batch.troubles += [Trouble(say.NO_TESTS_FOR_STAGE(option=each)) for each in untested]
    judgement = Judgement(
        reports,
        unjudged=[each.name for each in STAGES if each not in stages] if options.judge else [],
        wrong_tests=[each for each in batch.reports if each.diagnostics],
        seed=options.seed if options.judge and options.random else None,
        offers_keeping=options.judge and not (options.keep or options.class_folder),
    )
    run = batch.run()
    run.files, run.judgement = judgement.files(batch.locale), judgement
    (report or destination.report)(run)
    if options.scores and not batch.is_interrupted:
        table = scores.render(judgement, os.path.basename(os.getcwd()), batch.locale)
        files.write_report(options.scores, [table])
    tell_of_troubles(batch)
    if batch.is_interrupted:
        console.notify(INTERRUPTED(), batch.locale)
    has_failed = any(each.passed < len(each.tests) for each in reports)
    return batch.status() or (status.FINDINGS if has_failed else status.CLEAN)


def _students_in(folder: str, tests: list[str]) -> dict[str, str]:
    """Each one's folder, by its name. A folder of the teacher's `tests` is no student."""
    try:
        names = sorted(os.listdir(folder), key=str.casefold)
    except OSError as error:
        raise ProblemError(CANNOT_READ(path=Whole(folder), reason=reason(error))) from None
    paths = {name: os.path.abspath(os.path.join(folder, name)) for name in names}
    not_students = set(map(os.path.realpath, tests))
    students = {
        name: path
        for name, path in paths.items()
        if os.path.isdir(path) and name[0] != "." and os.path.realpath(path) not in not_students
    }
    if not students:
        raise ProblemError(say.NO_STUDENTS(folder=Whole(folder)))
    return students


def _of_class(bench: Judge, students: dict[str, str]) -> list[StageReport]:
    """After Ctrl-C, only those who were judged in full."""
    reports = []
    for name, folder in students.items():
        own = bench.of_student(name, folder)
        if bench.is_interrupted:
            break
        reports += own
    return reports
