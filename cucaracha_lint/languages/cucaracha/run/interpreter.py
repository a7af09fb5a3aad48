"""The tree-walking interpreter. Most code runs too few times to be worth anything faster."""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING

from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Call

from .machine import (
    ACCESS_COST,
    LOOP_COST,
    OPERATION_COST,
    STATEMENT_COST,
    Activation,
    Code,
    Frame,
    Machine,
    Value,
    literal_value,
)

if TYPE_CHECKING:
    from .compiler import Compiler

# A block is compiled once it has run this often, and the run has done enough work to be worth
# loading the compiler.
HOT, WARM_UP = 40, 30_000

OPERATIONS: dict[type[ast.Binary], Callable[[Value, Value], Value]] = {
    ast.ExprAdd: operator.add,
    ast.ExprSub: operator.sub,
    ast.ExprMul: operator.mul,
    ast.ExprLt: operator.lt,
    ast.ExprLe: operator.le,
    ast.ExprGt: operator.gt,
    ast.ExprGe: operator.ge,
    ast.ExprEq: operator.eq,
    ast.ExprNe: operator.ne,
    ast.ExprAnd: operator.and_,
    ast.ExprOr: operator.or_,
}
_SURELY_SMALL_DIGITS = 18


class Interpreter(Machine):
    """For a program without errors."""

    def __init__(self, functions: Iterable[ast.Function]) -> None:
        super().__init__(functions)
        self._compiler: Compiler | None = None
        self._compiled: dict[ast.Block | ast.StmtWhile, Code] = {}

    def run_main(self) -> None:
        main = self.functions["main"]
        where = Activation(main, None, {}, 0, 0)
        try:
            self.checkpoint(where)
            self.block(main.body, where.frame, where)
        finally:
            # They refer back to us, and the garbage collector may be off.
            self._compiler, self._compiled = None, {}

    def block(self, block: ast.Block, frame: Frame, where: Activation) -> Value:
        code = self._compiled.get(block)
        if code:
            return code(frame, where)
        runs = self.entered[block] = self.entered.get(block, 0) + 1
        if runs > HOT and self.work > WARM_UP and (code := self._compile(block, where)):
            return code(frame, where)
        self.work += STATEMENT_COST * len(block.statements)
        value = self._value
        for node in block.statements:
            if type(node) is ast.StmtAssign:
                frame[node.name] = value(node.value, frame, where)
            elif type(node) is ast.StmtIf:
                if value(node.condition, frame, where):
                    self.block(node.body, frame, where)
            elif type(node) is ast.StmtCall:
                self._call_statement(node, frame, where)
            elif type(node) is ast.StmtWhile:
                self._loop(node, frame, where)
            elif type(node) is ast.StmtIfElse:
                taken = node.body if value(node.condition, frame, where) else node.else_body
                self.block(taken, frame, where)
            elif type(node) is ast.StmtVecAssign:
                self._store(node, frame, where)
            elif type(node) is ast.StmtReturn:
                return value(node.value, frame, where)
        return None

    def _compile(self, node: ast.Block | ast.StmtWhile, where: Activation) -> Code | None:
        if self._compiler is None:
            from .compiler import Compiler

            self._compiler = Compiler(self)
        code = self._compiler.compile(node, where)
        if code:
            self._compiled[node] = code
        return code

    def _loop(self, node: ast.StmtWhile, frame: Frame, outer: Activation) -> None:
        where = Activation(node, outer, frame, outer.depth, self.work)
        self.work += LOOP_COST
        while True:
            if self.entered.get(node.body, 0) >= HOT and self.work > WARM_UP:
                code = self._compiled.get(node) or self._compile(node, where)
                if code:
                    code(frame, where)
                    return
            if self.work > self.due:
                self.checkpoint(where)
            self.work += STATEMENT_COST
            where.round += 1
            if not self._value(node.condition, frame, where):
                return
            self.block(node.body, frame, where)

    def _store(self, node: ast.StmtVecAssign, frame: Frame, where: Activation) -> None:
        self.work += ACCESS_COST
        vector = frame[node.name] if node.name in frame else self.unassigned(node, where)
        index, value = self._value(node.index, frame, where), self._value(node.value, frame, where)
        if len(vector) > index >= 0:
            vector[index] = value
        else:
            self.out_of_range(node, len(vector), index, where)

    def _call_statement(self, node: ast.StmtCall, frame: Frame, where: Activation) -> None:
        if node.name == "putNum":
            self.work += OPERATION_COST
            self.put_number(node, self._value(node.arguments[0], frame, where), where)
        elif node.name == "putChar":
            self.work += OPERATION_COST
            self.put_char(node, self._value(node.arguments[0], frame, where), where)
        else:
            self._call(node, frame, where)

    def _call(self, node: Call, frame: Frame, where: Activation) -> Value:
        function = self.functions[node.name]
        self.work += OPERATION_COST * len(node.arguments)
        arguments = {}
        for place, parameter in enumerate(function.parameters):
            arguments[parameter.name] = self._value(node.arguments[place], frame, where)
        return self.invoke(node, function.body, arguments, where)

    def _value(self, node: ast.Expr, frame: Frame, where: Activation) -> Value:
        if type(node) is ast.ExprVar:
            return frame[node.name] if node.name in frame else self.unassigned(node, where)
        if type(node) is ast.ExprConstNum:
            if len(node.digits) <= _SURELY_SMALL_DIGITS:
                return int(node.digits)
            return literal_value(node) or self.huge_literal(node)
        if isinstance(node, ast.Binary):
            self.work += OPERATION_COST
            result = OPERATIONS[type(node)](
                self._value(node.left, frame, where), self._value(node.right, frame, where)
            )
            return result if result.bit_length() < 64 else self.overflow(node, result, where)
        if type(node) is ast.ExprVecDeref:
            self.work += ACCESS_COST
            vector = frame[node.name] if node.name in frame else self.unassigned(node, where)
            index = self._value(node.index, frame, where)
            if len(vector) > index >= 0:
                return vector[index]
            return self.out_of_range(node, len(vector), index, where)
        if type(node) is ast.ExprVecLength:
            return len(frame[node.name] if node.name in frame else self.unassigned(node, where))
        if type(node) is ast.ExprCall:
            return self._call(node, frame, where)
        if type(node) is ast.ExprVecMake:
            self.work += OPERATION_COST * (len(node.elements) + 1)
            return self.vector([self._value(element, frame, where) for element in node.elements])
        if type(node) is ast.ExprNot:
            self.work += OPERATION_COST
            return self._value(node.operand, frame, where) ^ True  # `not` would test an `Unknown`.
        assert type(node) is ast.ExprConstBool
        return node.value
