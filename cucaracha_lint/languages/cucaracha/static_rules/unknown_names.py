"""Errors for names that are not defined: one for each name in a function, with a guess."""

from collections.abc import Sequence

from cucaracha_lint.core.messages.phrases import Message
from cucaracha_lint.core.messages.spelling import near_miss
from cucaracha_lint.core.messages.wording import DID_YOU_MEAN
from cucaracha_lint.core.model.findings import Finding, Remark, Replacement
from cucaracha_lint.languages.cucaracha import ast
from cucaracha_lint.languages.cucaracha.ast.queries import Call, VariableUse, name_span
from cucaracha_lint.languages.cucaracha.wording import CASE_MATTERS, PRINT_HELP

from . import wording as say
from .checked_function import CheckedFunction
from .signatures import BUILTINS, FunctionTable

_MOST_OTHER_USES = 3
_LITERALS = {"true": "True", "false": "False"}
_BUILTINS = {name.lower(): name for name in BUILTINS}
_CALL_LIKE_KEYWORDS = ("not", "and", "or", "return")
_LENGTH_FUNCTIONS = ("len", "length", "size", "sizeof", "longitud")
_PRINT_FUNCTIONS = ("print", "printf", "println", "puts", "write", "imprimir")

_Advice = tuple[Message | None, list[Replacement]]


def report_unknown_names(checked: CheckedFunction, table: FunctionTable) -> None:
    for name, uses in checked.unknown_variables.items():
        checked.errors.append(_unknown_variable(name, uses, checked, table))
    for name, calls in checked.unknown_functions.items():
        advice, fix = _function_advice(name, calls, checked, table)
        message = say.UNDEFINED_FUNCTION(name=name)
        checked.errors.append(
            Finding(
                "undefined-function",
                *name_span(calls[0]),
                message,
                notes=_other_uses(calls),
                help=advice,
                fix=fix,
            )
        )


def _other_uses(uses: Sequence[VariableUse | Call]) -> list[Remark]:
    others = uses[1 : 1 + _MOST_OTHER_USES]
    return [(*name_span(use), say.ALSO_HERE(name=use.name)) for use in others]


def _unknown_variable(
    name: str, uses: list[VariableUse], checked: CheckedFunction, table: FunctionTable
) -> Finding:
    later = checked.origins.get(name)
    if later:
        message = say.READ_TOO_EARLY(name=name)
        notes = [(*name_span(later), say.FIRST_ASSIGNED_HERE(name=name))]
        advice: _Advice = say.ASSIGN_FIRST(name=name), []
    else:
        message = say.UNDEFINED_VARIABLE(name=name, function=checked.function.name)
        notes = _other_uses(uses)
        advice = _variable_advice(name, uses, checked, table)
    return Finding(
        "undefined-variable",
        *name_span(uses[0]),
        message,
        notes=notes,
        help=advice[0],
        fix=advice[1],
    )


def _variable_advice(
    name: str, uses: list[VariableUse], checked: CheckedFunction, table: FunctionTable
) -> _Advice:
    guess = near_miss(name, checked.types)
    literal = _LITERALS.get(name.lower())
    if literal and all(isinstance(use, ast.ExprVar) for use in uses):
        rival = guess and guess.lower() == name.lower()
        if not rival:
            return CASE_MATTERS(form=literal), [(*name_span(use), literal) for use in uses]
    if guess:
        checked.read.add(guess)  # So that the one slip is not also an unused variable.
        return DID_YOU_MEAN(name=guess), []
    if name in table.signatures:
        checked.callees.setdefault(name, None)
        return say.IS_A_FUNCTION(name=name), []
    guess = near_miss(name, _LITERALS.values())
    return DID_YOU_MEAN(name=guess) if guess else say.ASSIGN_FIRST(name=name), []


def _function_advice(
    name: str, calls: list[Call], checked: CheckedFunction, table: FunctionTable
) -> _Advice:
    guess = near_miss(name, table.signatures)
    builtin = _BUILTINS.get(name.lower())
    if builtin:
        certain = all(isinstance(call, ast.StmtCall) and len(call.arguments) == 1 for call in calls)
        fix = [(*name_span(call), builtin) for call in calls] if certain else []
        return CASE_MATTERS(form=builtin), fix
    if name.lower() in _CALL_LIKE_KEYWORDS:
        return CASE_MATTERS(form=name.lower()), []
    if name in _LENGTH_FUNCTIONS and not guess:
        return _length_advice(name, calls, checked)
    if checked.types.get(name) == "Vec":
        checked.read.add(name)
        return say.IS_A_VECTOR(name=name), []
    if guess:
        checked.callees.setdefault(guess, None)  # So that it is not also an unused function.
        return DID_YOU_MEAN(name=guess), []
    return PRINT_HELP() if name in _PRINT_FUNCTIONS else None, []


def _length_advice(name: str, calls: list[Call], checked: CheckedFunction) -> _Advice:
    fix = []
    for call in calls:
        match call:
            case ast.ExprCall(arguments=[ast.ExprVar(name=vector)]):
                # With room for no comment inside, which the fix would drop.
                tight = call.end - call.start <= len(f"{name}( {vector} )")
                if checked.types.get(vector) == "Vec" and tight:
                    fix.append((call.start, call.end, f"#{vector}"))
    shown = fix[0][2][1:] if fix else "v"
    # Any other name may be a function that is still to be written.
    return say.LENGTH_HELP(name=shown), fix if name == "len" else []
