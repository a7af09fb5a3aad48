"""One function, with all that is known of its names. Every later stage starts from this."""

from __future__ import annotations

from typing import TYPE_CHECKING

from cucaracha_lint.core.model.lazy import lazy_property
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.index import FunctionIndex
from cucaracha_lint.languages.cucaracha.syntax.queries import Call, VariableUse

from .signatures import Signature

if TYPE_CHECKING:
    from .liveness import Liveness
    from .mistakes import Mistake


class CheckedFunction:
    """The type checker fills it in. `code` is the function's text."""

    def __init__(self, function: ast.Function, code: str) -> None:
        self.function = function
        self.mistakes: list[Mistake] = []
        self.types: dict[str, ast.Type | None] = {}
        # Where each variable got its type.
        self.origins: dict[str, ast.Parameter | ast.StmtAssign] = {}
        for parameter in function.parameters:
            self.types[parameter.name], self.origins[parameter.name] = parameter.type, parameter
        self.read: set[str] = set()
        # Each called name, with the signature that its calls were checked against.
        self.callees: dict[str, Signature | None] = {}
        self.unknown_variables: dict[str, list[VariableUse]] = {}
        self.unknown_functions: dict[str, list[Call]] = {}
        # Whether an error in another function hides the type of some call.
        self.in_doubt = False
        # Whether a syntax error leaves what it does in doubt, so that no warning would be sure.
        self.is_guessed = False
        self.code = code

    @property
    def has_errors(self) -> bool:
        return bool(self.mistakes) or self.is_guessed or type(self.function) is not ast.Function

    @lazy_property
    def index(self) -> FunctionIndex:
        return FunctionIndex(self.function, self.code)

    @lazy_property
    def liveness(self) -> Liveness:
        from .liveness import Liveness

        return Liveness(self.function, self.read)
