"""Where a body starts and ends, however it is marked, and putting it between braces."""

from typing import NamedTuple

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.core.model.tokens import END
from cucaracha_lint.languages.cucaracha.scanning import vocabulary as words
from cucaracha_lint.languages.cucaracha.scanning.token_list import TokenList

from .layout import Layout, Lines

_MOST_TOKENS_AHEAD = 300


class Body(NamedTuple):
    """Its statements, and the tokens that open and close them, of which there may be none."""

    opening: range
    statements: range
    closing: range
    # Pascal's `begin`, where declarations come before it.
    inner_opener: int | None = None


def read_body(tokens: TokenList, header: int, start: int) -> Body | None:
    """The body that follows, at `start`, the header that begins at the token `header`."""
    first = start
    if (tokens[first].kind == ";" and tokens.word(first + 1) in ("var", "const", "begin")) or (
        tokens.word(first) in words.BODY_MARKERS and not _starts_a_loop(tokens, first)
    ):
        first += 1
    if tokens[first].kind == "{":
        closer = tokens.partners.get(first)
        return None if closer is None else _between(start, first, closer, closer + 1)
    opener = _opener_after_declarations(tokens, header, first)
    closer = tokens.word_partners.get(opener) if tokens.opens_body(opener) else None
    if closer is not None:
        closing = range(closer, _past_punctuation(tokens, closer + 1))
        if opener > first:
            return Body(range(start, first), range(first, closer), closing, opener)
        return _between(start, opener, closer, closing.stop)
    stop = _end_by_indentation(tokens, header, first)
    after = tokens.after_closer(stop) if stop not in tokens.word_partners else None
    if after is None or tokens.indentation(stop) < tokens.indentation(header):
        return Body(range(start, first), range(first, stop), range(stop, stop))
    return Body(
        range(start, first), range(first, stop), range(stop, _past_punctuation(tokens, after))
    )


def _between(start: int, opener: int, closer: int, stop: int) -> Body:
    return Body(range(start, opener + 1), range(opener + 1, closer), range(closer, stop))


def _starts_a_loop(tokens: TokenList, index: int) -> bool:
    return tokens[index].starts_line and tokens.word(index) in words.BODY_FIRST_LOOPS


def _past_punctuation(tokens: TokenList, index: int) -> int:
    return index + (tokens[index].kind in (";", "."))


def _opener_after_declarations(tokens: TokenList, header: int, first: int) -> int:
    if tokens.word(first) in ("var", "const"):
        for index in range(first, first + _MOST_TOKENS_AHEAD):
            if tokens[index].kind in ("{", "}", END) or tokens.starts_function(index):
                break
            if tokens.opens_body(index):
                return index if tokens.indentation(index) == tokens.indentation(header) else first
    return first


def _end_by_indentation(tokens: TokenList, header: int, first: int) -> int:
    margin = tokens.indentation(header)
    # C and Pascal take the next statement, however it is indented.
    takes_first = tokens[first - 1].kind != ":"
    open_ifs = 0
    index = first
    while tokens[index].kind not in ("}", END) and not tokens.starts_function(index):
        word = tokens.word(index)
        word = words.KEYWORD_TRANSLATIONS.get(word, word)
        is_outdented = tokens[index].starts_line and tokens.indentation(index) <= margin
        if is_outdented and (index > first or not takes_first or word == "else"):
            break
        if tokens.word_partners.get(index, index) < index:
            break
        is_beside_header = tokens.line_start(index) == tokens.line_start(header)
        if is_beside_header and not open_ifs and tokens.after_closer(index):
            break
        if word == "else" and not open_ifs:
            break
        if is_beside_header and takes_first and _ends_the_one_statement(tokens, index):
            return index + 1
        open_ifs += (word == "if") - (word == "else")
        index = (
            max(tokens.partners.get(index, index), tokens.word_partners.get(index, 0), index) + 1
        )
    return index


def _ends_the_one_statement(tokens: TokenList, index: int) -> bool:
    """In `if (c) a; b;`, C and Pascal run `b` in any case. Not so where a `FinSi` follows."""
    if tokens[index].kind != ";" or tokens[index + 1].starts_line:
        return False
    word = tokens.word(index + 1)
    if words.KEYWORD_TRANSLATIONS.get(word, word) == "else":
        return False
    rest = range(index + 1, min(tokens.next_line(index), index + _MOST_TOKENS_AHEAD))
    return not any(tokens.after_closer(at) and at not in tokens.word_partners for at in rest)


def lines_of(tokens: TokenList, layout: Layout, body: Body) -> Lines:
    """Its statements and their comments, but for a comment that the rewrite leaves in place."""
    start = tokens[body.statements.start - 1].end
    end = tokens[body.closing.start].start if body.closing else tokens[body.closing.start - 1].end
    if body.statements and not tokens[body.statements.start].starts_line:
        return layout.lines(start, end)
    return layout.lines(layout.end_with_comment(body.statements.start - 1), end)


def braces_around(
    tokens: TokenList, layout: Layout, header: int, body: Body, last_line: str = ""
) -> list[Replacement]:
    """Puts `{` and `}` in the place of whatever marks the body, after adding `last_line` to it."""
    edits: list[Replacement] = []
    if not body.opening and not body.statements:
        return edits  # Nothing shows that there is a body.
    if body.inner_opener is not None:
        edits += layout.replace(range(body.inner_opener, body.inner_opener + 1), [])
    header_end = tokens[body.opening.start - 1].end
    opening_end = tokens[body.opening.stop - 1].end
    if tokens.text[header_end:opening_end].split() == tokens.code(body.opening).split() and (
        "//" not in tokens.code(body.opening)
    ):
        edits.append((header_end, opening_end, " {"))
    else:  # A comment is in between, and stays.
        edits.append((header_end, header_end, " {"))
        edits += [(tokens[at].start, tokens[at].end, "") for at in body.opening]
    return edits + closing_brace(tokens, layout, header, body.closing, last_line)


def closing_brace(
    tokens: TokenList, layout: Layout, header: int, closing: range, last_line: str = ""
) -> list[Replacement]:
    """A `}` for the block of `header`, in the place of the tokens of `closing`, or before them."""
    following, last = tokens[closing.start], closing.start - 1
    new_line = layout.newline + layout.margin(header)
    added = last_line and layout.step + last_line + new_line
    if closing:
        return [(following.start, tokens[closing[-1]].end, added + "}")]
    if not following.starts_line or tokens.line_start(last) == tokens.line_start(header):
        end = tokens[last].end
        return [(end, end, f" {last_line} }}" if last_line else " }")]
    word = tokens.word(closing.start)
    is_else = words.KEYWORD_TRANSLATIONS.get(word, word) == "else" or word in words.ELIF_WORDS
    if is_else and tokens.indentation(closing.start) == tokens.indentation(header):
        return [(following.start, following.start, "} ")]
    end = layout.end_with_comment(last)
    return [(end, end, new_line + added + "}")]
