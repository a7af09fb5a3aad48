"""`if n { }`, where `n` is no Bool."""

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.semantics.mistakes import WrongCondition
from cucaracha_lint.languages.cucaracha.syntax import ast

from .rule import Rule
from .shared.types import a_type, conversion, origin_notes, subject

RULE = Rule("condition-type", "error")

CONDITION_TYPE = Phrase(
    "the condition of `{keyword}` must be a Bool, but {subject} is {found}",
    "la condición de `{keyword}` debe ser un Bool, pero {subject} es {found}",
)


def find(mistake: WrongCondition, program: Program) -> Iterator[Finding]:
    condition, found = mistake.node.condition, mistake.found
    keyword = "while" if isinstance(mistake.node, ast.StmtWhile) else "if"
    message = CONDITION_TYPE(keyword=keyword, subject=subject(condition), found=a_type(found))
    advice, edits = conversion(condition, mistake.expected, found)
    notes = origin_notes(condition, found, program)
    yield RULE.finding(condition, message, advice, notes=notes, suggestion=edits)
