"""What a run says of itself at its end, on standard error."""

from __future__ import annotations

from cucaracha_lint import languages
from cucaracha_lint.cli import wording as say
from cucaracha_lint.cli.io import console
from cucaracha_lint.cli.options.parsing import STDIN, Options
from cucaracha_lint.core.messages.phrases import Message, Whole
from cucaracha_lint.render.escaping import inert
from cucaracha_lint.render.tally import counted, tally
from cucaracha_lint.render.wording import FILES

from .results import Batch


def tell_of_troubles(batch: Batch) -> None:
    for trouble in batch.troubles:
        console.complain(trouble.message, batch.locale)
    for notice in batch.notices:
        console.notify(notice, batch.locale)


def summarise(options: Options, batch: Batch) -> None:
    tell_of_troubles(batch)
    # Vim puts both of a filter's streams in the place of the text.
    is_silent_filter = options.is_filter and options.targets() == [STDIN] and not batch.has_findings
    if options.quiet or is_silent_filter:
        return
    for path in batch.changed_paths:
        console.notify(say.CHANGED(path=Whole(path)), batch.locale)
    sentences = (_layout_summary if options.only_reformats else _check_summary)(options, batch)
    if sentences:
        console.tell(inert(" ".join(each.word(batch.locale) for each in sentences)) + "\n")


def _layout_summary(options: Options, batch: Batch) -> list[Message]:
    unwritten = {trouble.path for trouble in batch.troubles}
    broken = sum(
        any(each.severity == "error" for each in report.diagnostics) for report in batch.reports
    )
    settled = sum(report.path not in unwritten for report in batch.reports)
    changed = say.REFORMATTED
    if options.diff:
        changed = say.WOULD_REFORMAT if options.prints_patch else say.NEED_REFORMATTING
    counts = (
        (batch.reformatted_files, changed),
        (settled - batch.reformatted_files - broken - batch.kept_layouts, say.UNCHANGED),
        (broken, say.NOT_REFORMATTED),
    )
    sentences = [phrase(files=counted(count, FILES)) for count, phrase in counts if count]
    return sentences + _of_parser_tests(batch)


def _of_parser_tests(batch: Batch) -> list[Message]:
    return [counted(batch.kept_layouts, say.KEPT_LAYOUTS)] if batch.kept_layouts else []


def _check_summary(options: Options, batch: Batch) -> list[Message]:
    sentences: list[Message] = []
    if batch.fixes:
        phrase = say.WOULD_FIX if options.diff else say.FIXED
        sentences.append(phrase(problems=counted(batch.fixes, say.PROBLEMS)))
    if batch.reformatted_files:
        phrase = say.WOULD_REFORMAT if options.diff else say.REFORMATTED
        sentences.append(phrase(files=counted(batch.reformatted_files, FILES)))
    if options.reformat and not options.diff and (broken := _with_syntax_errors(batch)):
        sentences.append(say.NOT_REFORMATTED(files=counted(broken, FILES)))
    sentences += _of_parser_tests(batch)
    if batch.spared_tests:
        sentences.append(counted(batch.spared_tests, say.SPARED_TESTS))
    if batch.reports:
        sentences.append(tally(batch.run()))
    next_step = _next_step(options, batch)
    return [*sentences, next_step] if next_step else sentences


def _with_syntax_errors(batch: Batch) -> int:
    """How many files have one, of those that the formatter takes."""
    return sum(
        any(each.rule == "syntax-error" for each in report.diagnostics)
        for report in batch.reports
        if languages.BY_NAME[report.language].format
    )


def _next_step(options: Options, batch: Batch) -> Message | None:
    fixable = sum(bool(each.fix) for report in batch.reports for each in report.diagnostics)
    if fixable and not (options.fix or options.diff):
        return say.CAN_FIX(count=fixable)
    # Findings that share one suggestion count it once, as applying it does.
    suggestions = sum(
        len({each.suggestion for each in report.diagnostics if each.suggestion})
        for report in batch.reports
    )
    if suggestions and not options.unsafe_fixes:
        return counted(suggestions, say.SUGGESTIONS)
    return None
