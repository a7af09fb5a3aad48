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
from cucaracha_lint.languages.cucaracha.semantics.unknown_names import (
    UnknownFunction,
    UnknownVariable,
)
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.lexer import read_tokens
from cucaracha_lint.languages.cucaracha.syntax.queries import Call, Named
from cucaracha_lint.languages.cucaracha.syntax.recovered import UnknownExpr

from .calls import Use
from .functions import OPERATIONS, Operation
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

    def function_at(self, offset: int) -> Scope | None:
        """A statement outside every function waits until it has been moved into one."""
        scope = self.scope_at(offset)
        return scope if scope and isinstance(scope.root, ast.Function) else None

    @cached_property
    def uses(self) -> dict[int, Use]:
        """By where their operators start."""
        spelt = ((each.start, spelling(each, self.text)) for each in self.parsed.errors)
        operators = {start: operator for start, operator in spelt if operator in OPERATORS}
        starts, uses = sorted(operators), {}
        for scope in filter(None, set(map(self.function_at, starts))):
            for node in scope.parents:
                if type(node) is UnknownExpr and len(node.parts) == 2:
                    left, right = node.parts
                    first, after = bisect_left(starts, left.end), bisect_left(starts, right.start)
                    for at in starts[first:after]:
                        uses[at] = Use(scope, node, operators[at], at)
        return uses

    @cached_property
    def lacking(self) -> set[ast.Expr]:
        """The divisions, remainders and powers."""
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

    def name_meant(self, node: Named) -> str:
        """A slip in an operand's name is a mistake of its own, which changes nothing here."""
        return self._slips.get(node, node.name)

    @cached_property
    def _slips(self) -> dict[Node, str]:
        slips: dict[Node, str] = {}
        for mistake in (each for checked in self._program.functions for each in checked.mistakes):
            if isinstance(mistake, UnknownVariable) and (name := mistake.variable_meant()):
                slips |= dict.fromkeys(mistake.uses, name)
            elif isinstance(mistake, UnknownFunction) and (name := mistake.function_meant()):
                slips |= dict.fromkeys(mistake.calls, name)
        return slips

    @cached_property
    def _named(self) -> dict[str, list[Named]]:
        named: dict[str, list[Named]] = {}
        for node in (each for root in self._roots for each in walk(root)):
            if isinstance(node, Named):
                named.setdefault(node.name, []).append(node)
                if node in self._slips:
                    named.setdefault(self._slips[node], []).append(node)
        return named

    def calls_of(self, name: str) -> list[Call]:
        return [each for each in self._named.get(name, ()) if isinstance(each, Call)]

    def arithmetic_calls(self) -> set[int]:
        """Where each call of `abs`, `Max` and the like starts."""
        names = (each for each in self._named if each.lower() in OPERATIONS)
        return {call.start for name in names for call in self.calls_of(name)}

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
