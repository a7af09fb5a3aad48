"""The report of a judgement for people: its causes of failure, and then its table."""

from __future__ import annotations

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Whole
from cucaracha_lint.core.text.lines import Lines

from . import score_table
from . import wording as say
from .escaping import inert, inert_path
from .file_report import details_of
from .gcc import entry, headline, paint
from .judgement import CauseReport, Judgement
from .run import Run

_MOST_IN_FULL = 8
_MOST_LINES, _LONGEST_LINE = 24, 1000
_DETAILS_AT_EACH_END = 6
_MARGIN = "  "


def render(run: Run) -> Iterator[str]:
    judgement = run.judgement
    assert judgement
    for test in judgement.wrong_tests:
        yield entry(inert_path(test.path), test.diagnostics[0], run.color)
        yield "\n"
    if not judgement.is_of_class:
        yield from _causes(judgement, run)
    yield from score_table.as_text(judgement, run.locale)
    if judgement.offers_keeping and any(each.causes for each in judgement.stages):
        yield say.TRY_KEEP().word(run.locale) + "\n"


def _causes(judgement: Judgement, run: Run) -> Iterator[str]:
    # Each stage's commonest cause is shown before any stage's second.
    ranked = [
        (rank, cause) for stage in judgement.stages for rank, cause in enumerate(stage.causes)
    ]
    chosen = sorted(range(len(ranked)), key=lambda place: ranked[place][0])[:_MOST_IN_FULL]
    for place in sorted(chosen):
        yield from in_full(ranked[place][1], run.locale, color=run.color)
        yield "\n"
    for place, (_, cause) in enumerate(ranked):
        if place not in chosen:
            count = say.OF_TESTS(message=Whole(cause.message), count=len(cause.tests))
            yield _headline(cause, count.word(run.locale), run.color)
    if len(ranked) > len(chosen):
        yield "\n"


def _headline(cause: CauseReport, message: str, color: bool) -> str:
    diagnostic = cause.smallest.diagnostics[0]._replace(span=cause.span, message=message)
    return headline(inert_path(cause.path), diagnostic, color)


def in_full(cause: CauseReport, locale: str, *, color: bool = False) -> Iterator[str]:
    failure = cause.smallest.diagnostics[0]
    yield _headline(cause, cause.message, color)
    for line in (cause.how_many().word(locale), *cause.background):
        yield f"{_MARGIN}{inert(line)}\n"
    yield from _program(cause, color)
    details = [note.message for note in details_of(failure)]
    if len(details) > 2 * _DETAILS_AT_EACH_END + 1:
        details[_DETAILS_AT_EACH_END:-_DETAILS_AT_EACH_END] = ["..."]
    for note in failure.notes:
        if note.span != failure.span:
            details.append(
                say.AT_LINE(line=note.span.line, message=Whole(note.message)).word(locale)
            )
    yield from (f"{_MARGIN}{inert(line)}\n" for line in details)
    if failure.help:
        label = paint(say.HELP_LABEL().word(locale), "help", color)
        yield f"{_MARGIN}{label} {inert(failure.help)}\n"
    yield f"{_MARGIN}{inert(say.REPEAT(command=Whole(cause.command)).word(locale))}\n"


def _program(cause: CauseReport, color: bool) -> Iterator[str]:
    """All its code, or the lines around the failure if there are many."""
    span, lines = cause.smallest.diagnostics[0].span, Lines(cause.smallest.text)
    with_code = [each for each in range(1, len(lines) + 1) if lines.text(each).strip()]
    if not with_code:
        return
    top, bottom = with_code[0], with_code[-1]
    first = max(min(span.line - _MOST_LINES // 2, bottom - _MOST_LINES), top)
    last = min(first + _MOST_LINES, bottom)
    margin = " " * (len(_MARGIN) + 1 + len(str(last)))
    yield f"{margin} :\n" if first > top else ""
    for number in range(first, last + 1):
        line = lines.text(number).expandtabs(4)[:_LONGEST_LINE]
        yield f"{number:>{len(margin)}} | {inert(line)}".rstrip() + "\n"
        # A failure of the whole program has no place to mark.
        if number == span.line and span != (1, 1, 1, 1) and len(line) < _LONGEST_LINE:
            end = span.end_column - 1 if span.end_line == number else None
            before, through = (
                len(inert(lines.text(number)[:each].expandtabs(4)))
                for each in (span.column - 1, end)
            )
            mark = paint("^" * max(through - before, 1), "error", color)
            yield f"{margin} | {' ' * before}{mark}\n"
    yield f"{margin} :\n" if last < bottom else ""
