"""Decides which `//` a suggestion reads as a division, and which is a comment after all.

To *reveal* one that divides is to read it as `/`, so that the parser sees the rest of its line.

A comment may look like a division only because of an earlier round's fix. Taking the `;` out of
`return n; // 2`, or respelling `return n /* 2 */`, gives `return n // 2`. Such a comment gets a
line of its own, where it cannot be taken for a division.
"""

import re
from collections.abc import Iterable
from functools import lru_cache

from cucaracha_lint.core.model.findings import Finding, Replacement
from cucaracha_lint.core.model.tokens import Token
from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.core.text.edits import applied
from cucaracha_lint.core.text.patterns import lazy_pattern
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.rewrite.layout import Layout
from cucaracha_lint.languages.cucaracha.rules.comment_as_division.division_comments import (
    division_comments,
)
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.comments import line_end
from cucaracha_lint.languages.cucaracha.syntax.lexer import read_tokens

_COMMENT_NEXT = lazy_pattern(r"[ \t]*//[^\r\n]*")


def dividing(comments: dict[Finding, int], text: str) -> dict[Finding, int]:
    """Those that divide, of the findings that point at a `//`, each with where that starts."""
    # A note only says that a comment may divide, as in `h = n // 2`, so that needs more evidence.
    if all(each.start == at for each, at in comments.items()):
        return comments
    program = Program(text, "comparison")
    likely = {each.start for each in division_comments(program, program.functions)}
    return {each: at for each, at in comments.items() if each.start == at or at in likely}


def revealed(text: str, comments: Iterable[int]) -> str:
    """With `/ ` for the `//` at each of those offsets, and `/= ` for `//=`. No offset moves."""
    signs = ((at, "/= " if text.startswith("//=", at) else "/ ") for at in comments)
    return applied(text, [(at, at + len(sign), sign) for at, sign in signs])


def without_comments_on_calls(text: str, functions: list[ast.Function]) -> str:
    """`putNum(7 / 2) // 3` notes what is printed: a call statement has no value to divide."""
    nodes = (node for function in functions for node in walk(function))
    ends = (each.end for each in nodes if isinstance(each, ast.StmtCall))
    comments = (_COMMENT_NEXT.match(text, end) for end in ends)
    return applied(text, [(*each.span(), " " * len(each[0])) for each in comments if each])


def set_apart(start: int, layout: Layout, unfixed_text: str) -> list[Replacement]:
    """The edits that move the comment to the line above, if only a fix put it after a value."""
    text = layout.text
    comment = text[start : line_end(text, start)]
    if _times_after_a_value(comment, unfixed_text) or _is_within_a_token(start, text):
        return []
    line = layout.line_start(start)
    code_end = line + len(text[line:start].rstrip())
    return [
        (line, line, layout.margin(start) + comment + layout.newline),
        (code_end, start + len(comment), ""),
    ]


def is_as_written(start: int, text: str, unfixed_text: str) -> bool:
    """Not if a fix has put any comment with these words after a value, as it may be this one."""
    if text == unfixed_text:
        return True
    comment = text[start : line_end(text, start)]
    return _times_after_a_value(comment, text) <= _times_after_a_value(comment, unfixed_text)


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
