"""A `return` in a function that has no result."""

from collections.abc import Iterator
from functools import partial

from cucaracha_lint.core.messages.phrases import Message, Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.semantics.mistakes import ReturnInProcedure
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.quoting import header, quote
from cucaracha_lint.languages.cucaracha.wording import EARLY_EXIT_HELP

from .rule import Rule
from .shared.rewrites import with_one_return
from .shared.types import result_notes

RULE = Rule("return-in-procedure", "error")

RETURN_IN_PROCEDURE = Phrase(
    "`{name}` has no return type, so it cannot have a `return`",
    "`{name}` no tiene tipo de retorno, así que no puede tener un `return`",
)
ADD_RESULT_HELP = Phrase(
    "to return this value, write `{header} : {type}`",
    "para devolver este valor, escribir `{header} : {type}`",
)
REMOVE_RETURN_HELP = Phrase(
    "remove it: the function ends by itself at its `}}`",
    "quitarlo: la función termina sola al llegar a su `}}`",
)
PRINT_RESULT_HELP = Phrase(
    "`main` returns nothing; to show the value, write `putNum({code})`",
    "`main` no devuelve nada; para mostrar el valor, escribir `putNum({code})`",
)


def find(mistake: ReturnInProcedure, program: Program) -> Iterator[Finding]:
    node, found = mistake.node, mistake.found
    function = program.checked_at(node.start).function
    advice, edits = None, []
    if function.name == "main":
        advice = _help_in_main(node, found, function)
    elif found in ("Int", "Bool"):
        advice = ADD_RESULT_HELP(header=header(function), type=found)
        edits = [(function.header_end, function.header_end, f" : {found}")]
    yield RULE.finding(
        node,
        RETURN_IN_PROCEDURE(name=function.name),
        advice,
        notes=result_notes(function),
        suggestion=edits,
        rewrite=partial(with_one_return, program),
    )


def _help_in_main(
    node: ast.StmtReturn, found: ast.Type | None, main: ast.Function
) -> Message | None:
    if node is not main.body.statements[-1]:
        return EARLY_EXIT_HELP()
    if isinstance(node.value, ast.ExprConstNum):
        return REMOVE_RETURN_HELP()
    return PRINT_RESULT_HELP(code=quote(node.value)) if found == "Int" else None
