"""What a run says of itself at its end, on standard error."""

from __future__ import annotations

from cucaracha_lint.core.messages.phrases import Message, Whole
from cucaracha_lint.render.escaping import inert
from cucaracha_lint.render.tally import counted, tally
from cucaracha_lint.render.wording import FILES

from . import console
from . import wording as say
from .batch import Batch
from .options import Options


def summarise(options: Options, batch: Batch) -> None:
    for trouble in batch.troubles:
        console.complain(trouble.message, batch.locale)
    for notice in batch.notices:
        console.tell(inert(notice.word(batch.locale)) + "\n")
    for path in batch.changed_paths:
        console.tell(inert(say.CHANGED(path=Whole(path)).word(batch.locale)) + "\n")
    sentences = (_layout_summary if options.reformat else _check_summary)(options, batch)
    if sentences:
        console.tell(inert(" ".join(each.word(batch.locale) for each in sentences)) + "\n")


def _layout_summary(options: Options, batch: Batch) -> list[Message]:
    unwritten = {trouble.path for trouble in batch.troubles}
    broken = sum(bool(report.diagnostics) for report in batch.reports)
    settled = sum(report.path not in unwritten for report in batch.reports)
    counts = (
        (batch.changes, say.WOULD_REFORMAT if options.diff else say.REFORMATTED),
        (settled - batch.changes - broken, say.UNCHANGED),
        (broken, say.NOT_REFORMATTED),
    )
    return [phrase(files=counted(count, FILES)) for count, phrase in counts if count]


def _check_summary(options: Options, batch: Batch) -> list[Message]:
    sentences: list[Message] = []
    if batch.changes:
        phrase = say.WOULD_FIX if options.diff else say.FIXED
        sentences.append(phrase(problems=counted(batch.changes, say.PROBLEMS)))
    if batch.reports:
        sentences.append(tally(batch.run()))
    fixable = sum(bool(each.fix) for report in batch.reports for each in report.diagnostics)
    if fixable and not (options.fix or options.diff):
        sentences.append(say.CAN_FIX(count=fixable))
    # Findings that share one suggestion count it once, as applying it does.
    suggestions = sum(
        len({each.suggestion for each in report.diagnostics if each.suggestion})
        for report in batch.reports
    )
    if suggestions and not options.unsafe_fixes:
        sentences.append(counted(suggestions, say.SUGGESTIONS))
    return sentences
