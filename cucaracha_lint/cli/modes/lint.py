"""The modes that take many files: checking, fixing and reformatting."""

from __future__ import annotations

from cucaracha_lint.cli.batch.plan import Plan
from cucaracha_lint.cli.batch.results import carry_out
from cucaracha_lint.cli.batch.summary import summarise
from cucaracha_lint.cli.io import console, files
from cucaracha_lint.cli.io.destination import Destination
from cucaracha_lint.cli.options.parsing import STDIN, Options


def lint(options: Options) -> int:
    destination = Destination(options)
    plan = Plan(options, patch_is_read=destination.is_terminal).fill()
    destination.refuse_to_overwrite(plan.is_program)
    batch = carry_out(plan, options)
    if options.is_filter:
        excluded = all(job.path != STDIN for job in plan.jobs)
        console.write_bytes([files.whole_stdin(files.read(STDIN))] if excluded else batch.outputs)
        destination = destination if destination.path else Destination(options, aside=True)
    if options.prints_patch:
        destination.write_patch(batch.outputs)
        if options.only_reformats and batch.has_findings:
            Destination(options, aside=True).report(batch.run())
    else:
        destination.report(batch.run())
    summarise(options, batch)
    return batch.status()
