"""A function that has a result, and no `return`."""

from collections.abc import Iterator
from functools import partial

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.semantics.mistakes import MissingReturn
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import name_span

from .rule import Rule
from .shared.types import a_type

RULE = Rule("missing-return", "error")

MISSING_RETURN = Phrase(
    "`{name}` must return {type}, but it does not end with a `return`",
    "`{name}` debe devolver {type}, pero no termina con un `return`",
)
ENDS_HERE = Phrase("`{name}` ends here", "`{name}` termina aquí")
MISSING_RETURN_HELP = Phrase(
    "add `return` and a value as its last statement, or remove `: {type}`",
    "agregar `return` y un valor como última instrucción, o quitar `: {type}`",
)


def find(mistake: MissingReturn, program: Program) -> Iterator[Finding]:
    function = mistake.node
    yield RULE.finding(
        name_span(function),
        MISSING_RETURN(name=function.name, type=a_type(function.return_type)),
        MISSING_RETURN_HELP(type=function.return_type),
        notes=[(function.end - 1, function.end, ENDS_HERE(name=function.name))],
        rewrite=partial(_pascal_result, function, program),
    )


def _pascal_result(function: ast.Function, program: Program, finding: Finding) -> Finding:
    """Pascal returns what was assigned to the function's name, or to `Result`."""
    layout, assignments = program.layout, program.scope_of(function).assignments
    for variable in (function.name, "Result", "result"):
        if any(isinstance(each, ast.StmtAssign) for each in assignments.get(variable, ())):
            last = function.body.statements[-1]
            end = layout.end_with_comment(layout.end_of(last))
            code = f"{layout.newline}{layout.margin(last.start)}return {variable}"
            return finding._replace(suggestion=[(end, end, code)])
    return finding
