"""Whether a value is surely a whole number. The type checker has no type for `a / b`, nor `0.5`."""

from __future__ import annotations

from collections.abc import Mapping, Set

from cucaracha_lint.languages.cucaracha.rewrite.scope import Scope
from cucaracha_lint.languages.cucaracha.syntax import ast, recovered

from .functions import OPERATIONS

_ALWAYS_WHOLE = (ast.ExprConstNum, ast.ExprVecLength, ast.ExprVecDeref, recovered.Length)


class WholeNumbers:
    def __init__(
        self, scope: Scope, defined: Mapping[str, ast.Function], lacking: Set[ast.Expr]
    ) -> None:
        """`lacking` holds the function's divisions, remainders and powers."""
        self._scope = scope
        self._defined = defined
        self._lacking = lacking

    def include(self, *values: ast.Expr) -> bool:
        """A variable is whole if all that is ever assigned to it is."""
        pending: list[ast.Expr] = list(values)
        seen: set[str] = set()
        while pending:
            node = pending.pop()
            if isinstance(node, ast.ExprVar):
                if node.name in seen:
                    continue
                seen.add(node.name)
            sources = self._sources(node)
            if sources is None:
                return False
            pending += sources
        return True

    def _sources(self, node: ast.Expr) -> list[ast.Expr] | None:
        """The values that must be whole for it to be. None if it may be something else."""
        if isinstance(node, (*_ALWAYS_WHOLE, recovered.NoValue)):
            return []
        if isinstance(node, ast.ExprAdd | ast.ExprSub | ast.ExprMul) or node in self._lacking:
            return [each for each in node.children() if isinstance(each, ast.Expr)]
        if isinstance(node, ast.ExprVar):
            return self._assigned(node.name)
        if type(node) is not ast.ExprCall:
            return None
        if callee := self._defined.get(node.name):
            is_clear = not isinstance(callee, recovered.BrokenFunction) or callee.is_header_clear
            return [] if is_clear and callee.return_type == "Int" else None
        if node.name.lower() in OPERATIONS:
            return node.arguments
        return [] if node.name == "len" else None

    def _assigned(self, name: str) -> list[ast.Expr] | None:
        function, origins = self._scope.root, self._scope.assignments.get(name)
        if not origins or (
            isinstance(function, recovered.BrokenFunction) and name in function.untyped
        ):
            return None
        if any(isinstance(each, ast.Parameter) and each.type != "Int" for each in origins):
            return None
        return [self._value(each) for each in origins if isinstance(each, ast.StmtAssign)]

    def _value(self, assignment: ast.StmtAssign) -> ast.Expr:
        """The counter of a `for` is whole if its first value is, or the limit of its `range`."""
        loop = self._scope.parents[assignment]
        if isinstance(loop, recovered.CountingLoop) and loop.step:
            return loop.first or loop.limit
        return assignment.value
