"""What to change where a command does not behave as its option needs, whatever the program."""

from __future__ import annotations

import re
from collections.abc import Sequence

from cucaracha_lint.core.messages.phrases import Message, Whole
from cucaracha_lint.core.pipeline.kinds_of_test import AST
from cucaracha_lint.core.testing.commands import printed_by, prints_as_expected
from cucaracha_lint.core.testing.complaints import gist, lines_of, main_complaint, prose_in
from cucaracha_lint.core.testing.endings import Ending
from cucaracha_lint.core.testing.wording import END_WITH_ZERO

from . import wording as say
from .examiner import Examiner, Failure, Step
from .trials import ASSEMBLY, Trial

Result = tuple[Trial, Failure | None]

_PREDEFINED_FUNCTION = rb"(?m)^  \(Function\n    put(?:Char|Num)\n(?:    .*\n)*  \)\n"
_FEWEST_ALIKE = 4


def advice_on(failure: Failure, examiner: Examiner) -> Message | None:
    """For a failure whose one run shows what to change."""
    case, result = failure.trial.case, failure.result
    # A command that fails at once prints nothing too.
    has_run = failure.step is Step.RUN or (examiner.stage is not ASSEMBLY and bool(result.output))
    if has_run and (result.status or 0) > 0 and case.expected and prints_as_expected(case, result):
        return END_WITH_ZERO()
    if result.ending is not Ending.SUCCESS or failure.step is not Step.COMMAND:
        return None
    if failure.trial.rule:
        text = None if examiner.command.rejects_with else _sign_of_rejection(failure, examiner)
        return say.USE_REJECTS_WITH(text=Whole(text)) if text else None
    if examiner.stage is ASSEMBLY:
        if main_complaint(result):
            return None
        return say.WRITE_TO_OUT() if examiner.command.writes_a_file else say.USE_OUT()
    if case.expected and case.expected.kind == AST:
        printed = printed_by(result, case.expected)
        if case.expected.clean in printed:
            return say.AST_IN_BANNER()
        if case.expected.clean in re.sub(_PREDEFINED_FUNCTION, b"", printed):
            return say.AST_HAS_PREDEFINED()
    return None


def advice_on_all(results: Sequence[Result], examiner: Examiner) -> list[Message]:
    """For where all the valid programs fail in one way, or all the invalid ones."""
    valid = [failure for trial, failure in results if not trial.rule]
    invalid = [failure for trial, failure in results if trial.rule]
    if _ignores_its_file(valid):
        return [say.TAKES_NO_FILE()]
    advice = [_shared_advice(each, examiner) for each in (valid, invalid)]
    is_all_accepted = all(
        each and each.trial.rule and each.result.ending is Ending.SUCCESS for each in invalid
    )
    if len(invalid) >= _FEWEST_ALIKE and is_all_accepted and not advice[1]:
        advice[1] = say.REJECTS_NOTHING()
    return [each for each in advice if each]


def _shared_advice(failures: Sequence[Failure | None], examiner: Examiner) -> Message | None:
    """Nearly all is enough, since a compiler may have a bug or two besides."""
    advice = [advice_on(each, examiner) for each in failures if each]
    first = next(filter(None, advice), None)
    alike = sum(each.phrase is first.phrase for each in advice if each and first)
    return first if alike >= max(0.8 * len(failures), _FEWEST_ALIKE) else None


def _ignores_its_file(failures: Sequence[Failure | None]) -> bool:
    answers = {
        each and (each.step, each.result.ending, each.result.output, each.result.errors)
        for each in failures
    }
    if len(failures) < _FEWEST_ALIKE or len(answers) > 1 or failures[0] is None:
        return False
    first = failures[0]
    is_orderly = first.result.ending in (Ending.SUCCESS, Ending.REJECTION)
    has_answer = bool(first.result.output or first.result.errors)
    return first.step is Step.COMMAND and is_orderly and has_answer


def _sign_of_rejection(failure: Failure, examiner: Examiner) -> str | None:
    """The words that open its complaint, which it does not say of a valid program."""
    result, text = failure.result, failure.trial.case.text
    for line in (main_complaint(result), *lines_of(result.errors), *prose_in(result.output)):
        if line and gist(line, text) not in examiner.usual_remarks:
            words = re.search(r"(?i)(?:[^\W\d_]+ )?[^\W\d_]*error", line[:200])
            words = words or re.search(r"[^\W\d_]{2,} [^\W\d_]{2,}", line[:200])
            if words:
                return words[0]
    return None
