"""The ways to break a static rule. A clean file does not load them."""

from __future__ import annotations

from collections.abc import Sequence

from cucaracha_lint.core.model.tree import Node
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Access, Call, Conditional


class Mistake:
    """Each subclass says what kind of node it is about."""

    def __init__(self, node: Node) -> None:
        self.node = node


class DuplicateFunction(Mistake):
    node: ast.Function

    def __init__(self, node: ast.Function, first: ast.Function) -> None:
        super().__init__(node)
        self.first = first


class ReturnsVector(Mistake):
    """`fun f() : Vec`."""

    node: ast.Function


class MissingMain(Mistake):
    """Its node has the functions that are there."""

    node: ast.Program


class WrongMain(Mistake):
    """`main` has parameters, or a result."""

    node: ast.Function


class WrongCount(Mistake):
    """The call has too many arguments, or too few."""

    node: Call


class UnitAsValue(Mistake):
    """`x := putNum(1)`."""

    node: ast.ExprCall


class DiscardedResult(Mistake):
    """A function that has a result is called as a statement."""

    node: ast.StmtCall


class MisplacedReturn(Mistake):
    """It is not the function's last statement."""

    node: ast.StmtReturn


class MissingReturn(Mistake):
    """The function has a result, and no `return`."""

    node: ast.Function


class ReturnInProcedure(Mistake):
    node: ast.StmtReturn

    def __init__(self, node: ast.StmtReturn, found: ast.Type | None) -> None:
        super().__init__(node)
        # The type of what the function returns, here or in another `return`.
        self.found = found


class WrongType(Mistake):
    """A value in the node has the type `found`, where it needs the type `expected`."""

    def __init__(self, node: Node, expected: ast.Type, found: ast.Type) -> None:
        super().__init__(node)
        self.expected = expected
        self.found = found


class WrongAssignment(WrongType):
    """`x := 1 x := True`."""

    node: ast.StmtAssign


class WrongCondition(WrongType):
    """`if 1 { }`."""

    node: Conditional


class WrongElement(WrongType):
    """`[True]`, or `v[0] := True`."""

    node: ast.Expr


class WrongIndex(WrongType):
    """`v[True]`."""

    node: Access


class NotAVector(WrongType):
    """`#n` or `n[0]`, where `n` is an Int."""

    node: ast.ExprVecLength | Access


class WrongResult(WrongType):
    """`fun f() : Int { return True }`."""

    node: ast.StmtReturn


class WrongArgument(WrongType):
    node: Call

    def __init__(self, node: Call, place: int, expected: ast.Type, found: ast.Type) -> None:
        super().__init__(node, expected, found)
        self.place = place


class WrongOperands(Mistake):
    node: ast.Binary | ast.ExprNot

    def __init__(
        self, node: ast.Binary | ast.ExprNot, expected: ast.Type, found: Sequence[ast.Type]
    ) -> None:
        super().__init__(node)
        self.expected = expected
        # One for each operand. At least one is not as expected.
        self.found = found
