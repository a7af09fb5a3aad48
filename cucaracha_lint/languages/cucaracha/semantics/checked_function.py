"""One function, with all that is known of its names. Every later stage starts from this."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any, Generic, TypeVar

from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.index import FunctionIndex
from cucaracha_lint.languages.cucaracha.syntax.queries import Call, VariableUse

from .mistakes import Mistake
from .signatures import Signature

if TYPE_CHECKING:
    from .liveness import Liveness

_Value = TypeVar("_Value")


class _Lazy(Generic[_Value]):
    """Like `cached_property`, whose lock and `__dict__` for each instance add 5% to a check."""

    def __init__(self, compute: Callable[[Any], _Value]) -> None:
        self._compute = compute

    def __get__(self, instance: object, _owner: type) -> _Value:
        value = self._compute(instance)
        setattr(instance, self._compute.__name__, value)
        return value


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

    @_Lazy
    def index(self) -> FunctionIndex:
        return FunctionIndex(self.function, self.code)

    @_Lazy
    def liveness(self) -> Liveness:
        from .liveness import Liveness

        return Liveness(self.function, self.read)
