"""A variable that is read before any assignment to it: one error for all its reads."""

from collections.abc import Iterator
from functools import partial

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.messages.wording import DID_YOU_MEAN
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.semantics.unknown_names import UnknownVariable
from cucaracha_lint.languages.cucaracha.syntax.queries import name_span
from cucaracha_lint.languages.cucaracha.wording import CASE_MATTERS

from .rule import Rule
from .shared.names import DEFINED_HERE, other_uses, renamed

RULE = Rule("undefined-variable", "error")

UNDEFINED_VARIABLE = Phrase(
    "there is no variable called `{name}` in `{function}`",
    "no hay ninguna variable llamada `{name}` en `{function}`",
)
READ_TOO_EARLY = Phrase(
    "`{name}` is read before its first assignment",
    "`{name}` se lee antes de su primera asignación",
)
FIRST_ASSIGNED_HERE = Phrase(
    "`{name}` is first assigned here", "`{name}` recibe aquí su primer valor"
)
ASSIGN_FIRST = Phrase(
    "give it a value before this point: `{name} := ...`",
    "darle un valor antes de este punto: `{name} := ...`",
)
MAYBE_OTHER_VARIABLE = Phrase(
    "did you mean `{other}`? If not, give `{name}` a value before this point",
    "¿será `{other}`? Si no, darle un valor a `{name}` antes de este punto",
)
IS_A_FUNCTION = Phrase(
    "`{name}` is a function; to call it, write `{name}(...)`",
    "`{name}` es una función; para llamarla, escribir `{name}(...)`",
)


def find(mistake: UnknownVariable, program: Program) -> Iterator[Finding]:
    name, at, uses = mistake.node.name, name_span(mistake.node), mistake.uses
    checked = program.checked_at(mistake.node.start)
    if later := checked.origins.get(name):
        notes = [(*name_span(later), FIRST_ASSIGNED_HERE(name=name))]
        yield RULE.finding(at, READ_TOO_EARLY(name=name), ASSIGN_FIRST(name=name), notes=notes)
        return
    message, notes = UNDEFINED_VARIABLE(name=name, function=checked.function.name), other_uses(uses)
    error = partial(RULE.finding, at, message, notes=notes)
    meaning, meant = mistake.guess
    if meaning == "letter case":
        yield error(CASE_MATTERS(form=meant), fix=renamed(uses, meant))
    elif meaning == "slip":
        # The slip may as well be where the other name is assigned.
        if origin := checked.origins.get(meant):
            notes = [*notes, (*name_span(origin), DEFINED_HERE(name=meant))]
        yield error(DID_YOU_MEAN(name=meant), notes=notes, suggestion=renamed(uses, meant))
    elif meaning == "similar":
        yield error(MAYBE_OTHER_VARIABLE(name=name, other=meant))
    else:
        yield error((IS_A_FUNCTION if meaning == "call" else ASSIGN_FIRST)(name=name))
