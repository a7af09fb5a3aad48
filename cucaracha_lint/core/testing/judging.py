"""Holding a test against our own parser, checker and interpreter."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from cucaracha_lint.core.language.execution import Ending, Executor, StopRunError
from cucaracha_lint.core.language.front_end import RunBudget, Warnings
from cucaracha_lint.core.messages.phrases import Phrase, Whole
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.model.tree import dump_lines
from cucaracha_lint.core.pipeline import checking
from cucaracha_lint.core.pipeline.directives import EXPECT
from cucaracha_lint.core.pipeline.expectations import UNMET, expectations_in, naming_no_rule
from cucaracha_lint.core.pipeline.kinds_of_test import AST, OUTPUT, has_expectations
from cucaracha_lint.core.pipeline.near_misses import near_misses
from cucaracha_lint.core.text.limits import MAX_BYTES

from . import wording as say
from .case import Case
from .damage import damage_to
from .differences import difference
from .failures import WHOLE_PROGRAM, because_of, failure

# Past the length of its `.expected`, a run is known to fail, and prints only enough to show how.
_SPARE_BYTES = 1000


class Verdict(NamedTuple):
    failure: Finding | None = None
    # What its `.expected` should hold, if the program has a result that may be written there.
    result: bytes | None = None


def verdict_on(case: Case, *, create: str | None = None, update: bool = False) -> Verdict:
    """`create` is the kind of result that is wanted of a program with no `.expected`.

    Raises `InputRefusedError` beyond the input limits.
    """
    if unclear := unclear_comments(case):
        return Verdict(unclear)
    kind = case.expected.kind if case.expected else create
    if kind == AST and case.expected:
        return _judge_ast(case)
    reported, met = _check(case)
    if kind == AST and not any(each.rule in case.language.errors for each in met):
        return _judge_ast(case)
    if reported:
        return Verdict(_not_as_commented(case, reported))
    errors = [each for each in met if each.rule in case.language.errors]
    if kind == OUTPUT and case.expected and errors:
        name = Whole(case.expected.name or "")
        return Verdict(because_of(errors, say.IS_REJECTED, say.REJECTED_HAS_NO_OUTPUT(name=name)))
    if kind != OUTPUT or errors:
        return Verdict()
    if case.language.execute is None:
        message = say.CANNOT_BE_RUN(language=case.language.name.title())
        return Verdict(failure(WHOLE_PROGRAM, message))
    most_bytes = MAX_BYTES
    if case.expected and not update:
        most_bytes = min(len(case.expected.as_saved) + _SPARE_BYTES, MAX_BYTES)
    verdict = _judge_run(case, case.language.execute, most_bytes)
    # A test that faults on purpose has no output to keep, and passes without one.
    return Verdict() if verdict.failure and met and not case.expected else verdict


def unclear_comments(case: Case) -> Finding | None:
    """The failure of a test whose comments leave in doubt whether it should be rejected."""
    checking.require_within_limits(case.text, case.language.front_end())
    if has_expectations(case.text, case.language):
        wrong = list(naming_no_rule(expectations_in(case.text, case.language), case.language))
    elif case.expected is None and checking.may_have_our_comments(case.text):
        missed = near_misses(case.text, case.language)
        wrong = [each.finding for each in missed if each.purpose == EXPECT]
    else:
        return None
    return because_of(wrong) if wrong else None


def _check(case: Case) -> tuple[list[Finding], list[Finding]]:
    return checking.check_expecting(
        case.text, case.language, Warnings(), RunBudget(case.trial_steps)
    )


def _not_as_commented(case: Case, reported: Sequence[Finding]) -> Finding:
    if all(each.rule == UNMET for each in reported):
        return because_of(reported)
    if expectations_in(case.text, case.language):
        errors = [each for each in reported if each.rule != UNMET]
        return because_of(errors, say.ANOTHER_ERROR)
    if case.expected:
        return because_of(reported, say.IS_REJECTED)
    first = min(reported, key=lambda each: each.start)
    verb = "expect-file" if (first.start, first.end) == WHOLE_PROGRAM else "expect"
    return because_of(reported, say.IS_REJECTED, say.EXPECT_IT(verb=verb, rule=first.rule))


def _judge_ast(case: Case) -> Verdict:
    tree, errors = checking.parse(case.text, case.language)
    if errors:
        return Verdict(because_of(errors, say.DOES_NOT_PARSE))
    if expectations_in(case.text, case.language):
        # The static rules do not apply, but a comment that names one must still be true.
        reported, _ = _check(case)
        unmet = [each for each in reported if each.rule == UNMET]
        if unmet:
            return Verdict(because_of(unmet))
    text = _within_limit(dump_lines(tree))
    if text is None:
        return Verdict(failure(WHOLE_PROGRAM, say.TOO_LONG(subject=say.THE_AST())))
    return Verdict(_compared(case, text, say.THE_AST), text)


def _within_limit(lines: Iterable[str]) -> bytes | None:
    """Indentation can make a deep tree's text a thousand times its program."""
    text = bytearray()
    for line in lines:
        text += line.encode()
        if len(text) > MAX_BYTES:
            return None
    return bytes(text)


def _judge_run(case: Case, execute: Executor, most_bytes: int) -> Verdict:
    printed = bytearray()
    findings: list[Finding] = []

    def write(data: bytes) -> None:
        printed.extend(data)
        if len(printed) > most_bytes:
            raise StopRunError

    ending = execute(case.text, write, findings.append, case.steps)
    output = bytes(printed)
    if ending is Ending.OUT_OF_STEPS:
        return Verdict(because_of(findings[-1:], say.USED_UP_ITS_BUDGET))
    if findings:
        return Verdict(because_of(findings, say.DID_NOT_END_WELL))
    if ending is Ending.FINISHED:
        return Verdict(_compared(case, output, say.THE_OUTPUT), output)
    if most_bytes < MAX_BYTES:
        return Verdict(_compared(case, output, say.THE_OUTPUT))
    return Verdict(failure(WHOLE_PROGRAM, say.TOO_LONG(subject=say.THE_OUTPUT())))


def _compared(case: Case, result: bytes, subject: Phrase) -> Finding | None:
    expected = case.expected
    if expected is None:
        return None
    result = expected.comparable(result)
    if result == expected.clean:
        return None
    help = damage_to(expected, result) or say.UPDATE_IT(name=Whole(expected.name or ""))
    return difference(case, expected, result, subject, help)
