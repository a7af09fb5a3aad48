"""What the type checker learns about one function."""

from __future__ import annotations

from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Call, VariableUse

from .signatures import Signature


class CheckedFunction:
    """Its findings, and the symbol table that later stages need."""

    def __init__(self, function: ast.Function) -> None:
        self.function = function
        self.errors: list[Finding] = []
        self.warnings: list[Finding] = []
        self.types: dict[str, ast.Type | None] = {p.name: p.type for p in function.parameters}
        # Where each variable got its type.
        self.origins: dict[str, ast.Parameter | ast.StmtAssign] = {
            parameter.name: parameter for parameter in function.parameters
        }
        self.read: set[str] = set()
        # Each called name, with the signature that its calls were checked against.
        self.callees: dict[str, Signature | None] = {}
        self.unknown_variables: dict[str, list[VariableUse]] = {}
        self.unknown_functions: dict[str, list[Call]] = {}
        # Whether an error in another function hides the type of some call.
        self.in_doubt = False
        # Whether a syntax error leaves what it does in doubt, so that no warning would be sure.
        self.is_guessed = False
