"""`#n` or `n[0]`, where `n` is no vector."""

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.semantics.mistakes import NotAVector
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import name_span

from .rule import Rule
from .shared.types import a_type, origin_note

RULE = Rule("not-a-vector", "error")

NO_LENGTH = Phrase(
    "`#` needs a Vec, but `{name}` is {found}",
    "`#` necesita un Vec, pero `{name}` es {found}",
)
NO_ELEMENTS = Phrase(
    "only a Vec can be indexed, but `{name}` is {found}",
    "solo se puede indexar un Vec, pero `{name}` es {found}",
)


def find(mistake: NotAVector, program: Program) -> Iterator[Finding]:
    node, found = mistake.node, mistake.found
    phrase = NO_LENGTH if isinstance(node, ast.ExprVecLength) else NO_ELEMENTS
    notes = [origin_note(program.checked_at(node.start).origins[node.name], found)]
    yield RULE.finding(name_span(node), phrase(name=node.name, found=a_type(found)), notes=notes)
