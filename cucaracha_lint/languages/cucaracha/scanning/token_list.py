"""Questions about tokens that need no successful parse: brackets, lines and extents."""

from __future__ import annotations

import re
from array import array
from bisect import bisect_left
from collections.abc import Container, Iterator, Sequence
from functools import cached_property, lru_cache
from itertools import accumulate

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.core.model.tokens import END, Token

from .lexer import COMPARISONS, TYPES, read_tokens
from .vocabulary import (
    BODY_CLOSERS,
    BODY_MARKERS,
    BODY_OPENERS,
    CLOSED_WORDS,
    COUNTING_LOOPS,
    COUNTING_WORDS,
    DIVISION_WORDS,
    ELIF_WORDS,
    FUNCTION_WORDS,
    JUMPS,
    KEYWORD_TRANSLATIONS,
    LENGTH_WORDS,
    MAIN_HEADERS,
    PLAIN_CLOSERS,
    TYPE_WORDS,
)

ASSIGNMENTS = (":=", "=", "+=", "-=", "*=", "/=", "%=")
STATEMENT_KEYWORDS = ("if", "while", "return")
BRACE_STEPS = {"{": 1, "}": -1}

_OPENERS = {")": "(", "]": "[", "}": "{"}
_PREFIXES = ("-", "+", "!", "not")
_INFIXES = {"+", "-", "*", "and", "or", *COMPARISONS}
_INFIXES |= {"&&", "||", "/", "%", "**", "=", "===", "!==", "<>", "=<", "=>"}
_AFTER_NAME = {*ASSIGNMENTS, "(", "[", "++", "--"}
_STATEMENT_WORDS = ELIF_WORDS.union(COUNTING_LOOPS, KEYWORD_TRANSLATIONS, STATEMENT_KEYWORDS)
_MOST_HEADER_WORDS = 4
_TAB_WIDTH = 4
_LONGEST_CONDITION = 100
_LONGEST_TEXT_READ_WHOLE = 50_000
_SPARE_REREADS = 15_000


def respell(text: str, start: int, end: int, word: str, *, spaced: bool = False) -> Replacement:
    """A replacement that does not run into its neighbours; `spaced` keeps clear of symbols too."""

    def gap(neighbour: str) -> str:
        touches = neighbour.isalnum() or neighbour == "_" or (spaced and neighbour.strip())
        return " " if touches else ""

    return start, end, gap(text[start - 1 : start]) + word + gap(text[end : end + 1])


@lru_cache(maxsize=1)  # Each section asks about the same text.
def _function_names(text: str) -> set[str]:
    headers, types = "|".join(("fun", *FUNCTION_WORDS)), "|".join(TYPE_WORDS)
    pattern = rf"(?i)\b(?:{headers}|(?:{types})(?=[ \t]++\w++\())[ \t]++(\w+)"
    return set(re.findall(pattern, text))


@lru_cache(maxsize=1)
def _whole(text: str) -> TokenList:
    return TokenList(text, read_tokens(text, 0, len(text))[0])


class TokenList:
    def __init__(self, text: str, tokens: list[Token]) -> None:
        self.text = text
        self._tokens = tokens
        self._length = len(tokens)
        self._rereads_left = _SPARE_REREADS + len(tokens)
        self._first_uses: dict[int, dict[str, int]] = {}
        self._chain_ends: dict[int, int | None] = {}

    def __getitem__(self, index: int) -> Token:
        """Beyond either end there is `END`."""
        return self._tokens[index if 0 <= index < self._length else -1]

    def __len__(self) -> int:
        return self._length

    def between(self, start: int, stop: int) -> list[Token]:
        return self._tokens[start:stop]

    def source(self, first: int, last: int) -> str:
        return self.text[self[first].start : self[last].end]

    def index_at(self, offset: int) -> int:
        """The first token that starts at the offset or later."""
        return bisect_left(self._tokens, offset, key=lambda token: token.start)

    def code(self, extent: range) -> str:
        return self.source(extent[0], extent[-1]) if extent else ""

    def word(self, index: int) -> str:
        """The token in lower case, or nothing if it is assigned as a variable."""
        following = self[index + 1]
        is_stepped = following.kind in ("++", "--") and not following.starts_line
        return "" if is_stepped or following.kind in ASSIGNMENTS else self[index].text.lower()

    @property
    def of_whole_text(self) -> TokenList | None:
        """For the few questions that reach beyond a section, unless the text is very long."""
        return _whole(self.text) if len(self.text) <= _LONGEST_TEXT_READ_WHOLE else None

    def may_reread(self, extent: range) -> bool:
        """Charges for it. Each of a function's many mistakes may want to read all of it."""
        self._rereads_left -= len(extent)
        return self._rereads_left >= 0

    @cached_property
    def _places(self) -> dict[str, array[int]]:
        places: dict[str, array[int]] = {}
        for index, token in enumerate(self._tokens):
            if token.kind == "ID":
                places.setdefault(token.text, array("l")).append(index)
        return places

    def is_function(self, name: str) -> bool:
        """Whether the whole text seems to define it."""
        return name in _function_names(self.text)

    def mentions(self, name: str, within: range) -> Sequence[int]:
        """A view, since a name may be on every line and most callers want only the first few."""
        places = memoryview(self._places.get(name, b""))
        return places[bisect_left(places, within.start) : bisect_left(places, within.stop)]

    def fresh_name(self, wanted: str, within: range) -> str:
        name, number = wanted, 1
        while self.mentions(name, within):
            number += 1
            name = f"{wanted}{number}"
        return name

    @cached_property
    def _function_starts(self) -> list[int]:
        return [
            index
            for index, token in enumerate(self._tokens)
            if (token.starts_line or token.kind == "fun") and self.starts_function(index)
        ]

    def function_around(self, index: int) -> range:
        """From the header before the token up to the one after it."""
        starts = self._function_starts
        after = bisect_left(starts, index + 1)
        return range(
            starts[after - 1] if after else 0,
            starts[after] if after < len(starts) else len(self) - 1,
        )

    @cached_property
    def enclosing_braces(self) -> list[int]:
        """For each token, the index of the `{` that it is inside, or -1."""
        enclosing, open_braces = [], [-1]
        for index, token in enumerate(self._tokens):
            enclosing.append(open_braces[-1])
            if token.kind == "{":
                open_braces.append(index)
            elif token.kind == "}" and len(open_braces) > 1:
                open_braces.pop()
        return enclosing

    @cached_property
    def word_partners(self) -> dict[int, int]:
        """As `partners`, for `begin` and `end`."""
        partners, open_words = {}, []
        for index, token in enumerate(self._tokens):
            word = self.word(index) if token.kind == "ID" else ""
            if word in BODY_OPENERS and self.opens_body(index):
                open_words.append(index)
            elif word in PLAIN_CLOSERS and open_words and self.after_closer(index) == index + 1:
                opener = open_words.pop()
                partners[opener], partners[index] = index, opener
        return partners

    def opens_body(self, index: int) -> bool:
        """`inicio` is also a common name for a variable."""
        is_operand = self[index - 1].kind in (*_INFIXES, *ASSIGNMENTS, *"([,", "return")
        is_used = self[index + 1].kind in (*_INFIXES, *")],[:")
        return self.word(index) in BODY_OPENERS and not is_operand and not is_used

    def after_closer(self, index: int) -> int | None:
        """The index after the `end`, `end if` or `FinSi` here. `fin` may also be a variable."""
        following = self[index + 1]
        if self.word(index) not in BODY_CLOSERS or following.kind in (*_INFIXES, *"()[],:{"):
            return None
        previous = self[index - 1].kind
        is_returned = previous == "return" and not self[index].starts_line
        if is_returned or previous in (*_INFIXES, *ASSIGNMENTS, *"([,"):
            return None
        if self.word(index - 1) in COUNTING_WORDS or self.word(index + 1) in BODY_MARKERS:
            return None
        return index + 1 + (not following.starts_line and following.text.lower() in CLOSED_WORDS)

    def split(self, extent: range, separators: Container[str]) -> list[range]:
        """The parts between those of `separators` that stand outside all brackets."""
        parts, start, index = [], extent.start, extent.start
        while index < extent.stop:
            if self[index].text.lower() in separators:
                parts.append(range(start, index))
                start = index + 1
            index = max(self.partners.get(index, index), index) + 1
        return [*parts, range(start, extent.stop)]

    def unwrapped(self, extent: range) -> range:
        """Without the parentheses around all of it."""
        while extent and self[extent[0]].kind == "(" and self.partners.get(extent[0]) == extent[-1]:
            extent = extent[1:-1]
        return extent

    def as_operand(self, extent: range) -> str:
        """Its code, in parentheses unless it is one operand."""
        is_one = self.operand_end(extent.start) == extent.stop
        is_bare = is_one and self[extent.start].kind not in _PREFIXES
        return self.code(extent) if is_bare else f"({self.code(extent)})"

    def calls(self, extent: range) -> list[int]:
        """Where a function is called. Asking for a length does nothing, so it does not count."""
        return [
            index
            for index in extent
            if (self[index].kind, self[index + 1].kind) == ("ID", "(")
            and (self[index].text not in LENGTH_WORDS or self.is_function(self[index].text))
        ]

    def accesses(self, extent: range) -> list[range]:
        """Each `v[...]`."""
        return [
            range(index, self.after_brackets(index + 1) or extent.stop)
            for index in extent
            if (self[index].kind, self[index + 1].kind) == ("ID", "[")
        ]

    def is_inert(self, extent: range) -> bool:
        """Whether computing it has no effect, and can meet no bad index."""
        return not self.calls(extent) and not self.accesses(extent)

    @cached_property
    def partners(self) -> dict[int, int]:
        """For each bracket that has one, the index of its other half."""
        partners = {}
        open_brackets: list[int] = []
        for index, token in enumerate(self._tokens):
            if token.kind in BRACE_STEPS:
                while open_brackets and self[open_brackets[-1]].kind != "{":
                    open_brackets.pop()
            if token.kind in ("(", "[", "{"):
                open_brackets.append(index)
            elif open_brackets and self[open_brackets[-1]].kind == _OPENERS.get(token.kind):
                opener = open_brackets.pop()
                partners[opener], partners[index] = index, opener
        return partners

    @cached_property
    def brace_depths(self) -> list[int]:
        """How many more `{` than `}` come before each token."""
        return list(accumulate((BRACE_STEPS.get(each.kind, 0) for each in self._tokens), initial=0))

    def after_brackets(self, index: int) -> int | None:
        return self.partners[index] + 1 if index in self.partners else None

    def past_semicolon(self, index: int) -> int:
        return index + (self[index].kind == ";")

    def next_line(self, index: int) -> int:
        """The first token of a later line."""
        starts = self._line_starts
        return starts[min(bisect_left(starts, index + 1), len(starts) - 1)]

    @cached_property
    def _line_starts(self) -> list[int]:
        return [index for index, token in enumerate(self._tokens) if token.starts_line]

    def line_start(self, index: int) -> int:
        """The first token of this one's line."""
        return self._line_starts[bisect_left(self._line_starts, max(index, 0) + 1) - 1]

    def indentation(self, index: int) -> int:
        start = end = self[self.line_start(index)].start
        while start and self.text[start - 1] in " \t":
            start -= 1
        return len(self.text[start:end].expandtabs(_TAB_WIDTH))

    def dedent_after(self, index: int) -> int:
        """The first token of the next line that is indented less than this one's, or `END`."""
        return self._dedents[1].get(self.line_start(index), len(self) - 1)

    def dedent_before(self, index: int) -> int | None:
        """The first token of the last line above that is indented less than this one's."""
        return self._dedents[0].get(self.line_start(index))

    @cached_property
    def _dedents(self) -> tuple[dict[int, int], dict[int, int]]:
        before: dict[int, int] = {}
        after = {}
        above: list[tuple[int, int]] = []
        for line in self._line_starts:
            margin = self.indentation(line)
            while above and above[-1][0] > margin:
                after[above.pop()[1]] = line
            outer = above[-1][1] if above else None
            if above and above[-1][0] == margin:
                outer = before.get(above[-1][1])
            if outer is not None:
                before[line] = outer
            above.append((margin, line))
        return before, after

    def first_use(self, name: str, function: int) -> int | None:
        """Where a name first occurs in the function that starts at that token."""
        if function not in self._first_uses:
            uses = self._first_uses[function] = {}
            index = function + 2
            while self[index].kind != END and not self.starts_function(index):
                uses.setdefault(self[index].text, index)
                index += 1
        return self._first_uses[function].get(name)

    def header_name(self, index: int) -> int | None:
        """The name's index, if `name(...) {` or the like starts here, in any language's way."""
        for name in range(index, index + _MOST_HEADER_WORDS):
            if self[name].kind not in ("ID", *TYPES) or (name > index and self[name].starts_line):
                return None
            if self[name].kind == "ID" and self[name + 1].kind == "(":
                after = self.after_brackets(name + 1)
                return name if after and self[after].kind in ("{", ":", "->") else None
        return None

    def starts_function(self, index: int) -> bool:
        token = self[index]
        if token.kind == "fun":
            return self[index + 1].kind == "ID" and self[index + 2].kind == "("
        at_margin = token.starts_line and self.indentation(index) == 0
        word = self.word(index)
        is_named = self[index + 1].kind == "ID" and not self[index + 1].starts_line
        if at_margin and is_named and (word in FUNCTION_WORDS or word in MAIN_HEADERS):
            return True
        is_header = (self.header_name(index) or index) > index
        return at_margin and is_header and word not in _STATEMENT_WORDS

    def starts_statement(self, index: int) -> bool:
        kind = self[index].kind
        if kind != "ID":
            return kind in STATEMENT_KEYWORDS and not self.is_value_if(index)
        is_arrow = self[index].starts_line and self.source(index + 1, index + 2) == "<-"
        return is_arrow or self[index + 1].kind in _AFTER_NAME or self[index + 1].text == "\u2190"

    def is_value_if(self, index: int) -> bool:
        """Whether this is the `if` of Python's `a if c else b`."""
        if self[index].kind != "if" or self[index].starts_line or self[index - 1].kind in "{};:":
            return False
        ahead = range(index + 1, min(self.next_line(index), index + _LONGEST_CONDITION))
        ends = ("{", "else", "then", ";", ":", ":=")
        return next((self[at].text for at in ahead if self[at].text in ends), "") == "else"

    def operand_end(self, index: int) -> int | None:
        """The index after the operand that starts here, prefixes included."""
        while self[index].kind in _PREFIXES:
            index += 1
        kind = self[index].kind
        if kind == "ID" and self[index + 1].kind in ("(", "["):
            return self.after_brackets(index + 1)
        if kind == "ID" and self[index + 1].kind == "." and self[index + 2].text in LENGTH_WORDS:
            return self.after_brackets(index + 3) if self[index + 3].kind == "(" else index + 3
        if kind in ("(", "["):
            return self.after_brackets(index)
        if kind == "#" and self[index + 1].kind == "ID":
            return index + 2
        return index + 1 if kind in ("ID", "NUM", "True", "False") else None

    def expression(self, index: int) -> tuple[list[int], int] | None:
        """Its outermost operators and the index after it, unless its end is in doubt."""
        operators: list[int] = []
        end = self.operand_end(index)
        while end is not None and self._is_infix(end):
            operators.append(end)
            end = self.operand_end(end + 1)
        return (operators, end) if end is not None and self.ends_expression(end) else None

    def _is_infix(self, index: int) -> bool:
        token = self[index]
        return token.kind in _INFIXES or (token.text in DIVISION_WORDS and not token.starts_line)

    def ends_expression(self, index: int) -> bool:
        token = self[index]
        return (
            token.kind in ("{", "}", ")", "]", ",", ";", ":", END)
            or self.starts_statement(index)
            or token.text in JUMPS
            or token.text.lower() in ("else", *BODY_MARKERS, *BODY_OPENERS, *BODY_CLOSERS)
            or (token.starts_line and token.kind in ("ID", "#", "++", "--", "else", *TYPES))
            or (token.kind == "#" and self[index + 1].start > token.end)
        )

    def operators_before(self, index: int) -> Iterator[int]:
        """Going back to the start of the expression, the tokens outside its brackets."""
        index -= 1
        while self[index].kind not in ("(", "[", "{", ",", END, *ASSIGNMENTS, *STATEMENT_KEYWORDS):
            yield index
            index = min(self.partners.get(index, index), index) - 1

    def if_chain_end(self, index: int) -> int | None:
        """The index of the last `}` of the `if` or `elif` here, with all of its `else` parts."""
        links = []
        end = None
        while index not in self._chain_ends:
            links.append(index)
            condition = self.expression(index + 1)
            end = self._block_end(condition[1]) if condition else None
            if end is None:
                break
            if self[end + 1].text in ELIF_WORDS:
                index = end + 1
            elif self[end + 1].kind == "else" and self[end + 2].kind == "if":
                index = end + 2
            else:
                end = self._block_end(end + 2) if self[end + 1].kind == "else" else end
                break
        else:
            end = self._chain_ends[index]
        self._chain_ends.update(dict.fromkeys(links, end))
        return end

    def _block_end(self, index: int) -> int | None:
        return self.partners.get(index) if self[index].kind == "{" else None
