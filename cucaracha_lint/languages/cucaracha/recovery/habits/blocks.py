"""Bodies without their braces, and braces too many or too few."""

from collections.abc import Sequence

from cucaracha_lint.core.model.findings import Finding, Remark
from cucaracha_lint.core.model.tokens import END
from cucaracha_lint.languages.cucaracha.recovery.context import ErrorContext, Repair
from cucaracha_lint.languages.cucaracha.recovery.wording import BLOCK_COMMENT, COMMENT_HELP
from cucaracha_lint.languages.cucaracha.rewriting.bodies import (
    Body,
    braces_around,
    closing_brace,
    read_body,
)
from cucaracha_lint.languages.cucaracha.scanning import vocabulary as words
from cucaracha_lint.languages.cucaracha.scanning.lexer import TYPES
from cucaracha_lint.languages.cucaracha.scanning.token_list import (
    STATEMENT_KEYWORDS,
    TokenList,
)
from cucaracha_lint.parsing.errors import opener_note, syntax_error
from cucaracha_lint.parsing.wording import WRITE

from .wording import blocks as say

_BLOCK_OWNERS = {
    "function": "fun ...",
    "if_statement": "if ...",
    "while_statement": "while ...",
    "else_part": "else",
}
_FURTHEST_BACK = 5000


def missing_braces(context: ErrorContext) -> Repair | None:
    tokens, token = context.tokens, context.token
    # After a function's `)`, Python's colon reads as the start of a return type.
    took_colon = context.required.owner == "result" and (
        token.starts_line or tokens.starts_statement(context.index)
    )
    block = context.nearest("block") if took_colon else context.required
    if block is None or block.symbol != "block":
        return None
    start = context.index - took_colon
    if (
        block.owner == "function"
        and context.previous.kind in TYPES
        and context.previous.starts_line
    ):
        start -= 2  # That was the start of the body too.
    body = read_body(tokens, block.origin, start)
    if body is None or not (body.opening or _may_be_body(tokens, start)):
        return None
    advice = WRITE(form=f"{_BLOCK_OWNERS[block.owner]} {{ ... }}")
    opener = body.statements.start - 1
    if tokens[opener].kind == "{":
        marker = tokens[start]
        fix = [(tokens[start - 1].end, marker.end, "")]
        error = context.error(say.MARKER_BEFORE_BRACE(marker=marker.text), advice, fix, first=start)
        return Repair(error, start, (), opener)
    if context.unclosed_braces < 0:
        return _missing_opener(context, block.origin, body)
    suggestion = braces_around(tokens, context.layout, block.origin, body)
    marker_at = body.inner_opener or (opener if body.opening else None)
    if marker_at is None:
        error = context.error_after_previous(say.MISSING_BRACES(), advice, suggestion=suggestion)
    else:
        message = say.MARKER_FOR_BRACES(marker=tokens[marker_at].text)
        error = context.error(message, advice, first=marker_at, suggestion=suggestion)
    return imagined_block(error, start, (), body)


def imagined_block(error: Finding, start: int, header: Sequence[str], body: Body) -> Repair:
    """Go on as if `header` stood at `start`, and the body had its braces."""
    ignored = [*body.closing, *filter(None, [body.inner_opener])]
    return Repair(
        error,
        start,
        [*header, "{"],
        body.statements.start,
        closes_at=body.statements.stop,
        ignores=ignored,
    )


def _missing_opener(context: ErrorContext, header: int, body: Body) -> Repair | None:
    """The body's `}` is there, right under its header."""
    tokens, closer = context.tokens, body.statements.stop
    is_aligned = tokens[closer].starts_line and tokens.indentation(closer) == tokens.indentation(
        header
    )
    if tokens[closer].kind != "}" or body.closing or not is_aligned or not body.statements:
        return None
    if not tokens[body.statements.start].starts_line:
        return None
    end, markers_end = tokens[body.opening.start - 1].end, tokens[body.opening.stop - 1].end
    notes = [(tokens[closer].start, tokens[closer].end, say.CLOSED_HERE())]
    message = say.MISSING_OPENER()
    error = syntax_error(end, end, message, notes=notes, suggestion=[(end, markers_end, " {")])
    return Repair(error, body.opening.start, ["{"], body.statements.start)


def _may_be_body(tokens: TokenList, index: int) -> bool:
    token = tokens[index]
    if token.kind in STATEMENT_KEYWORDS or token.starts_line:
        return token.kind in ("ID", "}", "++", "--", END, *STATEMENT_KEYWORDS, *TYPES)
    rest = tokens.between(index, tokens.next_line(index))
    word = tokens.word(index)
    is_foreign = word in words.JUMPS or word in words.PRINTERS or token.kind in ("++", "--")
    return (tokens.starts_statement(index) or is_foreign) and all(
        each.text.lower() not in ("{", *words.BODY_MARKERS - {":"}) for each in rest
    )


def pascal_comment(context: ErrorContext) -> Repair | None:
    """`{ two words or more }`, where no block belongs."""
    tokens, first = context.tokens, context.index
    after = tokens.after_brackets(first) if context.token.kind == "{" else None
    if not after or not (context.between_statements or context.between_functions):
        return None
    inside = range(first + 1, after - 1)
    is_text = len(inside) > 1 and not any(map(tokens.starts_statement, inside))
    if not is_text or not tokens[after].starts_line or tokens.next_line(first) < after:
        return None
    comment = tokens.text[context.token.end : tokens[after - 1].start].strip()
    suggestion = [(context.token.start, tokens[after - 1].end, f"// {comment}")]
    message = BLOCK_COMMENT(opener="{", closer="}")
    error = context.error(message, COMMENT_HELP(), suggestion=suggestion)
    return Repair(error, first, (), after, covers_all=True)


def stray_closer(context: ErrorContext) -> Repair | None:
    """`FinSi` or `end`, closing a block that `{` opened or that is already closed."""
    tokens = context.tokens
    first = context.statement_word(words.BODY_CLOSERS)
    first = context.index if context.between_functions else first
    after = None if first is None else tokens.after_closer(first)
    if (
        first is None
        or after is None
        or not (tokens[after].starts_line or tokens[after].kind in ";.}")
    ):
        return None
    extent = range(first, after + (tokens[after].kind in (";", ".")))
    closes = context.unclosed_braces > 0
    suggestion = context.layout.replace(extent, ["}"]) if closes else []
    if not closes and tokens[first - 1].kind == "}":
        suggestion = context.deletion(extent)
    message = say.CLOSING_WORD(word=tokens.source(first, after - 1))
    error = context.error(message, first=first, last=after - 1, suggestion=suggestion)
    return Repair(error, first, ["}"] * closes, extent.stop)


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
    tokens = context.tokens
    at_next_function = tokens.starts_function(context.index) and context.unclosed_braces > 0
    is_at_else = context.token.kind == "else" and context.unclosed_braces > 0
    if not context.between_statements or not (
        context.token.kind == END or at_next_function or is_at_else
    ):
        return None
    found = _unclosed_by_indentation(tokens, range(context.function, context.index + 1))
    if is_at_else and (found is None or found[1] != context.index):
        return None
    opener = tokens[found[0] if found else context.open_braces[0]]
    notes = [opener_note(opener)] if opener.kind == "{" else []
    suggestion = []
    if found:
        suggestion = closing_brace(tokens, context.layout, found[0], range(found[1], found[1]))
    if found and found[1] < context.index:
        end = tokens[found[1] - 1].end
        notes.append((end, end, say.SHOULD_CLOSE_HERE()))
    if is_at_else:
        error = context.error(say.UNCLOSED_AT_ELSE(), notes=notes, suggestion=suggestion)
        return Repair(error, context.index, "}", context.index)
    at_end = context.token.kind == END and context.token.start == len(tokens.text)
    message = say.UNCLOSED_AT_END() if at_end else say.UNCLOSED_AT_FUNCTION()
    error = context.error_after_previous(message, notes=notes, suggestion=suggestion)
    return Repair(error, context.index, "}" * len(context.open_braces), context.index)


def _unclosed_by_indentation(tokens: TokenList, function: range) -> tuple[int, int] | None:
    """The first `{` whose block the indentation leaves without a `}`, and the token after it."""
    openers: list[int] = []
    for index in function:
        token = tokens[index]
        if openers and token.starts_line:
            opener = openers[-1]
            depth = tokens.indentation(index) - tokens.indentation(opener)
            is_indented = not tokens[opener + 1].starts_line or (
                tokens.indentation(opener + 1) > tokens.indentation(opener)
            )
            is_left = depth < 0 or (depth == 0 and token.kind != "}")
            if token.kind == END or (is_left and is_indented):
                return (opener, index) if is_indented else None
        if token.kind == "{":
            openers.append(index)
        elif token.kind == "}" and openers:
            openers.pop()
    return None


def early_brace(context: ErrorContext) -> Repair | None:
    """A spare `}` in mid-function. The parser stops only when the function has ended too soon."""
    tokens = context.tokens
    is_stray_else = context.token.kind == "else" and context.between_statements
    if not (context.between_functions or is_stray_else) or context.unclosed_braces >= 0:
        return None
    start = max(tokens.function_around(context.index - 1).start, context.index - _FURTHEST_BACK)
    spare = _spare_by_indentation(tokens, range(start, context.index + 1))
    if spare is None:
        return None
    notes: list[Remark] = []
    if spare < context.index:
        notes = [(context.token.start, context.token.end, say.OUTSIDE_ITS_BLOCK())]
    suggestion = context.deletion(range(spare, spare + 1))
    error = context.error(
        say.EXTRA_BRACE(), say.EXTRA_BRACE_HELP(), first=spare, notes=notes, suggestion=suggestion
    )
    reopened = ("if", "NUM", "{") if is_stray_else else ("fun", "ID", "(", ")", "{")
    follows_if = ("if", "NUM", "{", "}") * (context.token.kind == "else")
    return Repair(error, context.index, reopened + follows_if, context.index)


def _spare_by_indentation(tokens: TokenList, function: range) -> int | None:
    """The first `}`, alone on its line or doubled, that is indented as the body that it closes."""
    openers: list[int] = []
    for index in function:
        if tokens[index].kind == "{":
            openers.append(index)
        elif tokens[index].kind == "}":
            is_alone = tokens[index].starts_line and tokens[index + 1].starts_line
            is_doubled = tokens.source(index - 1, index) == "}}" and tokens[index - 1].starts_line
            is_alone = is_alone or (is_doubled and tokens[index + 1].starts_line)
            if not openers:
                return index if is_alone and tokens[index - 1].kind == "}" else None
            opener = openers.pop()
            is_followed = tokens[index + 1].kind in ("else", "}")
            is_tidy = is_alone or (tokens[index].starts_line and is_followed)
            if not is_tidy and tokens.line_start(opener) < tokens.line_start(index):
                return None  # Braces are not laid out by lines here, so indentation tells nothing.
            margin, following = tokens.indentation(opener), tokens.indentation(index + 1)
            goes_on = following > margin or (following == margin and tokens[index + 1].kind == "}")
            if is_alone and goes_on and tokens.indentation(index) > margin:
                return index
    return None
