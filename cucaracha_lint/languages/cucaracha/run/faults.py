"""The findings for faults that a run really hit."""

from __future__ import annotations

from bisect import bisect_right
from collections.abc import Iterator, Mapping

from cucaracha_lint.core.messages.phrases import Message
from cucaracha_lint.core.model.findings import Finding, Remark
from cucaracha_lint.core.model.tree import Node, walk
from cucaracha_lint.languages.cucaracha.details import BadIndex
from cucaracha_lint.languages.cucaracha.flow.rules import wording as flow
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import (
    Access,
    VariableUse,
    access_span,
    name_span,
    uses_in,
)
from cucaracha_lint.languages.cucaracha.syntax.quoting import quote, quote_access

from . import wording as say
from .evidence import Fault, route, values_in
from .machine import Activation

# Each fault reads its guard, and one long chain may guard them all.
_LONGEST_GUARD = 1000


def unassigned_read(node: VariableUse, where: Activation) -> Fault:
    message, advice = say.UNASSIGNED(name=node.name), flow.UNASSIGNED_HELP(name=node.name)
    return Fault(
        Finding("unassigned-variable", *name_span(node), message, notes=route(where), help=advice)
    )


def bad_index(
    node: Access, length: int, index: int, where: Activation, functions: Mapping[str, ast.Function]
) -> Fault:
    name = node.name
    size = {0: flow.IS_EMPTY, 1: flow.HAS_ONE}.get(length, flow.HAS_ELEMENTS)
    detail = say.INDEX_AND_LENGTH(index=index, length=size(name=name, count=length))
    phrase = flow.NEGATIVE_INDEX if index < 0 else flow.PAST_THE_END
    claim = phrase(access=quote_access(node), name=name, when="")
    finding = Finding(
        "index-out-of-range",
        *access_span(node),
        say.BECAUSE(claim=claim, detail=detail),
        notes=route(where) + _value_notes(node.index, where),
        help=_index_help(node, functions[where.function_name()]),
        details=BadIndex(is_past_end=index >= 0),
    )
    return Fault(finding, length, detail)


def bad_character(node: ast.StmtCall, code: int, where: Activation) -> Fault:
    argument, detail = node.arguments[0], flow.CODE_IS(value=code)
    finding = Finding(
        "char-out-of-range",
        argument.start,
        argument.end,
        say.BECAUSE(claim=flow.NO_CHARACTER(when=""), detail=detail),
        notes=route(where) + _value_notes(argument, where),
        help=flow.CHARACTER_HELP(),
    )
    return Fault(finding, is_fatal=False)


def control_character(node: ast.StmtCall, code: int, where: Activation) -> Finding:
    argument = node.arguments[0]
    return Finding(
        "control-character",
        argument.start,
        argument.end,
        say.SHOWS_NOTHING(code=code),
        notes=route(where),
        help=say.PUT_NUM_HELP(),
    )


def overflow(node: ast.Binary, value: int, where: Activation) -> Fault:
    message = say.OVERFLOW(code=quote(node), value=value)
    notes = route(where) + _value_notes(node, where)
    return Fault(
        Finding(
            "integer-overflow", node.start, node.end, message, notes=notes, help=say.OVERFLOW_HELP()
        )
    )


def _value_notes(node: ast.Expr, where: Activation) -> list[Remark]:
    values = values_in(node, where.frame)
    return [(node.start, node.end, say.HERE(values=values))] if values else []


def _index_help(node: Access, function: ast.Function) -> Message:
    """The flow analysis knows a guard by `#v`. One such as `i < n` shows only in a run."""
    index_names = {use.name for use in uses_in(node.index)}
    guard = None
    for junction in _around(node.start, function):
        if (
            isinstance(junction, ast.ExprAnd | ast.ExprOr)
            and junction.right.start <= node.start < junction.right.end
        ):
            guard = junction
    if (
        guard
        and guard.left.end - guard.left.start <= _LONGEST_GUARD
        and _bounds_one_of(guard.left, index_names)
    ):
        return say.BOTH_SIDES_HELP(operator=guard.operator, advice=flow.EAGER_GUARD_HELP())
    return flow.INDEX_HELP(name=node.name)


def _around(offset: int, node: Node | str) -> Iterator[Node]:
    """The nodes that hold the offset, outermost first. Names come before a node's other parts."""
    while isinstance(node, Node) and node.start <= offset < node.end:
        yield node
        parts = node.children()
        after = bisect_right(parts, offset, key=lambda part: getattr(part, "start", -1))
        if not after:
            return
        node = parts[after - 1]


def _bounds_one_of(test: ast.Expr, names: set[str]) -> bool:
    """Whether it compares one of the variables with something, without reading an element."""
    for part in walk(test):
        if isinstance(part, ast.ExprLt | ast.ExprLe | ast.ExprGt | ast.ExprGe):
            uses = uses_in(part)
            reads_element = any(isinstance(use, ast.ExprVecDeref) for use in uses)
            if not reads_element and any(use.name in names for use in uses):
                return True
    return False
