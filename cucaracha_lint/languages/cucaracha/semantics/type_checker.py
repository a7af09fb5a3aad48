"""The type checker: one walk over a function's body.

A type of None means that a mistake was already reported, and it satisfies every rule.
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING

from cucaracha_lint.core.model.lazy import Lazy
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Call, Conditional, VariableUse

from .checked_function import CheckedFunction
from .signatures import FunctionTable, Signature

if TYPE_CHECKING:
    from . import mistakes
else:
    mistakes = Lazy(lambda: import_module(".mistakes", __package__))

_INT_TO_INT: tuple[ast.Type, ast.Type] = ("Int", "Int")
_INT_TO_BOOL: tuple[ast.Type, ast.Type] = ("Int", "Bool")
_BOOL_TO_BOOL: tuple[ast.Type, ast.Type] = ("Bool", "Bool")
_OPERATIONS = (
    dict.fromkeys(("+", "-", "*"), _INT_TO_INT)
    | dict.fromkeys(("<=", ">=", "<", ">", "==", "!="), _INT_TO_BOOL)
    | dict.fromkeys(("and", "or"), _BOOL_TO_BOOL)
)


class TypeChecker:
    def __init__(self, checked: CheckedFunction, table: FunctionTable) -> None:
        self._checked = checked
        self._types, self._origins = checked.types, checked.origins
        self._report = checked.mistakes.append
        self._table = table
        self._returns: list[tuple[ast.StmtReturn, ast.Type | None]] = []

    def check_body(self) -> None:
        self._block(self._checked.function.body)
        self._check_returns()

    def _check_returns(self) -> None:
        function = self._checked.function
        # In `main` the return type is the mistake.
        needs_return = function.return_type in ("Int", "Bool") and function.name != "main"
        if needs_return and not self._returns:
            self._report(mistakes.MissingReturn(function))
        if function.return_type == "Unit" and self._returns:
            self._returns_in_procedure()

    def _returns_in_procedure(self) -> None:
        known = next((found for _, found in self._returns if found), None)
        for node, _ in self._returns:
            self._report(mistakes.ReturnInProcedure(node, known))

    def _block(self, block: ast.Block) -> None:
        self._statements(block.statements, block)

    def _statements(self, statements: list[ast.Stmt], block: ast.Block) -> None:
        for node in statements:
            if type(node) is ast.StmtAssign:
                self._assignment(node)
            elif type(node) is ast.StmtCall:
                signature = self._call(node)
                if signature and signature.result not in ("Unit", None):
                    self._report(mistakes.DiscardedResult(node))
            elif type(node) is ast.StmtIf or type(node) is ast.StmtWhile:
                self._condition(node)
                self._block(node.body)
            elif type(node) is ast.StmtIfElse:
                self._condition(node)
                self._block(node.body)
                self._block(node.else_body)
            elif type(node) is ast.StmtVecAssign:
                self._element(node)
                self._element_value(node.value)
            elif type(node) is ast.StmtReturn:
                self._return(node, block)
            else:
                self._recovered_statement(node, block)

    def _recovered_statement(self, node: ast.Stmt, block: ast.Block) -> None:
        """Only error recovery makes other nodes, and `BrokenFunctionChecker` knows those."""
        raise NotImplementedError

    def _recovered_expression(self, node: ast.Expr) -> None:
        raise NotImplementedError

    def _assignment(self, node: ast.StmtAssign) -> None:
        found = self._type(node.value)
        expected = self._types.get(node.name)
        if expected is None:
            if found or node.name not in self._types:
                self._types[node.name] = found
                self._origins[node.name] = node
        elif found != expected and found:
            self._report(mistakes.WrongAssignment(node, expected, found))

    def _condition(self, node: Conditional) -> None:
        found = self._type(node.condition)
        if found != "Bool" and found:
            self._report(mistakes.WrongCondition(node, "Bool", found))

    def _return(self, node: ast.StmtReturn, block: ast.Block) -> None:
        function = self._checked.function
        found = self._type(node.value)
        self._returns.append((node, found))
        if function.return_type == "Unit":
            return
        if self._is_misplaced(node, block):
            self._report(mistakes.MisplacedReturn(node))
        if found and found != function.return_type != "Vec":
            self._report(mistakes.WrongResult(node, function.return_type, found))

    def _is_misplaced(self, node: ast.StmtReturn, block: ast.Block) -> bool:
        return block is not self._checked.function.body or node is not block.statements[-1]

    def _type(self, node: ast.Expr) -> ast.Type | None:
        if type(node) is ast.ExprVar:
            return self._variable(node)
        if type(node) is ast.ExprConstNum:
            return "Int"
        if isinstance(node, ast.Binary):
            return self._operation(node)
        if type(node) is ast.ExprVecDeref:
            return self._element(node)
        if type(node) is ast.ExprVecLength:
            return "Int" if self._is_vector(node) else None
        if type(node) is ast.ExprCall:
            signature = self._call(node)
            if signature and signature.result == "Unit":
                self._report(mistakes.UnitAsValue(node))
                return None
            return signature.result if signature else None
        if type(node) is ast.ExprVecMake:
            for element in node.elements:
                self._element_value(element)
            return "Vec"
        if type(node) is ast.ExprNot:
            found = self._type(node.operand)
            if found != "Bool" and found:
                self._report(mistakes.WrongOperands(node, "Bool", [found]))
                return None
        elif type(node) is not ast.ExprConstBool:
            self._recovered_expression(node)
            return None
        return "Bool"

    def _variable(self, node: VariableUse) -> ast.Type | None:
        self._checked.read.add(node.name)
        try:
            return self._types[node.name]
        except KeyError:
            self._checked.unknown_variables.setdefault(node.name, []).append(node)
            return None

    def _operation(self, node: ast.Binary) -> ast.Type | None:
        expected, result = _OPERATIONS[node.operator]
        left, right = self._type(node.left) or expected, self._type(node.right) or expected
        if left == expected == right:
            return result
        self._report(mistakes.WrongOperands(node, expected, [left, right]))
        return None

    def _is_vector(self, node: ast.ExprVecLength | ast.ExprVecDeref | ast.StmtVecAssign) -> bool:
        found = self._variable(node)
        if found != "Vec" and found:
            self._report(mistakes.NotAVector(node, "Vec", found))
        return found == "Vec"

    def _element(self, node: ast.ExprVecDeref | ast.StmtVecAssign) -> ast.Type | None:
        is_vector = self._is_vector(node)
        found = self._type(node.index)
        if found != "Int" and found:
            self._report(mistakes.WrongIndex(node, "Int", found))
        return "Int" if is_vector else None

    def _element_value(self, node: ast.Expr) -> None:
        found = self._type(node)
        if found != "Int" and found:
            self._report(mistakes.WrongElement(node, "Int", found))

    def _call(self, node: Call) -> Signature | None:
        signature = self._checked.callees[node.name] = self._table.lookup(node.name)
        if signature is None:
            self._checked.unknown_functions.setdefault(node.name, []).append(node)
        elif signature.parameters is None or signature.result is None:
            self._checked.in_doubt = True
        types = []
        for argument in node.arguments:
            types.append(self._type(argument))
        if signature is None or signature.parameters is None or types == signature.parameters:
            return signature
        if len(types) != len(signature.parameters):
            self._report(mistakes.WrongCount(node))
            return signature
        for place, (found, expected) in enumerate(zip(types, signature.parameters, strict=True)):
            if found != expected and found:
                self._report(mistakes.WrongArgument(node, place, expected, found))
        return signature
