"""The AST of Tiny. Each node prints under the name of the definition's constructor."""

from __future__ import annotations

from collections.abc import Sequence

from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.model.tree import Node

_BINARY = {
    "+": "suma",
    "-": "resta",
    "*": "mul",
    "/": "div",
    "and": "conj",
    "or": "disy",
    ">": "mayor",
    "<": "menor",
    ">=": "mayori",
    "<=": "menori",
    "==": "igual",
    "!=": "distinto",
}
_UNARY = {"-": "signo", "not": "neg"}


class Expression(Node):
    """Its span leaves out parentheses around it; `group` is the span with them, if it has any."""

    __slots__ = ("group",)

    def __init__(self, start: int, end: int) -> None:
        self.start, self.end = start, end
        self.group: tuple[int, int] | None = None

    @property
    def outer(self) -> tuple[int, int]:
        return self.group or (self.start, self.end)


class Leaf(Expression):
    """`kind` is `real`, `id`, `true` or `false`."""

    __slots__ = ("kind", "text")

    def __init__(self, start: int, kind: str, text: str) -> None:
        super().__init__(start, start + len(text))
        self.kind, self.text = kind, text

    def label(self) -> str:
        return self.kind

    def children(self) -> Sequence[Node | str]:
        return (self.text,) if self.kind in ("real", "id") else ()


class Unary(Expression):
    __slots__ = ("operand", "operator")

    def __init__(self, start: int, operator: str, operand: Expression) -> None:
        super().__init__(start, operand.outer[1])
        self.operator, self.operand = operator, operand

    def label(self) -> str:
        return _UNARY[self.operator]

    def children(self) -> Sequence[Node | str]:
        return (self.operand,)


class Binary(Expression):
    __slots__ = ("left", "operator", "right")

    def __init__(self, left: Expression, operator: str, right: Expression) -> None:
        super().__init__(left.outer[0], right.outer[1])
        self.left, self.operator, self.right = left, operator, right

    def label(self) -> str:
        return _BINARY[self.operator]

    def children(self) -> Sequence[Node | str]:
        return (self.left, self.right)


class Declaration(Node):
    __slots__ = ("earlier", "name", "type")

    def __init__(self, start: int, type: str, name: Leaf, earlier: Declaration | None) -> None:
        self.start, self.end = start, name.end
        self.type, self.name, self.earlier = type, name, earlier

    def label(self) -> str:
        return ("dn" if self.type == "num" else "db") + ("Compuesta" if self.earlier else "Simple")

    def children(self) -> Sequence[Node | str]:
        return (self.earlier, self.name.text) if self.earlier else (self.name.text,)


class Assignment(Node):
    __slots__ = ("earlier", "name", "value")

    def __init__(self, name: Leaf, value: Expression, earlier: Assignment | None) -> None:
        self.start, self.end = name.start, value.outer[1]
        self.name, self.value, self.earlier = name, value, earlier

    def label(self) -> str:
        return "lis" if self.earlier else "liSimple"

    def children(self) -> Sequence[Node | str]:
        own = (self.name.text, self.value)
        return (self.earlier, *own) if self.earlier else own


class Program(Node):
    """The definition nests each list in its last item, which `declare` and `assign` keep up."""

    __slots__ = ("assignments", "declarations")

    def __init__(self, end: int) -> None:
        self.start, self.end = 0, end
        self.declarations: list[Declaration] = []
        self.assignments: list[Assignment] = []

    def declare(self, start: int, type: str, name: Leaf) -> None:
        earlier = self.declarations[-1] if self.declarations else None
        self.declarations.append(Declaration(start, type, name, earlier))

    def assign(self, name: Leaf, value: Expression) -> None:
        earlier = self.assignments[-1] if self.assignments else None
        self.assignments.append(Assignment(name, value, earlier))

    def label(self) -> str:
        return "programa"

    def children(self) -> Sequence[Node | str]:
        return (*self.declarations[-1:], *self.assignments[-1:])


class Parsed:
    """What parses of a text, and the errors in the rest."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.errors: list[Finding] = []
        # The names in what did not parse, which may be declared or used there.
        self.in_doubt: set[str] = set()
