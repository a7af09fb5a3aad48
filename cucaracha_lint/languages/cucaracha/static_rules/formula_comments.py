"""Comments that follow code and hold a formula and no prose, and how they are laid out."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache

from cucaracha_lint.languages.cucaracha import ast
from cucaracha_lint.languages.cucaracha.parser import parse_functions

_LONGEST_FORMULA = 80
# Neighbours are looked for this far, so that a huge line costs no more than a usual one.
_LONGEST_LINE = 200
# Every comment matches, so that a `//` inside one starts nothing. Two words in a row are prose.
# A real comment may follow the formula, in Cucaracha's way or in Python's.
_COMMENT = re.compile(
    r"//(?:[ \t]*+(?P<formula>(?:\w++(?![ \t]+\w)|#\w++|[-+*%()\[\], \t])++)"
    r";?[ \t]*+(?=//|#[ \t]|[\r\n]|\Z))?[^\r\n]*+",
    re.ASCII,
)
_PADDED_COMMENT = re.compile(r"(.*?\S(?:[ \t]{2,}|\t))//")
_BEFORE_FORMULA = "fun f() { x := "


class FormulaComment:
    def __init__(self, text: str, start: int, formula_start: int, formula: str) -> None:
        self._text = text
        self.start = start
        self.formula = formula
        self.formula_start = formula_start
        self.code_end = start
        while self.code_end and text[self.code_end - 1] in " \t":
            self.code_end -= 1

    def is_tight(self) -> bool:
        """As in `n//2`."""
        return self.formula_start - self.code_end == len("//")

    def is_set_apart(self) -> bool:
        """Whether it is padded, or in one column with a padded comment on the line next to it."""
        text, start = self._text, self.start
        if text[self.code_end : start] not in ("", " "):
            return True
        *above, own = _with_lf(text[max(start - 2 * _LONGEST_LINE, 0) : start]).rsplit("\n", 2)
        _, *below = _with_lf(text[start : start + 2 * _LONGEST_LINE]).split("\n", 2)
        padded = filter(None, map(_PADDED_COMMENT.match, above[-1:] + below[:1]))
        return any(len(each[1]) == len(own) for each in padded)


def _with_lf(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n")


class Formula:
    """Its first operand is what Python would divide by."""

    def __init__(self, source: str, whole: ast.Expr) -> None:
        self.whole = first = whole
        start = len(_BEFORE_FORMULA)
        while isinstance(first, ast.Binary) and first.start == start:
            first = first.left
        self.divisor = first
        self.divisor_text = source[first.start - start : first.end - start]


# The editor asks again after each edit.
@lru_cache(maxsize=4096)
def parse_formula(formula: str) -> Formula | None:
    # `%` binds as `*` does, and comes with the same habit: `n // 10 % 10`.
    source = f"{_BEFORE_FORMULA}{formula.replace('%', '*')} }}"
    functions = parse_functions(source, 0, len(source))
    match functions[0].body.statements if functions else []:
        case [ast.StmtAssign() as statement]:
            return Formula(formula, statement.value)
    return None


def formula_comments(text: str) -> Iterator[FormulaComment]:
    for comment in _COMMENT.finditer(text):
        formula = comment["formula"]
        if formula and len(formula) <= _LONGEST_FORMULA:
            yield FormulaComment(text, comment.start(), comment.start("formula"), formula.rstrip())
