"""`x := 1  x := True`: a variable keeps its first type."""

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.messages.wording import ASSIGNMENT_TYPE
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.semantics.mistakes import WrongAssignment
from cucaracha_lint.languages.cucaracha.syntax import ast

from .rule import Rule
from .shared.types import a_type, conversion, origin_note

RULE = Rule("assignment-type", "error")

ASSIGNMENT_HELP = Phrase(
    "a variable keeps one type in the whole function; use another name for this value",
    "una variable conserva su tipo en toda la función; usar otro nombre para este valor",
)


def find(mistake: WrongAssignment, program: Program) -> Iterator[Finding]:
    node, expected, found = mistake.node, mistake.expected, mistake.found
    is_number = isinstance(node.value, ast.ExprConstNum)
    advice, edits = conversion(node.value, expected, found) if is_number else (None, [])
    yield RULE.finding(
        node.value,
        ASSIGNMENT_TYPE(name=node.name, expected=a_type(expected), found=a_type(found)),
        advice or ASSIGNMENT_HELP(),
        notes=[origin_note(program.checked_at(node.start).origins[node.name], expected)],
        suggestion=edits,
    )
