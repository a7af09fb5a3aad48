"""The tests of one run, and judging one compiler by them."""

from __future__ import annotations

from cucaracha_lint.cli.batch.results import cores
from cucaracha_lint.cli.options.parsing import Options
from cucaracha_lint.cli.testing.command import DEFAULT_SECONDS, Command, read_command
from cucaracha_lint.cli.testing.supervisor import Supervisor
from cucaracha_lint.core.messages.phrases import Message, Whole
from cucaracha_lint.languages.cucaracha.random_programs.generator import random_program
from cucaracha_lint.languages.cucaracha.random_programs.shrinker import Demand
from cucaracha_lint.render.judgement import StageReport
from cucaracha_lint.settings.problems import ProblemError

from . import wording as say
from .causes import Cause, causes_of
from .examiner import Examiner
from .progress import Progress
from .reporting import Reporter
from .shrinking import MOST_RUNS_FOR_ONE, Workshop
from .sitting import Sitting
from .suite import suite_trials
from .toolchain import find_toolchain
from .trials import ASSEMBLY, STAGES, Stage, Trial, random_trials


def stages_of(options: Options) -> list[Stage]:
    return [each for each in STAGES if each.option in options.commands]


class Judge:
    """It holds every test in memory, so nothing that a compiler does can change one."""

    def __init__(
        self, options: Options, own: dict[Demand, list[Trial]], supervisor: Supervisor, locale: str
    ) -> None:
        self.is_interrupted = False
        self._options = options
        self._supervisor = supervisor
        self._locale = locale
        self._progress = Progress(locale, is_quiet=options.quiet)
        self._stages = stages_of(options)
        self._toolchain = find_toolchain(supervisor) if ASSEMBLY in self._stages else None
        self._trials = own
        if options.judge:
            programs = [random_program(options.seed, each + 1) for each in range(options.random)]
            self._trials = {
                demand: [*suite_trials(demand, locale), *trials, *random_trials(programs, demand)]
                for demand, trials in own.items()
            }

    def of_own_compiler(self) -> list[StageReport]:
        """Raises `ProblemError` if a command cannot start."""
        commands = [self._command(stage, None) for stage in self._stages]
        sittings = [Sitting(stage, self._trials[stage.demand]) for stage in self._stages]
        for sitting, command in zip(sittings, commands, strict=True):
            self._sit(sitting, command, sitting.stage.name)
        return [self._report(each, self._shrunk_causes(each)) for each in sittings]

    def of_student(self, name: str, folder: str) -> list[StageReport]:
        reports = []
        for stage in self._stages:
            sitting = Sitting(stage, self._trials[stage.demand])
            try:
                self._sit(sitting, self._command(stage, folder), f"{name}, {stage.name}")
            except ProblemError as problem:
                sitting.abandoned = problem.message
            causes = causes_of(sitting.results, sitting.examiner, None) if sitting.examiner else []
            reports.append(self._report(sitting, causes, name))
        return reports

    def _command(self, stage: Stage, folder: str | None) -> Command:
        options = self._options
        return read_command(
            stage.option, options.commands[stage.option], options.rejects_with, folder
        )

    def _sit(self, sitting: Sitting, command: Command, label: str) -> None:
        options, stage, total = self._options, sitting.stage, len(sitting.trials)
        toolchain = self._toolchain if stage is ASSEMBLY else None
        seconds = options.timeout or DEFAULT_SECONDS
        examiner = Examiner(stage, command, self._supervisor, seconds, toolchain)

        def show_progress() -> None:
            done = len(sitting.results)
            counts = say.TESTING(
                stage=Whole(label), done=done, total=total, failed=done - sitting.passed
            )
            self._progress.show(done, total, counts)

        def advise(advice: Message) -> None:
            if options.class_folder is None:
                self._progress.say(say.SO_FAR(option=stage.option, advice=advice))

        try:
            if not self.is_interrupted:
                sitting.take(examiner, options.jobs or cores(), show_progress, advise)
        except KeyboardInterrupt:
            self.is_interrupted = True
        finally:
            self._progress.clear()

    def _shrunk_causes(self, sitting: Sitting) -> list[Cause]:
        examiner = sitting.examiner
        if examiner is None:
            return []

        def show_progress(runs: int, lines: int) -> None:
            label = say.SHRINKING(stage=sitting.stage.name, lines=lines, runs=runs)
            self._progress.show(runs, MOST_RUNS_FOR_ONE, label)

        workshop = Workshop(examiner, show_progress)
        is_worth_it = not (self.is_interrupted or sitting.abandoned)
        try:
            return causes_of(sitting.results, examiner, workshop if is_worth_it else None)
        except KeyboardInterrupt:  # It came between two shrinks.
            self.is_interrupted = True
            return causes_of(sitting.results, examiner, None)
        finally:
            self.is_interrupted |= workshop.is_interrupted
            self._progress.clear()

    def _report(self, sitting: Sitting, causes: list[Cause], student: str = "") -> StageReport:
        reporter = Reporter(sitting, self._options, self._locale, student)
        return reporter.stage(causes, is_interrupted=self.is_interrupted)
