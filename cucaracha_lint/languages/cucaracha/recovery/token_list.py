"""Questions about tokens that need no successful parse: brackets, lines and extents."""

from collections.abc import Iterator
from functools import cached_property
from itertools import accumulate

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.core.model.tokens import END, Token

from .lexer import COMPARISONS, TYPES

ASSIGNMENTS = (":=", "=", "+=", "-=", "*=", "/=", "%=")
STATEMENT_KEYWORDS = ("if", "while", "return")
BRACE_STEPS = {"{": 1, "}": -1}
ELIF_WORDS = ("elif", "elsif", "elseif")

_OPENERS = {")": "(", "]": "[", "}": "{"}
_PREFIXES = ("-", "+", "!", "not")
_INFIXES = {"+", "-", "*", "and", "or", *COMPARISONS}
_INFIXES |= {"&&", "||", "/", "%", "**", "=", "===", "!==", "<>", "=<", "=>"}
_AFTER_NAME = {*ASSIGNMENTS, "(", "[", "++", "--"}
_MOST_HEADER_WORDS = 4
_TAB_WIDTH = 4


def respell(text: str, start: int, end: int, word: str, *, spaced: bool = False) -> Replacement:
    """A replacement that does not run into its neighbours; `spaced` keeps clear of symbols too."""

    def gap(neighbour: str) -> str:
        touches = neighbour.isalnum() or neighbour == "_" or (spaced and neighbour.strip())
        return " " if touches else ""

    return start, end, gap(text[start - 1 : start]) + word + gap(text[end : end + 1])


class TokenList:
    def __init__(self, text: str, tokens: list[Token]) -> None:
        self.text = text
        self._tokens = tokens
        self._first_uses: dict[int, dict[str, int]] = {}
        self._chain_ends: dict[int, int | None] = {}

    def __getitem__(self, index: int) -> Token:
        """Beyond either end there is `END`."""
        return self._tokens[index if 0 <= index < len(self._tokens) else -1]

    def __len__(self) -> int:
        return len(self._tokens)

    def between(self, start: int, stop: int) -> list[Token]:
        return self._tokens[start:stop]

    def source(self, first: int, last: int) -> str:
        return self.text[self[first].start : self[last].end]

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
        index += 1
        while not self[index].starts_line:
            index += 1
        return min(index, len(self._tokens) - 1)

    def indentation(self, index: int) -> int:
        while not self[index].starts_line:
            index -= 1
        start = end = self[index].start
        while start and self.text[start - 1] in " \t":
            start -= 1
        return len(self.text[start:end].expandtabs(_TAB_WIDTH))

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
        return at_margin and (self.header_name(index) or index) > index

    def starts_statement(self, index: int) -> bool:
        kind = self[index].kind
        return kind in STATEMENT_KEYWORDS or (kind == "ID" and self[index + 1].kind in _AFTER_NAME)

    def operand_end(self, index: int) -> int | None:
        """The index after the operand that starts here, prefixes included."""
        while self[index].kind in _PREFIXES:
            index += 1
        kind = self[index].kind
        if kind == "ID" and self[index + 1].kind in ("(", "["):
            return self.after_brackets(index + 1)
        if kind in ("(", "["):
            return self.after_brackets(index)
        if kind == "#" and self[index + 1].kind == "ID":
            return index + 2
        return index + 1 if kind in ("ID", "NUM", "True", "False") else None

    def expression(self, index: int) -> tuple[list[int], int] | None:
        """Its outermost operators and the index after it, unless its end is in doubt."""
        operators: list[int] = []
        end = self.operand_end(index)
        while end is not None and self[end].kind in _INFIXES:
            operators.append(end)
            end = self.operand_end(end + 1)
        return (operators, end) if end is not None and self.ends_expression(end) else None

    def ends_expression(self, index: int) -> bool:
        token = self[index]
        return (
            token.kind in ("{", "}", ")", "]", ",", ";", ":", END)
            or self.starts_statement(index)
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
