"""The table of a judgement, as rows of text, and what is said under it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from cucaracha_lint.core.messages.phrases import Whole

from . import wording as say
from .escaping import inert_path
from .judgement import Judgement, TestReport, score


def rows(judgement: Judgement, locale: str) -> list[list[str]]:
    """The first is the header."""
    if judgement.is_of_class:
        students = judgement.by_student()
        names = [each.name for each in next(iter(students.values()))]
        header = [say.STUDENT().word(locale), *names, say.SCORE().word(locale)]
        return [header] + [
            [student, *(_fraction(each.tests) for each in stages), f"{score(stages)}%"]
            for student, stages in students.items()
        ]
    met = {test.origin for stage in judgement.stages for test in stage.tests}
    origins = [each for each in say.ORIGINS if each in met] if len(met) > 1 else []
    titles = [say.STAGE, say.PASSED, say.TOTAL, *(say.ORIGINS[each] for each in origins)]
    table = [[each().word(locale) for each in titles]]
    for stage in judgement.stages:
        parts = ([test for test in stage.tests if test.origin == each] for each in origins)
        table.append([stage.name, str(stage.passed), str(len(stage.tests)), *map(_fraction, parts)])
    return table


def footnotes(judgement: Judgement, locale: str) -> Iterator[str]:
    for stage in judgement.stages:
        if stage.student:
            yield from (f"{stage.student}, {each}" for each in stage.reasons(locale))
        else:
            yield from (f"{stage.name}: {each.word(locale)}." for each in stage.remarks)
    if judgement.wrong_tests:
        yield say.WRONG_TESTS(count=len(judgement.wrong_tests)).word(locale)
    if judgement.unjudged:
        options = ", ".join(f"--{name}" for name in judgement.unjudged)
        yield say.NOT_JUDGED(options=Whole(options)).word(locale)
    if judgement.seed is not None:
        yield say.SEED(seed=judgement.seed).word(locale)


def as_text(judgement: Judgement, locale: str) -> Iterator[str]:
    table = [[inert_path(name), *rest] for name, *rest in rows(judgement, locale)]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    for name, *rest in table:
        cells = (cell.rjust(width) for cell, width in zip(rest, widths[1:], strict=True))
        yield "  ".join([name.ljust(widths[0]), *cells]) + "\n"
    notes = list(footnotes(judgement, locale))
    yield "\n" if notes else ""
    yield from (f"{inert_path(each)}\n" for each in notes)


def _fraction(tests: Sequence[TestReport]) -> str:
    return f"{sum(each.has_passed for each in tests)}/{len(tests)}"
