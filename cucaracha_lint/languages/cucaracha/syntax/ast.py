"""The AST of Cucaracha, under the names that the language's definition gives."""

from __future__ import annotations

from collections.abc import Sequence
from typing import ClassVar, Literal

from cucaracha_lint.core.model.tree import Node

Type = Literal["Int", "Bool", "Vec", "Unit"]

# Python refuses to convert longer runs of digits in one go.
_MOST_DIGITS = 600


class Expr(Node):
    """An expression. Its span leaves out parentheses around it."""

    __slots__ = ()


class ExprVar(Expr):
    __slots__ = ("name",)

    def __init__(self, start: int, end: int, name: str) -> None:
        self.start, self.end, self.name = start, end, name

    def children(self) -> Sequence[Node | str]:
        return (self.name,)


class ExprConstNum(Expr):
    __slots__ = ("digits",)

    def __init__(self, start: int, end: int, digits: str) -> None:
        self.start, self.end, self.digits = start, end, digits

    @property
    def value(self) -> int:
        return _to_integer(self.digits)

    def children(self) -> Sequence[Node | str]:
        return (self.digits,)


class ExprConstBool(Expr):
    __slots__ = ("value",)

    def __init__(self, start: int, end: int, value: bool) -> None:
        self.start, self.end, self.value = start, end, value

    def children(self) -> Sequence[Node | str]:
        return (str(self.value),)


class ExprVecMake(Expr):
    __slots__ = ("elements",)

    def __init__(self, start: int, end: int, elements: list[Expr]) -> None:
        self.start, self.end, self.elements = start, end, elements

    def children(self) -> Sequence[Node | str]:
        return self.elements


class ExprVecLength(Expr):
    __slots__ = ("name",)

    def __init__(self, start: int, end: int, name: str) -> None:
        self.start, self.end, self.name = start, end, name

    def children(self) -> Sequence[Node | str]:
        return (self.name,)


class ExprVecDeref(Expr):
    __slots__ = ("index", "name")

    def __init__(self, start: int, end: int, name: str, index: Expr) -> None:
        self.start, self.end = start, end
        self.name, self.index = name, index

    def children(self) -> Sequence[Node | str]:
        return (self.name, self.index)


class ExprCall(Expr):
    __slots__ = ("arguments", "name")

    def __init__(self, start: int, end: int, name: str, arguments: list[Expr]) -> None:
        self.start, self.end = start, end
        self.name, self.arguments = name, arguments

    def children(self) -> Sequence[Node | str]:
        return (self.name, *self.arguments)


class ExprNot(Expr):
    __slots__ = ("operand",)

    def __init__(self, start: int, end: int, operand: Expr) -> None:
        self.start, self.end, self.operand = start, end, operand

    def children(self) -> Sequence[Node | str]:
        return (self.operand,)


class Binary(Expr):
    """What the eleven operations on two expressions share."""

    __slots__ = ("left", "right")

    operator: ClassVar[str]

    def __init__(self, start: int, end: int, left: Expr, right: Expr) -> None:
        self.start, self.end = start, end
        self.left, self.right = left, right

    def children(self) -> Sequence[Node | str]:
        return (self.left, self.right)


class ExprAnd(Binary):
    __slots__ = ()
    operator = "and"


class ExprOr(Binary):
    __slots__ = ()
    operator = "or"


class ExprLe(Binary):
    __slots__ = ()
    operator = "<="


class ExprGe(Binary):
    __slots__ = ()
    operator = ">="


class ExprLt(Binary):
    __slots__ = ()
    operator = "<"


class ExprGt(Binary):
    __slots__ = ()
    operator = ">"


class ExprEq(Binary):
    __slots__ = ()
    operator = "=="


class ExprNe(Binary):
    __slots__ = ()
    operator = "!="


class ExprAdd(Binary):
    __slots__ = ()
    operator = "+"


class ExprSub(Binary):
    __slots__ = ()
    operator = "-"


class ExprMul(Binary):
    __slots__ = ()
    operator = "*"


class Stmt(Node):
    __slots__ = ()


class Block(Node):
    __slots__ = ("statements",)

    def __init__(self, start: int, end: int, statements: list[Stmt]) -> None:
        self.start, self.end, self.statements = start, end, statements

    def children(self) -> Sequence[Node | str]:
        return self.statements


class StmtAssign(Stmt):
    __slots__ = ("name", "value")

    def __init__(self, start: int, end: int, name: str, value: Expr) -> None:
        self.start, self.end = start, end
        self.name, self.value = name, value

    def children(self) -> Sequence[Node | str]:
        return (self.name, self.value)


class StmtVecAssign(Stmt):
    """`target_end` is the offset after the `]`."""

    __slots__ = ("index", "name", "target_end", "value")

    def __init__(
        self, start: int, end: int, name: str, index: Expr, value: Expr, target_end: int
    ) -> None:
        self.start, self.end, self.target_end = start, end, target_end
        self.name, self.index, self.value = name, index, value

    def children(self) -> Sequence[Node | str]:
        return (self.name, self.index, self.value)


class StmtIf(Stmt):
    __slots__ = ("body", "condition")

    def __init__(self, start: int, end: int, condition: Expr, body: Block) -> None:
        self.start, self.end = start, end
        self.condition, self.body = condition, body

    def children(self) -> Sequence[Node | str]:
        return (self.condition, self.body)


class StmtIfElse(Stmt):
    __slots__ = ("body", "condition", "else_body")

    def __init__(
        self, start: int, end: int, condition: Expr, body: Block, else_body: Block
    ) -> None:
        self.start, self.end = start, end
        self.condition, self.body, self.else_body = condition, body, else_body

    def children(self) -> Sequence[Node | str]:
        return (self.condition, self.body, self.else_body)


class StmtWhile(Stmt):
    __slots__ = ("body", "condition")

    def __init__(self, start: int, end: int, condition: Expr, body: Block) -> None:
        self.start, self.end = start, end
        self.condition, self.body = condition, body

    def children(self) -> Sequence[Node | str]:
        return (self.condition, self.body)


class StmtReturn(Stmt):
    __slots__ = ("value",)

    def __init__(self, start: int, end: int, value: Expr) -> None:
        self.start, self.end, self.value = start, end, value

    def children(self) -> Sequence[Node | str]:
        return (self.value,)


class StmtCall(Stmt):
    __slots__ = ("arguments", "name")

    def __init__(self, start: int, end: int, name: str, arguments: list[Expr]) -> None:
        self.start, self.end = start, end
        self.name, self.arguments = name, arguments

    def children(self) -> Sequence[Node | str]:
        return (self.name, *self.arguments)


class Parameter(Node):
    __slots__ = ("name", "type")

    def __init__(self, start: int, end: int, name: str, type: Type) -> None:
        self.start, self.end = start, end
        self.name, self.type = name, type

    def children(self) -> Sequence[Node | str]:
        return (self.name, self.type)


class Function(Node):
    """`header_end` is the offset after the return type, or after the `)` where there is none."""

    __slots__ = ("body", "header_end", "name", "name_start", "parameters", "return_type")

    def __init__(
        self,
        start: int,
        end: int,
        name: str,
        return_type: Type,
        parameters: list[Parameter],
        body: Block,
        name_start: int,
        header_end: int,
    ) -> None:
        self.start, self.end = start, end
        self.name, self.return_type = name, return_type
        self.parameters, self.body = parameters, body
        self.name_start, self.header_end = name_start, header_end

    def children(self) -> Sequence[Node | str]:
        return (self.name, self.return_type, *self.parameters, self.body)


class Program(Node):
    __slots__ = ("functions",)

    def __init__(self, start: int, end: int, functions: list[Function]) -> None:
        self.start, self.end, self.functions = start, end, functions

    def children(self) -> Sequence[Node | str]:
        return self.functions


def _to_integer(digits: str) -> int:
    if len(digits) <= _MOST_DIGITS:
        return int(digits)
    half = len(digits) // 2
    scale: int = 10**half
    return _to_integer(digits[:-half]) * scale + _to_integer(digits[-half:])
