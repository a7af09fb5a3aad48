"""Loops, branches and jumps as other languages write them."""

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.core.model.tokens import END
from cucaracha_lint.languages.cucaracha.recovery.context import ErrorContext, Repair
from cucaracha_lint.languages.cucaracha.rewriting.bodies import read_body
from cucaracha_lint.languages.cucaracha.rewriting.exits import without_early_returns, without_jumps
from cucaracha_lint.languages.cucaracha.rewriting.loops import body_first_as_while, for_as_while
from cucaracha_lint.languages.cucaracha.scanning import vocabulary as words
from cucaracha_lint.languages.cucaracha.scanning.token_list import (
    TokenList,
)
from cucaracha_lint.languages.cucaracha.wording import EARLY_EXIT_HELP
from cucaracha_lint.parsing.wording import WRITE

from .assignments import assignment_target
from .wording import NO_STATEMENT
from .wording import control as say


def for_loop(context: ErrorContext) -> Repair | None:
    first = context.statement_word(words.COUNTING_LOOPS)
    if first is None:
        return None
    tokens = context.tokens
    start = tokens.after_brackets(first + 1) if tokens[first + 1].kind == "(" else None
    if start is None:
        start = first + 1
        while not tokens[start].starts_line and not _ends_header(tokens, start):
            start = max(tokens.partners.get(start, start), start) + 1
    if start < context.index:
        return None
    body = read_body(tokens, first, start)
    suggestion = for_as_while(tokens, context.layout, first, body) if body else []
    message = say.FOR_LOOP(word=tokens[first].text)
    error = context.error(message, say.FOR_LOOP_HELP(), first=first, suggestion=suggestion)
    return Repair(error, first, ("while", "NUM"), start, covers_resume=True)


def _ends_header(tokens: TokenList, index: int) -> bool:
    word = tokens[index].text.lower()
    return word in ("{", "}") or word in words.BODY_MARKERS or tokens.opens_body(index)


def body_first_loop(context: ErrorContext) -> Repair | None:
    """`do ... while` and `repeat ... until`."""
    tokens, first = context.tokens, context.statement_word(words.BODY_FIRST_LOOPS)
    body = read_body(tokens, first, first + 1) if first == context.index - 1 else None
    if first is None or body is None:
        return None
    test = body.closing.stop
    goes_on = words.LOOP_TESTS.get(tokens.word(test))
    start = test + 1 + (tokens.word(test + 1) == "que")
    condition = range(start, _end_of_test(tokens, start))
    has_test = goes_on is not None and bool(condition) and tokens[condition.stop].kind != "{"
    if not has_test and not body.closing:
        return None
    whole = range(first, tokens.past_semicolon(condition.stop if has_test else test))
    suggestion = []
    if has_test:
        suggestion = body_first_as_while(
            tokens, context.layout, whole, body, condition, bool(goes_on)
        )
    name = f"{tokens[first].text} ... {tokens[test].text if has_test else 'while'}"
    advice = say.UNTIL_HELP() if goes_on is False else say.DO_WHILE_HELP()
    error = context.error(NO_STATEMENT(word=name), advice, first=first, suggestion=suggestion)
    if tokens.mentions("continue", body.statements):  # Its rewrite has to come first.
        return Repair(error, first, ("while", "NUM"), first + 1, ignores=range(test, whole.stop))
    return Repair(error, first, (), whole.stop)


def _end_of_test(tokens: TokenList, start: int) -> int:
    expression = tokens.expression(start)
    if expression:
        return expression[1]
    line = range(start, tokens.next_line(start - 1))
    return next((at for at in line if tokens[at].kind in (";", "{", "}")), line.stop)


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
    tokens = context.tokens
    if tokens.indentation(context.index) > tokens.indentation(context.index - 1):
        return None  # A body without braces, which may hold more than this `if`.
    fix = _wrap_chain(context, context.index, "{ if")
    error = context.error(say.ELSE_IF(written="else if"), say.ELSE_IF_HELP(), fix)
    return Repair(error, context.index - 1, (), context.index)


def else_condition(context: ErrorContext) -> Repair | None:
    condition = (
        context.tokens.expression(context.index) if context.previous.kind == "else" else None
    )
    if condition is None or context.tokens[condition[1]].kind != "{":
        return None
    if context.tokens.word(context.index) in words.BODY_MARKERS:
        return None
    start = context.token.start
    error = context.error(
        say.ELSE_CONDITION(),
        say.ELSE_IF_HELP(),
        last=condition[1] - 1,
        suggestion=[(start, start, "if " if start > context.previous.end else " if ")],
    )
    return Repair(error, context.index - 1, ["if"], context.index)


def elif_word(context: ErrorContext) -> Repair | None:
    first = context.statement_word(words.ELIF_WORDS)
    if first is None:
        return None
    follows_if = context.tokens[first - 1].kind == "}" and context.parser.repaired(first, ["else"])
    fix = _wrap_chain(context, first, "else { if") if follows_if else []
    message = say.ELSE_IF(written=context.tokens[first].text)
    error = context.error(message, say.ELSE_IF_HELP(), fix, first=first)
    return context.read_keyword(error, first, "if")


def bare_return(context: ErrorContext) -> Repair | None:
    tokens = context.tokens
    after = assignment_target(context) or context.index
    keyword = tokens[after - 1]
    ends_statement = tokens[after].kind in ("}", ";", END) or tokens[after].starts_line
    if keyword.kind != "return" or not ends_statement or tokens[after].kind in ("-", "!"):
        return None
    resume = tokens.past_semicolon(after)
    error = context.error(say.BARE_RETURN(), say.BARE_RETURN_VALUE_HELP(), first=after - 1)
    if _returns_nothing(context):
        is_last = tokens[resume].kind == "}" and len(context.open_braces) == 1
        if is_last and not context.unclosed_braces and not context.parser.owed:
            error.help, error.fix = (
                say.BARE_RETURN_HELP(),
                context.deletion(range(after - 1, resume)),
            )
        else:
            error.help = EARLY_EXIT_HELP()
            error.suggestion = without_early_returns(tokens, context.layout, after - 1)
    return Repair(error, after - 1, (), resume)


def _returns_nothing(context: ErrorContext) -> bool:
    tokens = context.tokens
    last_in_header = tokens[context.open_braces[-1] - 1] if context.open_braces else context.token
    has_result = (
        last_in_header.kind not in (")", ":")
        and last_in_header.text.lower() not in words.UNIT_WORDS
    )
    return not has_result and tokens[context.function].text.lower() not in words.TYPE_WORDS


def jump(context: ErrorContext) -> Repair | None:
    tokens, first = context.tokens, context.statement_word((*words.JUMPS, "pass"))
    if first is None or first != context.index - 1:
        return None
    word = tokens.word(first)
    statement = range(first, tokens.past_semicolon(context.index))
    if word == "pass":
        advice, suggestion = say.PASS_HELP(), context.deletion(statement)
    else:
        advice = say.BREAK_HELP() if word == "break" else say.CONTINUE_HELP()
        suggestion = without_jumps(tokens, context.layout, first)
    message = NO_STATEMENT(word=tokens[first].text)
    return Repair(
        context.error(message, advice, first=first, suggestion=suggestion),
        first,
        (),
        statement.stop,
    )


def missing_return_word(context: ErrorContext) -> Repair | None:
    """A function whose last line is its result, with no `return`."""
    tokens = context.tokens
    first = tokens.line_start(context.index - 1)
    value = tokens.expression(first)
    if value is None or len(context.open_braces) != 1 or _returns_nothing(context):
        return None
    is_last = tokens.partners.get(context.open_braces[0]) == tokens.past_semicolon(value[1])
    if (
        not is_last
        or context.unclosed_braces
        or value[1] < context.index
        or any(tokens[at].text == "=" for at in value[0])
    ):
        return None
    start = tokens[first].start
    advice = WRITE(form=f"return {tokens.source(first, value[1] - 1)}")
    error = context.error(say.NO_RETURN_WORD(), advice, suggestion=[(start, start, "return ")])
    return Repair(error, first, ["return"], first)
