"""Calls, printing and reading as other languages write them."""

from cucaracha_lint.languages.cucaracha.recovery.context import ErrorContext, Repair
from cucaracha_lint.languages.cucaracha.rewriting.layout import one_line
from cucaracha_lint.languages.cucaracha.rewriting.printing import as_own_calls, read_print
from cucaracha_lint.languages.cucaracha.scanning.token_list import TokenList
from cucaracha_lint.languages.cucaracha.scanning.vocabulary import BODY_MARKERS, PRINTERS, READERS
from cucaracha_lint.languages.cucaracha.wording import NO_INPUT_HELP, PRINT_HELP
from cucaracha_lint.parsing.wording import WRITE

from .wording import NO_STATEMENT
from .wording import calls as say

_BUILTINS = ("putChar", "putNum")


def foreign_print(context: ErrorContext) -> Repair | None:
    """`Escribir x`, `cout << x`, `System.out.println(x)` and `print(x, end="")`."""
    tokens = context.tokens
    found = (read_print(tokens, first) for first in context.recent_statements)
    statement = next((each for each in found if each and each.extent.stop >= context.index), None)
    if statement is None or statement.name not in PRINTERS or tokens.is_function(statement.name):
        return None
    first, stop = statement.extent.start, statement.extent.stop
    is_complete_call = tokens[first + 1].kind == "(" and tokens.after_brackets(first + 1) == stop
    if is_complete_call and context.index == stop:
        return None
    edits = as_own_calls(tokens, context.layout, statement)
    advice = WRITE(form=one_line(edits)) if edits else PRINT_HELP()
    names = (at for at in range(first, stop) if tokens[at].kind == "ID")
    last = next((at for at in names if tokens[at + 1].kind not in ".:"), first)
    message = say.NO_PRINTER(name=tokens.source(first, last))
    error = context.error(message, advice, first=first, last=last, suggestion=edits)
    return Repair(error, first, (), tokens.past_semicolon(stop), covers_all=True)


def foreign_input(context: ErrorContext) -> Repair | None:
    """`Leer x`, `cin >> x` and `scanf("%d", &x)`."""
    tokens, first = context.tokens, context.statement_word(READERS)
    if first is None:
        return None
    line = range(first, tokens.next_line(first))
    stop = next((at for at in line if tokens[at].kind in (";", "{", "}")), line.stop)
    if stop < context.index:
        return None
    error = context.error(NO_STATEMENT(word=tokens[first].text), NO_INPUT_HELP(), first=first)
    return Repair(error, first, (), tokens.past_semicolon(stop), covers_all=True)


def missing_parentheses(context: ErrorContext) -> Repair | None:
    """Haskell's `putNum m` and `max a b`, and Pascal's call of a procedure by its name alone."""
    tokens = context.tokens
    for name in range(context.index - 1, max(context.index - 4, context.parser.floor - 1), -1):
        word = tokens[name].text
        if tokens[name].kind != "ID" or not (word in _BUILTINS or tokens.is_function(word)):
            continue
        is_statement = name in context.recent_statements
        if tokens[name + 1].kind in ("(", "[", ":=", "=") or not context.open_braces:
            return None
        arguments, index = [], name + 1
        while _is_argument(tokens, index) and (end := tokens.operand_end(index)):
            arguments.append(range(index, end))
            index = end
        if is_statement and len(arguments) == 1 and (expression := tokens.expression(name + 1)):
            arguments, index = [range(name + 1, expression[1])], expression[1]
        ends = tokens[index].starts_line or tokens[index].kind in (";", "}")
        if index < context.index or not (ends if is_statement else arguments):
            return None
        if word in _BUILTINS and len(arguments) != 1:
            return None
        form = f"{word}({', '.join(tokens.code(tokens.unwrapped(each)) for each in arguments)})"
        suggestion = context.layout.replace(range(name, index), [form])
        error = context.error(
            say.NO_PARENTHESES(), WRITE(form=form), first=name, suggestion=suggestion
        )
        return context.if_convincing(Repair(error, name + 1, ("(", ")"), index, covers_all=True))
    return None


def _is_argument(tokens: TokenList, index: int) -> bool:
    token = tokens[index]
    is_operand = token.kind in ("ID", "NUM", "True", "False", "(", "#") and not token.starts_line
    return is_operand and tokens[index + 1].kind != ":=" and tokens.word(index) not in BODY_MARKERS
