"""Operators that Cucaracha spells differently, or does not have."""

from itertools import pairwise

from .....core.findings import Replacement
from .....parsing.wording import CHAINED, WRITE
from ..lexer import COMPARISONS
from ..site import Repair, Site
from . import wording as say

_LOGIC = {"&&": "and", "||": "or", "and": "and", "or": "or"}
_BITWISE = {"&": "and", "|": "or"}
_SPELLINGS = {"===": "==", "!==": "!=", "<>": "!=", "=<": "<=", "=>": ">="}
_TIGHTER_THAN_SUM = ("*", "/", "%")


def misspelt_operator(site: Site) -> Repair | None:
    """`<>` and the like, and `: =` with a space inside."""
    layout, first = site.layout, site.index
    meant = _SPELLINGS.get(site.token.kind)
    last = first
    is_reversed = site.token.kind + site.next.kind == "=!" and site.token.end == site.next.start
    if is_reversed and site.in_condition:
        error = site.error(say.NO_OPERATOR(operator="=!"), WRITE(form="!="), last=first + 1)
        return Repair(error, first, ["!="], first + 2)
    if meant is None:
        first -= site.token.kind == "=" and site.previous.kind in ("<", ">")
        last = first + 1
        meant = layout[first].text + layout[last].text
        if layout[last].kind != "=" or layout[last].starts_line:
            return None
        if meant not in (":=", *COMPARISONS):
            return None
    fix = [(layout[first].start, layout[last].end, meant)]
    written = layout[first].text
    message = say.SPLIT(operator=meant) if last > first else say.NO_OPERATOR(operator=written)
    error = site.error(message, WRITE(form=meant), fix, first=first, last=last)
    return Repair(error, first, [meant], last + 1)


def logical_operator(site: Site) -> Repair | None:
    """One error and one fix for a whole chain, since its parentheses depend on all of it."""
    written, layout = site.token.kind, site.layout
    if "and" not in site.expected or written not in ("&&", "||", *_BITWISE):
        return None
    word = (_LOGIC | _BITWISE)[written]
    message = say.NO_OPERATOR(operator=written)
    rest = layout.expression(site.index + 1)
    if rest is None or written in _BITWISE:
        return site.read_as(site.error(message, WRITE(form=word)), word)
    outer = [*reversed(list(layout.operators_before(site.index))), site.index, *rest[0]]
    chain = [place for place in outer if layout[place].kind in _LOGIC]
    foreign = {at: _LOGIC[layout[at].kind] for at in chain if layout[at].kind in ("&&", "||")}
    fix = [site.respell(place, kind, spaced=True) for place, kind in foreign.items()]
    groups = _and_groups(site, chain, rest[1])
    advice = say.REGROUP_HELP() if groups else WRITE(form=word)
    if len(set(foreign.values())) > 1 and not groups:
        advice = say.LOGIC_HELP()
    # An earlier part of the chain was in doubt, so the grouping of this part is too.
    certain = min(foreign) == site.index
    later = {place: kind for place, kind in foreign.items() if place > site.index}
    error = site.error(message, advice, fix + groups if certain else ())
    return Repair(error, site.index, [word], site.index + 1, later)


def _and_groups(site: Site, chain: list[int], end: int) -> list[Replacement]:
    """Parentheses around each run of `and` that follows an `or`."""
    alternatives = [place for place in chain if _LOGIC[site.layout[place].kind] == "or"]
    following = dict(pairwise([*chain, end]))
    edits = []
    for start, stop in pairwise([*alternatives, end]):
        if following[start] != stop:
            edits += site.parentheses(start + 1, stop - 1)
    return edits


def negation(site: Site) -> Repair | None:
    kind, layout = site.token.kind, site.layout
    if kind not in ("!", "not") or not site.wants_value:
        return None
    end = layout.operand_end(site.index + 1)
    operand = layout.source(site.index + 1, end - 1) if end else "..."
    if "not" not in site.expected:
        message = say.NOT_AS_OPERAND(previous=site.previous.text)
        message = say.NO_OPERATOR(operator="!") if kind == "!" else message
        return site.read_as(site.error(message, WRITE(form=f"(not {operand})")))
    # In `!a == b`, C negates `a` and Cucaracha would negate the comparison.
    if end and (layout[end].kind in _LOGIC or layout.ends_expression(end)):
        fix = [site.respell(site.index, "not")]
        if site.next.start == site.token.end:
            fix = [(*fix[0][:2], fix[0][2].rstrip() + " ")]
        advice = WRITE(form=f"not {operand}")
    else:
        fix, advice = [], say.NOT_HELP()
    return site.read_as(site.error(say.NO_OPERATOR(operator="!"), advice, fix), "not")


def sign(site: Site) -> Repair | None:
    token, layout = site.token, site.layout
    if token.kind not in ("-", "+") or not site.wants_value:
        return None
    end = layout.operand_end(site.index + 1)
    if end is None or site.next.starts_line:
        return None
    operand = layout.source(site.index + 1, end - 1)
    if token.kind == "+":
        if site.next.start > token.end:
            return None  # More likely a value is missing before it.
        return site.read_as(site.error(say.UNARY_PLUS(), WRITE(form=operand)))
    vector = layout[site.index - 2]
    if site.previous.kind == "[" and vector.kind == "ID" and layout[end].kind == "]":
        form = f"{vector.text}[#{vector.text} - {operand}]"
        return site.read_as(site.error(say.UNARY_MINUS(), say.FROM_THE_END_HELP(form=form)))
    grouped = site.previous.kind in ("+", "-", *_TIGHTER_THAN_SUM)
    grouped = grouped or layout[end].kind in _TIGHTER_THAN_SUM
    zero = "(0 -" if grouped else "0 -"
    gap = " " * (site.next.start == token.end)
    start, _, padded = site.respell(site.index, zero)
    fix = [(start, token.end, padded.rstrip() + gap)]
    fix += [(layout[end - 1].end, layout[end - 1].end, ")")] * grouped
    if "**" in (site.previous.kind, layout[end].kind) or site.next.kind in ("not", "!"):
        fix = []
    advice = say.UNARY_MINUS_HELP(form=f"{zero} {operand}{')' * grouped}")
    return site.read_as(site.error(say.UNARY_MINUS(), advice, fix))


def chained_comparison(site: Site) -> Repair | None:
    layout = site.layout
    if site.token.kind not in COMPARISONS or "and" not in site.expected:
        return None
    before = []
    for place in layout.operators_before(site.index):
        if layout[place].kind in (*_LOGIC, "not"):
            break
        before.append(place)
    first = next((place for place in before if layout[place].kind in COMPARISONS), None)
    rest = layout.expression(site.index + 1)
    form = "a < b and b < c"
    if first is not None and rest:
        end = next((at for at in rest[0] if layout[at].kind in (*_LOGIC, *COMPARISONS)), rest[1])
        start = min(layout.partners.get(before[-1], before[-1]), before[-1])
        form = f"{layout.source(start, site.index - 1)} and {layout.source(first + 1, end - 1)}"
    return site.read_as(site.error(CHAINED(), WRITE(form=" ".join(form.split()))), "and")


def missing_operation(site: Site) -> Repair | None:
    kind = site.token.kind
    if kind not in ("/", "%", "**", "^") or "*" not in site.expected:
        return None
    advice = say.DIVISION_HELP() if kind in "/%" else say.POWER_HELP()
    return site.read_as(site.error(say.NO_OPERATOR(operator=kind), advice), "*")
