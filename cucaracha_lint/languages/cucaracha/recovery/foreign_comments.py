"""Errors for comments in the forms of other languages."""

import re

from cucaracha_lint.core.model.findings import Finding, Replacement
from cucaracha_lint.core.model.tokens import Token
from cucaracha_lint.languages.cucaracha.rewriting.layout import Layout
from cucaracha_lint.parsing.errors import (
    syntax_error,
)

from . import wording as say

_COMMENT_ENDS = {"/*": "*/", "(*": "*)", "{-": "-}"}


def foreign_comment(layout: Layout, text: str, token: Token) -> Finding:
    if token.text[:2] in _COMMENT_ENDS:
        return _block_comment(layout, text, token)
    marker = "#" if token.text[0] == "#" else "--"
    message = say.HASH_COMMENT() if marker == "#" else say.DASH_COMMENT()
    end = token.start + len(marker)
    error = syntax_error(token.start, end, message, say.COMMENT_HELP())
    if token.kind == "comment":
        error.fix = [(token.start, end, "//")]
    elif not re.fullmatch(r"--\s*\w+[\s;]*", token.text):  # `a -- b` may subtract.
        error.suggestion = [(token.start, end, "//")]
    return error


def _block_comment(layout: Layout, text: str, token: Token) -> Finding:
    fix: list[Replacement] = []
    opener = token.text[:2]
    closed = token.text[2:].endswith(_COMMENT_ENDS[opener])
    ends_line = re.compile(r"[ \t]*(?://|[\r\n]|\Z)").match(text, token.end)
    if closed and ends_line:
        content = token.text[2:-2].rstrip(" \t")
        content = re.sub(
            r"(\r\n|\r|\n)([ \t]*)(\*(?![^ \t\r\n]))?",
            lambda line: f"{line[1]}{line[2]}//{'' if line[3] else ' '}",
            content,
        )
        fix = [(token.start, token.end, re.sub(r"// (?![^\r\n])", "//", f"//{content}"))]
    message = say.BLOCK_COMMENT(opener=opener, closer=_COMMENT_ENDS[opener])
    error = syntax_error(token.start, token.start + 2, message, say.COMMENT_HELP(), fix)
    if closed and not ends_line:  # The code after it moves to a line of its own.
        comment = " ".join(token.text[2:-2].split())
        error.suggestion = [(token.start, token.end, f"// {comment}{layout.newline}")]
    return error
