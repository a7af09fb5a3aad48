"""The type checker for a function with a syntax error. What is unknown causes no further error."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import islice

from cucaracha_lint.core.messages.spelling import is_typing_slip
from cucaracha_lint.core.model.tree import Node
from cucaracha_lint.languages.cucaracha import ast
from cucaracha_lint.languages.cucaracha.ast import recovered
from cucaracha_lint.languages.cucaracha.ast.queries import VariableUse

from .checked_function import CheckedFunction
from .signatures import FunctionTable
from .type_checker import TypeChecker

_MOST_NAMES = 200


class BrokenFunctionChecker(TypeChecker):
    def __init__(self, checked: CheckedFunction, table: FunctionTable) -> None:
        super().__init__(checked, table)
        assert isinstance(checked.function, recovered.BrokenFunction)
        self._function = checked.function
        self._maybe_assigned: set[str] = set()
        self._may_return = False
        checked.is_guessed = not self._function.is_mended
        checked.types.update(dict.fromkeys(self._function.untyped))

    def _statements(self, statements: list[ast.Stmt], block: ast.Block) -> None:
        for node in statements:
            if isinstance(node, recovered.UnknownStmt):
                self._checked.is_guessed = self._may_return = True
                self._maybe_assigned.update(node.targets)
                self._mentions(node.parts)
            elif isinstance(node, recovered.Foreign):
                self._checked.is_guessed = True
                self._may_return |= isinstance(node, recovered.Jump) and node.word == "return"
                self._parts(node.parts, block)
            else:
                super()._statements([node], block)

    def _parts(self, parts: Sequence[Node], block: ast.Block) -> None:
        for part in parts:
            if isinstance(part, ast.Block):
                self._block(part)
            elif isinstance(part, ast.Stmt):
                self._statements([part], block)
            elif isinstance(part, ast.Expr):
                self._type(part)

    def _mentions(self, parts: Sequence[Node]) -> None:
        for part in parts:
            if isinstance(part, ast.Block):
                self._block(part)
            elif isinstance(part, ast.ExprVar) and self._is_misspelt(part):
                super()._variable(part)
            elif isinstance(part, ast.ExprCall) and self._is_misspelt(part):
                self._checked.unknown_functions.setdefault(part.name, []).append(part)
            elif isinstance(part, ast.ExprVar | ast.ExprCall):
                self._maybe_assigned.add(part.name)
                self._checked.callees.setdefault(part.name, None)

    def _is_misspelt(self, name: ast.ExprVar | ast.ExprCall) -> bool:
        """It is then a mistake of its own, whatever the statement was meant to be."""
        known = self._types if isinstance(name, ast.ExprVar) else self._table.signatures
        is_known = name.name in self._types or self._table.lookup(name.name)
        return not is_known and name.name not in self._maybe_assigned and _is_slip(name.name, known)

    def _type(self, node: ast.Expr) -> ast.Type | None:
        if not isinstance(node, recovered.UnknownExpr | recovered.UnfinishedCall):
            return super()._type(node)
        self._checked.is_guessed = True
        if isinstance(node, recovered.UnfinishedCall):
            self._checked.callees.setdefault(node.name, None)
        for part in node.children():
            if isinstance(part, ast.Expr):
                self._type(part)
        return None

    def _variable(self, node: VariableUse) -> ast.Type | None:
        if node.name not in self._types and self._may_exist(node.name):
            self._maybe_assigned.add(node.name)
            return None
        return super()._variable(node)

    def _may_exist(self, name: str) -> bool:
        is_lost = self._function.may_assign_anything and not _is_slip(name, self._types)
        return is_lost or name in self._maybe_assigned

    def _return(self, node: ast.StmtReturn, block: ast.Block) -> None:
        if self._function.is_header_clear:
            super()._return(node, block)
        else:
            self._type(node.value)

    def _is_misplaced(self, node: ast.StmtReturn, block: ast.Block) -> bool:
        # What follows may be the rest of its own value.
        is_before_unknown = isinstance(block.statements[-1], recovered.UnknownStmt) and (
            node in block.statements[-2:]
        )
        is_sure = self._function.is_structure_clear and not is_before_unknown
        return is_sure and super()._is_misplaced(node, block)

    def _check_returns(self) -> None:
        function = self._function
        if function.is_header_clear and function.is_structure_clear and not self._may_return:
            super()._check_returns()


def _is_slip(name: str, known: Iterable[str]) -> bool:
    others = islice(known, _MOST_NAMES)
    return any(is_typing_slip(name, each) for each in others)
