"""A `main` with parameters, or with a result."""

from collections.abc import Iterator
from functools import partial

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.semantics.mistakes import WrongMain
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.wording import MAIN_HELP

from .rule import Rule
from .shared.types import a_type

RULE = Rule("main-signature", "error")

MAIN_PARAMETERS = Phrase(
    "`main` must have no parameters, but it has {count}",
    "`main` no debe tener parámetros, pero tiene {count}",
)
MAIN_RESULT = Phrase(
    "`main` must return nothing, but it is declared to return {type}",
    "`main` no debe devolver nada, pero se declara que devuelve {type}",
)


def find(mistake: WrongMain, program: Program) -> Iterator[Finding]:
    main = mistake.node
    if main.parameters:
        message = MAIN_PARAMETERS(count=len(main.parameters))
    else:
        message = MAIN_RESULT(type=a_type(main.return_type))
    rewrite = partial(_plain_main, main, program)
    yield RULE.finding((main.name_start, main.header_end), message, MAIN_HELP(), rewrite=rewrite)


def _plain_main(main: ast.Function, program: Program, finding: Finding) -> Finding:
    """Its `return` is then an error with a suggestion of its own."""
    if any(each.name in program.scope_of(main).reads for each in main.parameters):
        return finding
    edits = program.layout.replace(main.name_start, main.header_end, ["main()"])
    return finding._replace(suggestion=edits)
