"""Declarations of variables, which Cucaracha does without."""

from cucaracha_lint.languages.cucaracha.recovery.context import ErrorContext, Repair
from cucaracha_lint.languages.cucaracha.rewriting.declarations import (
    Declaration,
    as_assignments,
    read_declaration,
)
from cucaracha_lint.languages.cucaracha.rewriting.variables import end_of_scope, is_read_after
from cucaracha_lint.languages.cucaracha.scanning import vocabulary as words
from cucaracha_lint.languages.cucaracha.scanning.lexer import TYPES

from .assignments import minding_division
from .wording import declarations as say

_SURE_DECLARERS = {*words.TYPE_WORDS, "var", "let", "const", "val", "auto", "[", "]"}


def declaration(context: ErrorContext) -> Repair | None:
    """`var x := 1`, `int a = 1, b`, `a, b : integer` and `Definir x Como Entero`."""
    tokens = context.tokens
    is_type = context.between_statements and context.token.kind in TYPES
    starts = [*context.recent_statements, *[context.index] * is_type]
    found = (read_declaration(tokens, first) for first in starts)
    declared = next((each for each in found if each and each.extent.stop >= context.index), None)
    if declared is None:
        return None
    first, (only, *others) = declared.extent.start, declared.declarators
    variable = tokens[only.name].text
    advice = say.DECLARATION_HELP(form=f"{variable} := ...")
    last = declared.extent[-1] if others or only.assigns is None else only.assigns - 1
    error = context.error(say.DECLARATION(), advice, first=first, last=last)
    if (
        only.assigns is not None
        and not others
        and not only.size
        and tokens[only.assigns + 1].kind != "{"
    ):
        edits = [(tokens[first].start, tokens[only.assigns].end, f"{variable} :=")]
        # Declared again, it may be meant as a second variable, which Cucaracha would merge.
        is_new = tokens.first_use(variable, context.function) == only.name
        if is_new and _SURE_DECLARERS.issuperset(declared.words):
            error.fix = context.error(error.message, fix=edits).fix
        elif words.MISSING_TYPES.isdisjoint(declared.words) and not _shadows(context, declared):
            error.suggestion = edits
        return Repair(
            minding_division(context, error, only.name), first, ("ID", ":="), only.assigns + 1
        )
    whole = range(first, tokens.past_semicolon(declared.extent.stop))
    lines = None if _shadows(context, declared) else as_assignments(tokens, declared)
    if lines:
        error.suggestion = context.layout.replace(whole, lines)
        error.help = say.DECLARATION_HELP(form=" ".join(lines))
    elif lines is not None:
        error.suggestion = context.deletion(whole)
    return Repair(minding_division(context, error, only.name), first, (), whole.stop)


def _shadows(context: ErrorContext, declared: Declaration) -> bool:
    """Whether it hides, for the length of its block, a variable that is read again afterwards."""
    tokens, first = context.tokens, declared.extent.start
    scope = range(first, end_of_scope(tokens, first))
    names = (tokens[each.name].text for each in declared.declarators)
    return any(
        tokens.mentions(name, range(context.function + 2, first))
        and is_read_after(tokens, name, scope)
        for name in names
    )
