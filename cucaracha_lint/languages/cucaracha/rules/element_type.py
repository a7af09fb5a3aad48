"""`[True]`: a vector holds only Ints."""

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.semantics.mistakes import WrongElement

from .rule import Rule
from .shared.types import a_type, conversion, origin_notes, subject

RULE = Rule("element-type", "error")

ELEMENT_TYPE = Phrase(
    "the elements of a vector must be Ints, but {subject} is {found}",
    "los elementos de un vector deben ser Int, pero {subject} es {found}",
)


def find(mistake: WrongElement, program: Program) -> Iterator[Finding]:
    value, found = mistake.node, mistake.found
    message = ELEMENT_TYPE(subject=subject(value), found=a_type(found))
    advice, _ = conversion(value, mistake.expected, found)
    yield RULE.finding(value, message, advice, notes=origin_notes(value, found, program))
