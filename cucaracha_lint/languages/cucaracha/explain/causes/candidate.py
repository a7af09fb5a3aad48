"""What the modules that propose candidates share."""

from collections.abc import Iterator, Sequence
from enum import IntEnum
from typing import NamedTuple

from cucaracha_lint.core.messages.phrases import Message
from cucaracha_lint.core.model.findings import Finding, Replacement
from cucaracha_lint.core.model.tree import Node, walk
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Call, path_to

from .functions import Functions


class Evidence(IntEnum):
    """What speaks for a candidate, besides that the program then checks."""

    # It is taken only if it removes several errors.
    NONE = 0
    # It is worth a hint, but no edit.
    HINT = 1
    LIKELY = 2
    STRONG = 3


class Candidate(NamedTuple):
    edits: Sequence[Replacement]
    help: Message
    evidence: Evidence
    # Where the slip is, if that is not at the error.
    place: tuple[int, int] | None = None


class Symptom:
    """An error, with what is around it."""

    def __init__(self, error: Finding, functions: Functions) -> None:
        self.rule = error.rule
        self.error = error
        self.functions = functions
        self.program = functions.program
        self.checked = self.program.checked_at(error.start)
        self.function = self.checked.function
        # From the function down to the innermost node that holds all of the error.
        path = path_to(self.function, error.start)
        self.path = [each for each in path if each.end >= error.end]
        self.node = self.path[-1]

    def code(self, node: Node) -> str:
        return self.program.text[node.start : node.end]

    def statement_parts(self) -> Iterator[Node]:
        """The innermost statement and its expressions, without its blocks."""
        for statement in [each for each in self.path if isinstance(each, ast.Stmt)][-1:]:
            yield statement
            for child in statement.children():
                if isinstance(child, ast.Expr):
                    yield from walk(child)

    def callee(self, call: Call) -> ast.Function | None:
        signature = self.program.table.lookup(call.name)
        return signature.definition if signature else None
