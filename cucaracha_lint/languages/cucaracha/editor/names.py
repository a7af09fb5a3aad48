"""Where a name is used. A function and a variable may share one."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from cucaracha_lint.core.language.editor import Extent, Occurrence, Offset
from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Call, Named, name_span

from .incremental import IncrementalFrontEnd


class Use(NamedTuple):
    node: Named
    function: ast.Function

    @property
    def is_function(self) -> bool:
        return isinstance(self.node, Call | ast.Function)


def use_at(state: IncrementalFrontEnd, offset: Offset) -> Use | None:
    found = state.function_at(offset)
    if found is None:
        return None
    function, own = found
    for use in _uses_in(function):
        start, end = name_span(use.node)
        if start <= own <= end:
            return use
    return None


def _uses_in(function: ast.Function) -> Iterator[Use]:
    return (Use(node, function) for node in walk(function) if isinstance(node, Named) and node.name)


def uses_like(state: IncrementalFrontEnd, use: Use, name: str) -> list[Use]:
    """The uses of that name, as a function or as a variable of the same function as `use`."""
    functions = list(state.functions) if use.is_function else [use.function]
    return [
        each
        for function in functions
        for each in _uses_in(function)
        if each.node.name == name and each.is_function == use.is_function
    ]


def occurrences(state: IncrementalFrontEnd, use: Use) -> list[Occurrence]:
    origin = state.functions[use.function].origins.get(use.node.name)
    # `n += 1` both reads and assigns at one place.
    defines: dict[Extent, bool] = {}
    for each in uses_like(state, use, use.node.name):
        at = state.real_extent(name_span(each.node))
        is_definition = each.node is origin or isinstance(each.node, ast.Function)
        defines[at] = defines.get(at, False) or is_definition
    return [Occurrence(*each) for each in sorted(defines.items())]
