"""A run that refuses any program whose output the definition does not fix.

The order of evaluation matters only where one operand changes what another reads, or where two
print. So each effect is logged, and those of neighbouring operands are compared: that covers every
order at once.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import Any, Literal

from cucaracha_lint.languages.cucaracha.run.closures import OPERATIONS

from .trees import LARGEST_LITERAL, Tree

# An int, a bool or a list of ints.
Value = Any
_Frame = dict[str, Value]
# An element, by its vector's `id` and its index, or the output.
_Cell = tuple[int, int]
Reason = Literal["fault", "overflow", "literal", "character", "order", "parameters", "steps"]

_OUTPUT: _Cell = (0, 0)
_DEEPEST_CALL = 2000
_OPERATIONS = {kind.operator: operation for kind, operation in OPERATIONS.items()}


class NotWellDefinedError(Exception):
    def __init__(self, reason: Reason) -> None:
        super().__init__(reason)
        self.reason = reason


class StrictRun:
    """Of an accepted program. Raises `NotWellDefinedError`, also after too many statements."""

    def __init__(self, program: Tree, most_steps: int) -> None:
        self.output = bytearray()
        self.steps = 0
        # By the `id` of each expression that ran, the last value that it had.
        self.values: dict[int, Value] = {}
        self._functions = {each.name: each for each in program.parts}
        self._most_steps = most_steps
        self._depth = 0
        # Each cell that was touched, and whether it was changed.
        self._effects: list[tuple[_Cell, bool]] = []
        self._last_change = -1
        # While a vector is kept, no other gets its `id`.
        self._vectors: list[list[int]] = []
        self._call("main", ())

    def _call(self, name: str, arguments: Sequence[Value]) -> Value:
        if name in ("putNum", "putChar"):
            if name == "putChar" and not 0 <= arguments[0] < 128:
                raise NotWellDefinedError("character")
            self.output += (b"%d" if name == "putNum" else b"%c") % arguments[0]
            self._change(_OUTPUT)
            return None
        *parameters, body = self._functions[name].parts
        frame = {each.name: value for each, value in zip(parameters, arguments, strict=True)}
        if len(frame) < len(parameters):
            raise NotWellDefinedError("parameters")
        self._depth += 1
        if self._depth > _DEEPEST_CALL:
            raise NotWellDefinedError("steps")
        result = self._block(body, frame)
        self._depth -= 1
        return result

    def _spend(self, steps: int) -> None:
        self.steps += steps
        if self.steps > self._most_steps:
            raise NotWellDefinedError("steps")

    def _block(self, block: Tree, frame: _Frame) -> Value:
        self._spend(len(block.parts) + 1)
        for kind, name, parts, _ in block.parts:
            if kind == "StmtCall":
                self._call(name, self._operands(parts, frame))
            elif kind == "StmtAssign":
                frame[name] = self._value(parts[0], frame)
            elif kind == "StmtVecAssign":
                vector, (index, value) = _read(name, frame), self._operands(parts, frame)
                self._change(_cell(vector, index))
                vector[index] = value
            elif kind == "StmtWhile":
                while self._value(parts[0], frame):
                    self._block(parts[1], frame)
            elif kind == "StmtReturn":
                return self._value(parts[0], frame)
            elif self._value(parts[0], frame):
                self._block(parts[1], frame)
            elif kind == "StmtIfElse":
                self._block(parts[2], frame)
        return None

    def _value(self, tree: Tree, frame: _Frame) -> Value:
        kind, name, parts, _ = tree
        value: Value
        if kind == "ExprConstNum":
            if len(name) > len(str(LARGEST_LITERAL)) or (value := int(name)) > LARGEST_LITERAL:
                raise NotWellDefinedError("literal")
        elif kind == "ExprVar":
            value = _read(name, frame)
        elif kind in _OPERATIONS:
            value = _OPERATIONS[kind](*self._operands(parts, frame))
            if not -(2**63) <= value < 2**63:
                raise NotWellDefinedError("overflow")
        elif kind == "ExprVecDeref":
            vector, index = _read(name, frame), self._value(parts[0], frame)
            self._effects.append((_cell(vector, index), False))
            value = vector[index]
        elif kind == "ExprCall":
            value = self._call(name, self._operands(parts, frame))
        elif kind == "ExprVecMake":
            value = self._operands(parts, frame)
            self._vectors.append(value)
        elif kind == "ExprVecLength":
            value = len(_read(name, frame))
        elif kind == "ExprNot":
            value = not self._value(parts[0], frame)
        else:
            value = name == "True"
        self.values[id(tree)] = value
        return value

    def _operands(self, trees: Sequence[Tree], frame: _Frame) -> list[Value]:
        values, bounds = [], [len(self._effects)]
        for tree in trees:
            values.append(self._value(tree, frame))
            bounds.append(len(self._effects))
        if self._last_change >= bounds[0] and len(trees) > 1:
            self._require_independence(bounds)
        return values

    def _change(self, cell: _Cell) -> None:
        self._last_change = len(self._effects)
        self._effects.append((cell, True))

    def _require_independence(self, bounds: list[int]) -> None:
        """Each operand's effects lie between two bounds."""
        self._spend((bounds[-1] - bounds[0]) // 10)
        touched: set[_Cell] = set()
        changed: set[_Cell] = set()
        for start, end in pairwise(bounds):
            effects = self._effects[start:end]
            own_touched = {cell for cell, _ in effects}
            own_changed = {cell for cell, is_change in effects if is_change}
            if own_touched & changed or own_changed & touched:
                raise NotWellDefinedError("order")
            touched |= own_touched
            changed |= own_changed


def _read(name: str, frame: _Frame) -> Value:
    if name not in frame:
        raise NotWellDefinedError("fault")
    return frame[name]


def _cell(vector: list[int], index: int) -> _Cell:
    if not 0 <= index < len(vector):
        raise NotWellDefinedError("fault")
    return id(vector), index
