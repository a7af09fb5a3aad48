"""Warnings about one function that need no flow analysis."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Set
from functools import partial, reduce
from typing import cast

from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha import ast
from cucaracha_lint.languages.cucaracha.ast.queries import Named, name_span
from cucaracha_lint.languages.cucaracha.ast.quoting import quote

from . import wording as say

_LARGEST_PORTABLE = "2147483647"
_LONGEST_PORTABLE_NAME = 64


def large_number(node: ast.ExprConstNum) -> Iterator[Finding]:
    if (len(node.digits), node.digits) > (len(_LARGEST_PORTABLE), _LARGEST_PORTABLE):
        yield Finding("integer-too-large", node.start, node.end, say.INTEGER_TOO_LARGE())


def mixes_and_or(node: ast.Binary) -> bool:
    """`a and b or c` groups as in other languages, so only `a or b and c` does."""
    return type(node) is ast.ExprAnd and type(node.left) is ast.ExprOr and _is_link(node)


def _is_link(node: ast.Binary) -> bool:
    """Whether it continues a chain of `and` and `or`. A parenthesis would start before its left."""
    return isinstance(node.left, ast.ExprAnd | ast.ExprOr) and node.left.start == node.start


def mixed_and_or(chain: ast.Binary) -> Finding:
    return Finding(
        "mixed-and-or",
        chain.start,
        chain.end,
        say.MIXED_AND_OR(meaning=quote(chain)),
        help=say.MIXED_AND_OR_HELP(usual=quote(_grouped_as_in_c(chain))),
    )


def _grouped_as_in_c(chain: ast.Binary) -> ast.Expr:
    links = [chain]
    while _is_link(links[-1]):
        links.append(cast(ast.Binary, links[-1].left))
    alternatives = [links[-1].left]
    for link in reversed(links):
        if type(link) is ast.ExprAnd:
            alternatives[-1] = ast.ExprAnd(0, 0, alternatives[-1], link.right)
        else:
            alternatives.append(link.right)
    return reduce(partial(ast.ExprOr, 0, 0), alternatives)


def name_warnings(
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
