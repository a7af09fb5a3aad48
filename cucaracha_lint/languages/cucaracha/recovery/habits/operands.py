"""Lists, vectors and lengths as other languages write them."""

from cucaracha_lint.languages.cucaracha.recovery.context import ErrorContext, Repair
from cucaracha_lint.parsing.wording import WRITE

from .wording import operands as say

_LENGTH_MEMBERS = ("length", "size", "len")


def trailing_comma(context: ErrorContext) -> Repair | None:
    closer = context.nearest(")", "]")
    if context.previous.kind != "," or closer is None or closer.symbol != context.token.kind:
        return None
    comma = context.index - 1
    fix = [(context.previous.start, context.previous.end, "")]
    message = say.TRAILING_COMMA(closer=context.token.kind)
    return Repair(
        context.error(message, say.TRAILING_COMMA_HELP(), fix, first=comma),
        comma,
        (),
        context.index,
    )


def postfix_length(context: ErrorContext) -> Repair | None:
    name, token = context.previous, context.token
    is_glued = token.kind == "#" and name.kind == "ID" and name.end == token.start
    if not is_glued or (context.next.kind == "ID" and not context.next.starts_line):
        return None
    return context.read_as(context.error(say.POSTFIX_LENGTH(), WRITE(form=f"#{name.text}")))


def length_of_expression(context: ErrorContext) -> Repair | None:
    tokens = context.tokens
    if context.required.owner != "length" or context.token.kind not in ("(", "["):
        return None
    after = tokens.after_brackets(context.index)
    if after is None:
        return None
    advice, fix = say.NAME_IT_HELP(use="#w"), []
    if context.token.kind == "(" and context.next.kind == "ID" and after == context.index + 3:
        advice = WRITE(form=f"#{context.next.text}")
        fix = [(context.token.start, tokens[after - 1].end, context.next.text)]
    error = context.error(say.LENGTH_OF_EXPRESSION(), advice, fix, last=after - 1)
    return Repair(error, context.index, ["ID"], after)


def length_member(context: ErrorContext) -> Repair | None:
    """`v.length` and `v.size()`."""
    tokens = context.tokens
    if (
        context.token.kind != "."
        or context.next.text not in _LENGTH_MEMBERS
        or "*" not in context.expected
    ):
        return None
    if context.previous.kind != "ID" or tokens[context.index - 2].kind == "#":
        return None
    last = context.index + 1
    last += 2 * ((tokens[last + 1].kind, tokens[last + 2].kind) == ("(", ")"))
    form = f"#{context.previous.text}"
    fix = [(context.previous.start, tokens[last].end, form)]
    message = say.NO_MEMBERS(member=context.next.text)
    return Repair(
        context.error(message, WRITE(form=form), fix, last=last), context.index, (), last + 1
    )


def index_of_expression(context: ErrorContext) -> Repair | None:
    """`v[0][1]`, `[1, 2][0]` and `f()[0]`."""
    if (
        context.token.kind != "["
        or context.previous.kind not in ("]", ")")
        or context.token.starts_line
    ):
        return None
    after = context.tokens.after_brackets(context.index)
    opener = context.tokens.partners.get(context.index - 1)
    if after is None or opener is None or not context.expected & {"*", ":="}:
        return None
    is_matrix = context.previous.kind == "]" and context.tokens[opener - 1].kind == "ID"
    advice = say.MATRIX_HELP() if is_matrix else say.NAME_IT_HELP(use="w[i]")
    return Repair(
        context.error(say.INDEX_OF_EXPRESSION(), advice, last=after - 1), context.index, (), after
    )


def braced_vector(context: ErrorContext) -> Repair | None:
    tokens = context.tokens
    if context.token.kind != "{" or not context.wants_value or context.in_condition:
        return None
    after = tokens.after_brackets(context.index)
    if after is None or context.unclosed_braces or context.previous.text not in (":=", "="):
        return None
    # No fix: in C, `int v[9] = {0}` has nine elements.
    error = context.error(say.BRACED_VECTOR(), WRITE(form="[1, 2, 3]"))
    error.suggestion = [context.respell(context.index, "["), context.respell(after - 1, "]")]
    return Repair(error, context.index, ("[", "]"), after)
