"""How the run got to a place. It is a copy, since the run goes on and its variables change."""

from collections.abc import Iterable

from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Call, uses_in

from .machine import Activation, Frame, Vector

# Of a deep chain, the outermost and the innermost activations are kept.
_OUTER_KEPT, _INNER_KEPT = 3, 4

# Ints and Bools by their names. A vector goes by its length, as `#v`.
Values = dict[str, int]


class InLoop:
    def __init__(self, loop: ast.StmtWhile, where: Activation) -> None:
        self.loop = loop
        self.round = where.round
        self.values = values_in(loop.condition, where.frame)


class InFunction:
    def __init__(self, call: Call | ast.Function, where: Activation) -> None:
        self.call = call
        self.arguments = values_of(where.at_start, where.at_start)


class Gap:
    """The middle of a deep chain: where it starts, and how much it holds."""

    def __init__(self, skipped: list[Activation]) -> None:
        self.first = _step(skipped[0])
        self.levels = len(skipped)
        self.calls = sum(not isinstance(link.node, ast.StmtWhile) for link in skipped)


Route = list[InLoop | InFunction | Gap]


def route_to(where: Activation) -> Route:
    """From `main` down to `where`."""
    links = where.chain()[1:]
    if len(links) <= _OUTER_KEPT + _INNER_KEPT + 1:
        return list(map(_step, links))
    gap = Gap(links[_OUTER_KEPT:-_INNER_KEPT])
    return [*map(_step, links[:_OUTER_KEPT]), gap, *map(_step, links[-_INNER_KEPT:])]


def _step(link: Activation) -> InLoop | InFunction:
    node = link.node
    return InLoop(node, link) if isinstance(node, ast.StmtWhile) else InFunction(node, link)


def values_in(node: ast.Expr, frame: Frame) -> Values:
    """Of the variables that an expression reads."""
    return values_of((use.name for use in uses_in(node)), frame)


def values_of(names: Iterable[str], frame: Frame) -> Values:
    """It leaves out a variable that has no value, or an unknown one."""
    values = {}
    for name in names:
        value = frame.get(name)
        if isinstance(value, Vector):
            values[f"#{name}"] = len(value)
        elif isinstance(value, int):
            values[name] = value
    return values
