"""The modes that take many files: checking, fixing and reformatting."""

from __future__ import annotations

from . import console, files
from .batch import carry_out
from .destination import Destination
from .options import STDIN, Options
from .plan import make_plan
from .summary import summarise


def lint(options: Options) -> int:
    destination = Destination(options)
    plan = make_plan(options, patch_is_read=destination.is_terminal)
    destination.refuse_to_overwrite(plan.is_program)
    batch = carry_out(plan, options)
    if (options.fix or options.reformat) and not options.diff and STDIN in options.targets():
        excluded = all(job.path != STDIN for job in plan.jobs)
        console.write_bytes([files.whole_stdin(files.read(STDIN))] if excluded else batch.outputs)
        destination = destination if destination.path else Destination(options, aside=True)
    if options.diff:
        destination.write_patch(batch.outputs)
        destination = Destination(options, aside=True)
    if not options.diff or (options.reformat and any(each.diagnostics for each in batch.reports)):
        destination.report(batch.run(destination.color))
    summarise(options, batch)
    return batch.status()
