"""How the run got to a place: the calls and the rounds of loops, as notes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from cucaracha_lint.core.messages.phrases import Message, Number
from cucaracha_lint.core.model.findings import Finding, Remark
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import uses_in

from . import wording as say
from .machine import Activation, Frame, Value, Vector

# Of a deep chain, the outermost and the innermost activations are shown.
_OUTER_SHOWN, _INNER_SHOWN = 3, 4
_MOST_VALUES = 6


class Fault(NamedTuple):
    finding: Finding
    # For an index out of range: the vector's length, and the words for it and the index.
    length: int | None = None
    detail: Message | None = None
    # Whether the program cannot be trusted after it.
    is_fatal: bool = True
    # Where the loops and recursive functions that were under way start and end.
    under_way: Sequence[tuple[int, int]] = ()


def route(where: Activation) -> list[Remark]:
    """From `main` down to `where`."""
    links = where.chain()[1:]
    if len(links) <= _OUTER_SHOWN + _INNER_SHOWN + 1:
        return list(map(_step, links))
    skipped = links[_OUTER_SHOWN:-_INNER_SHOWN]
    calls = sum(not isinstance(link.node, ast.StmtWhile) for link in skipped)
    summary = (
        say.MORE_CALLS(count=Number(calls)) if calls > 1 else say.MORE_LEVELS(count=len(skipped))
    )
    outer, inner = map(_step, links[:_OUTER_SHOWN]), map(_step, links[-_INNER_SHOWN:])
    return [*outer, (*_step(skipped[0])[:2], summary), *inner]


def _step(link: Activation) -> Remark:
    node = link.node
    if isinstance(node, ast.StmtWhile):
        values = values_in(node.condition, link.frame)
        place = say.IN_ROUND(round=Number(link.round))
        message = say.WHERE(place=place, values=values) if values else place
        return node.condition.start, node.condition.end, message
    arguments = listed(shown(name, value) for name, value in link.at_start.items())
    if arguments:
        return node.start, node.end, say.CALLED_WITH(name=node.name, values=arguments)
    return node.start, node.end, say.CALLED(name=node.name)


def values_in(node: ast.Expr, frame: Frame) -> Message | None:
    """The variables that an expression reads."""
    names = dict.fromkeys(use.name for use in uses_in(node))
    return listed(shown(name, frame.get(name)) for name in names)


def shown(name: str, value: Value) -> Message | None:
    """A vector goes by its length, since its elements may have changed by now."""
    if isinstance(value, Vector):
        return say.EQUALS(name=f"#{name}", value=len(value))
    return say.EQUALS(name=name, value=value) if isinstance(value, int) else None


def listed(messages: Iterable[Message | None]) -> Message | None:
    items = [each for each in messages if each]
    if len(items) > _MOST_VALUES:
        items[_MOST_VALUES - 1 :] = [say.MORE_VALUES(count=len(items) - _MOST_VALUES + 1)]
    if len(items) < 2:
        return items[0] if items else None
    result = say.LAST_TWO(first=items[-2], rest=items[-1])
    for item in reversed(items[:-2]):
        result = say.COMMA(first=item, rest=result)
    return result
