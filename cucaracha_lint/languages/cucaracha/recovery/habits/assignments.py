"""Assignments and declarations as other languages write them."""

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.languages.cucaracha.recovery.context import ErrorContext, Repair
from cucaracha_lint.languages.cucaracha.recovery.lexer import COMPARISONS, TYPES, is_foreign
from cucaracha_lint.languages.cucaracha.recovery.token_list import ASSIGNMENTS, respell
from cucaracha_lint.parsing.wording import WRITE

from .headers import TYPE_WORDS
from .wording import DIVISION_HELP, NO_OPERATOR
from .wording import assignments as say

_DECLARING_WORDS = ("var", "let", "const", "val", "auto")
_FOREIGN_TYPES = ("float", "double", "char", "long", "string", "str")
_NEED_A_VALUE = ("+", "-", "*", "and", "or", "not", ":=", "=", "#", "if", "while", *COMPARISONS)


def declaration(context: ErrorContext) -> Repair | None:
    """`var x := 1`, `int x = 1`, `Int x` and `x : Int := 1`."""
    tokens = context.tokens
    first = (
        context.index
        if context.between_statements and context.token.kind in TYPES
        else context.statement
    )
    if first is None or (first < context.index and context.between_statements):
        return None
    word = tokens[first].text.lower()
    is_type = word in TYPE_WORDS or word in _FOREIGN_TYPES
    name = first
    if is_type and (tokens[first + 1].kind, tokens[first + 2].kind) == ("[", "]"):
        name += 3
    elif (is_type or word in _DECLARING_WORDS) and tokens[first + 1].kind == "ID":
        name += 1
    if tokens[name].kind != "ID" or (name > first and tokens[name].starts_line):
        return None
    after = name + 1
    if tokens[after].kind == ":" and tokens[after + 1].text.lower() in TYPE_WORDS:
        after += 2
    elif name == first or tokens[after].kind == "(":
        return None
    sized = tokens[after].kind == "["
    after = tokens.after_brackets(after) or after if sized else after
    variable = tokens[name].text
    advice = say.DECLARATION_HELP(form=f"{variable} := ...")
    if tokens[after].kind not in (":=", "="):
        while tokens[after].kind == "," and tokens[after + 1].kind == "ID":
            after += 2
        if tokens[after].kind in (":=", "=") or after < context.index:
            return None
        error = context.error(say.DECLARATION(), advice, first=first, last=after - 1)
        return Repair(error, first, (), after)
    # Declared again, it may be meant as a second variable, which Cucaracha would merge.
    is_new = tokens.first_use(variable, context.function) == name
    certain = is_new and not sized and word not in _FOREIGN_TYPES
    fix = [(tokens[first].start, tokens[after].end, f"{variable} :=")] if certain else []
    error = context.error(say.DECLARATION(), advice, fix, first=first, last=after - 1)
    return Repair(error, first, ("ID", ":="), after + 1)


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
        return context.read_as(context.error(say.EQUALS_ASSIGNS(), WRITE(form=form), fix), ":=")
    if kind == "==" and ":=" in context.expected:
        value = tokens.expression(context.index + 1)
        if value and tokens[value[1]].kind != "{":
            advice = say.COMPARISON_STATEMENT_HELP(target=_target(context))
            return context.read_as(context.error(say.COMPARISON_STATEMENT(), advice), ":=")
    if "==" not in context.expected or assignment_target(context) is not None:
        return None
    if kind == ":=" and context.in_condition:
        return context.read_as(context.error(say.ASSIGNS_IN_CONDITION(), WRITE(form="==")), "==")
    if kind != "=":
        return None
    if _surely_compares(context):
        fix = [(context.token.start, context.token.end, "==")]
        return context.read_as(context.error(say.EQUALS_COMPARES(), WRITE(form="=="), fix), "==")
    return context.read_as(context.error(say.EQUALS_IN_VALUE(), say.EQUALS_IN_VALUE_HELP()), "==")


def _surely_compares(context: ErrorContext) -> bool:
    """Not so in `a := b = 0`, `f(n = 1)` or `while (c = next()) != 0`."""
    tokens = context.tokens
    returns = context.statement is not None and tokens[context.statement].kind == "return"
    closer = context.nearest(")", "]", "statements")
    if not (context.in_condition or returns) or closer is None:
        return False
    if closer.symbol == "statements":
        return True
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
    start = f":= {target} {operator}"
    value = tokens.expression(context.index + 1)
    shown = "..."
    fix: list[Replacement] = []
    if value:
        operators, end = value
        binds_tighter = operator != "*" and all(tokens[each].kind == "*" for each in operators)
        has_prefix = context.next.kind in ("-", "+", "!", "not")
        grouped = has_prefix or (bool(operators) and not binds_tighter)
        if tokens.next_line(context.index) >= end:
            shown = tokens.source(context.index + 1, end - 1)
            shown = f"({shown})" if grouped else shown
        assigns_again = any(tokens[each].text == "=" for each in operators)
        if _can_repeat(context, context.statement or 0, context.index - 1) and not assigns_again:
            fix = [context.respell(context.index, start, spaced=True)]
            fix += context.parentheses(context.index + 1, end - 1) if grouped else []
    advice = WRITE(form=f"{target} {start} {shown}")
    return context.read_as(context.error(NO_OPERATOR(operator=written), advice, fix), ":=")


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
    form = f"{target} := {target} {token.kind[0]} 1"
    fix = []
    if _can_repeat(context, first, last) and tokens.ends_expression(end):
        start = tokens[min(first, context.index)].start
        fix = [respell(tokens.text, start, tokens[end - 1].end, form)]
    return Repair(context.error(message, WRITE(form=form), fix), context.index, kinds, end)
