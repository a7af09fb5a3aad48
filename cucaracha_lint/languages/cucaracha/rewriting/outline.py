"""A function's statements and blocks, read from its tokens. Every body must have its braces."""

from __future__ import annotations

from collections.abc import Iterator

from cucaracha_lint.core.model.tokens import END
from cucaracha_lint.languages.cucaracha.scanning import vocabulary as words
from cucaracha_lint.languages.cucaracha.scanning.token_list import ASSIGNMENTS, TokenList

LOOPS = ("while", "for", "do")

# Nobody would read a rewrite of more, and these bound the work.
_MOST_TOKENS = 5000
_DEEPEST = 40
_ENDS_OPERAND = ("ID", "NUM", ")", "]", "}", "True", "False", "++", "--")
_NOT_OUTLINED = words.BODY_CLOSERS.union(
    words.BODY_FIRST_LOOPS, words.BODY_OPENERS, words.KEYWORD_TRANSLATIONS, ("switch", "else", "#")
) - {"y", "o", "no"}


class Statement:
    """`kind` is its keyword, or `simple`. `value` is its condition, or what it returns."""

    def __init__(self, kind: str, extent: range, value: range, blocks: list[Block]) -> None:
        self.kind = kind
        self.extent = extent
        self.value = value
        self.blocks = blocks


class Block:
    """`braces` is None for the `else` of an `else if`."""

    def __init__(self, braces: tuple[int, int] | None, statements: list[Statement]) -> None:
        self.braces = braces
        self.statements = statements


class Outline:
    def __init__(self, name: str, extent: range, body: Block, has_result: bool) -> None:
        self.name = name
        self.extent = extent
        self.body = body
        self.has_result = has_result

    def path_to(self, index: int) -> list[tuple[Block, Statement]]:
        """The statements that hold the token, outermost first, each with its block."""
        path = []
        blocks = [self.body]
        while found := [(b, s) for b in blocks for s in b.statements if index in s.extent]:
            path.append(found[0])
            blocks = found[0][1].blocks
        return path


def statements_in(block: Block) -> Iterator[Statement]:
    """At any depth."""
    for statement in block.statements:
        yield statement
        for inner in statement.blocks:
            yield from statements_in(inner)


class _UnclearError(Exception):
    pass


def outline_around(tokens: TokenList, index: int) -> Outline | None:
    """That of the function that holds the token, if its structure is beyond doubt."""
    function = tokens.function_around(index)
    if len(function) > _MOST_TOKENS or not tokens.starts_function(function.start):
        return None
    if not tokens.may_reread(function):
        return None
    opener = next((at for at in function if tokens[at].kind == "{"), index)
    parameters = next((at for at in function if tokens[at].kind == "("), opener)
    after = tokens.after_brackets(parameters)
    closer = tokens.partners.get(opener, 0)
    depths = tokens.brace_depths
    if not after or opener - after not in (0, 2) or not opener < index < closer:
        return None
    if depths[function.stop] != depths[function.start]:
        return None
    result = tokens.word(opener - 1 if opener > after else parameters - 2)
    has_result = result in words.LIKELY_TYPES
    try:
        body = _Reader(tokens, has_result).block(opener, 0)
    except _UnclearError:
        return None
    return Outline(tokens[parameters - 1].text, function, body, has_result)


class _Reader:
    def __init__(self, tokens: TokenList, has_result: bool) -> None:
        self._tokens = tokens
        self._has_result = has_result

    def block(self, opener: int, depth: int) -> Block:
        closer = self._tokens.partners.get(opener)
        if self._tokens[opener].kind != "{" or closer is None:
            raise _UnclearError
        statements = []
        index = opener + 1
        while index < closer:
            statements.append(self._statement(index, depth + 1))
            index = statements[-1].extent.stop
        return Block((opener, closer), statements)

    def _statement(self, first: int, depth: int) -> Statement:
        tokens = self._tokens
        word = tokens.word(first)
        if depth > _DEEPEST:
            raise _UnclearError
        if word in words.COUNTING_LOOPS:
            return self._compound(first, "for", depth)
        if word in ("if", "while") or word in words.ELIF_WORDS:
            return self._compound(first, word if word in LOOPS else "if", depth)
        value, blocks = range(0), []
        if word == "do" and tokens[first + 1].kind == "{":
            blocks = [self.block(first + 1, depth)]
            stop = self._simple_end(tokens.partners[first + 1] + 2)
        elif word in words.JUMPS:
            stop = first + 1
        elif word == "return":
            stop = first + 1 if self._is_bare(first + 1) else self._simple_end(first + 1)
            value = range(first + 1, stop)
        elif word in _NOT_OUTLINED and tokens[first + 1].kind != "[":
            raise _UnclearError
        else:
            word, stop = "simple", self._simple_end(first)
        return Statement(word, range(first, tokens.past_semicolon(stop)), value, blocks)

    def _is_bare(self, index: int) -> bool:
        tokens = self._tokens
        if tokens[index].kind in ("}", ";"):
            return True
        return tokens[index].starts_line and not self._has_result

    def _compound(self, first: int, kind: str, depth: int) -> Statement:
        tokens = self._tokens
        opener = self._simple_end(first + 1, in_header=True)
        if tokens[opener].kind != "{" or opener == first + 1:
            raise _UnclearError
        blocks = [self.block(opener, depth)]
        stop = tokens.partners[opener] + 1
        is_else = kind == "if" and tokens[stop].kind == "else"
        if is_else and tokens[stop + 1].kind != "if":
            blocks.append(self.block(stop + 1, depth))
            stop = tokens.partners[stop + 1] + 1
        elif is_else or (kind == "if" and tokens.word(stop) in words.ELIF_WORDS):
            inner = self._statement(stop + is_else, depth + 1)
            blocks.append(Block(None, [inner]))
            stop = inner.extent.stop
        return Statement(kind, range(first, stop), range(first + 1, opener), blocks)

    def _simple_end(self, first: int, *, in_header: bool = False) -> int:
        """The index after the statement, value or header that starts here."""
        tokens = self._tokens
        index = first
        while tokens[index].kind not in ("}", END):
            kind = tokens[index].kind
            if kind == "{" and in_header:
                break
            if kind == "{" and tokens[index - 1].kind not in (*ASSIGNMENTS, "]"):
                raise _UnclearError
            if kind == ";" and not in_header:
                break
            if index > first and self._starts_another(first, index):
                break
            index = max(tokens.partners.get(index, index), index) + 1
        return index

    def _starts_another(self, first: int, index: int) -> bool:
        tokens = self._tokens
        if tokens[index - 1].kind not in _ENDS_OPERAND:
            return False
        if tokens[index].starts_line:
            return tokens[index].kind in ("ID", "++", "--", "#", "Int", "Bool", "Vec") or (
                tokens.starts_statement(index)
            )
        previous = tokens[index - 1].text.lower()
        if any(previous in each for each in _LEADING_WORDS) or (
            tokens[index - 2].kind == "[" and (tokens[index - 1].kind == "]" and index == first + 3)
        ):
            return False
        return tokens.starts_statement(index) or tokens.word(index) in words.JUMPS


# Words that a name follows within one statement.
_LEADING_WORDS = (
    words.LIKELY_TYPES,
    words.DECLARING_WORDS,
    words.PRINTERS,
    words.DIVISION_WORDS,
    words.COUNTING_WORDS,
    ("in", "new", "then"),
)
