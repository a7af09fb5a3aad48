"""The usual mode: check files, perhaps fix them, and report."""

from __future__ import annotations

from cucaracha_lint.core.messages.phrases import Message, Whole
from cucaracha_lint.render.escaping import inert
from cucaracha_lint.render.tally import counted, tally

from . import console, files
from . import wording as say
from .batch import Batch, carry_out
from .destination import Destination
from .options import STDIN, Options
from .plan import make_plan


def lint(options: Options) -> int:
    destination = Destination(options)
    plan = make_plan(options, patch_is_read=destination.is_terminal)
    destination.refuse_to_overwrite(plan.is_program)
    batch = carry_out(plan, options)
    if options.fix and STDIN in options.targets():
        excluded = all(job.path != STDIN for job in plan.jobs)
        console.write_bytes([files.whole_stdin(files.read(STDIN))] if excluded else batch.outputs)
        destination = destination if destination.path else Destination(options, aside=True)
    if options.diff:
        destination.write_patch(batch.outputs)
    else:
        destination.report(batch.run(destination.color))
    summarise(options, batch)
    return batch.status()


def summarise(options: Options, batch: Batch) -> None:
    for trouble in batch.troubles:
        console.complain(trouble.message, batch.locale)
    for notice in batch.notices:
        console.tell(inert(notice.word(batch.locale)) + "\n")
    for path in batch.changed_paths:
        console.tell(inert(say.CHANGED(path=Whole(path)).word(batch.locale)) + "\n")
    sentences: list[Message] = []
    if batch.fixes:
        phrase = say.WOULD_FIX if options.diff else say.FIXED
        sentences.append(phrase(problems=counted(batch.fixes, say.PROBLEMS)))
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
    if sentences:
        console.tell(inert(" ".join(each.word(batch.locale) for each in sentences)) + "\n")
