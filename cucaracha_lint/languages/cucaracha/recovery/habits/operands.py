"""Lists, vectors and lengths as other languages write them."""

import re

from cucaracha_lint.languages.cucaracha.recovery.context import ErrorContext, Repair
from cucaracha_lint.languages.cucaracha.scanning.vocabulary import LENGTH_WORDS
from cucaracha_lint.parsing.wording import WRITE

from .wording import operands as say

_FOREIGN_NUMBER = re.compile(
    r"[0-9]+(?:_[0-9]+)+|[0-9]+L{1,2}|0x[0-9a-fA-F]{1,16}|0b[01]{1,64}|[1-9][0-9]*[eE]1?[0-9]"
)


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
    form = f"#{name.text}"
    suggestion = [(name.start, token.end, form)]
    return context.read_as(
        context.error(say.POSTFIX_LENGTH(), WRITE(form=form), suggestion=suggestion)
    )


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
        or context.next.text not in LENGTH_WORDS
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
    if (
        after is None
        or context.unclosed_braces
        or context.previous.text not in (":=", "=", "(", ",")
    ):
        return None
    inside = range(context.index + 1, after - 1)
    error = context.error(say.BRACED_VECTOR(), WRITE(form=f"[{tokens.code(inside)}]"))
    # Only likely: in Python these braces make a set.
    ends = ((context.token, "["), (tokens[after - 1], "]"))
    error.suggestion = [(token.start, token.end, bracket) for token, bracket in ends]
    return Repair(error, context.index, ("[", "]"), after)


def two_indices(context: ErrorContext) -> Repair | None:
    """`m[1, 0]`."""
    closer = context.nearest(")", "]")
    if context.token.kind != "," or closer is None or closer.owner != "index":
        return None
    end = context.tokens.partners.get(closer.origin)
    # With more, it is likelier a vector that has lost what came before it.
    if end is None or len(context.tokens.split(range(context.index + 1, end), (",",))) > 1:
        return None
    if (
        end == context.index + 1
        or context.tokens[closer.origin - 1].end < context.tokens[closer.origin].start
    ):
        return None
    return Repair(context.error(say.TWO_INDICES(), say.MATRIX_HELP()), context.index, (), end)


def number_with_letters(context: ErrorContext) -> Repair | None:
    """`1_000` and `0x1F`, which read as a number and then as a name."""
    tokens = context.tokens
    for place in (context.index, context.index - 1):
        number, word = tokens[place - 1], tokens[place]
        if (number.kind, word.kind) != ("NUM", "ID") or number.end != word.start:
            continue
        written = number.text + word.text
        if not _FOREIGN_NUMBER.fullmatch(written) or tokens[place + 1].kind in (":=", "="):
            return None
        digits = written.rstrip("L").replace("_", "")
        if digits[1:2] in ("x", "b"):
            form = str(int(digits, 0))
        else:
            mantissa, _, exponent = digits.lower().partition("e")
            form = mantissa + "0" * int(exponent or 0)
        edits = [(number.start, word.end, form)]
        is_certain = digits.isdigit()
        message, advice = say.FOREIGN_NUMBER(), WRITE(form=form)
        error = context.error(
            message, advice, edits * is_certain, first=place - 1, last=place, suggestion=edits
        )
        return Repair(error, place, (), place + 1)
    return None


def implicit_product(context: ErrorContext) -> Repair | None:
    """`2x` reads as a number and then as the start of a statement. So do `2(x)` and `(a)(b)`."""
    tokens = context.tokens
    for place in (context.index, context.index - 1):
        left, right = tokens[place - 1], tokens[place]
        is_number = left.text.isdigit()
        if right.kind == "(" and place == context.index and "*" in context.expected:
            is_product = is_number or left.kind == ")"
            end = tokens.after_brackets(place) if left.end == right.start or is_number else None
        else:
            is_product = is_number and right.kind == "ID" and left.end == right.start
            end = None if tokens.starts_statement(place) else place + 1
        if is_product and end and not right.starts_line:
            form = f"{left.text if is_number else '(...)'} * {tokens.source(place, end - 1)}"
            message = say.IMPLICIT_PRODUCT() if right.kind == "ID" else say.MISSING_TIMES()
            suggestion = [(left.end, right.start, " * ")]
            if tokens.text[left.end : right.start].strip():
                suggestion = []
            error = context.error(
                message, WRITE(form=form), first=place - 1, last=place, suggestion=suggestion
            )
            return context.if_convincing(Repair(error, place, ["*"], place))
    return None


def applied_length(context: ErrorContext) -> Repair | None:
    """Haskell's `length v`."""
    tokens = context.tokens
    for place in (context.index - 1, context.index - 2):
        word, vector = tokens[place], tokens[place + 1]
        is_applied = word.text == "length" and vector.kind == "ID" and not vector.starts_line
        if is_applied and tokens[place + 2].kind not in (":=", "=", "(", "["):
            suggestion = [(word.start, vector.start, "#")]
            advice = WRITE(form=f"#{vector.text}")
            error = context.error(say.APPLIED_LENGTH(), advice, first=place, suggestion=suggestion)
            return Repair(error, place, ["#"], place + 1)
    return None
