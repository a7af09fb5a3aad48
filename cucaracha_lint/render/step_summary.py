"""The Action's step summary, which has room for the findings that annotations leave out."""

import re
from collections.abc import Iterator

from . import score_table
from . import wording as say
from .escaping import visible
from .file_report import details_of
from .judgement import Judgement
from .run import Run
from .tally import tally

# GitHub refuses a summary over 1 MiB; the rest is for the last line.
_MOST_BYTES = 1024 * 1024 - 1024


def render(run: Run) -> Iterator[str]:
    totals = _table(run.judgement, run.locale) if run.judgement else tally(run).word(run.locale)
    head = f"## cucaracha-lint\n\n{totals}\n\n"
    yield head
    items = [f"- **error** {_code(each.message.word(run.locale))}\n" for each in run.troubles]
    items += [f"- **warning** {_code(each.word(run.locale))}\n" for each in run.notices]
    for path, each in run.errors_first():
        place = _code(f"{path}:{each.span.line}:{each.span.column}")
        details = [visible(note.message) for note in details_of(each)]
        # Indented under its item, they are a block of code.
        block = "".join(f"\n      {line}" for line in details)
        item = f"- **{each.severity}** {place} {_code(each.message)} ({each.rule})\n"
        items.append(f"{item}{block}\n\n" if block else item)
    size = len(head)
    for shown, item in enumerate(items):
        size += len(item.encode())
        if size > _MOST_BYTES:
            yield f"\n{say.DID_NOT_FIT(count=len(items) - shown).word(run.locale)}\n"
            return
        yield item


def _table(judgement: Judgement, locale: str) -> str:
    header, *rows = score_table.rows(judgement, locale)
    lines = [f"| {' | '.join(row)} |" for row in (header, ["---"] * len(header), *rows)]
    notes = [f"\n{_code(each)}" for each in score_table.footnotes(judgement, locale)]
    return "\n".join(lines + notes)


def _code(text: str) -> str:
    """A code span, the one place where GitHub makes no link, mention or markup of text."""
    fence = "`" * (max(map(len, re.findall("`+", text)), default=0) + 1)
    return f"{fence} {visible(text)} {fence}"
