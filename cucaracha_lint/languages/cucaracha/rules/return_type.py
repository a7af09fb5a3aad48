"""A `return` whose value is not of the type that the function declares."""

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.semantics.mistakes import WrongResult

from .rule import Rule
from .shared.types import a_type, conversion, result_notes, subject

RULE = Rule("return-type", "error")

RETURN_TYPE = Phrase(
    "`{name}` must return {expected}, but {subject} is {found}",
    "`{name}` debe devolver {expected}, pero {subject} es {found}",
)


def find(mistake: WrongResult, program: Program) -> Iterator[Finding]:
    value, expected, found = mistake.node.value, mistake.expected, mistake.found
    function = program.checked_at(mistake.node.start).function
    message = RETURN_TYPE(
        name=function.name, expected=a_type(expected), subject=subject(value), found=a_type(found)
    )
    advice, edits = conversion(value, expected, found)
    yield RULE.finding(value, message, advice, notes=result_notes(function), suggestion=edits)
