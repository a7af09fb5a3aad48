"""The ways to break a static rule. These are plain classes, which cost a clean file no time."""

from collections.abc import Sequence
from typing import Generic, TypeVar

from cucaracha_lint.core.model.tree import Node
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Access, Call, Conditional

_Node = TypeVar("_Node", bound=Node, covariant=True)


class Mistake(Generic[_Node]):
    def __init__(self, node: _Node) -> None:
        self.node = node


class DuplicateFunction(Mistake[ast.Function]):
    def __init__(self, node: ast.Function, first: ast.Function) -> None:
        super().__init__(node)
        self.first = first


class ReturnsVector(Mistake[ast.Function]):
    """`fun f() : Vec`."""


class MissingMain(Mistake[ast.Program]):
    """Its node has the functions that are there."""


class WrongMain(Mistake[ast.Function]):
    """`main` has parameters, or a result."""


class WrongCount(Mistake[Call]):
    """The call has too many arguments, or too few."""


class UnitAsValue(Mistake[ast.ExprCall]):
    """`x := putNum(1)`."""


class DiscardedResult(Mistake[ast.StmtCall]):
    """A function that has a result is called as a statement."""


class MisplacedReturn(Mistake[ast.StmtReturn]):
    """It is not the function's last statement."""


class MissingReturn(Mistake[ast.Function]):
    """The function has a result, and no `return`."""


class ReturnInProcedure(Mistake[ast.StmtReturn]):
    def __init__(self, node: ast.StmtReturn, found: ast.Type | None) -> None:
        super().__init__(node)
        # The type of what the function returns, here or in another `return`.
        self.found = found


class WrongType(Mistake[_Node]):
    """A value in the node has the type `found`, where it needs the type `expected`."""

    def __init__(self, node: _Node, expected: ast.Type, found: ast.Type) -> None:
        super().__init__(node)
        self.expected = expected
        self.found = found


class WrongAssignment(WrongType[ast.StmtAssign]):
    """`x := 1 x := True`."""


class WrongCondition(WrongType[Conditional]):
    """`if 1 { }`."""


class WrongElement(WrongType[ast.Expr]):
    """`[True]`, or `v[0] := True`."""


class WrongIndex(WrongType[Access]):
    """`v[True]`."""


class NotAVector(WrongType[ast.ExprVecLength | Access]):
    """`#n` or `n[0]`, where `n` is an Int."""


class WrongResult(WrongType[ast.StmtReturn]):
    """`fun f() : Int { return True }`."""


class WrongArgument(WrongType[Call]):
    def __init__(self, node: Call, place: int, expected: ast.Type, found: ast.Type) -> None:
        super().__init__(node, expected, found)
        self.place = place


class WrongOperands(Mistake[ast.Binary | ast.ExprNot]):
    def __init__(
        self, node: ast.Binary | ast.ExprNot, expected: ast.Type, found: Sequence[ast.Type]
    ) -> None:
        super().__init__(node)
        self.expected = expected
        # One for each operand. At least one is not as expected.
        self.found = found
