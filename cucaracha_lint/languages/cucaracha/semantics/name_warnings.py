"""Warnings about the names of one function: unused, repeated or too long."""

from __future__ import annotations

from collections.abc import Iterator

from cucaracha_lint.core.messages.spelling import MOST_GUESSES, Speller
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Named, name_span, uses_in

from . import wording as say
from .checked_function import CheckedFunction

_LONGEST_PORTABLE_NAME = 64
_SPELLING_WORK_PER_CHARACTER = 3


def name_warnings(checked: CheckedFunction) -> Iterator[Finding]:
    function = checked.function
    if len(function.name) > _LONGEST_PORTABLE_NAME:
        yield _too_long(function)
    unused = 0
    # The function's own, since the editor keeps these warnings while the rest changes.
    speller = Speller((function.end - function.start) * _SPELLING_WORK_PER_CHARACTER)
    for name, origin in checked.origins.items():
        if len(name) > _LONGEST_PORTABLE_NAME:
            yield _too_long(origin)
        if name not in checked.read and not name.startswith("_"):
            unused += 1
            yield _unused(origin, checked, speller if unused <= MOST_GUESSES else None)
    seen: dict[str, ast.Parameter] = {}
    for parameter in function.parameters:
        name = parameter.name
        first = seen.setdefault(name, parameter)
        if first is not parameter:
            yield Finding(
                "duplicate-parameter",
                *name_span(parameter),
                say.DUPLICATE_PARAMETER(function=function.name, name=name),
                notes=[(*name_span(first), say.FIRST_DEFINED_HERE(name=name))],
                help=say.DUPLICATE_PARAMETER_HELP(name=name),
            )


def _unused(
    origin: ast.Parameter | ast.StmtAssign, checked: CheckedFunction, speller: Speller | None
) -> Finding:
    name, span = origin.name, name_span(origin)
    advice = say.UNUSED_HELP(name=name)
    if isinstance(origin, ast.Parameter):
        return Finding("unused-parameter", *span, say.UNUSED_PARAMETER(name=name), help=advice)
    warning = Finding("unused-variable", *span, say.UNUSED_VARIABLE(name=name), help=advice)
    guess = speller and speller.near_miss(name, checked.origins)
    if guess and guess in checked.read and checked.types[guess] == checked.types[name]:
        # `suma2` and `sumaB` beside `suma` are names of their own.
        is_variant = guess in (name[:-1], name[:-2]) or guess[:-1] == name[:-1]
        is_variant = is_variant or any(map(str.isdigit, name + guess))
        if not is_variant or name.lower() == guess.lower():
            warning.help = say.MEANT_TO_ASSIGN_HELP(name=guess)
            is_update = any(use.name == guess for use in uses_in(origin.value))
            warning.suggestion = [(*span, guess)] if is_update else ()
    return warning


def _too_long(node: Named) -> Finding:
    message = say.IDENTIFIER_TOO_LONG(length=len(node.name))
    return Finding("identifier-too-long", *name_span(node), message)
