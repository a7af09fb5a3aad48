"""The type checker for a function with a syntax error. What is unknown causes no further error."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import islice

from cucaracha_lint.core.messages.spelling import is_typing_slip
from cucaracha_lint.core.model.tree import Node
from cucaracha_lint.languages.cucaracha.syntax import ast, recovered
from cucaracha_lint.languages.cucaracha.syntax.queries import VariableUse

from . import mistakes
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

    def _recovered_statement(self, node: ast.Stmt, block: ast.Block) -> None:
        self._checked.is_guessed = True
        if isinstance(node, recovered.UnknownStmt):
            self._may_return = True
            self._maybe_assigned.update(node.targets)
            self._unknown_statement(node)
        elif isinstance(node, recovered.Foreign):
            self._may_return |= isinstance(node, recovered.Jump) and node.word == "return"
            self._parts(node.parts, block)

    def _parts(self, parts: Sequence[Node], block: ast.Block) -> None:
        for part in parts:
            if isinstance(part, ast.Block):
                self._block(part)
            elif isinstance(part, ast.Stmt):
                self._statements([part], block)
            elif isinstance(part, ast.Expr):
                self._type(part)

    def _unknown_statement(self, node: recovered.UnknownStmt) -> None:
        elements = _finished_elements(node.begun)
        for element in elements:
            self._element_value(element)
        checked = range(elements[0].start, elements[-1].end) if elements else ()
        self._mentions([each for each in node.parts if each.start not in checked])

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
        if name.name in self._types or self._table.lookup(name.name):
            return False
        if isinstance(name, ast.ExprCall):
            return _is_slip(name.name, self._table.signatures)
        return name.name not in self._maybe_assigned and _is_slip(name.name, self._types)

    def _recovered_expression(self, node: ast.Expr) -> None:
        self._checked.is_guessed = True
        if isinstance(node, recovered.UnfinishedCall):
            self._checked.callees.setdefault(node.name, None)
        for part in node.children():
            if isinstance(part, ast.Expr):
                self._type(part)

    def _variable(self, node: VariableUse) -> ast.Type | None:
        if node.name not in self._types and self._may_exist(node.name):
            self._maybe_assigned.add(node.name)
            return None
        return super()._variable(node)

    def _may_exist(self, name: str) -> bool:
        is_lost = self._function.may_assign_anything and not _is_slip(name, self._types)
        return is_lost or name in self._maybe_assigned

    def _return(self, node: ast.StmtReturn, block: ast.Block) -> None:
        function = self._function
        if function.is_header_clear:
            super()._return(node, block)
            return
        found = self._type(node.value)
        can_tell = function.has_readable_result and function.name  # The message names it.
        if can_tell and found and found != function.return_type:
            self._report(mistakes.WrongResult(node, function.return_type, found))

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


def _finished_elements(begun: ast.Stmt | None) -> Sequence[ast.Expr]:
    """Those of `v := [a, b, ...` that have their comma, so that the error cannot be part of them.

    A vector inside a call is not sure: if it lacks its `]`, they may be the call's arguments.
    """
    if isinstance(begun, ast.StmtAssign) and isinstance(begun.value, ast.ExprVecMake):
        return begun.value.elements[:-1]
    return ()


def _is_slip(name: str, known: Iterable[str]) -> bool:
    others = islice(known, _MOST_NAMES)
    return any(is_typing_slip(name, each) for each in others)
