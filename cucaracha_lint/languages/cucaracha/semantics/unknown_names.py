"""Errors for names that are not defined: one for each name in a function, with a guess."""

from collections.abc import Sequence
from typing import NamedTuple

from cucaracha_lint.core.messages.phrases import Message
from cucaracha_lint.core.messages.spelling import MOST_GUESSES, is_typing_slip, near_miss
from cucaracha_lint.core.messages.wording import DID_YOU_MEAN
from cucaracha_lint.core.model.findings import Finding, Remark, Replacement
from cucaracha_lint.languages.cucaracha.details import PrintingCall
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax import vocabulary as words
from cucaracha_lint.languages.cucaracha.syntax.queries import Call, VariableUse, name_span
from cucaracha_lint.languages.cucaracha.wording import CASE_MATTERS, NO_INPUT_HELP, PRINT_HELP

from . import wording as say
from .checked_function import CheckedFunction
from .signatures import BUILTINS, FunctionTable

_MOST_OTHER_USES = 3
_LITERALS = {"true": "True", "false": "False"}
_BUILTINS = {name.lower(): name for name in BUILTINS}
_CALL_LIKE_KEYWORDS = ("not", "and", "or", "return")


class _Advice(NamedTuple):
    help: Message | None
    fix: Sequence[Replacement] = ()
    suggestion: Sequence[Replacement] = ()
    details: object = None


def report_unknown_names(checked: CheckedFunction, table: FunctionTable) -> None:
    for count, (name, uses) in enumerate(checked.unknown_variables.items()):
        if name in table.global_names:  # The error is at its assignment, outside every function.
            checked.is_guessed = True
            continue
        later = checked.origins.get(name)
        advice = _Advice(say.ASSIGN_FIRST(name=name))
        if later:
            message = say.READ_TOO_EARLY(name=name)
            notes = [(*name_span(later), say.FIRST_ASSIGNED_HERE(name=name))]
        else:
            message = say.UNDEFINED_VARIABLE(name=name, function=checked.function.name)
            notes = _other_uses(uses)
            advice = _variable_advice(uses, checked, table) if count < MOST_GUESSES else advice
            # The slip may as well be where the other name is assigned.
            for *_, guess in advice.suggestion[:1]:
                if origin := checked.origins.get(guess):
                    notes.append((*name_span(origin), say.DEFINED_HERE(name=guess)))
        checked.errors.append(_error("undefined-variable", uses[0], message, notes, advice))
    for count, (name, calls) in enumerate(checked.unknown_functions.items()):
        advice = _function_advice(calls, checked, table) if count < MOST_GUESSES else _Advice(None)
        message, notes = say.UNDEFINED_FUNCTION(name=name), _other_uses(calls)
        checked.errors.append(_error("undefined-function", calls[0], message, notes, advice))


def _error(
    rule: str, use: VariableUse | Call, message: Message, notes: list[Remark], advice: _Advice
) -> Finding:
    return Finding(rule, *name_span(use), message, notes=notes, **advice._asdict())


def _other_uses(uses: Sequence[VariableUse | Call]) -> list[Remark]:
    others = uses[1 : 1 + _MOST_OTHER_USES]
    return [(*name_span(use), say.ALSO_HERE(name=use.name)) for use in others]


def _renamed(uses: Sequence[VariableUse | Call], name: str) -> list[Replacement]:
    return [(*name_span(use), name) for use in uses]


def _guessed(uses: Sequence[VariableUse | Call], name: str) -> _Advice:
    return _Advice(DID_YOU_MEAN(name=name), suggestion=_renamed(uses, name))


def _variable_advice(
    uses: list[VariableUse], checked: CheckedFunction, table: FunctionTable
) -> _Advice:
    name = uses[0].name
    guess = table.speller.near_miss(name, checked.types)
    literal = _LITERALS.get(name.lower())
    if literal and all(isinstance(use, ast.ExprVar) for use in uses):
        rival = guess and guess.lower() == name.lower()
        if not rival:
            return _Advice(CASE_MATTERS(form=literal), _renamed(uses, literal))
    if guess and is_typing_slip(name, guess):
        checked.read.add(guess)  # So that the one slip is not also an unused variable.
        return _guessed(uses, guess)
    if guess:
        return _Advice(say.MAYBE_OTHER_VARIABLE(name=name, other=guess))
    if name in table.signatures:
        checked.callees.setdefault(name, None)
        return _Advice(say.IS_A_FUNCTION(name=name))
    guess = words.LITERAL_TRANSLATIONS.get(name.lower()) or near_miss(name, _LITERALS.values())
    return _guessed(uses, guess) if guess else _Advice(say.ASSIGN_FIRST(name=name))


def _function_advice(calls: list[Call], checked: CheckedFunction, table: FunctionTable) -> _Advice:
    name = calls[0].name
    guess = table.speller.near_miss(name, (each for each in table.signatures if each != "main"))
    builtin = _BUILTINS.get(name.lower())
    if builtin:
        certain = all(isinstance(call, ast.StmtCall) and len(call.arguments) == 1 for call in calls)
        edits = _renamed(calls, builtin)
        return _Advice(CASE_MATTERS(form=builtin), edits if certain else (), edits)
    if name.lower() in _CALL_LIKE_KEYWORDS:
        return _Advice(CASE_MATTERS(form=name.lower()), suggestion=_renamed(calls, name.lower()))
    if words.KEYWORD_TRANSLATIONS.get(name.lower()) in _CALL_LIKE_KEYWORDS:
        return _guessed(calls, words.KEYWORD_TRANSLATIONS[name.lower()])
    if name.lower() in words.LENGTH_FUNCTIONS and not guess:
        return _length_advice(calls, checked)
    if checked.types.get(name) == "Vec":
        checked.read.add(name)
        # With the name and the `(` side by side, no comment can be in between.
        indexed = [
            edit
            for call in calls
            if len(call.arguments) == 1 and call.arguments[0].start == name_span(call)[1] + 1
            for edit in (
                (call.start, call.arguments[0].start, f"{name}["),
                (call.end - 1, call.end, "]"),
            )
        ]
        return _Advice(say.IS_A_VECTOR(name=name), suggestion=indexed)
    is_product = all(isinstance(each, ast.ExprCall) and len(each.arguments) == 1 for each in calls)
    if checked.types.get(name) == "Int" and is_product and guess is None:
        checked.read.add(name)
        return _Advice(say.MISSING_TIMES_HELP(name=name))
    if name.lower() in words.PRINTERS and (guess is None or guess in BUILTINS):
        return _Advice(PRINT_HELP(), details=PrintingCall())
    if name.lower() in words.READERS and guess is None:
        return _Advice(NO_INPUT_HELP())
    if guess and is_typing_slip(name, guess):
        checked.callees.setdefault(guess, None)  # So that it is not also an unused function.
        return _guessed(calls, guess)
    return _Advice(say.MAYBE_OTHER_FUNCTION(other=guess) if guess else None)


def _length_advice(calls: list[Call], checked: CheckedFunction) -> _Advice:
    name, edits = calls[0].name, []
    for call in calls:
        match call:
            case ast.ExprCall(arguments=[ast.ExprVar(name=vector)]):
                # With room for no comment inside, which the fix would drop.
                tight = call.end - call.start <= len(f"{name}( {vector} )")
                if checked.types.get(vector) == "Vec" and tight:
                    edits.append((call.start, call.end, f"#{vector}"))
    advice = say.LENGTH_HELP(name=edits[0][2][1:] if edits else "v")
    # Any other name may be a function that is still to be written, and C's `sizeof` counts bytes.
    return _Advice(advice, edits if name == "len" else (), () if name == "sizeof" else edits)
