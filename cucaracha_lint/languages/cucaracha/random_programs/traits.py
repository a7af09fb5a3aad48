"""What a program has that a compiler's bug might depend on."""

from __future__ import annotations

import re
from collections.abc import Iterator

from .printing import PLAIN
from .renaming import names_in
from .shrinker import Specimen
from .strict_run import Value
from .trees import (
    ARITHMETIC,
    CALLS,
    COMPARISONS,
    LOGIC,
    OPERATORS,
    PLAINEST_OPERATORS,
    PREDEFINED,
    Tree,
    nodes,
)

Trait = tuple[str | int | None, ...]
Traits = frozenset[Trait]

_PLAIN_NAME = re.compile(r"[a-z][0-9]*")
_LARGEST_SIZE = 40
# A value has a trait for each of these powers of two that it reaches.
_WIDTHS = (7, 8, 15, 16, 31, 32, 53)
_LISTS = ("Block", "Program", "Function", "ExprVecMake", *CALLS)
_TELLING_OPERATORS = OPERATORS - PLAINEST_OPERATORS
_CONSTANTS = ("ExprConstNum", "ExprConstBool")
_FAMILIES = {
    **dict.fromkeys(ARITHMETIC, "arithmetic"),
    **dict.fromkeys(COMPARISONS, "comparison"),
    **dict.fromkeys(LOGIC, "logic"),
    **dict.fromkeys(CALLS, "call"),
    **dict.fromkeys(("StmtIf", "StmtIfElse", "StmtWhile"), "condition"),
}


def traits_of(specimen: Specimen) -> Traits:
    """A size is a trait at each step up to it, so a larger program has those of a smaller."""
    program, layout = specimen.tree, specimen.layout
    found: set[Trait] = set(_of_node(program, 0, 0, specimen.values))
    for function in program.parts:
        variables = {each.name for each in nodes(function) if each.kind == "StmtAssign"}
        found.update(_up_to("variables", len(variables)))
    for name in names_in(program):
        if not _PLAIN_NAME.fullmatch(name):
            found.update([("odd name",), ("name", name)])
    if layout.gap is not None:
        found.add(("gap", layout.gap))
    if layout.parentheses != PLAIN.parentheses:
        found.add(("parentheses",))
    return frozenset(found)


def likeness(one: Traits, other: Traits) -> float:
    """Of two shrunk programs, from 0 to 1. Which odd names they have does not count.

    Shrinking would have put a plainer operator in the place of any that did not matter. So two
    programs with different ones left show different bugs.
    """
    if any(((each, "") in one) != ((each, "") in other) for each in _TELLING_OPERATORS):
        return 0
    one, other = (
        frozenset(each for each in traits if each[0] != "name") for traits in (one, other)
    )
    return len(one & other) / len(one | other)


def _of_node(tree: Tree, waiting: int, nesting: int, values: dict[int, Value]) -> Iterator[Trait]:
    """`waiting` counts the partial results that must be kept while this is computed."""
    for kind in _kinds_of(tree):
        yield from _of_kind(kind, tree, waiting, values)
    if tree.is_expression:
        yield from _up_to("results waiting", waiting)
        yield from (("value", size) for size in _sizes_of(values.get(id(tree))))
    if tree.kind == "Block":
        nesting += 1
        yield from _up_to("nesting", nesting)
    has_operands = tree.is_expression or tree.kind in ("StmtCall", "StmtVecAssign")
    for index, part in enumerate(tree.parts):
        # An element is stored at once, but an operand or an argument waits for the next.
        before = min(index, 1) if tree.kind == "ExprVecMake" else index
        yield from _of_node(part, waiting + before if has_operands else 0, nesting, values)


def _of_kind(kind: str, tree: Tree, waiting: int, values: dict[int, Value]) -> Iterator[Trait]:
    if tree.kind in _CONSTANTS:  # It is what shrinking leaves of an operand that does not matter.
        return
    yield kind, tree.type
    yield from _up_to(f"{kind} with results waiting", waiting)
    yield from ((kind, size) for size in _sizes_of(values.get(id(tree))))
    is_list = tree.kind in _LISTS
    if is_list:
        yield from _up_to(f"items of {kind}", len(tree.parts))
    for index, part in enumerate(tree.parts):
        position = None if is_list else index
        forms = () if part.kind in _CONSTANTS else _kinds_of(part)
        yield from ((kind, position, each) for each in (*forms, *_sizes_of(values.get(id(part)))))
    if tree.kind in COMPARISONS and len({values.get(id(each)) for each in tree.parts}) == 1:
        yield kind, "equal operands"


def _kinds_of(tree: Tree) -> tuple[str, ...]:
    """Its own, and that of the family with which it may share a compiler's code."""
    if tree.kind == "StmtCall" and tree.name in PREDEFINED:
        return tree.name, "printing"
    return (tree.kind, _FAMILIES[tree.kind]) if tree.kind in _FAMILIES else (tree.kind,)


def _up_to(measure: str, size: int) -> Iterator[Trait]:
    return ((measure, step) for step in range(1, min(size, _LARGEST_SIZE) + 1))


def _sizes_of(value: Value) -> Iterator[str]:
    if isinstance(value, list):
        yield "a vector" if value else "empty"
    elif type(value) is int:
        if value < 0:
            yield "negative"
        yield from (f"{width} bits" for width in _WIDTHS if abs(value) >> width)
