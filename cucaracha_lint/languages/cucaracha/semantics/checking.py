"""Applying the static rules to one function."""

from cucaracha_lint.languages.cucaracha.syntax import ast

from .checked_function import CheckedFunction
from .name_warnings import name_warnings
from .signatures import FunctionTable
from .type_checker import TypeChecker


def check_function(function: ast.Function, table: FunctionTable) -> CheckedFunction:
    checked = CheckedFunction(function)
    if type(function) is ast.Function:
        TypeChecker(checked, table).check_body()
    else:
        from .broken_functions import BrokenFunctionChecker

        BrokenFunctionChecker(checked, table).check_body()
    if checked.unknown_variables or checked.unknown_functions:
        from .unknown_names import report_unknown_names

        report_unknown_names(checked, table)
    checked.warnings += name_warnings(checked)
    return checked
