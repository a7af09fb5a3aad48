"""Giving a program the names that a person would."""

from __future__ import annotations

from collections.abc import Set
from functools import partial

from .names import PLAIN_FUNCTIONS, PLAIN_VARIABLES, first_free
from .places import Place
from .strict_run import Value
from .trees import CALLS, PREDEFINED, READS, Tree, mapped, nodes, places, variable

_OF_FUNCTIONS = ("Function", *CALLS)
_OF_VARIABLES = ("Parameter", "StmtAssign", *READS)


def names_in(program: Tree) -> list[str]:
    """In the order of the text, less those that the language fixes."""
    named = (each for _, each in places(program) if each.kind in (*_OF_FUNCTIONS, *_OF_VARIABLES))
    return list(dict.fromkeys(each.name for each in named if not _is_fixed(each)))


def renamed(program: Tree, values: dict[int, Value], kept: Set[str]) -> Tree:
    """With plain names in the order of the text, for all but those that are `kept`."""
    of_functions: dict[str, str] = {}
    for each in (*program.parts, *nodes(program)):
        if each.kind in _OF_FUNCTIONS and not (
            each.name in kept or each.name in of_functions or _is_fixed(each)
        ):
            of_functions[each.name] = first_free(PLAIN_FUNCTIONS, {*kept, *of_functions.values()})
    functions = []
    for index, function in enumerate(program.parts):
        place = Place(program, (index,), function, values)
        of_variables: dict[str, str] = {}
        for _, each in places(function):
            if (
                each.kind in _OF_VARIABLES
                and each.name not in kept
                and each.name not in of_variables
            ):
                plain = PLAIN_VARIABLES[place.type_of(variable(each.name))]
                of_variables[each.name] = first_free(plain, {*kept, *of_variables.values()})
        functions.append(mapped(function, partial(_with_name, of_functions, of_variables)))
    return program.with_parts(functions)


def _is_fixed(tree: Tree) -> bool:
    return tree.kind in _OF_FUNCTIONS and tree.name in ("main", *PREDEFINED)


def _with_name(of_functions: dict[str, str], of_variables: dict[str, str], tree: Tree) -> Tree:
    if tree.kind in _OF_FUNCTIONS:
        return tree._replace(name=of_functions.get(tree.name, tree.name))
    if tree.kind in _OF_VARIABLES:
        return tree._replace(name=of_variables.get(tree.name, tree.name))
    return tree
