"""The tokens of a section, with the brackets and the lines that they make."""

from bisect import bisect_left
from collections.abc import Container
from functools import cached_property

from cucaracha_lint.core.model.tokens import Token

from .comments import before_blanks

ASSIGNMENTS = frozenset((":=", "=", "+=", "-=", "*=", "/=", "%="))
STEPS = ("++", "--")
OPERAND_STARTS = frozenset(("ID", "NUM", "True", "False", "text", "decimal", "(", "#"))
STATEMENT_KEYWORDS = ("if", "while", "return")

_OPENERS = {")": "(", "]": "[", "}": "{"}
_BRACKETS = frozenset("()[]{}")
# `END` is repeated this often, so that looking ahead needs no test of the index.
_LOOKAHEAD = 8
_LONGEST_LINE = 200
_TAB_WIDTH = 4


class Tokens(list[Token]):
    def __init__(self, text: str, tokens: list[Token]) -> None:
        super().__init__(tokens)
        self.text = text
        self.end_index = len(tokens) - 1
        self.extend(tokens[-1:] * _LOOKAHEAD)

    def source(self, first: int, last: int) -> str:
        return self.text[self[first].start : self[last].end]

    def index_at(self, offset: int) -> int:
        """The first token that starts at the offset or later."""
        return bisect_left(self, offset, key=lambda token: token.start)

    def touches_previous(self, index: int) -> bool:
        return self[index - 1].end == self[index].start

    def arrow_length(self, index: int) -> int:
        """How many tokens make the `<-` that starts here: 0 if none does."""
        if self[index].kind == "<" and self[index + 1].kind == "-":
            return 2 if self.touches_previous(index + 1) else 0
        return 1 if self[index].text == "\u2190" else 0

    def is_assigned(self, index: int) -> bool:
        """Whether a statement that starts with this name would change it, or an element of it."""
        following = self[index + 1]
        if following.kind in ASSIGNMENTS:
            return True
        if following.starts_line:
            return False
        if following.kind == "[":
            return self[index + 2].kind != "]"
        return following.kind in STEPS or self.arrow_length(index + 1) > 0

    def after_target(self, index: int) -> Token:
        """What follows this name, and its index if it has one."""
        after = self.after_brackets(index + 1) if self[index + 1].kind == "[" else None
        return self[after or index + 1]

    def is_assigned_or_called(self, index: int) -> bool:
        return self.is_assigned(index) or self[index + 1].kind == "("

    def last_name(self, index: int, separator: str) -> int:
        """The end of `a, b, c` or of `a.b.c`, which starts here."""
        stop = index + _LONGEST_LINE
        while index < stop and (self[index + 1].kind, self[index + 2].kind) == (separator, "ID"):
            index += 2
        return index

    def word(self, index: int) -> str:
        """The token in lower case, or nothing if it is a variable that is being assigned."""
        token = self[index]
        return "" if token.kind == "ID" and self.is_assigned(index) else token.text.lower()

    @cached_property
    def partners(self) -> dict[int, int]:
        """For each opening bracket that is closed, the index of its other half."""
        partners = {}
        open_brackets: list[int] = []
        for index, token in enumerate(self):
            kind = token.kind
            if kind not in _BRACKETS:
                continue
            if kind in ("{", "}"):  # A brace outside a list ends what was left open.
                is_in_list = kind == "{" and self[index - 1].kind in ("(", ",", "[")
                while not is_in_list and open_brackets and self[open_brackets[-1]].kind != "{":
                    open_brackets.pop()
            if kind in ("(", "[", "{"):
                open_brackets.append(index)
            elif open_brackets and self[open_brackets[-1]].kind == _OPENERS[kind]:
                partners[open_brackets.pop()] = index
        return partners

    def after_brackets(self, index: int) -> int | None:
        return self.partners[index] + 1 if index in self.partners else None

    @cached_property
    def _line_starts(self) -> list[int]:
        return [index for index, token in enumerate(self) if token.starts_line]

    def next_line(self, index: int) -> int:
        """The first token of a later line."""
        if index >= self.end_index:
            return self.end_index
        return self._line_starts[bisect_left(self._line_starts, index + 1)]

    def rest_of_line(self, index: int) -> list[Token]:
        """From this token on. Of a very long line, only the start."""
        return self[index : min(self.next_line(index), index + _LONGEST_LINE)]

    def first_on_line(self, index: int, kinds: Container[str]) -> str | None:
        """Which of these kinds comes first in the rest of the line."""
        return next((each.kind for each in self.rest_of_line(index) if each.kind in kinds), None)

    def indentation(self, index: int) -> int:
        """That of the token's line."""
        first = self._line_starts[bisect_left(self._line_starts, index + 1) - 1]
        end = self[first].start
        return len(self.text[before_blanks(self.text, end) : end].expandtabs(_TAB_WIDTH))
