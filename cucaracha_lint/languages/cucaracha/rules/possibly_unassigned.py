"""A read of a variable that some path leaves unassigned. The trial run may prove or disprove it.

if p { x := 1 } putNum(x)
"""

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.flow.facts import MaybeUnassigned
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.run.faults import UnassignedRead
from cucaracha_lint.languages.cucaracha.syntax.queries import name_span

from .rule import Rule
from .shared.runs import route_notes
from .unassigned_variable import UNASSIGNED_HELP, UNASSIGNED_IN_THE_RUN

RULE = Rule("possibly-unassigned")

POSSIBLY_UNASSIGNED = Phrase(
    "`{name}` is read here, but it may not have been given a value",
    "aquí se lee `{name}`, pero puede que no haya recibido un valor",
)
MAY_NOT_RUN = Phrase("this assignment may not run", "puede que esta asignación no se ejecute")
WHEN_FALSE = Phrase(
    "`{name}` is not assigned when this condition is false",
    "`{name}` no recibe un valor cuando esta condición es falsa",
)
WHEN_TRUE = Phrase(
    "`{name}` is not assigned when this condition is true",
    "`{name}` no recibe un valor cuando esta condición es verdadera",
)
NO_ROUND = Phrase(
    "`{name}` is not assigned when this condition is false from the start",
    "`{name}` no recibe un valor cuando esta condición es falsa desde el principio",
)
NO_ROUND_ASSIGNS = Phrase(
    "this loop may end without assigning `{name}`",
    "este bucle puede terminar sin darle un valor a `{name}`",
)
NOT_YET = Phrase(
    "`{name}` has no value yet when this loop starts",
    "`{name}` todavía no tiene valor cuando empieza este bucle",
)

_TURNS = {
    "false": WHEN_FALSE,
    "true": WHEN_TRUE,
    "no round": NO_ROUND,
    "no round assigns": NO_ROUND_ASSIGNS,
    "not yet": NOT_YET,
}
_MOST_TURNS_SHOWN = 4


def find(fact: MaybeUnassigned, program: Program) -> Iterator[Finding]:
    if program.awaits_run:
        return
    read, name = fact.read, fact.read.name
    message = POSSIBLY_UNASSIGNED(name=name)
    notes = [
        (condition.start, condition.end, _TURNS[way](name=name))
        for condition, way in fact.path[-_MOST_TURNS_SHOWN:]
    ] or [(*name_span(fact.assignment), MAY_NOT_RUN())]
    if fault := program.fault_at(read, UnassignedRead):
        message, notes = UNASSIGNED_IN_THE_RUN(name=name), route_notes(fault.route) + notes
    finding = RULE.finding(name_span(read), message, UNASSIGNED_HELP(name=name), notes=notes)
    yield finding._replace(is_disproved=bool(program.run and program.run.has_passed(read)))
