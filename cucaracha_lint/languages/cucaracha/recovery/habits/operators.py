"""Operators that Cucaracha spells differently, or does not have."""

from itertools import pairwise

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.languages.cucaracha.recovery.context import ErrorContext, Repair
from cucaracha_lint.languages.cucaracha.recovery.lexer import COMPARISONS
from cucaracha_lint.parsing.wording import CHAINED, WRITE

from .wording import DIVISION_HELP, NO_OPERATOR
from .wording import operators as say

_LOGIC = {"&&": "and", "||": "or", "and": "and", "or": "or"}
_BITWISE = {"&": "and", "|": "or"}
_SPELLINGS = {"===": "==", "!==": "!=", "<>": "!=", "=<": "<=", "=>": ">="}
_TIGHTER_THAN_SUM = ("*", "/", "%")


def misspelt_operator(context: ErrorContext) -> Repair | None:
    """`<>` and the like, and `: =` with a space inside."""
    tokens, first = context.tokens, context.index
    meant = _SPELLINGS.get(context.token.kind)
    last = first
    is_reversed = (
        context.token.kind + context.next.kind == "=!" and context.token.end == context.next.start
    )
    if is_reversed and context.in_condition:
        error = context.error(NO_OPERATOR(operator="=!"), WRITE(form="!="), last=first + 1)
        return Repair(error, first, ["!="], first + 2)
    if meant is None:
        first -= context.token.kind == "=" and context.previous.kind in ("<", ">")
        last = first + 1
        meant = tokens[first].text + tokens[last].text
        if tokens[last].kind != "=" or tokens[last].starts_line:
            return None
        if meant not in (":=", *COMPARISONS):
            return None
    fix = [(tokens[first].start, tokens[last].end, meant)]
    written = tokens[first].text
    message = say.SPLIT(operator=meant) if last > first else NO_OPERATOR(operator=written)
    error = context.error(message, WRITE(form=meant), fix, first=first, last=last)
    return Repair(error, first, [meant], last + 1)


def logical_operator(context: ErrorContext) -> Repair | None:
    """One error and one fix for a whole chain, since its parentheses depend on all of it."""
    written, tokens = context.token.kind, context.tokens
    if "and" not in context.expected or written not in ("&&", "||", *_BITWISE):
        return None
    word = (_LOGIC | _BITWISE)[written]
    message = NO_OPERATOR(operator=written)
    rest = tokens.expression(context.index + 1)
    if rest is None or written in _BITWISE:
        return context.read_as(context.error(message, WRITE(form=word)), word)
    outer = [*reversed(list(tokens.operators_before(context.index))), context.index, *rest[0]]
    chain = [place for place in outer if tokens[place].kind in _LOGIC]
    foreign = {at: _LOGIC[tokens[at].kind] for at in chain if tokens[at].kind in ("&&", "||")}
    fix = [context.respell(place, kind, spaced=True) for place, kind in foreign.items()]
    groups = _and_groups(context, chain, rest[1])
    advice = say.REGROUP_HELP() if groups else WRITE(form=word)
    if len(set(foreign.values())) > 1 and not groups:
        advice = say.LOGIC_HELP()
    # An earlier part of the chain was in doubt, so the grouping of this part is too.
    certain = min(foreign) == context.index
    later = {place: kind for place, kind in foreign.items() if place > context.index}
    error = context.error(message, advice, fix + groups if certain else ())
    return Repair(error, context.index, [word], context.index + 1, later)


def _and_groups(context: ErrorContext, chain: list[int], end: int) -> list[Replacement]:
    """Parentheses around each run of `and` that follows an `or`."""
    alternatives = [place for place in chain if _LOGIC[context.tokens[place].kind] == "or"]
    following = dict(pairwise([*chain, end]))
    edits = []
    for start, stop in pairwise([*alternatives, end]):
        if following[start] != stop:
            edits += context.parentheses(start + 1, stop - 1)
    return edits


def negation(context: ErrorContext) -> Repair | None:
    kind, tokens = context.token.kind, context.tokens
    if kind not in ("!", "not") or not context.wants_value:
        return None
    end = tokens.operand_end(context.index + 1)
    operand = tokens.source(context.index + 1, end - 1) if end else "..."
    if "not" not in context.expected:
        message = say.NOT_AS_OPERAND(previous=context.previous.text)
        message = NO_OPERATOR(operator="!") if kind == "!" else message
        return context.read_as(context.error(message, WRITE(form=f"(not {operand})")))
    # In `!a == b`, C negates `a` and Cucaracha would negate the comparison.
    if end and (tokens[end].kind in _LOGIC or tokens.ends_expression(end)):
        fix = [context.respell(context.index, "not")]
        if context.next.start == context.token.end:
            fix = [(*fix[0][:2], fix[0][2].rstrip() + " ")]
        advice = WRITE(form=f"not {operand}")
    else:
        fix, advice = [], say.NOT_HELP()
    return context.read_as(context.error(NO_OPERATOR(operator="!"), advice, fix), "not")


def sign(context: ErrorContext) -> Repair | None:
    token, tokens = context.token, context.tokens
    if token.kind not in ("-", "+") or not context.wants_value:
        return None
    end = tokens.operand_end(context.index + 1)
    if end is None or context.next.starts_line:
        return None
    operand = tokens.source(context.index + 1, end - 1)
    if token.kind == "+":
        if context.next.start > token.end:
            return None  # More likely a value is missing before it.
        return context.read_as(context.error(say.UNARY_PLUS(), WRITE(form=operand)))
    vector = tokens[context.index - 2]
    if context.previous.kind == "[" and vector.kind == "ID" and tokens[end].kind == "]":
        form = f"{vector.text}[#{vector.text} - {operand}]"
        return context.read_as(context.error(say.UNARY_MINUS(), say.FROM_THE_END_HELP(form=form)))
    grouped = context.previous.kind in ("+", "-", *_TIGHTER_THAN_SUM)
    grouped = grouped or tokens[end].kind in _TIGHTER_THAN_SUM
    zero = "(0 -" if grouped else "0 -"
    gap = " " * (context.next.start == token.end)
    start, _, padded = context.respell(context.index, zero)
    fix = [(start, token.end, padded.rstrip() + gap)]
    fix += [(tokens[end - 1].end, tokens[end - 1].end, ")")] * grouped
    if "**" in (context.previous.kind, tokens[end].kind) or context.next.kind in ("not", "!"):
        fix = []
    advice = say.UNARY_MINUS_HELP(form=f"{zero} {operand}{')' * grouped}")
    return context.read_as(context.error(say.UNARY_MINUS(), advice, fix))


def chained_comparison(context: ErrorContext) -> Repair | None:
    tokens = context.tokens
    if context.token.kind not in COMPARISONS or "and" not in context.expected:
        return None
    before = []
    for place in tokens.operators_before(context.index):
        if tokens[place].kind in (*_LOGIC, "not"):
            break
        before.append(place)
    first = next((place for place in before if tokens[place].kind in COMPARISONS), None)
    rest = tokens.expression(context.index + 1)
    form = "a < b and b < c"
    if first is not None and rest:
        end = next((at for at in rest[0] if tokens[at].kind in (*_LOGIC, *COMPARISONS)), rest[1])
        start = min(tokens.partners.get(before[-1], before[-1]), before[-1])
        form = f"{tokens.source(start, context.index - 1)} and {tokens.source(first + 1, end - 1)}"
    return context.read_as(context.error(CHAINED(), WRITE(form=" ".join(form.split()))), "and")


def missing_operation(context: ErrorContext) -> Repair | None:
    kind = context.token.kind
    if kind not in ("/", "%", "**", "^") or "*" not in context.expected:
        return None
    advice = DIVISION_HELP() if kind in "/%" else say.POWER_HELP()
    return context.read_as(context.error(NO_OPERATOR(operator=kind), advice), "*")
