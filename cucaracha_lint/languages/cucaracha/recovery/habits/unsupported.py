"""Constructs that Cucaracha does not have at all. Each is skipped whole, as one mistake."""

import re

from cucaracha_lint.core.model.tokens import END
from cucaracha_lint.languages.cucaracha.recovery.context import ErrorContext, Repair
from cucaracha_lint.languages.cucaracha.wording import PRINT_HELP
from cucaracha_lint.parsing.wording import WRITE

from .blocks import statement_word
from .wording import DIVISION_HELP, NO_OPERATOR, NO_STATEMENT
from .wording import unsupported as say

_PRINTERS = ("print", "println", "printf", "log", "write")
_DIVISION = re.compile(r"[ \t]*(//)(?:=|[ \t]*\w+[ \t]*(?:[)\]]|[=!<>]=?|\{))")


def do_while(context: ErrorContext) -> Repair | None:
    tokens, first = context.tokens, statement_word(context, "do")
    after = tokens.after_brackets(context.index) if context.token.kind == "{" else None
    if first != context.index - 1 or after is None:
        return None
    condition = tokens.expression(after + 1) if tokens[after].kind == "while" else None
    error = context.error(NO_STATEMENT(word="do ... while"), say.DO_WHILE_HELP(), first=first)
    return Repair(
        error, context.index - 1, (), tokens.past_semicolon(condition[1] if condition else after)
    )


def switch(context: ErrorContext) -> Repair | None:
    tokens = context.tokens
    first = statement_word(context, "switch", "match")
    subject = None if first is None else tokens.expression(first + 1)
    after = subject and tokens[subject[1]].kind == "{" and tokens.after_brackets(subject[1])
    if first is None or not after or after <= context.index:
        return None
    error = context.error(NO_STATEMENT(word=tokens[first].text), say.SWITCH_HELP(), first=first)
    return Repair(error, first, (), after)


def several_targets(context: ErrorContext) -> Repair | None:
    """`x, y = y, x`."""
    tokens, first = context.tokens, context.statement
    if context.token.kind != "," or ":=" not in context.expected or first is None:
        return None
    end = tokens.next_line(context.index)
    kinds = {token.kind for token in tokens.between(context.index, end)}
    if not kinds & {"=", ":="} or kinds & {"{", "}"}:
        return None
    return Repair(context.error(say.SEVERAL_TARGETS(), say.SEVERAL_TARGETS_HELP()), first, (), end)


def member(context: ErrorContext) -> Repair | None:
    """`v.append(1)` and `System.out.println(1)`."""
    tokens, end = context.tokens, context.index
    while (tokens[end].kind, tokens[end + 1].kind) == (".", "ID") and not tokens[
        end + 1
    ].starts_line:
        end += 2
    if end == context.index or context.previous.kind != "ID" or not context.expected & {"(", "*"}:
        return None
    advice = PRINT_HELP() if tokens[end - 1].text in _PRINTERS else say.MEMBER_HELP()
    error = context.error(say.MEMBER(), advice, last=end - 1)
    if tokens[end].kind == "(":
        end = tokens.after_brackets(end) or end
    is_statement = ":=" in context.expected and tokens[end].kind not in ("=", ":=")
    return Repair(error, context.index, ("(", ")") if is_statement else (), end)


def new_array(context: ErrorContext) -> Repair | None:
    """`new int[3]` reads as a name, and then as the start of a statement."""
    tokens = context.tokens
    for first in range(context.index - 1, max(context.parser.floor, context.index - 12) - 1, -1):
        if tokens[first].text == "new" and tokens[first + 2].kind == "[":
            end = tokens.after_brackets(first + 2)
            if end is None or end < context.index or tokens[first + 1].starts_line:
                return None
            if tokens[end].kind == "{":
                end = tokens.after_brackets(end) or end
            return Repair(
                context.error(say.NEW(), say.NEW_HELP(), first=first), first, ("[", "]"), end
            )
    return None


def conditional_value(context: ErrorContext) -> Repair | None:
    """`c ? a : b`."""
    tokens = context.tokens
    if context.token.kind != "?" or "and" not in context.expected:
        return None
    first = tokens.expression(context.index + 1)
    second = first and tokens[first[1]].kind == ":" and tokens.expression(first[1] + 1)
    if not second:
        return None
    error = context.error(NO_OPERATOR(operator="? :"), say.CONDITIONAL_HELP())
    return Repair(error, context.index, (), second[1])


def implicit_product(context: ErrorContext) -> Repair | None:
    """`2x` reads as a number, and then as the start of a statement."""
    tokens = context.tokens
    for name in (context.index, context.index - 1):
        number, word = tokens[name - 1], tokens[name]
        is_glued = (number.kind, word.kind) == ("NUM", "ID") and number.end == word.start
        if is_glued and number.text.isdigit() and not tokens.starts_statement(name):
            form = f"{number.text} * {word.text}"
            error = context.error(
                say.IMPLICIT_PRODUCT(), WRITE(form=form), first=name - 1, last=name
            )
            return Repair(error, name, ("*", "ID"), name + 1)
    return None


def floor_division(context: ErrorContext) -> Repair | None:
    """Python's `//` hides the rest of its line."""
    division = _DIVISION.match(context.tokens.text, context.previous.end)
    if not division or context.between_statements or context.between_functions:
        return None
    error = context.error_after_previous(say.FLOOR_DIVISION(), DIVISION_HELP())
    error.start, error.end = division.span(1)
    opens_block = (
        context.in_condition and "{" in context.tokens.text[error.end : context.token.start]
    )
    kinds = ("if", "NUM", "{") if opens_block else ()
    first = context.statement
    return None if first is None else Repair(error, first, kinds, context.index)


def class_or_prototype(context: ErrorContext) -> Repair | None:
    tokens = context.tokens
    if not context.between_functions:
        return None
    words = [tokens[context.index + ahead].text for ahead in range(2)]
    if "class" in words:
        end = context.index
        while tokens[end].kind not in ("{", END):
            end += 1
        error = context.error(say.CLASS(), say.CLASS_HELP())
        return Repair(error, context.index, (), tokens.after_brackets(end) or end)
    after = (
        tokens.after_brackets(context.index + 2) if tokens[context.index + 2].kind == "(" else None
    )
    if after and context.next.kind == "ID" and tokens[after].kind == ";":
        error = context.error(say.PROTOTYPE(), say.PROTOTYPE_HELP(), last=after)
        return Repair(error, context.index, (), after + 1)
    return None
