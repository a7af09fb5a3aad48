"""`putChar(300)`, foreseen by the flow analysis or met by a run."""

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.flow.engine.obligations import Obligation
from cucaracha_lint.languages.cucaracha.flow.facts import BadCharacter
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.run.faults import NoCharacter
from cucaracha_lint.languages.cucaracha.syntax import ast

from .rule import Rule
from .shared.obligations import final_value, step_notes, when
from .shared.runs import BECAUSE, route_notes, value_notes

RULE = Rule("char-out-of-range")

NO_CHARACTER = Phrase(
    "`putChar` gets a code outside 0 to 255{when}",
    "`putChar` recibe un código que no está entre 0 y 255{when}",
)
CODE_IS = Phrase("the code is {value}", "el código vale {value}")
CODE_TOO_HIGH = Phrase("the code is above 255", "el código es mayor que 255")
CODE_TOO_LOW = Phrase("the code is negative", "el código es negativo")
CHARACTER_HELP = Phrase(
    "to print the number itself, use `putNum`",
    "para imprimir el número en sí, usar `putNum`",
)


def find(fact: BadCharacter | NoCharacter, program: Program) -> Iterator[Finding]:
    if isinstance(fact, NoCharacter):
        yield _met(fact)
    elif fault := program.fault_at(fact.call.arguments[0], NoCharacter):
        yield _met(fault)
    else:
        yield _foreseen(fact.call.arguments[0], fact.obligation)


def _met(fault: NoCharacter) -> Finding:
    message = BECAUSE(claim=NO_CHARACTER(when=""), detail=CODE_IS(value=fault.value))
    notes = route_notes(fault.route) + value_notes(fault.node, fault.values)
    return RULE.finding(fault.node, message, CHARACTER_HELP(), notes=notes)


def _foreseen(code: ast.Expr, obligation: Obligation) -> Finding:
    value = final_value(obligation, "")
    vague = CODE_TOO_HIGH() if obligation.verdict == "above" else CODE_TOO_LOW()
    on_code = (code.start, code.end, CODE_IS(value=value) if value else vague)
    notes = [*step_notes(obligation, ""), on_code]
    return RULE.finding(code, NO_CHARACTER(when=when(obligation)), CHARACTER_HELP(), notes=notes)
