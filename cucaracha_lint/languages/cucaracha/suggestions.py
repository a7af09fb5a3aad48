"""Corrections for the findings of the later stages, which see the AST and not the text."""

from bisect import bisect_right
from collections.abc import Callable, Sequence

from cucaracha_lint.core.model.findings import Finding, Replacement
from cucaracha_lint.parsing.errors import MOST_ERRORS

from .recovery.sections import sections
from .rewriting.declarations import zeros_after
from .rewriting.exits import without_early_returns
from .rewriting.hoisting import short_circuited
from .rewriting.layout import Layout, one_line
from .rewriting.outline import outline_around
from .rewriting.printing import as_own_calls, read_print
from .scanning.lexer import read_tokens
from .scanning.token_list import TokenList
from .static_rules import wording as say
from .wording import PRINT_HELP, PRINT_WITH_HELP


class _Place:
    """A finding among the tokens of its section."""

    def __init__(self, finding: Finding, tokens: TokenList, layout: Layout) -> None:
        self.finding, self.tokens, self.layout = finding, tokens, layout
        self.extent = range(tokens.index_at(finding.start), tokens.index_at(finding.end))

    def helps_with(self, phrase: object) -> bool:
        return self.finding.help is not None and self.finding.help.phrase is phrase


def add_rewrites(findings: list[Finding], text: str) -> None:
    """A rewrite may read a whole function, so only the first findings get one in each round."""
    bounds = list(sections(text))
    read: dict[tuple[int, int], tuple[TokenList, Layout]] = {}
    wanting = [each for each in findings if each.rule in _REWRITES and not each.fix]
    for finding in sorted(wanting, key=lambda each: each.start)[: 2 * MOST_ERRORS]:
        section = bounds[bisect_right(bounds, finding.start, key=lambda each: each[0]) - 1]
        if section not in read:
            tokens = TokenList(text, read_tokens(text, *section)[0])
            read[section] = tokens, Layout(tokens)
        place = _Place(finding, *read[section])
        if place.extent and not finding.suggestion:
            finding.suggestion = _REWRITES[finding.rule](place)


def _early_return(place: _Place) -> list[Replacement]:
    return without_early_returns(place.tokens, place.layout, place.extent.start)


def _operands(place: _Place) -> list[Replacement]:
    tokens, extent = place.tokens, place.extent
    if place.helps_with(say.COMPARE_BOOL_HELP):
        place.finding.fix = _without_bool_literal(place)
    elif tokens.source(extent.start, extent.start + 3).replace(" ", "") == "[0]*":
        # Python's `[0] * 5`.
        count, after = tokens[extent.stop + 1].text, extent.stop + 2
        is_plain = count.isdecimal() and len(count) < 5 and tokens.ends_expression(after)
        if is_plain and (zeros := zeros_after([], int(count))):
            return place.layout.replace(range(extent.start, after), [zeros])
    return []


def _without_bool_literal(place: _Place) -> list[Replacement]:
    tokens = place.tokens
    sides = tokens.split(place.extent, ("==", "!="))
    for literal, other in (sides[::-1], sides) if len(sides) == 2 else ():
        value = tokens.code(tokens.unwrapped(literal))
        if value in ("True", "False") and "//" not in tokens.code(place.extent):
            is_same = (value == "True") == (tokens[sides[0].stop].kind == "==")
            return place.layout.replace(place.extent, ["not " * (not is_same) + tokens.code(other)])
    return []


def _prints(place: _Place) -> list[Replacement]:
    """An undefined function has one finding for all its calls."""
    tokens, first = place.tokens, place.extent.start
    if not place.helps_with(PRINT_HELP):
        return []
    calls: Sequence[int] = [first]
    if place.finding.rule == "undefined-function":
        calls = tokens.mentions(
            tokens[first].text, range(first, tokens.function_around(first).stop)
        )
    edits: list[Replacement] = []
    for call in calls:
        statement = read_print(tokens, call)
        is_apart = not edits or edits[-1][1] <= tokens[call].start
        if statement and is_apart and tokens[call - 1].kind not in (":=", "=", "(", ",", "return"):
            edits += as_own_calls(tokens, place.layout, statement)
    if edits and edits[0][0] <= place.finding.start:
        place.finding.help = PRINT_WITH_HELP(form=one_line(edits[:1]))
    return edits


def _plain_main(place: _Place) -> list[Replacement]:
    """Its `return` is then an error with a suggestion of its own."""
    tokens, name = place.tokens, place.extent.start
    body = range(place.extent.stop, tokens.function_around(name).stop)
    parameters = (tokens[at].text for at in place.extent[1:] if tokens[at].kind == "ID")
    if any(tokens.mentions(each, body) for each in parameters):
        return []
    return place.layout.replace(place.extent, ["main()"])


def _pascal_result(place: _Place) -> list[Replacement]:
    """Pascal returns what was assigned to the function's name, or to `Result`."""
    tokens, name = place.tokens, place.extent.start
    opener = next(at for at in range(name, len(tokens)) if tokens[at].kind == "{")
    outline = outline_around(tokens, opener + 1)
    if outline is None or outline.body.braces is None:
        return []
    for variable in (tokens[name].text, "Result", "result"):
        if any(tokens[at + 1].kind == ":=" for at in tokens.mentions(variable, outline.extent)):
            last = outline.body.statements[-1].extent
            end = place.layout.end_with_comment(last[-1])
            line = place.layout.newline + place.layout.margin(last.start)
            return [(end, end, f"{line}return {variable}")]
    return []


def _guard_first(place: _Place) -> list[Replacement]:
    """Makes the `and` or the `or` before the access wait for its left side."""
    tokens, index = place.tokens, place.extent.start
    # Outwards, bracket by bracket, to the first chain in which something comes before the access.
    while True:
        before = list(tokens.operators_before(index))
        first = min(before, default=index)
        first = min(tokens.partners.get(first, first), first)
        if any(tokens[at].kind in ("and", "or") for at in before):
            break
        if tokens[first - 1].kind != "(" or tokens[first - 2].kind == "ID":
            return []
        index = first - 1
    expression = tokens.expression(first)
    if expression is None:
        return []
    # With both, the grouping is not C's; a call would stop running where it does today.
    kinds = {tokens[at].kind for at in expression[0]}
    if {"and", "or"} <= kinds or tokens.calls(range(first, expression[1])):
        return []
    return short_circuited(tokens, place.layout, range(first, expression[1]), tokens.is_inert)


_REWRITES: dict[str, Callable[[_Place], list[Replacement]]] = {
    "argument-count": _prints,
    "eager-guard": _guard_first,
    "main-signature": _plain_main,
    "misplaced-return": _early_return,
    "missing-return": _pascal_result,
    "operand-type": _operands,
    "return-in-procedure": _early_return,
    "undefined-function": _prints,
}
