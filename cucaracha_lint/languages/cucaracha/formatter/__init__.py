"""The formatter. It keeps the writer's line breaks, and sets the indentation and the spaces.

`structure` asks the CST where statements start, `spacing` sets the spaces within one line, and
`lines` indents, joins and parts them. docs/formatter.md gives the style.
"""

from .lines import lay_out
from .spacing import tokens_and_comments
from .structure import statement_starts


def format_text(text: str, indent: str) -> str | None:
    """None if the text does not parse. `indent` is the text of one level."""
    starts = statement_starts(text)
    if starts is None:
        return None
    formatted = lay_out(text, starts, indent)
    if formatted != text and tokens_and_comments(formatted) != tokens_and_comments(text):
        raise RuntimeError("formatting would have changed the program")
    return formatted
