"""Whether a value is surely a whole number. The type checker has no type for `a / b`, nor `0.5`."""

from __future__ import annotations

from cucaracha_lint.languages.cucaracha.rewrite.scope import Scope
from cucaracha_lint.languages.cucaracha.syntax import ast, recovered
from cucaracha_lint.languages.cucaracha.syntax.queries import Call

from .functions import OPERATIONS, Operation
from .survey import Survey

_ALWAYS_WHOLE = (ast.ExprConstNum, ast.ExprVecLength, ast.ExprVecDeref, recovered.Length)


class WholeNumbers:
    def __init__(self, survey: Survey) -> None:
        self._survey = survey
        # The variables that earlier questions showed to be whole.
        self._whole: set[tuple[Scope, str]] = set()

    def include(self, scope: Scope, value: ast.Expr) -> bool:
        """A variable is whole if all that is ever assigned to it is."""
        pending = [value]
        seen: set[tuple[Scope, str]] = set()
        while pending:
            node = pending.pop()
            if isinstance(node, ast.ExprVar):
                variable = scope, self._survey.name_meant(node)
                is_known = variable in seen or variable in self._whole
                seen.add(variable)
                sources = [] if is_known else _assigned(*variable)
            else:
                sources = self._sources(node)
            if sources is None:
                return False
            pending += sources
        self._whole |= seen
        return True

    def _sources(self, node: ast.Expr) -> list[ast.Expr] | None:
        """The values that must be whole for it to be. None if it may be something else."""
        survey = self._survey
        if isinstance(node, (*_ALWAYS_WHOLE, recovered.NoValue)):
            return []
        if isinstance(node, ast.ExprAdd | ast.ExprSub | ast.ExprMul) or node in survey.lacking:
            return [each for each in node.children() if isinstance(each, ast.Expr)]
        if type(node) is not ast.ExprCall:
            return None
        if callee := survey.defined.get(survey.name_meant(node)):
            is_clear = not isinstance(callee, recovered.BrokenFunction) or callee.is_header_clear
            return [] if is_clear and callee.return_type == "Int" else None
        if node.name.lower() in OPERATIONS:
            return node.arguments
        return [] if node.name == "len" else None

    def fit(self, call: Call, operation: Operation) -> bool:
        """Whether the call has just the arguments that the operation takes."""
        scope = self._survey.function_at(call.start)
        if not scope or type(call) is not ast.ExprCall or len(call.arguments) != operation.arity:
            return False
        return all(self.include(scope, each) for each in call.arguments)


def _assigned(scope: Scope, name: str) -> list[ast.Expr] | None:
    function, origins = scope.root, scope.assignments.get(name)
    if not origins or (isinstance(function, recovered.BrokenFunction) and name in function.untyped):
        return None
    if any(isinstance(each, ast.Parameter) and each.type != "Int" for each in origins):
        return None
    return [_value(scope, each) for each in origins if isinstance(each, ast.StmtAssign)]


def _value(scope: Scope, assignment: ast.StmtAssign) -> ast.Expr:
    """The counter of a `for` is whole if its first value is, or the limit of its `range`."""
    loop = scope.parents[assignment]
    if isinstance(loop, recovered.CountingLoop) and loop.step:
        return loop.first or loop.limit
    return assignment.value
