"""What a command said when it failed."""

from __future__ import annotations

import re
from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Message, Phrase, Whole
from cucaracha_lint.core.text.decoding import as_prose

from . import wording as say

# A compiler's first error is at the start of what it prints, and a traceback's at the end.
_LINES_AT_EACH_END = 20
_LONGEST_LINE = 1000
_COLOUR = r"\x1b\[[0-9;]*[mK]"


def lines_of(stream: bytes) -> list[str]:
    text = re.sub(_COLOUR, "", as_prose(stream))
    return [line.rstrip() for line in text.splitlines() if line.strip()]


def quoted(stream: bytes, label: Phrase) -> Iterator[Message]:
    """Each line under the stream's label. Only the middle of a very long text is left out."""
    lines = lines_of(stream)
    left_out = len(lines) - 2 * _LINES_AT_EACH_END
    if left_out > 1:
        yield from (_labelled(line, label) for line in lines[:_LINES_AT_EACH_END])
        yield label(line=say.MORE_LINES(count=left_out))
        lines = lines[-_LINES_AT_EACH_END:]
    yield from (_labelled(line, label) for line in lines)


def _labelled(line: str, label: Phrase) -> Message:
    shown = line if len(line) <= _LONGEST_LINE else f"{line[:_LONGEST_LINE]}..."
    return label(line=Whole(shown.expandtabs(4)))
