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


def scan(pattern: re.Pattern[str], keywords: Container[str], text: str) -> Iterator[Token]:
    """Tokens named after the group that matched, then `END`.

    Keywords and the tokens of the group `fixed` are their own kind. The pattern's first group has
    no name, and takes what is blank before a token or before the end.
    """
    is_first = True
    for match in pattern.finditer(text):
        if kind := match.lastgroup:
            blank, found = match[1], match[kind]
            is_own_kind = kind == "fixed" or found in keywords
            starts_line = is_first or "\n" in blank or "\r" in blank
            yield Token(found if is_own_kind else kind, found, match.end(1), starts_line)
            is_first = False
    yield Token(END, "", len(text), True)
