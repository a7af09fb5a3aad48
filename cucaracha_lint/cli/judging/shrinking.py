"""Shrinking a stage's failures, within a bound on the work."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from time import monotonic

from cucaracha_lint import languages
from cucaracha_lint.core.pipeline import checking
from cucaracha_lint.languages.cucaracha.random_programs.printing import PLAIN
from cucaracha_lint.languages.cucaracha.random_programs.shrinker import (
    Demand,
    Shrinker,
    Specimen,
    specimen_of,
)
from cucaracha_lint.languages.cucaracha.random_programs.trees import places, tree_of

from .examiner import Examiner, Failure
from .trials import Trial, case_of_specimen

MOST_RUNS_FOR_ONE, MOST_RUNS, MOST_SECONDS = 600, 2000, 240
# Beyond these, making the candidates would take longer than trying them.
_LONGEST_TEXT, _DEEPEST = 50_000, 150


class _OutOfWorkError(Exception):
    pass


class Workshop:
    """`on_run` is told the runs so far on one failure, and the lines of its smallest program."""

    def __init__(self, examiner: Examiner, on_run: Callable[[int, int], None]) -> None:
        self.runs = 0
        self.is_interrupted = False
        self._examiner = examiner
        self._on_run = on_run
        self._deadline = monotonic() + MOST_SECONDS

    @property
    def has_work_left(self) -> bool:
        return not self.is_interrupted and self.runs < MOST_RUNS and monotonic() < self._deadline

    def shrunk(self, failure: Failure) -> Failure:
        """The same failure on the smallest program that was found, even after Ctrl-C."""
        demand, way = self._examiner.stage.demand, failure.way
        smallest, runs_before = failure, self.runs

        def still_fails(specimen: Specimen) -> bool:
            nonlocal smallest
            if not self.has_work_left or self.runs - runs_before >= MOST_RUNS_FOR_ONE:
                raise _OutOfWorkError
            self.runs += 1
            self._on_run(self.runs - runs_before, len(smallest.trial.case.text.splitlines()))
            case = case_of_specimen(specimen, demand)
            if failure.is_of_twin:
                case = case._replace(expected=None)
            trial = replace(failure.trial, case=case, data=case.text.encode(), specimen=specimen)
            found = self._examiner.failure_on(trial)
            if found is None or found.way != way:
                return False
            smallest = replace(found, is_of_twin=failure.is_of_twin)
            return True

        try:
            start = specimen_for(failure.trial, demand)
            # A written program may fail for its comments or its layout, which its tree lacks.
            if start and (start.text == failure.trial.case.text or still_fails(start)):
                Shrinker(start, demand, still_fails).shrink()
        except _OutOfWorkError:
            pass
        except KeyboardInterrupt:
            self.is_interrupted = True
        return smallest


def specimen_for(trial: Trial, demand: Demand) -> Specimen | None:
    """None for a program that cannot be shrunk, such as one that is invalid on purpose."""
    if trial.specimen:
        return trial.specimen
    text, language = trial.case.text, trial.case.language
    if trial.rule or language is not languages.DEFAULT or len(text) > _LONGEST_TEXT:
        return None
    tree = tree_of(checking.parse(text, language)[0])
    if any(len(path) > _DEEPEST for path, _ in places(tree)):
        return None
    return specimen_of(tree, PLAIN, demand)
