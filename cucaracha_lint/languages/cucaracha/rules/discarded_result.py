"""A call that returns a value, as a statement of its own."""

from collections.abc import Iterator
from itertools import islice

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.semantics.mistakes import DiscardedResult
from cucaracha_lint.languages.cucaracha.syntax import ast

from .rule import Rule
from .shared.types import a_type, result_notes

RULE = Rule("discarded-result", "error")

DISCARDED_RESULT = Phrase(
    "`{name}` returns {type}, but this call does not use it",
    "`{name}` devuelve {type}, pero esta llamada no lo usa",
)
DISCARDED_RESULT_HELP = Phrase(
    "assign the result, as in `{variable} := {name}(...)`",
    "asignar el resultado, como en `{variable} := {name}(...)`",
)
USE_THE_RESULT_HELP = Phrase(
    "`{name}` only computes a value, and changes no variable here; assign that value, or print it",
    "`{name}` solo calcula un valor, y no cambia ninguna variable de aquí; asignar ese valor, o "
    "imprimirlo",
)

_MOST_NODES = 1000


def find(mistake: DiscardedResult, program: Program) -> Iterator[Finding]:
    call, name = mistake.node, mistake.node.name
    signature = program.table.signatures[name]
    callee, result = signature.definition, signature.result or "Unit"
    advice, edits = USE_THE_RESULT_HELP(name=name), []
    # Unless the call prints or changes a vector, throwing its result away cannot be what was meant.
    if callee and _may_have_effect(callee):
        variable = _spare_variable(result, program.checked_at(call.start))
        advice = DISCARDED_RESULT_HELP(variable=variable, name=name)
        edits = [(call.start, call.start, f"{variable} := ")]
    message = DISCARDED_RESULT(name=name, type=a_type(result))
    yield RULE.finding(call, message, advice, notes=result_notes(callee), suggestion=edits)


def _may_have_effect(function: ast.Function) -> bool:
    nodes = islice(walk(function), _MOST_NODES)
    return any(isinstance(each, ast.StmtCall | ast.StmtVecAssign) for each in nodes)


def _spare_variable(wanted: ast.Type, checked: CheckedFunction) -> str:
    """One that is never read, and that no value of another type is given to."""
    name = "_" if wanted == "Int" else "_ok"
    while checked.types.get(name, wanted) != wanted or name in checked.read:
        name += "_"
    return name
