"""The Action's step summary, which has room for the findings that annotations leave out."""

import re
from collections.abc import Iterator

from . import wording as say
from .escaping import visible
from .run import Run
from .tally import tally

# GitHub refuses a summary over 1 MiB; the rest is for the last line.
_MOST_BYTES = 1024 * 1024 - 1024


def render(run: Run) -> Iterator[str]:
    head = f"## cucaracha-lint\n\n{tally(run).word(run.locale)}\n\n"
    yield head
    items = [f"- **error** {_code(each.message.word(run.locale))}\n" for each in run.troubles]
    items += [f"- **warning** {_code(each.word(run.locale))}\n" for each in run.notices]
    for path, each in run.errors_first():
        place = _code(f"{path}:{each.span.line}:{each.span.column}")
        items.append(f"- **{each.severity}** {place} {_code(each.message)} ({each.rule})\n")
    size = len(head)
    for shown, item in enumerate(items):
        size += len(item.encode())
        if size > _MOST_BYTES:
            yield f"\n{say.DID_NOT_FIT(count=len(items) - shown).word(run.locale)}\n"
            return
        yield item


def _code(text: str) -> str:
    """A code span, the one place where GitHub makes no link, mention or markup of text."""
    fence = "`" * (max(map(len, re.findall("`+", text)), default=0) + 1)
    return f"{fence} {visible(text)} {fence}"
