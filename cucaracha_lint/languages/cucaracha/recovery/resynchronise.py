"""Getting past an error that no habit explains: by a one-token edit, or else by skipping."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from cucaracha_lint.core.model.tokens import END
from cucaracha_lint.languages.cucaracha.scanning.lexer import is_foreign
from cucaracha_lint.languages.cucaracha.scanning.token_list import BRACE_STEPS, STATEMENT_KEYWORDS
from cucaracha_lint.parsing.ll1 import Stack

from .context import HORIZON, ErrorContext
from .grammar import GRAMMAR

_TOKENS_BACK = 3
_BRACES_BACK = 6
# An edit is believed if the parse then gets this far, or to the next line.
_CONVINCING_RUN = 8
# One token of each sort that the grammar tells apart, the likeliest first.
_INSERTABLE = (
    *")],}{",
    ":=",
    *":([",
    "ID",
    "NUM",
    "+",
    "and",
    "Int",
    "if",
    "else",
    "fun",
    "return",
)


class Edit(NamedTuple):
    """Reading `kind`, if any, in the place of the tokens from `start` up to `resume`."""

    start: int
    kind: str | None
    resume: int
    stack: Stack


def best_edit(context: ErrorContext) -> Edit | None:
    """The insertion, deletion or replacement of one token that lets the parse get furthest."""
    tokens = context.tokens
    best, best_score = None, (0, 0)
    for start, kind, resume in _candidates(context):
        removed = tokens[start].kind if resume > start else None
        step = BRACE_STEPS.get(kind or "", 0) - BRACE_STEPS.get(removed or "", 0)
        # Braces show their effect only far ahead, so their count has to vouch for the edit.
        gain = abs(context.unclosed_braces) - abs(context.unclosed_braces + step)
        if removed == END or (step and gain <= 0):
            continue
        stack = context.parser.repaired(start, [kind] if kind else [])
        if stack is None:
            continue
        score = (context.parser.reach(stack, resume, context.index + HORIZON), gain)
        if score > best_score:
            best, best_score = Edit(start, kind, resume, stack), score
            if score >= (context.index + HORIZON, abs(context.unclosed_braces)):
                break
    reach = best_score[0]
    far_enough = min(context.index + _CONVINCING_RUN, tokens.next_line(context.index) + 1)
    meets_other_mistake = reach > context.index + 1 and is_foreign(tokens[reach])
    return best if reach >= far_enough or meets_other_mistake else None


def _candidates(context: ErrorContext) -> Iterator[tuple[int, str | None, int]]:
    floor = context.parser.floor
    places = list(range(context.index, max(context.index - _TOKENS_BACK, floor) - 1, -1))
    if context.statement is not None and floor <= context.statement < places[-1]:
        places.append(context.statement)
    for place in places:
        stack = context.parser.stack_before(place)
        assert stack
        expected = GRAMMAR.expected(stack)
        kinds = [kind for kind in _INSERTABLE if kind in expected]
        insertions = [(place, kind, place) for kind in kinds]
        deletion = [(place, None, place + 1)]
        # What is missing is usually missing at the end of a line.
        yield from (
            insertions + deletion if context.tokens[place].starts_line else deletion + insertions
        )
        yield from ((place, kind, place + 1) for kind in kinds)
    if context.unclosed_braces < 0:
        earlier = range(places[-1] - 1, max(floor, context.index - HORIZON) - 1, -1)
        braces = (place for place in earlier if context.tokens[place].kind == "}")
        yield from ((place, None, place + 1) for place in islice(braces, _BRACES_BACK))


def skip_construct(context: ErrorContext) -> tuple[Stack, int]:
    """Give up on the statement or header, and return where and how to go on."""
    tokens = context.tokens
    statements = context.nearest("statements")
    if statements is None and context.between_functions:
        return skip_function(context)
    index = context.index
    while tokens[index].kind not in ("{", END) and not tokens.starts_function(index):
        if statements and (tokens[index].kind == "}" or _is_safe_start(context, index)):
            return statements, index
        index += 1
    if tokens[index].kind != "{":
        return statements or GRAMMAR.initial(), index
    # The block is still worth reading, so it gets a header that is known to be good.
    base = statements or GRAMMAR.initial()
    header = ("if", "ID") if statements else ("fun", "ID", "(", ")")
    origin = context.index if statements else context.function
    return context.parser.after(base, header, origin) or base, index


def _is_safe_start(context: ErrorContext, index: int) -> bool:
    token = context.tokens[index]
    if not context.tokens.starts_statement(index):
        return False
    is_named = context.tokens[index + 1].kind == ":="
    if token.kind in STATEMENT_KEYWORDS:
        return not is_named and (index > context.index or token.starts_line)
    return is_named or token.starts_line


def skip_function(context: ErrorContext) -> tuple[Stack, int]:
    tokens = context.tokens
    index = context.index
    while tokens[index].kind != END:
        if tokens.starts_function(index) and (index > context.index or tokens[index].kind == "fun"):
            break
        index += 1
    return GRAMMAR.initial(), index
