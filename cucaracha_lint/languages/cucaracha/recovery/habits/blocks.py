"""Blocks and control flow as other languages write them."""

import re

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.core.model.tokens import END
from cucaracha_lint.languages.cucaracha.recovery.context import ErrorContext, Repair
from cucaracha_lint.languages.cucaracha.recovery.lexer import TYPES
from cucaracha_lint.languages.cucaracha.recovery.token_list import (
    ASSIGNMENTS,
    ELIF_WORDS,
    STATEMENT_KEYWORDS,
    TokenList,
)
from cucaracha_lint.parsing.errors import opener_note
from cucaracha_lint.parsing.wording import WRITE

from .assignments import assignment_target
from .headers import TYPE_WORDS, UNIT_WORDS
from .wording import NO_STATEMENT
from .wording import blocks as say

_BLOCK_OWNERS = {
    "function": "fun ...",
    "if_statement": "if ...",
    "while_statement": "while ...",
    "else_part": "else",
}


def statement_word(context: ErrorContext, *words: str) -> int | None:
    """Where the statement starts, if with one of these words and not as a variable."""
    first = context.statement
    if (
        first is None
        or first < context.parser.floor
        or context.tokens[first].text.lower() not in words
    ):
        return None
    is_variable = context.tokens[first + 1].kind in (*ASSIGNMENTS, "[", "++", "--")
    return None if is_variable else first


def for_loop(context: ErrorContext) -> Repair | None:
    first = statement_word(context, "for", "foreach")
    if first is None:
        return None
    tokens = context.tokens
    body = tokens.after_brackets(first + 1) if tokens[first + 1].kind == "(" else None
    if body is None:
        body = first + 1
        while not tokens[body].starts_line and tokens[body].kind not in ("{", "}", ":"):
            body += 1
    if body < context.index:
        return None
    error = context.error(say.FOR_LOOP(), say.FOR_LOOP_HELP(), first=first)
    return Repair(error, first, ("while", "NUM"), body, covers_resume=True)


def _wrap_chain(context: ErrorContext, first: int, opening: str) -> list[Replacement]:
    """Puts `opening` for the `if` at `first`, and a `}` after the last block of its chain."""
    last = context.tokens.if_chain_end(first)
    if last is None or context.unclosed_braces:
        return []
    token, end = context.tokens[first], context.tokens[last].end
    return [(token.start, token.end, opening), (end, end, " }")]


def else_if(context: ErrorContext) -> Repair | None:
    if (context.previous.kind, context.token.kind) != ("else", "if") or context.unclosed_braces < 0:
        return None
    fix = _wrap_chain(context, context.index, "{ if")
    error = context.error(say.ELSE_IF(written="else if"), say.ELSE_IF_HELP(), fix)
    return Repair(error, context.index - 1, (), context.index)


def else_condition(context: ErrorContext) -> Repair | None:
    condition = (
        context.tokens.expression(context.index) if context.previous.kind == "else" else None
    )
    if condition is None or context.tokens[condition[1]].kind != "{":
        return None
    error = context.error(say.ELSE_CONDITION(), say.ELSE_IF_HELP(), last=condition[1] - 1)
    return Repair(error, context.index - 1, ["if"], context.index)


def elif_word(context: ErrorContext) -> Repair | None:
    first = statement_word(context, *ELIF_WORDS)
    if first is None:
        return None
    follows_if = context.tokens[first - 1].kind == "}" and context.parser.repaired(first, ["else"])
    fix = _wrap_chain(context, first, "else { if") if follows_if else []
    message = say.ELSE_IF(written=context.tokens[first].text)
    return Repair(
        context.error(message, say.ELSE_IF_HELP(), fix, first=first), first, ["if"], first + 1
    )


def bare_return(context: ErrorContext) -> Repair | None:
    tokens = context.tokens
    after = assignment_target(context) or context.index
    keyword = tokens[after - 1]
    ends_statement = tokens[after].kind in ("}", ";", END) or tokens[after].starts_line
    if keyword.kind != "return" or not ends_statement or tokens[after].kind in ("-", "!"):
        return None
    resume = tokens.past_semicolon(after)
    advice, fix = say.BARE_RETURN_VALUE_HELP(), []
    if _returns_nothing(context):
        advice = say.EARLY_EXIT_HELP()
        if (
            tokens[resume].kind == "}"
            and len(context.open_braces) == 1
            and not context.unclosed_braces
        ):
            advice = say.BARE_RETURN_HELP()
            fix = [_deletion(tokens, after - 1, resume - 1)]
    error = context.error(say.BARE_RETURN(), advice, fix, first=after - 1)
    return Repair(error, after - 1, (), resume)


def _returns_nothing(context: ErrorContext) -> bool:
    tokens = context.tokens
    last_in_header = tokens[context.open_braces[-1] - 1] if context.open_braces else context.token
    has_result = (
        last_in_header.kind not in (")", ":") and last_in_header.text.lower() not in UNIT_WORDS
    )
    return not has_result and tokens[context.function].text.lower() not in TYPE_WORDS


def _deletion(tokens: TokenList, first: int, last: int) -> Replacement:
    """Deletes the tokens, and their line if they have it to themselves."""
    start, end = tokens[first].start, tokens[last].end
    line_end = re.compile(r"[ \t]*(?:\r\n|\r|\n)").match(tokens.text, end)
    line_start = start
    while line_start and tokens.text[line_start - 1] in " \t":
        line_start -= 1
    if line_end and tokens.text[line_start - 1] in "\r\n":
        return line_start, line_end.end(), ""
    return start, end, ""


def jump(context: ErrorContext) -> Repair | None:
    first = statement_word(context, "break", "continue", "pass")
    if first is None or first != context.index - 1:
        return None
    word = context.previous.text
    advice = say.PASS_HELP() if word.lower() == "pass" else say.JUMP_HELP()
    return Repair(
        context.error(NO_STATEMENT(word=word), advice, first=first), first, (), context.index
    )


def missing_braces(context: ErrorContext) -> Repair | None:
    tokens, token = context.tokens, context.token
    # After a function's `)`, Python's colon reads as the start of a return type.
    took_colon = context.required.owner == "result" and (
        token.starts_line or tokens.starts_statement(context.index)
    )
    block = context.nearest("block") if took_colon else context.required
    if block is None or block.symbol != "block" or context.unclosed_braces < 0:
        return None
    start = context.index - took_colon
    has_marker = tokens[start].text in (":", "then", "do")
    body = start + has_marker
    if tokens[body].kind == "{" or not (has_marker or _may_be_body(tokens, body)):
        return None
    form = f"{_BLOCK_OWNERS[block.owner]} {{ ... }}"
    if has_marker:
        message = say.MARKER_FOR_BRACES(marker=tokens[start].text)
        error = context.error(message, WRITE(form=form), first=start)
    else:
        error = context.error_after_previous(say.MISSING_BRACES(), WRITE(form=form))
    return Repair(error, start, ["{"], body, closes_at=_body_end(tokens, block.origin, body))


def _may_be_body(tokens: TokenList, index: int) -> bool:
    token = tokens[index]
    if token.kind in STATEMENT_KEYWORDS or token.starts_line:
        return token.kind in ("ID", "}", END, *STATEMENT_KEYWORDS, *TYPES)
    rest = tokens.between(index, tokens.next_line(index))
    return tokens.starts_statement(index) and all(each.kind != "{" for each in rest)


def _body_end(tokens: TokenList, header: int, body: int) -> int:
    """Where a body without braces ends, going by its indentation."""
    margin = tokens.indentation(header)
    index = body
    while tokens[index].kind not in ("}", END) and not tokens.starts_function(index):
        token = tokens[index]
        if index > body and token.starts_line and tokens.indentation(index) <= margin:
            break
        if token.kind == "else" and not token.starts_line and tokens[index - 1].kind != "}":
            break
        index = max(tokens.partners.get(index, index), index) + 1
    return index


def lone_block(context: ErrorContext) -> Repair | None:
    if context.token.kind != "{" or not context.between_statements or context.unclosed_braces > 0:
        return None
    error = context.error(say.LONE_BLOCK(), say.LONE_BLOCK_HELP())
    return Repair(error, context.index, ("if", "NUM"), context.index)


def nested_function(context: ErrorContext) -> Repair | None:
    tokens = context.tokens
    if (
        not context.between_statements
        or context.unclosed_braces
        or not tokens.starts_function(context.index)
    ):
        return None
    body = context.index
    while tokens[body].kind not in ("{", "}", END):
        body += 1
    after = tokens.after_brackets(body) if tokens[body].kind == "{" else None
    if after is None or tokens.next_line(context.index) < body:
        return None
    return Repair(
        context.error(say.NESTED_FUNCTION(), say.NESTED_FUNCTION_HELP()), context.index, (), after
    )


def unclosed_block(context: ErrorContext) -> Repair | None:
    at_next_function = context.tokens.starts_function(context.index) and context.unclosed_braces > 0
    if not context.between_statements or not (context.token.kind == END or at_next_function):
        return None
    opener = context.tokens[_unclosed_opener(context)]
    notes = [opener_note(opener)] if opener.kind == "{" else []
    at_end = context.token.kind == END and context.token.start == len(context.tokens.text)
    message = say.UNCLOSED_AT_END() if at_end else say.UNCLOSED_AT_FUNCTION()
    error = context.error_after_previous(message, notes=notes)
    return Repair(error, context.index, "}" * len(context.open_braces), context.index)


def _unclosed_opener(context: ErrorContext) -> int:
    """The `{` that lacks its `}`: the first whose supposed partner is indented less than it."""
    tokens = context.tokens
    for index in range(context.function, context.index):
        opener = tokens.partners.get(index)
        if tokens[index].kind != "}" or not tokens[index].starts_line or opener is None:
            continue
        if tokens.indentation(index) < tokens.indentation(opener):
            return opener
    return context.open_braces[0]
