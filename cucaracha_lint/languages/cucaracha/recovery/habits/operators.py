"""Operators that Cucaracha spells differently, or does not have."""

from cucaracha_lint.languages.cucaracha.recovery.context import ErrorContext, Repair
from cucaracha_lint.languages.cucaracha.scanning.lexer import COMPARISONS
from cucaracha_lint.parsing.wording import WRITE

from .wording import DIVISION_HELP, NO_OPERATOR
from .wording import operators as say

_SPELLINGS = {"===": "==", "!==": "!=", "<>": "!=", "/=": "!=", "=<": "<=", "=>": ">="}
_TIGHTER_THAN_SUM = ("*", "/", "%")


def misspelt_operator(context: ErrorContext) -> Repair | None:
    """`<>` and the like, and `: =` with a space inside."""
    tokens, first = context.tokens, context.index
    meant = _SPELLINGS.get(context.token.kind)
    last = first
    if context.token.kind == "/=" and (context.between_statements and context.previous.starts_line):
        return None
    is_reversed = (
        context.token.kind + context.next.kind == "=!" and context.token.end == context.next.start
    )
    if is_reversed and context.in_condition:
        error = context.error(NO_OPERATOR(operator="=!"), WRITE(form="!="), last=first + 1)
        error.suggestion = [(context.token.start, context.next.end, "!=")]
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
        suggestion = [(token.start, token.end, "")]
        return context.read_as(
            context.error(say.UNARY_PLUS(), WRITE(form=operand), suggestion=suggestion)
        )
    vector = tokens[context.index - 2]
    is_index = context.previous.kind == "[" and vector.kind == "ID" and tokens[end].kind == "]"
    if is_index and operand != "0":
        form = f"{vector.text}[#{vector.text} - {operand}]"
        suggestion = [(token.start, token.end, f"#{vector.text} - ")]
        advice = say.FROM_THE_END_HELP(form=form)
        return context.read_as(context.error(say.UNARY_MINUS(), advice, suggestion=suggestion))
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


def missing_operation(context: ErrorContext) -> Repair | None:
    kind = context.token.kind
    if kind not in ("/", "%", "**", "^") or "*" not in context.expected:
        return None
    advice = DIVISION_HELP() if kind in "/%" else say.POWER_HELP()
    error = context.error(NO_OPERATOR(operator=kind), advice)
    base, after = context.previous, context.tokens[context.index + 2]
    is_square = kind in ("**", "^") and context.next.text == "2" and after.kind != kind
    if is_square and base.kind == "ID" and context.tokens[context.index - 2].kind not in "#/%":
        error.suggestion = [(context.token.start, context.next.end, f"* {base.text}")]
    return context.read_as(error, "*")
