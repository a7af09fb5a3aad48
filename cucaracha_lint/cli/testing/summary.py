"""What `--test` says of itself at its end, on standard error."""

from __future__ import annotations

import os
from collections.abc import Callable

from cucaracha_lint.cli.batch.plan import expand
from cucaracha_lint.cli.batch.results import Batch
from cucaracha_lint.cli.batch.summary import tell_of_troubles
from cucaracha_lint.cli.io import console
from cucaracha_lint.cli.options.parsing import Options
from cucaracha_lint.core.messages.phrases import Message, Whole
from cucaracha_lint.render.escaping import inert_path
from cucaracha_lint.render.tally import tally_of_tests
from cucaracha_lint.settings.repository import is_inside

from . import wording as say


def summarise_tests(options: Options, batch: Batch) -> None:
    tell_of_troubles(batch)
    if batch.is_interrupted:
        console.notify(say.INTERRUPTED(), batch.locale)
    if options.quiet:
        return
    for path in batch.changed_paths:
        console.notify(say.WROTE(path=Whole(path)), batch.locale)
    named = dict.fromkeys(match for path in options.targets() for match in expand(path))
    folders = list(filter(os.path.isdir, named))
    if len(folders) > 1:
        labels = [f"{inert_path(folder)}:" for folder in folders]
        width = max(map(len, labels))
        for folder, label in zip(folders, labels, strict=True):
            tally = _tally(batch, _is_in(folder))
            console.notify(
                say.OF_FOLDER(folder=Whole(label.ljust(width)), tally=tally), batch.locale
            )
    if batch.reports:
        console.notify(_tally(batch, lambda _: True), batch.locale)


def _is_in(folder: str) -> Callable[[str], bool]:
    """A file that was reached by a link may go by its real path."""
    tops = {os.path.abspath(folder), os.path.realpath(folder)}
    return lambda path: any(is_inside(os.path.abspath(path), top) for top in tops)


def _tally(batch: Batch, is_counted: Callable[[str], bool]) -> Message:
    tally = tally_of_tests([each for each in batch.reports if is_counted(each.path)])
    count = sum(is_counted(each.path) for each in batch.troubles if each.path)
    return say.NOT_JUDGED(tally=tally, count=count) if count else tally
