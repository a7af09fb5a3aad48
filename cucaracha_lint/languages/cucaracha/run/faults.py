"""What goes wrong at one place of a run. These are plain classes, which load quickly."""

from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Access, VariableUse

from .evidence import route_to, values_in
from .machine import Activation


class UnassignedRead:
    def __init__(self, read: VariableUse, where: Activation) -> None:
        self.read = read
        self.route = route_to(where)


class OutOfRange:
    def __init__(self, access: Access, index: int, length: int, where: Activation) -> None:
        self.access = access
        self.index = index
        self.length = length
        self.route = route_to(where)
        self.values = values_in(access.index, where.frame)


class WrongValue:
    """An expression came to a value that it should not have. The subclasses say why not."""

    def __init__(self, node: ast.Expr, value: int, where: Activation) -> None:
        self.node = node
        self.value = value
        self.route = route_to(where)
        self.values = values_in(node, where.frame)


class Overflow(WrongValue):
    """It does not fit in 64 bits."""


class NoCharacter(WrongValue):
    """`putChar` got a code outside 0 to 255."""


class ControlCode(WrongValue):
    """`putChar` got a code that shows nothing. The definition allows that."""
