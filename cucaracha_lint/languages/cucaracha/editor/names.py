"""Where a name is used. A function and a variable may share one."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from cucaracha_lint.core.language.editor import Extent, Occurrence
from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Call, Named, name_span


class Use(NamedTuple):
    node: Named
    function: ast.Function

    @property
    def is_function(self) -> bool:
        return isinstance(self.node, Call | ast.Function)


def function_around(program: Program, offset: int) -> ast.Function | None:
    """A cursor just after a function's last character is still in it."""
    return program.function_at(offset) or program.function_at(offset - 1)


def use_at(program: Program, offset: int) -> Use | None:
    function = function_around(program, offset)
    for use in _uses_in(function) if function else ():
        start, end = name_span(use.node)
        if start <= offset <= end:
            return use
    return None


def _uses_in(function: ast.Function) -> Iterator[Use]:
    return (Use(node, function) for node in walk(function) if isinstance(node, Named) and node.name)


def uses_like(program: Program, use: Use, name: str) -> list[Use]:
    """The uses of that name, as a function or as a variable of the same function as `use`."""
    functions = program.parsed.functions if use.is_function else [use.function]
    return [
        each
        for function in functions
        for each in _uses_in(function)
        if each.node.name == name and each.is_function == use.is_function
    ]


def occurrences(program: Program, use: Use) -> list[Occurrence]:
    origin = program.checked_at(use.function.start).origins.get(use.node.name)
    # `n += 1` both reads and assigns at one place.
    defines: dict[Extent, bool] = {}
    for each in uses_like(program, use, use.node.name):
        at = name_span(each.node)
        is_definition = each.node is origin or isinstance(each.node, ast.Function)
        defines[at] = defines.get(at, False) or is_definition
    return [Occurrence(*each) for each in sorted(defines.items())]
