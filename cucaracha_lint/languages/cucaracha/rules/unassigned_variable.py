"""A read of a variable that no path has assigned, or that a run had not.

if False { x := 1 } putNum(x)
"""

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.flow.facts import NeverAssigned
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.run.faults import UnassignedRead
from cucaracha_lint.languages.cucaracha.syntax.queries import name_span

from .rule import Rule
from .shared.runs import route_notes

RULE = Rule("unassigned-variable")

UNASSIGNED = Phrase(
    "`{name}` is read here, but it has never been given a value",
    "aquí se lee `{name}`, pero nunca recibió un valor",
)
DOES_NOT_RUN = Phrase(
    "this assignment never runs before that read",
    "esta asignación nunca se ejecuta antes de esa lectura",
)
UNASSIGNED_HELP = Phrase(
    "give it a first value before the `if` or `while`: `{name} := ...`",
    "darle un valor inicial antes del `if` o del `while`: `{name} := ...`",
)
UNASSIGNED_IN_THE_RUN = Phrase(
    "`{name}` is read here, but the run has not given it a value",
    "aquí se lee `{name}`, pero en la ejecución todavía no tiene valor",
)


def find(fact: NeverAssigned | UnassignedRead, program: Program) -> Iterator[Finding]:
    name = fact.read.name
    if isinstance(fact, UnassignedRead):
        message, notes = UNASSIGNED_IN_THE_RUN(name=name), route_notes(fact.route)
    else:
        fault = program.fault_at(fact.read, UnassignedRead)
        message, notes = UNASSIGNED(name=name), route_notes(fault.route) if fault else []
        notes.append((*name_span(fact.assignment), DOES_NOT_RUN()))
    yield RULE.finding(name_span(fact.read), message, UNASSIGNED_HELP(name=name), notes=notes)
