"""What a renderer is given of a compiler that was judged stage by stage."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from cucaracha_lint import languages
from cucaracha_lint.core.messages.phrases import Message, Whole
from cucaracha_lint.core.model.diagnostics import Diagnostic, Note, Span

from . import wording as say
from .file_report import FileReport, details_of

_MOST_NAMED = 3
_LONGEST_PROGRAM = 24


class CauseReport(NamedTuple):
    # Where its first test fails.
    path: str
    span: Span
    # The smallest program, with its failure as the one diagnostic.
    smallest: FileReport
    tests: Sequence[str]
    # Whether they all fail as the smallest does. The rest only seem to have its cause.
    are_alike: bool
    # What the test is about, and where the program comes from.
    background: Sequence[str]
    command: str

    @property
    def message(self) -> str:
        return self.smallest.diagnostics[0].message

    def how_many(self) -> Message:
        names = [*self.tests[:_MOST_NAMED], *(["..."] if len(self.tests) > _MOST_NAMED else [])]
        one, several = say.FAIL_THIS_WAY
        several = several if self.are_alike else say.SEEM_TO_SHARE_IT
        return (one if len(names) == 1 else several)(
            count=len(self.tests), names=Whole(", ".join(names))
        )

    def as_file(self, locale: str) -> FileReport:
        """For the formats that have only diagnostics. All that the text report says is a note."""
        failure = self.smallest.diagnostics[0]
        lines = [line for line in self.smallest.text.splitlines() if line.strip()]
        program = [f"| {line}" for line in lines[:_LONGEST_PROGRAM]] + ["..."] * (
            len(lines) > _LONGEST_PROGRAM
        )
        details = [note.message for note in details_of(failure)]
        repeat = say.REPEAT(command=Whole(self.command)).word(locale)
        said = (self.how_many().word(locale), *self.background, *program, *details, repeat)
        diagnostic = failure._replace(
            span=self.span, notes=tuple(Note(self.span, each) for each in said)
        )
        return FileReport(self.path, self.smallest.language, [diagnostic], self.smallest.text)


class TestReport(NamedTuple):
    name: str
    # "suite", "random" or "own".
    origin: str
    has_passed: bool
    # None also for one that was not run.
    cause: CauseReport | None


class StageReport(NamedTuple):
    name: str
    # Empty unless a class is judged.
    student: str
    tests: Sequence[TestReport]
    causes: Sequence[CauseReport]
    remarks: Sequence[Message]

    @property
    def passed(self) -> int:
        return sum(each.has_passed for each in self.tests)

    def reasons(self, locale: str) -> list[str]:
        """What a teacher should know beside the score."""
        remarks = [f"{self.name}: {each.word(locale)}" for each in self.remarks]
        if self.passed or not self.causes:
            return remarks
        commonest = self.causes[0]
        last_words = [each.message for each in details_of(commonest.smallest.diagnostics[0])[-1:]]
        failure = commonest.message.removeprefix(f"{self.student}, ")
        return [f"{failure} ({last_words[0]})" if last_words else failure, *remarks]

    def as_files(self, locale: str) -> list[FileReport]:
        """A command that could not even start has no cause, and must still be seen."""
        if self.causes or self.passed == len(self.tests):
            return [each.as_file(locale) for each in self.causes]
        message = "; ".join(self.reasons(locale))
        failure = Diagnostic("test-failed", "error", message, Span(1, 1, 1, 1), (), None, ())
        return [FileReport(self.student, languages.DEFAULT.name, [failure], "")]


class Judgement(NamedTuple):
    stages: Sequence[StageReport]
    unjudged: Sequence[str]
    # The user's tests that fail even by our own parser, checker or interpreter.
    wrong_tests: Sequence[FileReport]
    # None where there were no random programs.
    seed: int | None
    offers_keeping: bool

    @property
    def is_of_class(self) -> bool:
        return any(each.student for each in self.stages)

    def by_student(self) -> dict[str, list[StageReport]]:
        students: dict[str, list[StageReport]] = {}
        for stage in self.stages:
            students.setdefault(stage.student, []).append(stage)
        return students

    def files(self, locale: str) -> list[FileReport]:
        causes = (each for stage in self.stages for each in stage.as_files(locale))
        return [*self.wrong_tests, *causes]


def score(stages: Sequence[StageReport]) -> int:
    """The mean of the stages, as a percentage. Only a compiler that passes everything gets 100."""
    shares = [each.passed / len(each.tests) for each in stages if each.tests]
    mean = sum(shares) / len(shares) if shares else 0
    return 100 if mean == 1 else min(int(100 * mean + 0.5), 99)
