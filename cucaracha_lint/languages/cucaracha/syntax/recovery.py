"""Getting past an error that no habit explains, so that the next one can be found."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from ....parsing.ll1 import Stack
from ....parsing.tokens import END
from .grammar import GRAMMAR
from .layout import BRACE_STEPS, STATEMENT_KEYWORDS
from .lexer import is_foreign
from .site import HORIZON, Site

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


def best_edit(site: Site) -> Edit | None:
    """The insertion, deletion or replacement of one token that lets the parse get furthest."""
    layout = site.layout
    best, best_score = None, (0, 0)
    for start, kind, resume in _candidates(site):
        removed = layout[start].kind if resume > start else None
        step = BRACE_STEPS.get(kind or "", 0) - BRACE_STEPS.get(removed or "", 0)
        # Braces show their effect only far ahead, so their count has to vouch for the edit.
        gain = abs(site.unclosed_braces) - abs(site.unclosed_braces + step)
        if removed == END or (step and gain <= 0):
            continue
        stack = site.parser.repaired(start, [kind] if kind else [])
        if stack is None:
            continue
        score = (site.parser.reach(stack, resume, site.index + HORIZON), gain)
        if score > best_score:
            best, best_score = Edit(start, kind, resume, stack), score
            if score >= (site.index + HORIZON, abs(site.unclosed_braces)):
                break
    reach = best_score[0]
    far_enough = min(site.index + _CONVINCING_RUN, layout.next_line(site.index) + 1)
    meets_other_mistake = reach > site.index + 1 and is_foreign(layout[reach])
    return best if reach >= far_enough or meets_other_mistake else None


def _candidates(site: Site) -> Iterator[tuple[int, str | None, int]]:
    floor = site.parser.floor
    places = list(range(site.index, max(site.index - _TOKENS_BACK, floor) - 1, -1))
    if site.statement is not None and floor <= site.statement < places[-1]:
        places.append(site.statement)
    for place in places:
        expected = GRAMMAR.expected(site.parser.history[place])
        kinds = [kind for kind in _INSERTABLE if kind in expected]
        insertions = [(place, kind, place) for kind in kinds]
        deletion = [(place, None, place + 1)]
        # What is missing is usually missing at the end of a line.
        yield from (
            insertions + deletion if site.layout[place].starts_line else deletion + insertions
        )
        yield from ((place, kind, place + 1) for kind in kinds)
    if site.unclosed_braces < 0:
        earlier = range(places[-1] - 1, max(floor, site.index - HORIZON) - 1, -1)
        braces = (place for place in earlier if site.layout[place].kind == "}")
        yield from ((place, None, place + 1) for place in islice(braces, _BRACES_BACK))


def skip_construct(site: Site) -> tuple[Stack, int]:
    """Give up on the statement or header, and return where and how to go on."""
    layout = site.layout
    statements = site.nearest("statements")
    if statements is None and site.between_functions:
        return skip_function(site)
    index = site.index
    while layout[index].kind not in ("{", END) and not layout.starts_function(index):
        if statements and (layout[index].kind == "}" or _is_safe_start(site, index)):
            return statements, index
        index += 1
    if layout[index].kind != "{":
        return statements or GRAMMAR.initial(), index
    # The block is still worth reading, so it gets a header that is known to be good.
    base = statements or GRAMMAR.initial()
    header = ("if", "ID") if statements else ("fun", "ID", "(", ")")
    origin = site.index if statements else site.function
    return site.parser.after(base, header, origin) or base, index


def _is_safe_start(site: Site, index: int) -> bool:
    token = site.layout[index]
    if not site.layout.starts_statement(index):
        return False
    is_named = site.layout[index + 1].kind == ":="
    if token.kind in STATEMENT_KEYWORDS:
        return not is_named and (index > site.index or token.starts_line)
    return is_named or token.starts_line


def skip_function(site: Site) -> tuple[Stack, int]:
    layout = site.layout
    index = site.index
    while layout[index].kind != END:
        if layout.starts_function(index) and (index > site.index or layout[index].kind == "fun"):
            break
        index += 1
    return GRAMMAR.initial(), index
