"""A place in a program that is being shrunk, and what every edit there needs to know."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from . import trees
from .strict_run import Value
from .trees import CALLS, READS, Path, Tree, nodes, replaced

PLAINEST = {
    "Int": (trees.number(0), trees.number(1)),
    "Bool": (trees.truth(True), trees.truth(False)),
    "Vec": (trees.vector([]), trees.vector([trees.number(0)])),
}


class Place(NamedTuple):
    program: Tree
    path: Path
    tree: Tree
    # By `id`, a value that each expression has in the program's run, if it can be run.
    values: Mapping[int, Value]

    @property
    def function(self) -> Tree:
        return self.program.parts[self.path[0]]

    def becomes(self, *new: Tree) -> Tree:
        return replaced(self.program, self.path, *new)

    def constant_for(self, expression: Tree) -> Tree:
        """Its own value, or a plain one of its type."""
        value = self.values.get(id(expression))
        if isinstance(value, list):
            return trees.vector(map(trees.number, value))
        if value is None:
            return PLAINEST[self.type_of(expression)][0]
        return trees.truth(value) if isinstance(value, bool) else trees.number(value)

    def type_of(self, expression: Tree) -> str:
        """A guess, in a parser's test that is not well typed."""
        kind, name, _, _ = expression
        if kind == "ExprCall":
            types = [each.type for each in self.program.parts if each.name == name]
            return types[0] if types and types[0] != "Unit" else "Int"
        if kind == "ExprVar":
            return self._type_of_variable(name)
        if kind in ("ExprConstBool", "ExprNot", *trees.LOGIC, *trees.COMPARISONS):
            return "Bool"
        return "Vec" if kind == "ExprVecMake" else "Int"

    def _type_of_variable(self, name: str) -> str:
        for _, each in trees.places(self.function):
            if each.kind == "Parameter" and each.name == name:
                return each.type
            if each.kind == "StmtAssign" and each.name == name:
                if each.parts[0].kind != "ExprVar":
                    return self.type_of(each.parts[0])
                value = self.values.get(id(each.parts[0]), 0)
                return {list: "Vec", bool: "Bool"}.get(type(value), "Int")
        return "Int"


def read_in(root: Tree) -> set[str]:
    return {each.name for each in nodes(root) if each.kind in READS}


def without_orphans(program: Tree, before: Tree) -> Tree:
    """Less the functions that `main` has ceased to reach."""
    orphans = _reached(before) - _reached(program)
    return program.with_parts(each for each in program.parts if each.name not in orphans)


def _reached(program: Tree) -> set[str]:
    functions = {each.name: each for each in program.parts}
    reached = ["main"]
    for name in reached:
        if name in functions:
            called = {each.name for each in nodes(functions[name]) if each.kind in CALLS}
            reached += called.difference(reached)
    return set(reached)
