"""`putChar(3)`, which shows nothing. The writer probably meant `putNum`."""

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.run.faults import ControlCode

from .rule import Rule
from .shared.runs import route_notes

RULE = Rule("control-character", guesses_intent=True)

SHOWS_NOTHING = Phrase(
    "`putChar` gets the code {code} here, which is a control character and shows nothing",
    "aquí `putChar` recibe el código {code}, que es un carácter de control y no muestra nada",
)
PUT_NUM_HELP = Phrase(
    "to print the number itself, use `putNum`; the codes of the digits start at 48",
    "para imprimir el número, usar `putNum`; los códigos de los dígitos empiezan en 48",
)


def find(fault: ControlCode, program: Program) -> Iterator[Finding]:
    message = SHOWS_NOTHING(code=fault.value)
    yield RULE.finding(fault.node, message, PUT_NUM_HELP(), notes=route_notes(fault.route))
