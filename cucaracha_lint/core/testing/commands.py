"""Holding a test against what another program, such as a student's compiler, did with it."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple

from cucaracha_lint.core.messages.phrases import Message, Whole
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.pipeline import checking
from cucaracha_lint.core.pipeline.expectations import expectations_in, naming_no_rule
from cucaracha_lint.core.text.decoding import without_mark

from . import wording as say
from .case import Case, with_plain_line_ends
from .differences import difference
from .failures import WHOLE_PROGRAM, because_of, failure

# A compiler's first error is at the start of its standard error, and a traceback's at the end.
_LINES_AT_EACH_END = 6
_LONGEST_LINE = 200


class CommandResult(NamedTuple):
    # None if it ran out of time. On POSIX it is negative for a signal.
    status: int | None
    output: bytes
    errors: bytes
    printed_too_much: bool
    time_limit: int


def judge_command(case: Case, run: Callable[[], CommandResult]) -> Finding | None:
    """Raises `InputRefusedError` beyond the input limits."""
    checking.require_within_limits(case.text, case.language.front_end())
    # With a misspelt rule we could not tell whether the command should fail.
    if wrong := list(naming_no_rule(expectations_in(case.text, case.language), case.language)):
        return because_of(wrong)
    result = run()
    found = _failure(case, result)
    if found:
        details = [*_how_it_ended(case, result), *_standard_error(result.errors)]
        found.notes = [*found.notes, *((found.start, found.end, each) for each in details)]
    return found


def _failure(case: Case, result: CommandResult) -> Finding | None:
    if result.printed_too_much:
        return failure(WHOLE_PROGRAM, say.TOO_LONG(subject=say.THE_COMMANDS_OUTPUT()))
    if result.status is None:
        message = say.OUT_OF_TIME(seconds=result.time_limit)
        return failure(WHOLE_PROGRAM, message, help=say.GIVE_MORE_TIME())
    if case.expected:
        output = case.expected.comparable(result.output)
        if output != case.expected.clean:  # On Windows, C and Python print CRLF for a newline.
            output = with_plain_line_ends(without_mark(result.output))
        found = difference(case, case.expected, output, say.THE_COMMANDS_OUTPUT)
        # A command that fails at once prints nothing too.
        if found or output or result.status == 0:
            return found
        return failure(WHOLE_PROGRAM, say.FAILED_WITHOUT_OUTPUT())
    for each in expectations_in(case.text, case.language):
        if each.rule in case.language.errors:
            accepted = say.SHOULD_REJECT(rule=each.rule)
            return failure((each.start, each.end), accepted) if result.status == 0 else None
    return None if result.status == 0 else failure(WHOLE_PROGRAM, say.SHOULD_ACCEPT())


def _how_it_ended(case: Case, result: CommandResult) -> Iterator[Message]:
    if not result.status or result.printed_too_much:
        return
    if result.status < 0:
        yield say.ENDED_BY_SIGNAL(number=-result.status)
    else:
        yield say.ENDED_WITH_STATUS(status=result.status)
    if not case.expected:  # Many compilers print their errors on standard output.
        yield from _excerpt(result.output, say.ON_STANDARD_OUTPUT)


def _standard_error(errors: bytes) -> Iterator[Message]:
    return _excerpt(errors, say.ON_STANDARD_ERROR)


def _excerpt(stream: bytes, phrase: Callable[..., Message]) -> Iterator[Message]:
    text = without_mark(stream).decode(errors="surrogateescape")
    lines = [line.rstrip() for line in text.splitlines() if line.strip()]
    if len(lines) > 2 * _LINES_AT_EACH_END + 1:
        lines[_LINES_AT_EACH_END:-_LINES_AT_EACH_END] = ["..."]
    for line in lines:
        yield phrase(line=Whole(line[:_LONGEST_LINE].expandtabs(4)))
