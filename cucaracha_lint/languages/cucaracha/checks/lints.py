"""Warnings about one function that need no flow analysis."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Set

from ....core.findings import Finding
from .. import ast
from ..names import Named, name_span, quote
from . import wording as say

_LARGEST_PORTABLE = "2147483647"
_LONGEST_PORTABLE_NAME = 64


def of_number(node: ast.ExprConstNum) -> Iterator[Finding]:
    if (len(node.digits), node.digits) > (len(_LARGEST_PORTABLE), _LARGEST_PORTABLE):
        yield Finding("integer-too-large", node.start, node.end, say.INTEGER_TOO_LARGE())


def of_grouping(node: ast.Binary, left: ast.ExprOr) -> Iterator[Finding]:
    """`a and b or c` groups as in other languages, so only `a or b and c` is reported."""
    parenthesised = left.start != node.start
    if isinstance(node, ast.ExprAnd) and not parenthesised:
        usual = ast.ExprOr(0, 0, left.left, ast.ExprAnd(0, 0, left.right, node.right))
        yield Finding(
            "mixed-and-or",
            node.start,
            node.end,
            say.MIXED_AND_OR(meaning=quote(node)),
            help=say.MIXED_AND_OR_HELP(usual=quote(usual)),
        )


def of_names(
    function: ast.Function, origins: Mapping[str, ast.Parameter | ast.StmtAssign], read: Set[str]
) -> Iterator[Finding]:
    if len(function.name) > _LONGEST_PORTABLE_NAME:
        yield _too_long(function)
    for name, origin in origins.items():
        if len(name) > _LONGEST_PORTABLE_NAME:
            yield _too_long(origin)
        if name not in read and not name.startswith("_"):
            if isinstance(origin, ast.Parameter):
                rule, message = "unused-parameter", say.UNUSED_PARAMETER(name=name)
            else:
                rule, message = "unused-variable", say.UNUSED_VARIABLE(name=name)
            yield Finding(rule, *name_span(origin), message, help=say.UNUSED_HELP(name=name))
    seen: dict[str, ast.Parameter] = {}
    for parameter in function.parameters:
        name = parameter.name
        first = seen.setdefault(name, parameter)
        if first is not parameter:
            yield Finding(
                "duplicate-parameter",
                *name_span(parameter),
                say.DUPLICATE_PARAMETER(function=function.name, name=name),
                notes=[(*name_span(first), say.FIRST_DEFINED_HERE(name=name))],
                help=say.DUPLICATE_PARAMETER_HELP(name=name),
            )


def _too_long(node: Named) -> Finding:
    message = say.IDENTIFIER_TOO_LONG(length=len(node.name))
    return Finding("identifier-too-long", *name_span(node), message)
