"""What a habit is shown when the parser stops, and the repair that it answers with."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property
from types import MappingProxyType
from typing import NamedTuple

from cucaracha_lint.core.messages.phrases import Message
from cucaracha_lint.core.model.findings import Finding, Remark, Replacement
from cucaracha_lint.parsing.errors import syntax_error
from cucaracha_lint.parsing.ll1 import Stack
from cucaracha_lint.parsing.recogniser import Recogniser

from .token_list import TokenList, respell

# How far past an error a repair is tried out.
HORIZON = 300


class Repair(NamedTuple):
    """Read `kinds` in the place of the tokens from `start` up to `resume`.

    Only the kinds count, so `NUM` stands in for any expression, even a condition.
    """

    error: Finding
    start: int
    kinds: Sequence[str]
    resume: int
    # Later tokens that belong to the same mistake, with the kind to read each as.
    retags: Mapping[int, str] = MappingProxyType({})
    # The token before which a `}` is to be imagined.
    closes_at: int | None = None
    # Whether an error at `resume` is still the same mistake.
    covers_resume: bool = False


class ErrorContext:
    """The token at `index` cannot come next; `expected` holds the kinds that could."""

    def __init__(self, parser: Recogniser, tokens: TokenList) -> None:
        self.parser = parser
        self.tokens = tokens
        self.index = parser.index
        self.token = tokens[self.index]
        self.previous = tokens[self.index - 1]
        self.next = tokens[self.index + 1]
        self.expected = parser.grammar.expected(parser.stack)
        self.required = parser.grammar.required(parser.stack)
        self.between_statements = "if" in self.expected
        self.between_functions = "fun" in self.expected
        self.wants_value = "NUM" in self.expected

    def nearest(self, *symbols: str) -> Stack | None:
        """The innermost of these symbols that is still to be read."""
        return next((cell for cell in self.parser.stack.cells() if cell.symbol in symbols), None)

    @cached_property
    def statement(self) -> int | None:
        """The first token of the statement that is being read, or has just been."""
        cell = self.nearest("statements")
        return cell.origin if cell and cell.owner == "statements" else None

    @cached_property
    def function(self) -> int:
        cell = self.nearest("program")
        return cell.origin if cell else 0

    @cached_property
    def open_braces(self) -> list[int]:
        """Innermost first."""
        return [cell.origin for cell in self.parser.stack.cells() if cell.symbol == "}"]

    @cached_property
    def unclosed_braces(self) -> int:
        """How many `{` will be left open at the end; negative for spare `}`."""
        depths = self.tokens.brace_depths
        owed = sum(len(kinds) for place, kinds in self.parser.owed.items() if place >= self.index)
        return len(self.open_braces) + depths[-1] - depths[self.index] - owed

    @cached_property
    def in_condition(self) -> bool:
        cell = self.nearest("block", "statements")
        return cell is not None and cell.owner in ("if_statement", "while_statement")

    def reach(self, start: int, kinds: Sequence[str], resume: int) -> int:
        """How far the parse gets with this repair."""
        stack = self.parser.repaired(start, kinds)
        return self.parser.reach(stack, resume, self.index + HORIZON) if stack else 0

    def error(
        self,
        message: Message,
        advice: Message | None = None,
        fix: Sequence[Replacement] = (),
        *,
        first: int | None = None,
        last: int | None = None,
        notes: Sequence[Remark] = (),
    ) -> Finding:
        """An error over the tokens `first` to `last`, by default the one that stopped us."""
        first = self.index if first is None else first
        start, end = self.tokens[first].start, self.tokens[first if last is None else last].end
        replaced = "".join(self.tokens.text[edit[0] : edit[1]] for edit in fix)
        drops_comment = "//" in replaced or "/*" in replaced
        return syntax_error(start, end, message, advice, () if drops_comment else fix, notes)

    def error_after_previous(
        self, message: Message, advice: Message | None = None, notes: Sequence[Remark] = ()
    ) -> Finding:
        return syntax_error(self.previous.end, self.previous.end, message, advice, notes=notes)

    def read_as(self, error: Finding, *kinds: str) -> Repair:
        """Go on as if the token that stopped us were these."""
        return Repair(error, self.index, kinds, self.index + 1)

    def respell(self, index: int, word: str, *, spaced: bool = False) -> Replacement:
        token = self.tokens[index]
        return respell(self.tokens.text, token.start, token.end, word, spaced=spaced)

    def parentheses(self, first: int, last: int) -> list[Replacement]:
        start, end = self.tokens[first].start, self.tokens[last].end
        return [(start, start, "("), (end, end, ")")]
