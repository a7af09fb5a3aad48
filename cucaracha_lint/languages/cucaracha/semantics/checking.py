"""Applying the static rules to one function."""

from cucaracha_lint.languages.cucaracha.syntax import ast

from .checked_function import CheckedFunction
from .signatures import FunctionTable, Signature
from .type_checker import TypeChecker


def check_function(function: ast.Function, table: FunctionTable, text: str) -> CheckedFunction:
    checked = CheckedFunction(function, text[function.start : function.end])
    if type(function) is ast.Function:
        TypeChecker(checked, table).check_body()
    else:
        from .broken_functions import BrokenFunctionChecker

        BrokenFunctionChecker(checked, table).check_body()
    if checked.unknown_variables or checked.unknown_functions:
        _add_unknown_names(checked, table)
    return checked


def _add_unknown_names(checked: CheckedFunction, table: FunctionTable) -> None:
    from .unknown_names import unknown_names

    checked.is_guessed |= not table.global_names.isdisjoint(checked.unknown_variables)
    for unknown in unknown_names(checked, table):
        checked.mistakes.append(unknown)
        # The name that was meant counts as used, or the one slip would also make it unused.
        if variable := unknown.variable_meant():
            checked.read.add(variable)
        if function := unknown.function_meant():
            checked.callees.setdefault(function, None)


def still_holds(checked: CheckedFunction, table: FunctionTable) -> bool:
    """Whether checking it against that table would give the same again.

    If so, it takes that table's signatures, which makes the next comparison quick.
    """
    if checked.mistakes or checked.unknown_variables:
        return False  # A mistake may be about other functions, or a guess among their names.
    if checked.callees.items() <= table.signatures.items():
        return True
    current = {name: table.lookup(name) for name in checked.callees}
    if not all(_agree(current[name], used) for name, used in checked.callees.items()):
        return False
    checked.callees = current
    return True


def _agree(one: Signature | None, other: Signature | None) -> bool:
    return one.agrees_with(other) if one and other else one is other
