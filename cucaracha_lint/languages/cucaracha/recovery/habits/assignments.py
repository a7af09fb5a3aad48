"""Assignments as other languages write them."""

from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.recovery.context import ErrorContext, Repair
from cucaracha_lint.languages.cucaracha.rewriting.declarations import (
    in_parallel,
)
from cucaracha_lint.languages.cucaracha.scanning.comments import division_after
from cucaracha_lint.languages.cucaracha.scanning.lexer import COMPARISONS, is_foreign
from cucaracha_lint.languages.cucaracha.scanning.token_list import ASSIGNMENTS, respell
from cucaracha_lint.parsing.wording import WRITE

from .wording import DIVISION_HELP, FLOOR_DIVISION, NO_OPERATOR
from .wording import assignments as say

_BEFORE_AN_OPERAND = ("(", ",", ":=", "=", "if", "while", "return")
_NEED_A_VALUE = ("+", "-", "*", "and", "or", "not", ":=", "=", "#", "if", "while", *COMPARISONS)


def minding_division(context: ErrorContext, error: Finding, target: int) -> Finding:
    """Correcting `h = n // 2` would leave a valid program that does not divide."""
    division = division_after(context.tokens.text, context.tokens[target].start)
    if division is not None:
        error.fix = error.suggestion = ()
        error.notes = [(division, division + 2, FLOOR_DIVISION())]
        error.help = say.THEN_DIVIDE_HELP(division=DIVISION_HELP())
    return error


def arrow_assignment(context: ErrorContext) -> Repair | None:
    """`x <- 1`."""
    written = context.token.text + context.next.text * (context.token.kind == "<")
    if written not in ("<-", "\u2190") or ":=" not in context.expected:
        return None
    last = context.index + len(written) - 1
    fix = [(context.token.start, context.tokens[last].end, ":=")]
    advice = WRITE(form=f"{_target(context)} := ...")
    error = context.error(say.OTHER_ASSIGNS(operator=written), advice, fix, last=last)
    retags = dict.fromkeys(range(context.index, last + 1), ":=")
    error = minding_division(context, error, context.index)
    return Repair(error, context.index, [":="], last + 1, retags)


def assignment_target(context: ErrorContext) -> int | None:
    """Where `x` or `x[i]` starts, if it opens its line and the parse stopped at its `:=`."""
    tokens, place = context.tokens, context.index - 1
    if context.token.kind not in ASSIGNMENTS or ":=" in context.expected:
        return None
    if tokens[place].kind == "]" and place in tokens.partners:
        place = tokens.partners[place] - 1
    return place if tokens[place].kind == "ID" and tokens[place].starts_line else None


def unfinished_line(context: ErrorContext) -> Repair | None:
    target = assignment_target(context)
    if target is None or not context.between_statements:
        return None
    last = context.tokens[target - 1]
    if last.kind not in _NEED_A_VALUE:
        return None
    notes = [(last.start, last.end, say.NEEDS_VALUE(text=last.text))]
    message = say.UNFINISHED_LINE(operator=context.token.text, name=context.tokens[target].text)
    return Repair(context.error(message, notes=notes), target, ["ID"], target)


def reversed_compound(context: ErrorContext) -> Repair | None:
    """`x =- 1` may mean `x -= 1` or `x = -1`."""
    sign, value = context.next, context.tokens[context.index + 2]
    if (
        context.token.kind != "="
        or sign.kind not in ("+", "-", "*")
        or ":=" not in context.expected
    ):
        return None
    if sign.start > context.token.end or (value.start == sign.end and sign.kind == "-"):
        return None
    advice = say.REVERSED_COMPOUND_HELP(target=_target(context), operator=sign.kind)
    error = context.error(NO_OPERATOR(operator=f"={sign.kind}"), advice, last=context.index + 1)
    return Repair(error, context.index, [":="], context.index + 2)


def equals_sign(context: ErrorContext) -> Repair | None:
    kind, tokens = context.token.kind, context.tokens
    if kind == "=" and ":=" in context.expected:
        form = f"{_target(context)} := ..."
        fix = [(context.token.start, context.token.end, ":=")]
        error = context.error(say.OTHER_ASSIGNS(operator="="), WRITE(form=form), fix)
        return context.read_as(minding_division(context, error, context.index), ":=")
    if kind == "==" and ":=" in context.expected:
        value = tokens.expression(context.index + 1)
        if value and tokens[value[1]].kind != "{":
            advice = say.COMPARISON_STATEMENT_HELP(target=_target(context))
            suggestion = [(context.token.start, context.token.end, ":=")]
            error = context.error(say.COMPARISON_STATEMENT(), advice, suggestion=suggestion)
            return context.read_as(error, ":=")
    if "==" not in context.expected or assignment_target(context) is not None:
        return None
    edits = [(context.token.start, context.token.end, "==")]
    # `if n = next()` may well assign, as in C.
    is_name = context.previous.kind == "ID" and tokens[context.index - 2].kind in _BEFORE_AN_OPERAND
    may_assign = is_name and bool(tokens.calls(range(context.index + 1, context.index + 2)))
    if kind == ":=" and context.in_condition:
        likely = edits * (_surely_compares(context) and not may_assign)
        error = context.error(say.ASSIGNS_IN_CONDITION(), WRITE(form="=="), suggestion=likely)
    elif kind != "=":
        return None
    elif _surely_compares(context) and not may_assign:
        error = context.error(say.EQUALS_COMPARES(), WRITE(form="=="), edits)
    else:
        is_likely = not is_name or _surely_compares(context) or _is_whole_group(context)
        message, advice = say.EQUALS_IN_VALUE(), say.EQUALS_IN_VALUE_HELP()
        error = context.error(message, advice, suggestion=edits * is_likely)
    return context.read_keyword(error, context.index, "==")


def _surely_compares(context: ErrorContext) -> bool:
    """Not so in `a := b = 0`, `f(n = 1)` or `while (c = next()) != 0`."""
    tokens = context.tokens
    returns = context.statement is not None and tokens[context.statement].kind == "return"
    closer = context.nearest(")", "]", "statements")
    if not (context.in_condition or returns) or closer is None:
        return False
    return closer.symbol == "statements" or _is_whole_group(context)


def _is_whole_group(context: ErrorContext) -> bool:
    tokens, closer = context.tokens, context.nearest(")", "]", "statements")
    if closer is None:
        return False
    after = tokens.after_brackets(closer.origin)
    is_operand = after is None or tokens[after].kind in (*COMPARISONS, "+", "-", "*")
    return closer.owner == "group" and not is_operand


def _target(context: ErrorContext) -> str:
    return context.tokens.source(context.statement or 0, context.index - 1)


def _can_repeat(context: ErrorContext, first: int, last: int) -> bool:
    """Whether evaluating these tokens twice changes nothing."""
    tokens = context.tokens
    calls = any(tokens[at].kind == "ID" and tokens[at + 1].kind == "(" for at in range(first, last))
    source = tokens.source(first, last)
    is_plain = source.isascii() and source.replace("\t", " ").isprintable() and "/" not in source
    is_negative = any(
        tokens[at].kind == "[" and tokens[at + 1].kind == "-" for at in range(first, last)
    )
    return (
        is_plain
        and not calls
        and not is_negative
        and not any(map(is_foreign, tokens.between(first, last + 1)))
    )


def compound_assignment(context: ErrorContext) -> Repair | None:
    written, tokens = context.token.kind, context.tokens
    if written not in ("+=", "-=", "*=", "/=", "%=") or ":=" not in context.expected:
        return None
    operator, target = written[0], _target(context)
    if operator in "/%":
        advice = DIVISION_HELP()
        return context.read_as(context.error(NO_OPERATOR(operator=written), advice), ":=")
    value = tokens.expression(context.index + 1)
    shown, grouping, is_clear = "...", [], False
    if value:
        operators, end = value
        binds_tighter = operator != "*" and all(tokens[each].kind == "*" for each in operators)
        has_prefix = context.next.kind in ("-", "+", "!", "not")
        grouped = has_prefix or (bool(operators) and not binds_tighter)
        shown = tokens.source(context.index + 1, end - 1)
        shown = f"({shown})" if grouped else shown
        grouping = context.parentheses(context.index + 1, end - 1) if grouped else []
        is_clear = all(tokens[each].text != "=" for each in operators)
    first = context.statement or 0
    error = context.error(NO_OPERATOR(operator=written))
    if _can_repeat(context, first, context.index - 1):
        edits = [context.respell(context.index, f":= {target} {operator}", spaced=True)]
        error.fix = edits + grouping if is_clear else ()
        error.help = WRITE(form=f"{target} := {target} {operator} {shown if value else '(...)'}")
    elif lines := _updating_once(context, range(first, context.index), operator):
        error.help = WRITE(form=f"{' '.join(lines)} {shown if value else '(...)'}")
        edits = context.layout.replace(range(first, context.index + 1), lines)
        error.suggestion = edits + grouping if is_clear else ()
    return context.read_as(minding_division(context, error, context.index), ":=")


def _updating_once(context: ErrorContext, target: range, operator: str) -> list[str]:
    """For `v[f()]`, the lines up to the operator, with the index computed only once."""
    tokens = context.tokens
    index = target[2:-1]
    if not index or tokens[index.start].kind == "-":
        return []
    name = tokens.fresh_name("place", tokens.function_around(target.start))
    element = f"{tokens[target.start].text}[{name}]"
    return [f"{name} := {tokens.code(index)}", f"{element} := {element} {operator}"]


def increment(context: ErrorContext) -> Repair | None:
    token, tokens = context.token, context.tokens
    if token.kind not in ("++", "--"):
        return None
    message = NO_OPERATOR(operator=token.kind)
    if ":=" in context.expected:
        first, last, end = context.statement or 0, context.index - 1, context.index + 1
        kinds: tuple[str, ...] = (":=", "NUM")
    else:
        opens_statement = token.starts_line or context.previous.kind in ("{", "}", ";")
        after = tokens.operand_end(context.index + 1) if context.next.kind == "ID" else None
        if not (context.between_statements and opens_statement and after):
            advice = say.INCREMENT_HELP(operator=token.kind[0])
            is_infix = "+" in context.expected and not tokens.ends_expression(context.index + 1)
            is_infix = is_infix and context.next.kind in ("ID", "NUM", "(")
            return context.read_as(context.error(message, advice), *(["+"] if is_infix else []))
        first, last, end = context.index + 1, after - 1, after
        kinds = ("ID", ":=", "NUM")
    target = tokens.source(first, last)
    whole = range(min(first, context.index), end)
    error = context.error(message)
    if _can_repeat(context, first, last):
        form = f"{target} := {target} {token.kind[0]} 1"
        error.help = WRITE(form=form)
        edit = respell(tokens.text, tokens[whole.start].start, tokens[end - 1].end, form)
        # In a file with Haskell's comments, `--total` may be one more.
        may_be_comment = first > context.index and tokens[end].kind != ";" and "-- " in tokens.text
        if tokens.ends_expression(end) and may_be_comment:
            error.suggestion = [edit]
        elif tokens.ends_expression(end):
            error.fix = context.error(message, fix=[edit]).fix
    elif lines := _updating_once(context, range(first, last + 1), f"{token.kind[0]} 1"):
        error.help = WRITE(form=" ".join(lines))
        error.suggestion = (
            context.layout.replace(whole, lines) if tokens.ends_expression(end) else ()
        )
    return Repair(error, context.index, kinds, end)


def several_targets(context: ErrorContext) -> Repair | None:
    """`x, y = y, x`."""
    tokens, first = context.tokens, context.statement
    if context.token.kind != "," or ":=" not in context.expected or first is None:
        return None
    line = range(first, tokens.next_line(context.index))
    sides = tokens.split(line[: len(line) - (tokens[line[-1]].kind == ";")], ("=", ":="))
    if len(sides) < 2 or any(tokens[at].kind in ("{", "}") for at in line):
        return None
    targets, values = (tokens.split(side, (",",)) for side in sides[:2])
    error = context.error(say.SEVERAL_TARGETS(), say.SEVERAL_TARGETS_HELP())
    if len(sides) == 2 and len(targets) == len(values) and all(targets + values):
        lines = in_parallel(tokens, targets, values)
        error.help, error.suggestion = (
            WRITE(form=" ".join(lines)),
            context.layout.replace(line, lines),
        )
    return Repair(minding_division(context, error, first), first, (), line.stop)
