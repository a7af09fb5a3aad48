"""Checking all the files of a run."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterable

from cucaracha_lint.cli import status
from cucaracha_lint.cli.io import console
from cucaracha_lint.cli.options.parsing import STDIN, Options
from cucaracha_lint.render.file_report import FileReport
from cucaracha_lint.render.run import Run
from cucaracha_lint.settings.repository import repository_path

from .job import Job, Outcome, perform_all
from .plan import Plan

# Below this, starting processes takes longer than they save.
_BYTES_WORTH_WORKERS = 200_000


class Batch:
    """What the jobs of a run came to."""

    def __init__(self, plan: Plan, locale: str) -> None:
        self.locale = locale
        self.troubles = list(plan.troubles)
        self.notices = list(plan.notices)
        self.reports: list[FileReport] = []
        self.outputs: list[bytes] = []
        self.fixes = 0
        self.reformatted_files = 0
        self.changed_paths: list[str] = []
        self.spared_tests = 0
        self.kept_layouts = 0
        # Whether Ctrl-C ended it, so that it holds only the first files.
        self.is_interrupted = False
        self._fails = False

    def add(self, job: Job, outcome: Outcome) -> None:
        self.fixes += outcome.fixes
        if outcome.is_reformatted:
            self.reformatted_files += 1
        self._fails |= job.reformat and job.diff and bool(outcome.fixes or outcome.is_reformatted)
        if outcome.written:
            self.changed_paths.append(outcome.written)
        if outcome.is_spared:
            self.spared_tests += 1
        if outcome.keeps_layout:
            self.kept_layouts += 1
        self.outputs.append(outcome.output)
        if outcome.trouble:
            self.troubles.append(outcome.trouble)
        self.notices += outcome.notices
        if outcome.report:
            self.reports.append(outcome.report)
            self._fails |= any(map(outcome.report.is_failed_by, outcome.report.diagnostics))

    @property
    def has_findings(self) -> bool:
        return any(report.diagnostics for report in self.reports)

    def run(self) -> Run:
        return Run(self.reports, self.troubles, self.locale, repository_path, self.notices)

    def status(self) -> int:
        if self.is_interrupted:
            return status.INTERRUPTED
        if self.troubles:
            return status.TROUBLE
        return status.FINDINGS if self._fails else status.CLEAN


def carry_out(
    plan: Plan, options: Options, perform: Callable[[list[Job]], Iterable[Outcome]] | None = None
) -> Batch:
    """`perform` gives the outcomes in order. By default a big run is shared between processes."""
    jobs, workers = plan.jobs, options.jobs or cores()
    batch = Batch(plan, jobs[0].locale if jobs else options.spoken_locale())
    outcomes: Iterable[Outcome]
    if perform:
        outcomes = perform(jobs)
    elif workers > 1 and _is_worth_workers(jobs):
        from .workers import perform_in_workers

        outcomes = perform_in_workers(jobs, workers, batch.troubles.append)
    else:
        outcomes = perform_all(jobs)
    if len(jobs) > 1 and console.is_terminal(sys.stderr) and not options.quiet:
        from .progress import with_progress

        outcomes = with_progress(outcomes, len(jobs), batch.locale)
    try:
        for outcome, job in zip(outcomes, jobs, strict=True):
            batch.add(job, outcome)
    except KeyboardInterrupt:
        if not options.test:
            raise
        batch.is_interrupted = True
    return batch


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _is_worth_workers(jobs: list[Job]) -> bool:
    if len(jobs) < 2 or any(job.path == STDIN for job in jobs):
        return False
    size = 0
    for job in jobs:
        size += os.path.getsize(job.path) if os.path.isfile(job.path) else 0
        if size > _BYTES_WORTH_WORKERS:
            return True
    return False
