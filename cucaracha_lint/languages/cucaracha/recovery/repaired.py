"""Parsing a broken function as its certain fixes would leave it, so that one run shows all."""

import re
from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate

from cucaracha_lint.core.model.findings import Finding, Replacement
from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.core.pipeline.checking import keep_words_apart
from cucaracha_lint.core.text.edits import applied, compatible
from cucaracha_lint.languages.cucaracha import ast
from cucaracha_lint.languages.cucaracha.parser import parse_functions

from .explainer import explain

_MOST_ROUNDS = 6
_FURTHEST_COPY = 200


class _Round:
    """One round of edits, and the way back from the new text's offsets to the old one's."""

    def __init__(self, old: str, edits: list[Replacement]) -> None:
        self._old, self._edits = old, edits
        self.new = applied(old, edits)
        growths = (len(text) - (end - start) for start, end, text in edits)
        self._growths = list(accumulate(growths, initial=0))
        self._starts = [
            edit[0] + growth for edit, growth in zip(edits, self._growths, strict=False)
        ]

    def back(self, offset: int, is_end: bool) -> int:
        character = offset - is_end
        count = bisect_right(self._starts, character)
        if count == 0:
            return offset
        start, end, text = self._edits[count - 1]
        within = character - self._starts[count - 1]
        if within >= len(text):
            return offset - self._growths[count]
        # A name that the fix copied, as the second `x` of `x := x + 1`, stands for its original.
        word = next((each for each in re.finditer(r"\w+", text) if each.end() > within), None)
        if word and word.start() <= within and word[0].isidentifier():
            near = max(start - _FURTHEST_COPY, 0)
            above = max(near, *(self._old.rfind(each, near, start) for each in "\r\n"))
            originals = list(re.finditer(rf"\b{word[0]}\b", self._old[above:end]))
            if originals:
                return above + originals[-1].start() + within - word.start() + is_end
        return end if is_end else start


def parse_repaired(
    text: str, start: int, end: int, errors: Sequence[Finding]
) -> list[ast.Function]:
    """The functions of `text[start:end]` at their places in it, if certain fixes mend them."""
    rounds: list[_Round] = []
    piece, shift = text[start:end], start
    while errors and all(each.fix for each in errors) and len(rounds) < _MOST_ROUNDS:
        keep_words_apart(errors, piece if rounds else text)
        edits, _ = compatible(each.fix for each in errors)
        rounds.append(_Round(piece, [(a - shift, b - shift, new) for a, b, new in edits]))
        piece, shift = rounds[-1].new, 0
        functions = parse_functions(piece, 0, len(piece))
        if functions is not None:
            for function in functions:
                _move_back(function, rounds, start)
            return functions
        errors = explain(piece, 0, len(piece))[0]
    return []


def _move_back(function: ast.Function, rounds: list[_Round], shift: int) -> None:
    def back(offset: int, is_end: bool) -> int:
        for each in reversed(rounds):
            offset = each.back(offset, is_end)
        return offset + shift

    function.name_start = back(function.name_start, False)
    function.header_end = back(function.header_end, True)
    for node in walk(function):
        node.start, node.end = back(node.start, False), back(node.end, True)
        if isinstance(node, ast.StmtVecAssign):
            node.target_end = back(node.target_end, True)
