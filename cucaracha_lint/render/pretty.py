"""The `gcc` line, then the source with carets, labels, help and the correction."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from cucaracha_lint.core.messages.phrases import Message, Whole
from cucaracha_lint.core.model.diagnostics import Diagnostic, Edit
from cucaracha_lint.core.text.lines import Lines

from . import wording as say
from .escaping import inert, inert_path
from .file_report import FileReport, details_of
from .gcc import headline, paint
from .run import Run


def render(run: Run) -> Iterator[str]:
    for file in run.files:
        if file.diagnostics:
            yield from _FileView(file, run).render()


class _FileView:
    def __init__(self, file: FileReport, run: Run) -> None:
        self._file = file
        self._run = run
        self._lines = Lines(file.text)
        # Each rewrite that was shown, with the line of the finding that it was shown for.
        self._shown_for: dict[tuple[Edit, ...], int] = {}

    def render(self) -> Iterator[str]:
        from .excerpt import excerpt  # A clean run shows no source.

        path, color = inert_path(self._file.path), self._run.color
        help_label = paint(say.HELP_LABEL().word(self._run.locale), "help", color)
        for diagnostic, *repeats in _by_habit(self._file.diagnostics):
            yield headline(path, diagnostic, color, self._run.locale)
            numbers = (diagnostic.span.line, *(note.span.line for note in diagnostic.notes))
            margin = " " * (len(str(max(numbers))) + 2)
            details = details_of(diagnostic)
            labels = tuple(note for note in diagnostic.notes if note not in details)
            yield from excerpt(diagnostic._replace(notes=labels), self._lines, margin, color)
            yield from (f"{margin} = {inert(each.message)}\n" for each in details)
            if diagnostic.help:
                yield f"{margin} = {help_label} {inert(diagnostic.help)}\n"
            if diagnostic.fix or diagnostic.suggestion:
                yield from self._correction(diagnostic, margin)
            if repeats:
                yield self._remark(_repeats(repeats), margin)
            yield "\n"

    def _correction(self, diagnostic: Diagnostic, margin: str) -> Iterator[str]:
        from .rewrite import Rewrite, is_rewrite

        edits = diagnostic.fix or diagnostic.suggestion
        how = say.FIXABLE() if diagnostic.fix else say.SUGGESTED()
        if not is_rewrite(edits, diagnostic):
            yield self._remark(how, margin)
        elif edits in self._shown_for:
            yield self._remark(say.SHOWN_ABOVE(correction=how, line=self._shown_for[edits]), margin)
        else:
            self._shown_for[edits] = diagnostic.span.line
            rewrite = Rewrite(edits, self._file.text, self._lines)
            yield self._remark(how, margin, end=":\n")
            yield from rewrite.render(len(margin), self._run.color)
            if rewrite.is_cut:
                flags = "--diff" if diagnostic.fix else "--diff --unsafe-fixes"
                yield self._remark(say.REST_OF_CHANGE(flags=flags), margin)

    def _remark(self, message: Message, margin: str, end: str = "\n") -> str:
        return f"{margin} = {message.word(self._run.locale)}{end}"


def _by_habit(diagnostics: Sequence[Diagnostic]) -> Iterable[list[Diagnostic]]:
    """The repeats of a habit together, at the place of the first, and every other one alone."""
    groups: dict[object, list[Diagnostic]] = {}
    for place, each in enumerate(diagnostics):
        # What is said of the first one's correction must hold for its repeats.
        grade = (bool(each.fix), bool(each.suggestion))
        is_habit = each.rule == "syntax-error" or (each.severity == "error" and any(grade))
        groups.setdefault((each.rule, each.message, grade) if is_habit else place, []).append(each)
    return groups.values()


def _repeats(repeats: list[Diagnostic]) -> Message:
    *numbers, last = dict.fromkeys(str(each.span.line) for each in repeats)
    several = say.SEVERAL_LINES(numbers=Whole(", ".join(numbers)), last=last)
    return say.REPEATS(count=len(repeats), lines=several if numbers else say.ONE_LINE(number=last))
