"""What a habit is shown when the parser stops, and the repair that it answers with."""

from __future__ import annotations

import re
from collections.abc import Container, Mapping, Sequence
from functools import cached_property
from types import MappingProxyType
from typing import NamedTuple

from cucaracha_lint.core.messages.phrases import Message
from cucaracha_lint.core.model.findings import Finding, Remark, Replacement
from cucaracha_lint.languages.cucaracha.rewriting.layout import Layout
from cucaracha_lint.languages.cucaracha.scanning import vocabulary as words
from cucaracha_lint.languages.cucaracha.scanning.lexer import TYPES, is_foreign
from cucaracha_lint.languages.cucaracha.scanning.token_list import TokenList, respell
from cucaracha_lint.parsing.errors import syntax_error
from cucaracha_lint.parsing.ll1 import Stack
from cucaracha_lint.parsing.recogniser import Recogniser

# How far past an error a repair is tried out.
HORIZON = 300
_MOST_MENTIONS = 30
_COMMENT_MARKER = re.compile(r"//|/\*|# |-- ")
_FOREIGN_WORDS = words.BODY_MARKERS.union(words.BODY_OPENERS, words.KEYWORD_TRANSLATIONS) - {":"}
_DECLARING = words.DECLARING_WORDS.union(words.LIKELY_TYPES)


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
    # Later tokens to pass over, such as the `end` that the imagined `}` stands for.
    ignores: Sequence[int] = ()
    # Whether the error also accounts for the lexical errors among the replaced tokens.
    covers_all: bool = False


class ErrorContext:
    """The token at `index` cannot come next; `expected` holds the kinds that could."""

    def __init__(self, parser: Recogniser, tokens: TokenList, layout: Layout) -> None:
        self.parser = parser
        self.tokens = tokens
        self.layout = layout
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
        cell: Stack | None = self.parser.stack
        while cell and cell.symbol not in symbols:
            cell = cell.below
        return cell

    @cached_property
    def statement(self) -> int | None:
        """The first token of the statement that is being read, or has just been."""
        cell = self.nearest("statements")
        return cell.origin if cell and cell.owner == "statements" else None

    @cached_property
    def recent_statements(self) -> list[int]:
        """Where statements may have started, since the start of the last token's line.

        A foreign keyword reads as a name, and what follows it may read as further statements.
        """
        parser = self.parser
        start = max(self.tokens.line_start(self.index - 1), self.index - HORIZON, parser.floor)
        if self.token.kind == "else":  # `elif (c)` reads as a call, and its body as what follows.
            start = max(self.tokens.line_start(start - 1), self.index - HORIZON, parser.floor)
        places = [
            index
            for index in range(start, self.index)
            if self.tokens[index].kind == "ID"
            and (stack := parser.stack_before(index))
            and "if" in parser.grammar.expected(stack)
        ]
        is_earlier = self.statement is not None and parser.floor <= self.statement < start
        if self.statement and is_earlier and self.tokens[self.statement].kind == "ID":
            places.insert(0, self.statement)
        return places

    @cached_property
    def _statement_words(self) -> list[tuple[int, str]]:
        return [(place, self.tokens.word(place)) for place in self.recent_statements]

    def statement_word(self, known: Container[str]) -> int | None:
        """Where one of them starts with one of these words, and not as a variable or a call."""
        tokens = self.tokens
        for place, word in self._statement_words:
            if word not in known or (following := tokens[place + 1].kind) == "[":
                continue
            if following != "(" or not tokens.is_function(tokens[place].text):
                return place
        return None

    def is_surely_assigned(self, name: str) -> bool:
        """Whether a block that is still open has assigned it, or it is no variable at all."""
        tokens = self.tokens
        places = tokens.mentions(name, range(self.function, self.index))[:_MOST_MENTIONS]
        for place in places:
            if not self.open_braces or place < self.open_braces[-1]:
                return True
            is_declared = tokens[place - 1].kind in TYPES or tokens.word(place - 1) in _DECLARING
            stack = self.parser.stack_before(place - is_declared)
            if stack and tokens[place + 1].kind in (":=", "="):
                brace = next((cell.origin for cell in stack.cells() if cell.symbol == "}"), None)
                if brace in self.open_braces:
                    return True
        return not places

    def deletion(self, extent: range) -> list[Replacement]:
        """None inside a body without braces, which would then take in the next statement."""
        return [] if self.parser.owed else self.layout.replace(extent, [])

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

    def if_convincing(self, repair: Repair) -> Repair | None:
        """The repair, if the parse then gets through the line, or as far as another habit."""
        tokens = self.tokens
        reach = self.reach(repair.start, repair.kinds, repair.resume)
        is_habit = is_foreign(tokens[reach]) or tokens.word(reach) in _FOREIGN_WORDS
        line_end = tokens.next_line(max(repair.resume - 1, self.index - 1))
        return repair if reach >= line_end or is_habit else None

    def error(
        self,
        message: Message,
        advice: Message | None = None,
        fix: Sequence[Replacement] = (),
        *,
        first: int | None = None,
        last: int | None = None,
        notes: Sequence[Remark] = (),
        suggestion: Sequence[Replacement] = (),
    ) -> Finding:
        """An error over the tokens `first` to `last`, by default the one that stopped us."""
        first = self.index if first is None else first
        start, end = self.tokens[first].start, self.tokens[first if last is None else last].end
        replaced = "".join([self.tokens.text[edit[0] : edit[1]] for edit in fix])
        drops_comment = _COMMENT_MARKER.search(replaced)
        return syntax_error(
            start, end, message, advice, () if drops_comment else fix, notes, suggestion
        )

    def error_after_previous(
        self,
        message: Message,
        advice: Message | None = None,
        notes: Sequence[Remark] = (),
        suggestion: Sequence[Replacement] = (),
    ) -> Finding:
        end = self.previous.end
        return syntax_error(end, end, message, advice, notes=notes, suggestion=suggestion)

    def read_as(self, error: Finding, *kinds: str) -> Repair:
        """Go on as if the token that stopped us were these."""
        return Repair(error, self.index, kinds, self.index + 1)

    def read_keyword(self, error: Finding, place: int, keyword: str) -> Repair:
        """Go on as if that token were the keyword, which later habits then see too."""
        return Repair(error, place, [keyword], place + 1, {place: keyword})

    def respell(self, index: int, word: str, *, spaced: bool = False) -> Replacement:
        token = self.tokens[index]
        return respell(self.tokens.text, token.start, token.end, word, spaced=spaced)

    def parentheses(self, first: int, last: int) -> list[Replacement]:
        start, end = self.tokens[first].start, self.tokens[last].end
        return [(start, start, "("), (end, end, ")")]
