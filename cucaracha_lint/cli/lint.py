"""The modes that take many files: checking, fixing and reformatting."""

from __future__ import annotations

from . import console, files
from .batch import carry_out
from .destination import Destination
from .options import STDIN, Options
from .plan import Plan
from .summary import summarise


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
