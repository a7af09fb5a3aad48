"""Conditions as other languages write them."""

from functools import partial
from itertools import pairwise

from cucaracha_lint.core.model.findings import Finding, Replacement
from cucaracha_lint.languages.cucaracha.recovery.context import ErrorContext, Repair
from cucaracha_lint.languages.cucaracha.rewriting.hoisting import hoisted, short_circuited
from cucaracha_lint.languages.cucaracha.scanning.lexer import COMPARISONS
from cucaracha_lint.languages.cucaracha.scanning.vocabulary import LENGTH_WORDS
from cucaracha_lint.parsing.wording import CHAINED, WRITE

from .wording import NO_OPERATOR
from .wording import logic as say

_LOGIC = {"&&": "and", "||": "or", "and": "and", "or": "or"}
_BITWISE = {"&": "and", "|": "or"}


def logical_operator(context: ErrorContext) -> Repair | None:
    """One error and one fix for a whole chain, since its parentheses depend on all of it."""
    written, tokens = context.token.kind, context.tokens
    if "and" not in context.expected or written not in ("&&", "||", *_BITWISE):
        return None
    word = (_LOGIC | _BITWISE)[written]
    message = NO_OPERATOR(operator=written)
    rest = tokens.expression(context.index + 1)
    if rest is None:
        return context.read_as(context.error(message, say.EAGER_HELP(word=word)), word)
    before = [*reversed(list(tokens.operators_before(context.index)))]
    whole = range(_first_token(context, before), rest[1])
    if written in _BITWISE:
        sides = (range(whole.start, context.index), range(context.index, whole.stop))
        is_logic = all(any(tokens[at].kind in COMPARISONS for at in side) for side in sides)
        edits = [context.respell(context.index, word, spaced=True)] * is_logic
        advice = WRITE(form=word) if is_logic else say.BITWISE_HELP(word=word)
        return context.read_as(context.error(message, advice, suggestion=edits), word)
    chain = [place for place in (*before, context.index, *rest[0]) if tokens[place].kind in _LOGIC]
    foreign = {at: _LOGIC[tokens[at].text] for at in chain if tokens[at].text in ("&&", "||")}
    respelt = [context.respell(place, kind, spaced=True) for place, kind in foreign.items()]
    groups = _and_groups(context, chain, rest[1])
    error = context.error(message, say.REGROUP_HELP() if groups else WRITE(form=word))
    if len(set(foreign.values())) > 1 and not groups:
        error.help = say.LOGIC_HELP()
    is_harmless = partial(_is_harmless, context, range(whole.start, chain[0]))
    # `a or b and c` is valid as it stands, with a grouping that `&&` would not have.
    has_own_grouping = any(
        (tokens[one].text, tokens[other].text) == ("or", "and") for one, other in pairwise(chain)
    )
    if not is_harmless(range(min(foreign) + 1, whole.stop)):
        error.help = say.EAGER_HELP(word=word)
        if not has_own_grouping:
            error.suggestion = short_circuited(tokens, context.layout, whole, is_harmless)
    elif has_own_grouping:
        error.help, error.suggestion = say.FROM_THE_LEFT_HELP(word=word), respelt
    elif min(foreign) == context.index:  # Else an earlier part was in doubt, and so is this.
        error.fix = respelt + groups
    later = {place: kind for place, kind in foreign.items() if place > context.index}
    return Repair(error, context.index, [word], context.index + 1, later)


def _first_token(context: ErrorContext, outer: list[int]) -> int:
    """Of the expression that has these tokens outside its brackets."""
    first = outer[0] if outer else context.index
    return min(context.tokens.partners.get(first, first), first)


def _is_harmless(context: ErrorContext, always_run: range, extent: range) -> bool:
    """Whether computing it when C would not can neither show nor fail."""
    tokens = context.tokens
    if tokens.calls(extent):
        return False
    is_plain = not tokens.calls(always_run) and not any(
        tokens[at].text in ("&&", "||", "?") for at in always_run
    )
    known = {tokens.code(each) for each in tokens.accesses(always_run)} if is_plain else set()
    names = {tokens[at].text for at in extent if tokens[at].kind == "ID"}
    names -= {tokens[at].text for at in always_run} if is_plain else set()
    return known.issuperset(map(tokens.code, tokens.accesses(extent))) and all(
        name in LENGTH_WORDS or context.is_surely_assigned(name) for name in names
    )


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
    error = context.error(CHAINED(), WRITE(form="a < b and b < c"))
    if first is not None and rest:
        stop = next((at for at in rest[0] if tokens[at].kind in _LOGIC), rest[1])
        _unchain(context, error, range(_first_token(context, before[::-1]), stop), first)
    return context.read_as(error, "and")


def _unchain(context: ErrorContext, error: Finding, whole: range, first: int) -> None:
    """Gives the error its help, and a suggestion if the chain reads as in mathematics."""
    tokens = context.tokens
    middle = range(first + 1, context.index)
    if tokens.calls(middle):
        error.help = say.CHAINED_CALL_HELP()
        code = tokens.code(middle)
        error.suggestion = hoisted(
            tokens, context.layout, middle, "value", lambda name: [f"{name} := {code}"]
        )
        return
    if tokens.calls(range(context.index, whole.stop)):
        error.help = say.EAGER_HELP(word="and")
        return
    is_grouped = tokens[whole.start - 1].kind in ("not", "or", "||")
    form = f"{tokens.code(range(whole.start, context.index))} and "
    form += tokens.code(range(middle.start, whole.stop))
    error.help = WRITE(form=f"({form})" if is_grouped else form)
    directions = {tokens[at].kind[0] for at in (first, context.index)}
    if len(directions) == 1 and "!" not in directions:
        end = context.previous.end
        error.suggestion = [(end, end, f" and {tokens.code(middle)}")]
        error.suggestion += context.parentheses(whole.start, whole[-1]) if is_grouped else []
