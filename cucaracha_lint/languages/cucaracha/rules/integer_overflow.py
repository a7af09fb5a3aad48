"""A result that does not fit in 64 bits."""

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.run.faults import Overflow
from cucaracha_lint.languages.cucaracha.syntax.quoting import quote

from .rule import Rule
from .shared.runs import route_notes, value_notes

RULE = Rule("integer-overflow")

OVERFLOW = Phrase(
    "`{code}` comes to {value}, which does not fit in 64 bits",
    "`{code}` da {value}, que no cabe en 64 bits",
)
OVERFLOW_HELP = Phrase(
    "compiled code goes on with a wrong number; keep values within 9223372036854775807",
    "el código compilado sigue con un número equivocado; no superar 9223372036854775807",
)


def find(fault: Overflow, program: Program) -> Iterator[Finding]:
    message = OVERFLOW(code=quote(fault.node), value=fault.value)
    notes = route_notes(fault.route) + value_notes(fault.node, fault.values)
    yield RULE.finding(fault.node, message, OVERFLOW_HELP(), notes=notes)
