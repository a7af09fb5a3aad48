"""`x := putNum(1)`: a call that returns nothing, where a value is needed."""

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.semantics.mistakes import UnitAsValue

from .rule import Rule
from .shared.types import result_notes

RULE = Rule("unit-as-value", "error")

UNIT_AS_VALUE = Phrase(
    "`{name}` returns nothing, but a value is needed here",
    "`{name}` no devuelve nada, pero aquí hace falta un valor",
)
UNIT_AS_VALUE_HELP = Phrase(
    "call it as a statement of its own",
    "llamarla en una instrucción aparte",
)


def find(mistake: UnitAsValue, program: Program) -> Iterator[Finding]:
    call = mistake.node
    notes = result_notes(program.table.signatures[call.name].definition)
    yield RULE.finding(call, UNIT_AS_VALUE(name=call.name), UNIT_AS_VALUE_HELP(), notes=notes)
