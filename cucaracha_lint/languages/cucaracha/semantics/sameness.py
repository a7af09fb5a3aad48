"""Whether two pieces of code are the same, and whether they are sure to have the same value."""

from __future__ import annotations

from collections.abc import Hashable

from cucaracha_lint.core.model.tree import Node, walk
from cucaracha_lint.languages.cucaracha.syntax import ast

from .checked_function import CheckedFunction


def shape_of(node: Node) -> Hashable:
    """Equal for code that differs only in layout, comments and needless parentheses."""
    parts = [each if isinstance(each, str) else shape_of(each) for each in node.children()]
    return type(node), *parts


def is_same(one: Node, other: Node) -> bool:
    if type(one) is not type(other):
        return False
    parts, other_parts = one.children(), other.children()
    if len(parts) != len(other_parts):
        return False
    for part, other_part in zip(parts, other_parts, strict=True):
        if isinstance(part, str) or isinstance(other_part, str):
            if part != other_part:
                return False
        elif not is_same(part, other_part):
            return False
    return True


def may_change_a_vector(node: Node, checked: CheckedFunction) -> bool:
    """Only then can two calls with the same arguments differ: there are no globals and no input."""
    return any(
        isinstance(argument, ast.ExprVar) and checked.types.get(argument.name) == "Vec"
        for call in walk(node)
        if isinstance(call, ast.ExprCall | ast.StmtCall)
        for argument in call.arguments
    )
