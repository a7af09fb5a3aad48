"""The spaces within a line of a valid program.

One goes around binary operators, `:=` and `:`, after a comma, between statements, inside braces
that are not empty, and before a comment. None goes inside `()` and `[]`, after `#`, or before the
bracket of a call or an index.
"""

import re

_TOKEN = re.compile(r"[A-Za-z_]\w*+|[0-9]++|[:<>=!]=|//[^\r\n]*(?<![ \t])|[^ \t\r\n]")
_NO_KEYWORD = "".join(rf"(?<!\b{each} )" for each in ("and", "if", "not", "or", "return", "while"))
# No statement starts with a bracket, so one after a name is always its call or its index.
_UNWANTED_SPACE = re.compile(
    rf" (?:(?=[)\],])|(?<=[(\[#] )|(?=[(\[])(?<=\w ){_NO_KEYWORD}|(?=\}})(?<=\{{ ))"
)


def spaced(code: str) -> str:
    """`code` has no comment."""
    return _UNWANTED_SPACE.sub("", " ".join(_TOKEN.findall(code)))


def tokens_and_comments(text: str) -> list[str]:
    return _TOKEN.findall(text)
