"""A name that the definition lets a compiler refuse."""

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.syntax.queries import Named, name_span

from .rule import Rule

RULE = Rule("identifier-too-long", tolerates_errors=True)

IDENTIFIER_TOO_LONG = Phrase(
    "this name has {length} characters, and a compiler may refuse more than 64",
    "este nombre tiene {length} caracteres, y un compilador puede rechazar los de más de 64",
)

_LONGEST_PORTABLE_NAME = 64


def find(checked: CheckedFunction) -> Iterator[Finding]:
    definitions: list[Named] = [checked.function, *checked.origins.values()]
    for node in definitions:
        if len(node.name) > _LONGEST_PORTABLE_NAME:
            yield RULE.finding(name_span(node), IDENTIFIER_TOO_LONG(length=len(node.name)))
