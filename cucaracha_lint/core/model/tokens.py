"""Tokens, for the predictive parsers and `--dump-tokens`."""

from __future__ import annotations

import re
from collections.abc import Container, Iterator

END = "EOF"


class Token:
    """`kind` is the token's own text, or a name such as `ID` for a class of many."""

    __slots__ = ("end", "kind", "start", "starts_line", "text")

    def __init__(self, kind: str, text: str, start: int, starts_line: bool) -> None:
        self.kind = kind
        self.text = text
        self.start = start
        self.end = start + len(text)
        self.starts_line = starts_line


def scan(
    pattern: re.Pattern[str], keywords: Container[str], text: str, start: int, end: int
) -> Iterator[Token]:
    """Tokens named after the group that matched, then `END`.

    Keywords and the tokens of the group `fixed` are their own kind, and `blank` gives none.
    """
    starts_line = True
    for match in pattern.finditer(text, start, end):
        kind, found = match.lastgroup or "", match[0]
        if kind == "blank":
            starts_line = starts_line or "\n" in found or "\r" in found
        else:
            is_own_kind = kind == "fixed" or found in keywords
            yield Token(found if is_own_kind else kind, found, match.start(), starts_line)
            starts_line = False
    yield Token(END, "", end, True)
