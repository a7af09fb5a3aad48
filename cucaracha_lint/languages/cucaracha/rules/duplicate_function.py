"""Two functions with one name, or one with the name of a predefined function."""

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.semantics.mistakes import DuplicateFunction
from cucaracha_lint.languages.cucaracha.semantics.signatures import BUILTINS
from cucaracha_lint.languages.cucaracha.syntax.queries import name_span

from .duplicate_parameter import FIRST_DEFINED_HERE
from .rule import Rule

RULE = Rule("duplicate-function", "error")

DUPLICATE_FUNCTION = Phrase(
    "there is already a function called `{name}`",
    "ya hay una función llamada `{name}`",
)
REDEFINED_BUILTIN = Phrase(
    "`{name}` is predefined, so it cannot be defined again",
    "`{name}` está predefinida, así que no se puede volver a definir",
)
RENAME_FUNCTION = Phrase(
    "give this function another name, or remove it",
    "cambiar el nombre de esta función o quitarla",
)


def find(mistake: DuplicateFunction, program: Program) -> Iterator[Finding]:
    name, at = mistake.node.name, name_span(mistake.node)
    if name in BUILTINS:
        yield RULE.finding(at, REDEFINED_BUILTIN(name=name), RENAME_FUNCTION())
    else:
        notes = [(*name_span(mistake.first), FIRST_DEFINED_HERE(name=name))]
        yield RULE.finding(at, DUPLICATE_FUNCTION(name=name), RENAME_FUNCTION(), notes=notes)
