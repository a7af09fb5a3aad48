"""One command, and all the trials of its stage."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from cucaracha_lint.cli.testing.together import results_of
from cucaracha_lint.cli.testing.wording import CLASHED
from cucaracha_lint.core.messages.phrases import Message
from cucaracha_lint.core.testing.endings import Ending

from . import wording as say
from .advice import Result, advice_on_all
from .examiner import Examiner, Step
from .trials import Stage, Trial

# So many valid programs and so many invalid ones go first, from all over the list.
_SAMPLE = 8
# A compiler that has failed in no other way after so many tests is given no more.
_HOPELESS = {
    (Step.COMMAND, Ending.TIME_LIMIT): 2,
    (Step.COMMAND, Ending.CRASH): 2 * _SAMPLE,
    (Step.COMMAND, Ending.COULD_NOT_RUN): 2 * _SAMPLE,
    (Step.RUN, Ending.TIME_LIMIT): _SAMPLE,
}


class Sitting:
    def __init__(self, stage: Stage, trials: Sequence[Trial]) -> None:
        self.stage = stage
        self.trials = trials
        self.results: list[Result] = []
        self.examiner: Examiner | None = None
        # Why the trials that have no result count as failed.
        self.abandoned: Message | None = None
        self.has_clashed = False

    @property
    def passed(self) -> int:
        return sum(failure is None for _, failure in self.results)

    def take(
        self,
        examiner: Examiner,
        jobs: int,
        on_result: Callable[[], None],
        on_advice: Callable[[Message], None],
    ) -> None:
        """Raises `FatalProblemError` if the command cannot start."""
        self.examiner = examiner
        sample = _sample_of(self.trials)
        ordered = list(dict.fromkeys([*sample, *self.trials]))

        def result_of(trial: Trial) -> Result:
            return trial, examiner.failure_on(trial)

        def note_clash() -> None:
            self.has_clashed = True

        for trial, failure in results_of(ordered, result_of, _has_failed, jobs, note_clash):
            self.results.append((trial, failure))
            on_result()
            if failure:
                examiner.note_failure(failure)
            if len(self.results) < len(ordered) and (reason := self._why_hopeless()):
                self.abandoned = reason
                return
            if len(self.results) == len(sample) < len(ordered):
                for advice in advice_on_all(self.results, examiner):
                    on_advice(advice)

    def remarks(self) -> list[Message]:
        """What the report says of the stage as a whole."""
        if self.abandoned:
            return [self.abandoned]
        advice = advice_on_all(self.results, self.examiner) if self.examiner else []
        return [*advice, CLASHED()] if self.has_clashed else advice

    def _why_hopeless(self) -> Message | None:
        count = len(self.results)
        if count > 2 * _SAMPLE:
            return None
        # The user's own tests may be slow, or few and all of one kind.
        way, *others = {
            (failure.step, failure.result.ending) if failure and trial.origin != "own" else None
            for trial, failure in self.results
        }
        if others or way is None or _HOPELESS.get(way) != count:
            return None
        return say.GAVE_UP(count=count, how=say.HOPELESS_ENDINGS[way[1].name]())


def _has_failed(result: Result) -> bool:
    return result[1] is not None


def _sample_of(trials: Sequence[Trial]) -> list[Trial]:
    written = [each for each in trials if each.origin != "random"]
    sample = []
    for is_invalid in (False, True):
        alike = [each for each in written if bool(each.rule) == is_invalid]
        sample += alike[:: max(len(alike) // _SAMPLE, 1)][:_SAMPLE]
    return sample
