"""Statements as closures, one for each node. They are far cheaper to make than `compiler`'s code.

Only a call or a loop can look at the machine's `work`. So the work of what comes before one is
added up here, and charged at once.
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Any

from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Call

from .machine import (
    ACCESS_COST,
    OPERATION_COST,
    STATEMENT_COST,
    Activation,
    Code,
    Frame,
    Machine,
    Value,
    literal_value,
)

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


def _constant(value: Value) -> Code:
    return lambda _frame, _where: value


@lru_cache(maxsize=1024)
def _literal(digits: str) -> Code | None:
    """None for one beyond 64 bits."""
    number = literal_value(digits)
    return None if number is None else _constant(number)


class Translator:
    def __init__(self, machine: Machine) -> None:
        self._machine = machine
        self._uncharged = 0

    def take_work(self) -> int:
        """What is left to charge for the code so far, after it has run."""
        work, self._uncharged = self._uncharged, 0
        return work

    def code(self, node: ast.Stmt | ast.Expr) -> Code:
        return _TRANSLATIONS[type(node)](self, node)

    def codes(self, nodes: Iterable[ast.Stmt | ast.Expr]) -> list[Code]:
        return [_TRANSLATIONS[type(node)](self, node) for node in nodes]

    def _assignment(self, node: ast.StmtAssign) -> Code:
        name, value = node.name, self.code(node.value)

        def assign(frame: Frame, where: Activation) -> None:
            frame[name] = value(frame, where)

        return assign

    def _store(self, node: ast.StmtVecAssign) -> Code:
        self._uncharged += ACCESS_COST
        machine, name = self._machine, node.name
        position, value = self.code(node.index), self.code(node.value)

        def store(frame: Frame, where: Activation) -> None:
            vector = frame[name] if name in frame else machine.unassigned(node, where)
            index, new = position(frame, where), value(frame, where)
            if len(vector) > index >= 0:
                vector[index] = new
            else:
                machine.out_of_range(node, len(vector), index, where)

        return store

    def _branch(self, node: ast.StmtIf | ast.StmtIfElse) -> Code:
        machine, condition, body = self._machine, self.code(node.condition), node.body
        otherwise = node.else_body if type(node) is ast.StmtIfElse else None
        work = self.take_work()

        def branch(frame: Frame, where: Activation) -> None:
            taken = body if condition(frame, where) else otherwise
            machine.work += work
            if taken:
                machine.block(taken, frame, where)

        return branch

    def _loop(self, node: ast.StmtWhile) -> Code:
        machine, work = self._machine, self.take_work()
        self._uncharged = STATEMENT_COST
        condition, work_of_test = self.code(node.condition), self.take_work()

        def loop(frame: Frame, where: Activation) -> None:
            machine.work += work
            machine.loop(node, condition, work_of_test, frame, where)

        return loop

    def _return(self, node: ast.StmtReturn) -> Code:
        return self.code(node.value)

    def _call_statement(self, node: ast.StmtCall) -> Code:
        if node.name not in ("putNum", "putChar"):
            return self._call(node)
        self._uncharged += OPERATION_COST
        put = self._machine.put_number if node.name == "putNum" else self._machine.put_char
        printed = self.code(node.arguments[0])
        return lambda frame, where: put(node, printed(frame, where), where)

    def _call(self, node: Call) -> Code:
        self._uncharged += OPERATION_COST * len(node.arguments)
        machine, function = self._machine, self._machine.functions[node.name]
        pairs = []
        for place, parameter in enumerate(function.parameters):
            pairs.append((parameter.name, self.code(node.arguments[place])))
        work = self.take_work()

        def call(frame: Frame, where: Activation) -> Value:
            arguments = {}
            for name, value in pairs:
                arguments[name] = value(frame, where)
            machine.work += work
            return machine.invoke(node, function.body, arguments, where)

        return call

    def _variable(self, node: ast.ExprVar | ast.ExprVecLength) -> Code:
        machine, name = self._machine, node.name

        def read(frame: Frame, where: Activation) -> Value:
            try:
                return frame[name]
            except KeyError:
                return machine.unassigned(node, where)

        return read

    def _number(self, node: ast.ExprConstNum) -> Code:
        return _literal(node.digits) or self._huge_number(node)

    def _huge_number(self, node: ast.ExprConstNum) -> Code:
        machine = self._machine
        return lambda _frame, _where: machine.huge_literal(node)

    def _truth(self, node: ast.ExprConstBool) -> Code:
        return _constant(node.value)

    def _operation(self, node: ast.Binary) -> Code:
        self._uncharged += OPERATION_COST
        machine, operation = self._machine, OPERATIONS[type(node)]
        # Most operands are variables and numbers, and code of their own would double the time.
        variable: Any = node.left
        name = variable.name if type(variable) is ast.ExprVar else ""
        number = literal_value(node.right.digits) if type(node.right) is ast.ExprConstNum else None
        left = None if name else self.code(node.left)
        right = self.code(node.right) if number is None else None

        def operate(frame: Frame, where: Activation) -> Value:
            if left:
                first = left(frame, where)
            else:
                first = frame[name] if name in frame else machine.unassigned(variable, where)
            result = operation(first, right(frame, where) if right else number)
            return result if result.bit_length() < 64 else machine.overflow(node, result, where)

        return operate

    def _negation(self, node: ast.ExprNot) -> Code:
        self._uncharged += OPERATION_COST
        operand = self.code(node.operand)
        return lambda frame, where: operand(frame, where) ^ True  # `not` would test an `Unknown`.

    def _element(self, node: ast.ExprVecDeref) -> Code:
        self._uncharged += ACCESS_COST
        machine, name, position = self._machine, node.name, self.code(node.index)

        def element(frame: Frame, where: Activation) -> Value:
            vector = frame[name] if name in frame else machine.unassigned(node, where)
            index = position(frame, where)
            if len(vector) > index >= 0:
                return vector[index]
            return machine.out_of_range(node, len(vector), index, where)

        return element

    def _length(self, node: ast.ExprVecLength) -> Code:
        read = self._variable(node)
        return lambda frame, where: len(read(frame, where))

    def _vector(self, node: ast.ExprVecMake) -> Code:
        self._uncharged += OPERATION_COST * (len(node.elements) + 1)
        machine, elements = self._machine, self.codes(node.elements)
        return lambda frame, where: machine.vector([each(frame, where) for each in elements])


_TRANSLATIONS: dict[type, Callable[..., Code]] = {
    ast.StmtAssign: Translator._assignment,
    ast.StmtVecAssign: Translator._store,
    ast.StmtIf: Translator._branch,
    ast.StmtIfElse: Translator._branch,
    ast.StmtWhile: Translator._loop,
    ast.StmtReturn: Translator._return,
    ast.StmtCall: Translator._call_statement,
    ast.ExprCall: Translator._call,
    ast.ExprVar: Translator._variable,
    ast.ExprConstNum: Translator._number,
    ast.ExprConstBool: Translator._truth,
    ast.ExprNot: Translator._negation,
    ast.ExprVecDeref: Translator._element,
    ast.ExprVecLength: Translator._length,
    ast.ExprVecMake: Translator._vector,
    **dict.fromkeys(OPERATIONS, Translator._operation),
}
