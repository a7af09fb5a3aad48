"""Code that runs often, as a Python function that does and costs what its `closures` would.

No text of the program reaches Python's source: names and nodes go in as constants, and numbers by
their value. What nests deeply is cut into several functions, so Python's limits are never met.
"""

from __future__ import annotations

import sys
from collections.abc import Container
from typing import Any

from cucaracha_lint.core.model.tree import Node, walk
from cucaracha_lint.languages.cucaracha.semantics.definite_assignment import unsure_reads
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Call, VariableUse

from .machine import (
    ACCESS_COST,
    LOOP_COST,
    OPERATION_COST,
    STATEMENT_COST,
    Activation,
    Code,
    Machine,
    literal_value,
)

# Python allows 20 nested loops and 200 nested parentheses.
_DEEPEST_BLOCK = 12
_DEEPEST_EXPRESSION = 24
# Python compiles a node in the time that it takes to run its closure 100 times, so only so many are
# worth it. Hot code beyond them is slower for its work, and is charged the difference.
_MOST_NODES = 12_000
_SURCHARGE_PER_NODE = 4
_EAGER_OPERATORS = {"and": "&", "or": "|"}


class _TooLargeError(Exception):
    pass


class Compiler:
    def __init__(self, machine: Machine) -> None:
        self._machine = machine
        self._room = _MOST_NODES
        self._unsure_reads: dict[str, set[VariableUse]] = {}
        self._surcharges: dict[Node, int] = {}

    def compile(self, node: ast.Block | ast.StmtWhile, where: Activation) -> Code | None:
        """A loop's code takes the loop's own activation, and goes on from its next round.

        Where there is no room left, it charges for interpreting the code once, and returns None.
        """
        if node not in self._surcharges:
            try:
                return self._compiled(node, where.function_name())
            except _TooLargeError:
                self._surcharges[node] = _SURCHARGE_PER_NODE * _own_nodes(node)
        self._machine.work += self._surcharges[node]
        return None

    def _compiled(self, node: ast.Block | ast.StmtWhile, function: str) -> Code:
        machine = self._machine
        if function not in self._unsure_reads:
            self._unsure_reads[function] = set(unsure_reads(machine.functions[function]))
        writer = _Writer(machine, self._unsure_reads[function], self._room)
        source = writer.source(node)
        self._room = writer.room
        namespace: dict[str, Any] = {"m": machine, "Activation": Activation, **writer.constants}
        exec(source, namespace)
        code: Code = namespace.pop("code")
        return code


def _own_nodes(node: ast.Block | ast.StmtWhile) -> int:
    """Without those of inner blocks, which may be compiled by themselves."""
    statements = node.statements if isinstance(node, ast.Block) else [node]
    values = (
        each
        for statement in statements
        for each in statement.children()
        if isinstance(each, ast.Expr)
    )
    return len(statements) + sum(1 for value in values for _ in walk(value))


class _Writer:
    """In what it writes, `m` is the machine, `f` the frame, and `w0`, `w1`... the activations."""

    def __init__(self, machine: Machine, unsure: Container[VariableUse], room: int) -> None:
        self.constants: dict[str, object] = {}
        # How many more nodes may be compiled.
        self.room = room
        self._functions, self._entered = machine.functions, machine.entered
        self._unsure = unsure
        self._lines: list[str] = []
        self._helpers: list[str] = []
        self._keys: dict[str, str] = {}
        self._where = "w0"
        # The work of what has been written of the current block.
        self._cost = 0

    def source(self, node: ast.Block | ast.StmtWhile) -> str:
        if isinstance(node, ast.Block):
            self._statements(node, 1)
        else:
            self._rounds(node, 1)
        return "\n".join([*self._helpers, "def code(f, w0):", *self._lines])

    def _take_room(self) -> None:
        self.room -= 1
        if self.room < 0:
            raise _TooLargeError

    def _emit(self, level: int, line: str) -> None:
        self._lines.append(" " * level + line)

    def _constant(self, value: object) -> str:
        name = f"c{len(self.constants)}"
        self.constants[name] = value
        return name

    def _key(self, variable: str) -> str:
        if variable not in self._keys:
            self._keys[variable] = self._constant(sys.intern(variable))
        return self._keys[variable]

    def _block(self, block: ast.Block, level: int) -> None:
        """One that has never run goes back to the interpreter, which notes it if it ever does."""
        if block.statements and (block not in self._entered or level > _DEEPEST_BLOCK):
            self._emit(level, f"m.block({self._constant(block)}, f, {self._where})")
        else:
            self._statements(block, level)

    def _statements(self, block: ast.Block, level: int) -> None:
        outer_cost = self._cost
        self._cost = STATEMENT_COST * len(block.statements)
        first = len(self._lines)
        self._emit(level, "pass")
        for node in block.statements:
            self._statement(node, level)
        if self._cost:
            self._lines[first] = f"{' ' * level}m.work += {self._cost}"
        self._cost = outer_cost

    def _statement(self, node: ast.Stmt, level: int) -> None:
        self._take_room()
        if isinstance(node, ast.StmtAssign):
            self._emit(level, f"f[{self._key(node.name)}] = {self._value(node.value)}")
        elif isinstance(node, ast.StmtIf | ast.StmtIfElse):
            self._emit(level, f"if {self._value(node.condition)}:")
            self._block(node.body, level + 1)
            if isinstance(node, ast.StmtIfElse):
                self._emit(level, "else:")
                self._block(node.else_body, level + 1)
        elif isinstance(node, ast.StmtWhile):
            outer, self._where = self._where, f"w{level}"
            self._cost += LOOP_COST
            start = f"Activation({self._constant(node)}, {outer}, f, {outer}.depth, m.work)"
            self._emit(level, f"{self._where} = {start}")
            self._rounds(node, level)
            self._where = outer
        elif isinstance(node, ast.StmtVecAssign):
            self._cost += ACCESS_COST
            index, value = self._value(node.index), self._value(node.value)
            self._emit(level, f"v, i, x = {self._read(node)}, {index}, {value}")
            self._emit(level, "if len(v) > i >= 0: v[i] = x")
            self._emit(
                level, f"else: m.out_of_range({self._constant(node)}, len(v), i, {self._where})"
            )
        elif isinstance(node, ast.StmtCall):
            self._emit(level, self._call(node, 0))
        else:
            assert isinstance(node, ast.StmtReturn)
            self._emit(level, f"return {self._value(node.value)}")

    def _rounds(self, node: ast.StmtWhile, level: int) -> None:
        outer_cost, self._cost = self._cost, STATEMENT_COST
        condition = self._value(node.condition)
        self._emit(level, "while True:")
        self._emit(level + 1, f"if m.work > m.due: m.checkpoint({self._where})")
        self._emit(level + 1, f"m.work += {self._cost}")
        self._emit(level + 1, f"{self._where}.round += 1")
        self._emit(level + 1, f"if not {condition}: break")
        self._cost = outer_cost
        self._block(node.body, level + 1)

    def _read(self, node: VariableUse) -> str:
        key = self._key(node.name)
        if node not in self._unsure:
            return f"f[{key}]"
        return f"(f[{key}] if {key} in f else m.unassigned({self._constant(node)}, {self._where}))"

    def _value(self, node: ast.Expr, depth: int = 0) -> str:
        self._take_room()
        if isinstance(node, ast.ExprVar):
            return self._read(node)
        if isinstance(node, ast.ExprConstNum):
            number = literal_value(node.digits)
            return f"m.huge_literal({self._constant(node)})" if number is None else f"({number:d})"
        if isinstance(node, ast.ExprConstBool):
            return "True" if node.value else "False"
        if isinstance(node, ast.ExprVecLength):
            return f"len({self._read(node)})"
        if depth > _DEEPEST_EXPRESSION:
            value = self._value(node)
            helper = f"part{len(self._helpers)}(f, {self._where})"
            self._helpers.append(f"def {helper}: return {value}")
            return helper
        if isinstance(node, ast.ExprCall):
            return self._call(node, depth + 1)
        self._cost += ACCESS_COST if isinstance(node, ast.ExprVecDeref) else OPERATION_COST
        return self._operation(node, depth + 1)

    def _operation(self, node: ast.Expr, depth: int) -> str:
        if isinstance(node, ast.Binary):
            left, right = self._value(node.left, depth), self._value(node.right, depth)
            result = f"{left} {_EAGER_OPERATORS.get(node.operator, node.operator)} {right}"
            if not isinstance(node, ast.ExprAdd | ast.ExprSub | ast.ExprMul):
                return f"({result})"
            overflow = f"m.overflow({self._constant(node)}, t, {self._where})"
            return f"(t if (t := {result}).bit_length() < 64 else {overflow})"
        if isinstance(node, ast.ExprVecDeref):
            # The index may hold another access, so each depth has a name of its own for the vector.
            vector, index = f"v{depth}", self._value(node.index, depth)
            in_range = f"len({vector} := {self._read(node)}) > (t := {index}) >= 0"
            fault = f"m.out_of_range({self._constant(node)}, len({vector}), t, {self._where})"
            return f"({vector}[t] if {in_range} else {fault})"
        if isinstance(node, ast.ExprVecMake):
            self._cost += OPERATION_COST * len(node.elements)
            return f"m.vector([{', '.join([self._value(each, depth) for each in node.elements])}])"
        assert isinstance(node, ast.ExprNot)
        return f"({self._value(node.operand, depth)} ^ True)"

    def _call(self, node: Call, depth: int) -> str:
        self._cost += OPERATION_COST * len(node.arguments)
        values = [self._value(each, depth) for each in node.arguments]
        if node.name == "putNum":
            return f"m.put_number({self._constant(node)}, {values[0]}, {self._where})"
        if node.name == "putChar":
            return f"m.put_char({self._constant(node)}, {values[0]}, {self._where})"
        function = self._functions[node.name]
        pairs = zip(function.parameters, values, strict=True)
        frame = ", ".join(f"{self._key(parameter.name)}: {value}" for parameter, value in pairs)
        body = self._constant(function.body)
        return f"m.invoke({self._constant(node)}, {body}, {{{frame}}}, {self._where})"
