"""The formatter. It keeps the writer's line breaks, and sets the indentation and the spaces.

`structure` asks the CST where statements start, `spacing` sets the spaces within one line, `lines`
joins and parts them, and `indentation` indents them.

docs/warnings-and-fixes.md gives the style.
"""

from collections.abc import Set

from cucaracha_lint.core.text import limits

from .indentation import indented, set_levels
from .lines import joined, read_lines, settle_blank_lines
from .spacing import tokens_and_comments
from .structure import statement_starts


def format_text(text: str, indent: str) -> str | None:
    """None if it has code to format, and does not parse. `indent` is the text of one level."""
    starts = statement_starts(text)
    if starts is None:
        is_all_kept = all(line.is_kept for line in read_lines(text, set()) if line.code)
        return text if is_all_kept and "format-off" in text else None
    formatted = lay_out(text, starts, indent)
    if formatted != text and tokens_and_comments(formatted) != tokens_and_comments(text):
        raise RuntimeError("formatting would have changed the program")
    return formatted


def lay_out(text: str, starts: Set[int], indent: str) -> str:
    lines = joined(read_lines(text, starts))
    set_levels(lines)
    settle_blank_lines(lines)
    pieces, size = [], 0
    for piece in indented(lines, indent):
        pieces.append(piece)
        size += len(piece)
        # Deep nesting can make the indentation a thousand times the program.
        if size > limits.MAX_BYTES:
            raise limits.too_large_once_formatted()
    return "".join(pieces)
