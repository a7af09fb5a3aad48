"""The predictive parser. After an error it goes on at the next declaration or assignment."""

from cucaracha_lint.core.model.tokens import END
from cucaracha_lint.parsing.errors import MOST_ERRORS, MOST_FIXES, capped, merge_conflicts

from . import ast
from .ast import Parsed
from .builder import Builder
from .grammar import GRAMMAR
from .lexer import TYPES, read_tokens
from .mistakes import Stop, explain
from .recogniser import Recogniser

_SEPARATORS = (";", "&&", END)


def parse(text: str, *, fixing: bool = False) -> Parsed:
    """When `fixing`, errors with a fix escape the cap on their number."""
    parsed = Parsed(ast.Program(len(text)))
    parsed.errors = merge_conflicts(text)
    if not parsed.errors:
        _Parser(text, parsed).run(fixing)
    if not fixing:
        parsed.errors = capped(parsed.errors)
    return parsed


class _Parser:
    def __init__(self, text: str, parsed: Parsed) -> None:
        self._parsed = parsed
        self._tokens = read_tokens(text)
        self._recogniser = Recogniser(GRAMMAR, self._tokens)
        self._builder = Builder(self._tokens, parsed.program)
        self._in_assignments = False

    def run(self, fixing: bool) -> None:
        recogniser, tokens = self._recogniser, self._tokens
        start = counted = 0
        while True:
            accepted = recogniser.run()
            start = self._add_items(start, recogniser.index)
            if accepted:
                return
            stop = Stop(recogniser, start, self._in_assignments)
            error = explain(stop)
            self._parsed.errors.append(error)
            if not (fixing and error.fix):
                counted += 1
            is_full = counted > MOST_ERRORS or len(self._parsed.errors) >= MOST_FIXES
            start = len(tokens) - 1 if is_full else self._recover(stop)
            skipped = tokens[stop.item : start]
            self._parsed.in_doubt.update(token.text for token in skipped if token.kind == "VAR")
            if tokens[start].kind == END:
                return
            opening = ("num", "VAR", "&&") if self._in_assignments else ("num", "VAR", ";")
            recogniser.resume(start, opening)

    def _add_items(self, start: int, end: int) -> int:
        """Those that are whole. Returns where the unfinished one starts."""
        for index in range(start, end):
            kind = self._tokens[index].kind
            if kind in _SEPARATORS:
                self._builder.add_item(start)
                self._in_assignments |= kind == "&&"
                start = index + 1
        return start

    def _recover(self, stop: Stop) -> int:
        """Returns the token at which the next item starts."""
        index = stop.index
        if stop.starts_item(index) and index > stop.item and stop.is_complete:
            self._builder.add_item(stop.item)  # Only its separator is missing.
        elif stop.starts_item(index) and index == stop.item:
            if self._in_assignments:  # A late declaration still declares.
                self._builder.add_item(index)
                index += 2
        else:
            index = stop.next_item()
        # Going by what comes next keeps a misplaced or missing `&&` to one error.
        while self._tokens[index].kind in (";", "&&"):
            self._in_assignments |= self._tokens[index].kind == "&&"
            index += 1
        if stop.starts_item(index):
            self._in_assignments = self._tokens[index].kind not in TYPES
        return index
