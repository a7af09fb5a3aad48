"""The whole file: its uses of missing arithmetic, its names, and the place for a new function."""

from __future__ import annotations

from bisect import bisect_left
from collections import Counter
from functools import cached_property
from itertools import count

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.core.model.tree import Node, walk
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.rewrite.scope import Scope
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.lexer import read_tokens
from cucaracha_lint.languages.cucaracha.syntax.queries import Call, Named
from cucaracha_lint.languages.cucaracha.syntax.recovered import UnknownExpr

from .calls import Use
from .functions import OPERATIONS, Operation
from .operands import WholeNumbers
from .symptoms import OPERATORS, spelling

_DECIMAL_TYPES = ("double", "float", "real")


class Survey:
    def __init__(self, program: Program) -> None:
        self.text, self.parsed = program.text, program.parsed
        self.defined = {each.name: each for each in self.parsed.functions}
        self._program = program
        self._roots: list[ast.Function | ast.Block] = [*self.parsed.functions, *self.parsed.outside]

    @property
    def is_understood(self) -> bool:
        """Whether no function can be hidden from us."""
        return not self.parsed.may_define_anything

    def scope_at(self, offset: int) -> Scope | None:
        for root in self._roots:
            if root.start <= offset < root.end:
                return self._program.scope_of(root)
        return None

    def _function_at(self, offset: int) -> Scope | None:
        """A statement outside every function waits until it has been moved into one."""
        scope = self.scope_at(offset)
        return scope if scope and isinstance(scope.root, ast.Function) else None

    @cached_property
    def uses(self) -> dict[int, Use]:
        """By where their operators start."""
        spelt = ((each.start, spelling(each, self.text)) for each in self.parsed.errors)
        operators = {start: operator for start, operator in spelt if operator in OPERATORS}
        starts, uses = sorted(operators), {}
        for scope in filter(None, set(map(self._function_at, starts))):
            for node in scope.parents:
                if type(node) is UnknownExpr and len(node.parts) == 2:
                    left, right = node.parts
                    first, after = bisect_left(starts, left.end), bisect_left(starts, right.start)
                    for at in starts[first:after]:
                        uses[at] = Use(scope, node, operators[at], at)
        return uses

    @cached_property
    def _lacking(self) -> set[ast.Expr]:
        return {use.node for use in self.uses.values()}

    @cached_property
    def with_decimals(self) -> set[Node]:
        """The functions that have a decimal or a type for one, where `7 / 2` may well mean 3.5."""
        return {
            function
            for function in {use.scope.root for use in self.uses.values()}
            for token in read_tokens(self.text, function.start, function.end)[0]
            if token.kind == "decimal" or token.text.lower() in _DECIMAL_TYPES
        }

    def whole_numbers(self, scope: Scope) -> WholeNumbers:
        return WholeNumbers(scope, self.defined, self._lacking)

    @cached_property
    def _named(self) -> dict[str, list[Named]]:
        named: dict[str, list[Named]] = {}
        for node in (each for root in self._roots for each in walk(root)):
            if isinstance(node, Named):
                named.setdefault(node.name, []).append(node)
        return named

    def calls_of(self, name: str) -> list[Call]:
        return [each for each in self._named.get(name, ()) if isinstance(each, Call)]

    def arithmetic_calls(self) -> set[int]:
        """Where each call of `abs`, `Max` and the like starts."""
        names = (each for each in self._named if each.lower() in OPERATIONS)
        return {call.start for name in names for call in self.calls_of(name)}

    def is_wanted_as(self, operation: Operation, name: str) -> bool:
        """Whether that name is called and not defined, and each of its calls fits the operation."""
        calls = self.calls_of(name)
        if not calls or name in self.defined:
            return False
        arguments: dict[Scope, list[ast.Expr]] = {}
        for call in calls:
            scope = self._function_at(call.start)
            if (
                not scope
                or type(call) is not ast.ExprCall
                or len(call.arguments) != operation.arity
            ):
                return False
            arguments.setdefault(scope, []).extend(call.arguments)
        return all(self.whole_numbers(scope).include(*own) for scope, own in arguments.items())

    def name_of_added(self, operation: Operation) -> str | None:
        """That of a function which an earlier suggestion added."""
        definitions = Counter(each.name for each in self.parsed.functions)
        only = (each for each in self.parsed.functions if definitions[each.name] == 1)
        return next((each.name for each in only if operation.is_done_by(each)), None)

    @cached_property
    def own_functions(self) -> set[str]:
        """The names of those that no suggestion added."""
        return self.defined.keys() - map(self.name_of_added, OPERATIONS.values())

    def free_name(self, operation: Operation) -> str:
        names = (f"{operation.name}{number if number > 1 else ''}" for number in count(1))
        return next(each for each in names if each not in self._named)

    def appending(self, lines: list[str]) -> Replacement:
        """It replaces the file's end, so two of these collide, and no function is added twice."""
        text, newline = self.text, self._program.layout.newline
        end = len(text.rstrip(" \t\r\n"))
        start = min(end, len(text) - 1)
        return start, len(text), newline.join([text[start:end], "", *lines, ""])
