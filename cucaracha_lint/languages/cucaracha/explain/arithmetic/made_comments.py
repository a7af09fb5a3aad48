"""Comments that look like a division only because of an earlier round's fix.

Taking the `;` out of `return n; // 2`, or respelling `return n /* 2 */`, gives `return n // 2`.
Its writer meant a comment, so it gets a line of its own, where it cannot be taken for a division.
"""

import re
from functools import lru_cache

from cucaracha_lint.core.model.findings import Finding, Replacement
from cucaracha_lint.core.model.tokens import Token
from cucaracha_lint.languages.cucaracha.rewrite.layout import Layout
from cucaracha_lint.languages.cucaracha.syntax.comments import line_end
from cucaracha_lint.languages.cucaracha.syntax.lexer import read_tokens

from .symptoms import comment_of


def set_made_comments_apart(
    symptoms: list[Finding], layout: Layout, unfixed_text: str
) -> list[Finding]:
    """Suggests moving those comments, and returns the symptoms that are the writer's own."""
    text, own = layout.text, []
    for finding in symptoms:
        start = comment_of(finding)
        if start is None:
            own.append(finding)
            continue
        comment = text[start : line_end(text, start)]
        times_written = _times_after_a_value(comment, unfixed_text)
        if not times_written and not _is_within_a_token(start, text):
            finding.suggestion = _moved_above(comment, start, layout)
        elif _times_after_a_value(comment, text) <= times_written:
            own.append(finding)
        # Otherwise there are both kinds, and nothing tells which this one is.
    return own


def _times_after_a_value(comment: str, text: str) -> int:
    """Any code that does not clearly end its statement may be a value."""
    return len(re.findall(rf"[^\s;{{}}][^\S\r\n]*+(?={re.escape(comment)})", text))


def _is_within_a_token(offset: int, text: str) -> bool:
    """Quoted text and another language's comments may hold a `//` too."""
    return any(each.start < offset < each.end for each in _all_tokens(text))


@lru_cache(maxsize=1)  # Each comment asks about the same text.
def _all_tokens(text: str) -> list[Token]:
    tokens, invalid = read_tokens(text, 0, len(text))
    return tokens + invalid


def _moved_above(comment: str, start: int, layout: Layout) -> list[Replacement]:
    line = layout.line_start(start)
    code_end = line + len(layout.text[line:start].rstrip())
    return [
        (line, line, layout.margin(start) + comment + layout.newline),
        (code_end, start + len(comment), ""),
    ]
