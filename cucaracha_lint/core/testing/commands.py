"""Holding a test against what another program, such as a student's compiler, did with it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from cucaracha_lint.core.messages.phrases import Message, Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.pipeline import checking
from cucaracha_lint.core.pipeline.expectations import expectations_in
from cucaracha_lint.core.text.decoding import without_mark

from . import wording as say
from .case import Case, Expected, with_plain_line_ends
from .complaints import prose_in, quoted
from .damage import damage_to
from .differences import difference
from .endings import CommandResult, Ending, in_words
from .failures import WHOLE_PROGRAM, failure
from .judging import verdict_on


class Actor(NamedTuple):
    """What the messages call the program that ran, and its output."""

    name: Phrase
    output: Phrase


COMMAND = Actor(say.THE_COMMAND, say.THE_COMMANDS_OUTPUT)


def error_expected_by(case: Case) -> str | None:
    """The rule for which a command must reject the program, if the test is invalid on purpose."""
    if case.expected:
        return None
    rules = (each.rule for each in expectations_in(case.text, case.language))
    return next((rule for rule in rules if rule in case.language.errors), None)


def passes(case: Case, rule: str | None, result: CommandResult) -> bool:
    """Only a rejection passes a test that breaks a `rule`, and only success passes any other."""
    if rule:
        return result.ending is Ending.REJECTION
    return result.ending is Ending.SUCCESS and prints_as_expected(case, result)


def prints_as_expected(case: Case, result: CommandResult) -> bool:
    return not case.expected or printed_by(result, case.expected) == case.expected.clean


def printed_by(result: CommandResult, expected: Expected) -> bytes:
    """The command's output, as it should be compared."""
    output = expected.comparable(result.output)
    if output == expected.clean:
        return output
    # On Windows, C and Python print CRLF for a newline.
    return expected.comparable(with_plain_line_ends(without_mark(result.output)))


def explained(
    case: Case, rule: str | None, result: CommandResult, actor: Actor = COMMAND
) -> Finding:
    """The failure of a test that the command did not pass."""
    found = _failure(case, rule, result, actor)
    details = [(found.start, found.end, each) for each in _what_it_said(case, result)]
    return found._replace(notes=[*found.notes, *details])


def _failure(case: Case, rule: str | None, result: CommandResult, actor: Actor) -> Finding:
    match result.ending:
        case Ending.TOO_MUCH_OUTPUT:
            return failure(WHOLE_PROGRAM, say.TOO_LONG(subject=actor.output()))
        case Ending.TIME_LIMIT if result.status is None:
            message = say.OUT_OF_TIME(actor=actor.name(), seconds=f"{result.seconds:g}")
            return failure(WHOLE_PROGRAM, message, help=say.GIVE_MORE_TIME())
        case Ending.TIME_LIMIT:
            return failure(WHOLE_PROGRAM, say.OUT_OF_ITS_OWN_TIME())
        case Ending.CRASH:
            help = say.CRASH_IS_NO_REJECTION() if rule else None
            return failure(WHOLE_PROGRAM, say.CRASHED(actor=actor.name()), help=help)
        case Ending.COULD_NOT_RUN:
            return failure(WHOLE_PROGRAM, say.COULD_NOT_RUN(), help=say.INSTALL_WHAT_IT_CALLS())
        case Ending.REJECTION:
            return _wrongly_rejected(case, result, actor)
    if rule:
        return _wrongly_accepted(case, rule)
    assert case.expected
    return _wrong_output(case, case.expected, result, actor)


def _wrongly_rejected(case: Case, result: CommandResult, actor: Actor) -> Finding:
    if case.expected and prints_as_expected(case, result) and result.output:
        return failure(
            WHOLE_PROGRAM, say.RIGHT_BUT_FAILED(actor=actor.name()), help=say.END_WITH_ZERO()
        )
    return failure(WHOLE_PROGRAM, say.SHOULD_ACCEPT(actor=actor.name()))


def _wrongly_accepted(case: Case, rule: str) -> Finding:
    for error in checking.errors_in(case.text, case.language):
        if error.rule == rule:
            return failure((error.start, error.end), say.SHOULD_REJECT(rule=rule), [error.message])
    return failure(WHOLE_PROGRAM, say.SHOULD_REJECT(rule=rule), help=say.TEST_MAY_BE_WRONG())


def _wrong_output(case: Case, expected: Expected, result: CommandResult, actor: Actor) -> Finding:
    output = printed_by(result, expected)
    help = damage_to(expected, output)
    # The file is to blame only if our own run agrees with the command.
    if help and verdict_on(case, update=True).result != output:
        help = None
    return difference(case, expected, output, actor.output, help)


def _what_it_said(case: Case, result: CommandResult) -> Iterator[Message]:
    if result.status:
        yield in_words(result.status)
    # Many compilers print their errors on standard output. A mere result is not repeated.
    wanted = case.expected.clean if case.expected else b""
    if result.ending is not Ending.SUCCESS or prose_in(result.output, wanted):
        yield from quoted(result.output, say.ON_STANDARD_OUTPUT)
    yield from quoted(result.errors, say.ON_STANDARD_ERROR)
