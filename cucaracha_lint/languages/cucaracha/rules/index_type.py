"""`v[True]`."""

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.semantics.mistakes import WrongIndex

from .rule import Rule
from .shared.types import a_type, conversion, origin_notes, subject

RULE = Rule("index-type", "error")

INDEX_TYPE = Phrase(
    "an index of `{name}` must be an Int, but {subject} is {found}",
    "un índice de `{name}` debe ser un Int, pero {subject} es {found}",
)


def find(mistake: WrongIndex, program: Program) -> Iterator[Finding]:
    index, found = mistake.node.index, mistake.found
    message = INDEX_TYPE(name=mistake.node.name, subject=subject(index), found=a_type(found))
    advice, _ = conversion(index, mistake.expected, found)
    yield RULE.finding(index, message, advice, notes=origin_notes(index, found, program))
