"""Constructs that Cucaracha does not have at all. Each is skipped whole, as one mistake."""

import re

from cucaracha_lint.core.model.tokens import END
from cucaracha_lint.languages.cucaracha.recovery.context import ErrorContext, Repair
from cucaracha_lint.languages.cucaracha.rewriting.declarations import zeros_after
from cucaracha_lint.languages.cucaracha.rewriting.hoisting import chosen
from cucaracha_lint.languages.cucaracha.rewriting.switches import switch_as_ifs
from cucaracha_lint.languages.cucaracha.scanning.token_list import TokenList

from .wording import DIVISION_HELP, FLOOR_DIVISION, NO_OPERATOR, NO_STATEMENT
from .wording import unsupported as say

_LONGEST_VALUE = 1000
_DIVISION = re.compile(r"[ \t]*(//)(?:=|[ \t]*\w+[ \t]*(?:[)\]]|[=!<>]=?|\{))")


def switch(context: ErrorContext) -> Repair | None:
    tokens = context.tokens
    first = context.statement_word(("switch", "match"))
    subject = None if first is None else tokens.expression(first + 1)
    after = subject and tokens[subject[1]].kind == "{" and tokens.after_brackets(subject[1])
    if first is None or not subject or not after or after <= context.index:
        return None
    error = context.error(NO_STATEMENT(word=tokens[first].text), say.SWITCH_HELP(), first=first)
    error.suggestion = switch_as_ifs(tokens, context.layout, range(first, after), subject[1])
    return Repair(error, first, (), after)


def member(context: ErrorContext) -> Repair | None:
    """`v.append(1)`."""
    tokens, end = context.tokens, context.index
    while (tokens[end].kind, tokens[end + 1].kind) == (".", "ID") and not tokens[
        end + 1
    ].starts_line:
        end += 2
    if end == context.index or context.previous.kind != "ID" or not context.expected & {"(", "*"}:
        return None
    error = context.error(say.MEMBER(), say.MEMBER_HELP(), last=end - 1)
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
            size = tokens.source(first + 3, end - 2)
            form = zeros_after([], int(size)) if re.fullmatch("[0-9]{1,4}", size) else None
            if tokens[end].kind == "{" and end in tokens.partners:
                form = f"[{tokens.code(range(end + 1, tokens.partners[end]))}]"
                end = tokens.partners[end] + 1
            error = context.error(say.NEW(), say.NEW_HELP(), first=first)
            if form and tokens[first + 1].text == "int" and tokens[end].kind != "[":
                error.suggestion = context.layout.replace(range(first, end), [form])
            return Repair(error, first, ("[", "]"), end)
    return None


def conditional_value(context: ErrorContext) -> Repair | None:
    """`c ? a : b`, Haskell's `if c then a else b`, and Python's `a if c else b`."""
    tokens, index = context.tokens, context.index
    if context.token.kind == "?" and "and" in context.expected:
        start, middle = _value_start(tokens, index), _value_end(tokens, index + 1)
        is_complete, condition, first = (
            tokens[middle].kind == ":",
            range(start, index),
            range(index + 1, middle),
        )
    elif context.token.kind == "if" and context.wants_value:
        start, then = index, _value_end(tokens, index + 1)
        middle = _value_end(tokens, then + 1)
        is_complete = (tokens[then].text, tokens[middle].kind) == ("then", "else")
        condition, first = range(index + 1, then), range(then + 1, middle)
    else:
        # Outside brackets, Python's `if` reads as the start of a statement.
        keyword = context.statement if context.token.kind == "else" else index
        if keyword is None or tokens[keyword].kind != "if" or tokens[keyword].starts_line:
            return None
        start, middle = _value_start(tokens, keyword), _value_end(tokens, keyword + 1)
        is_complete = tokens[middle].kind == "else" and tokens[start - 1].kind != "{"
        condition, first = range(keyword + 1, middle), range(start, keyword)
    second = range(middle + 1, _value_end(tokens, middle + 1))
    if not (is_complete and condition and first and second):
        return None
    suggestion = chosen(
        tokens, context.layout, range(start, second.stop), condition, (first, second)
    )
    message = NO_OPERATOR(operator="? :") if context.token.kind == "?" else say.IF_AS_VALUE()
    at = condition.stop if context.token.kind == "?" else condition.start - 1
    error = context.error(message, say.CONDITIONAL_HELP(), first=at, suggestion=suggestion)
    return Repair(error, at, ["NUM"] * (start == at), second.stop)


def _value_start(tokens: TokenList, index: int) -> int:
    first = min(tokens.operators_before(index), default=index)
    return min(tokens.partners.get(first, first), first)


def _value_end(tokens: TokenList, index: int) -> int:
    """The index after the value that starts here, which may be a conditional one."""
    owed, start = 0, index
    while index - start < _LONGEST_VALUE:
        token = tokens[index]
        is_operand = tokens[index - 1].kind in ("ID", "NUM", "True", "False", ")", "]")
        is_operand = is_operand and index > start and tokens[index - 1].text != "then"
        is_python = token.kind == "if" and is_operand and not token.starts_line
        if token.kind == "?" or (token.kind == "if" and (is_python or not is_operand)):
            owed += 1
        elif token.kind in (":", "else") and owed:
            owed -= 1
        elif token.text == "then" and owed:
            pass
        elif token.kind in ("{", "}", ")", "]", ",", ";", ":", "else", END) or (
            is_operand and tokens.ends_expression(index)
        ):
            break
        index = max(tokens.partners.get(index, index), index) + 1
    return index


def floor_division(context: ErrorContext) -> Repair | None:
    """Python's `//` hides the rest of its line."""
    division = _DIVISION.match(context.tokens.text, context.previous.end)
    if not division or context.between_statements or context.between_functions:
        return None
    error = context.error_after_previous(FLOOR_DIVISION(), DIVISION_HELP())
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
        after = tokens.after_brackets(end)
        if after:
            members = context.layout.lines(tokens[end].end, tokens[after - 1].start)
            error.suggestion = context.layout.replace(range(context.index, after), members)
        return Repair(error, context.index, (), after or end, covers_all=True)
    after = (
        tokens.after_brackets(context.index + 2) if tokens[context.index + 2].kind == "(" else None
    )
    is_pascal = after and tokens.word(after + 1) in ("var", "const", "begin")
    if after and context.next.kind == "ID" and tokens[after].kind == ";" and not is_pascal:
        error = context.error(say.PROTOTYPE(), say.PROTOTYPE_HELP(), last=after)
        error.suggestion = context.deletion(range(context.index, after + 1))
        return Repair(error, context.index, (), after + 1)
    return None
