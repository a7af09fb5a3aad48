"""The statements that must stay invalid, since they would hide a division or an octal number."""

from __future__ import annotations

import re
from collections.abc import Iterable

from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.core.text.edits import applied
from cucaracha_lint.languages.cucaracha.recovery.withheld import withhold_edits
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.wording import FLOOR_DIVISION

_COMMENT = re.compile(r"[ \t]*//[^\r\n]*")


def hazardous(offsets: Iterable[int], functions: list[ast.Function], text: str) -> set[int]:
    """The offsets that are in such a statement."""
    text = _without_comments_on_calls(text, functions)
    trials = [
        Finding("syntax-error", at, at, FLOOR_DIVISION(), suggestion=[(at, at, "")])
        for at in offsets
    ]
    for function in functions:
        if inside := [each for each in trials if function.start <= each.start < function.end]:
            withhold_edits(inside, function, text)
    return {each.start for each in trials if not each.suggestion}


def _without_comments_on_calls(text: str, functions: list[ast.Function]) -> str:
    """`putNum(7 / 2) // 3` notes what is printed: a call statement has no value to divide."""
    nodes = (node for function in functions for node in walk(function))
    comments = (_COMMENT.match(text, each.end) for each in nodes if isinstance(each, ast.StmtCall))
    return applied(text, [(*each.span(), " " * len(each[0])) for each in comments if each])
