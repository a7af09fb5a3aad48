"""What a program has that a compiler's bug might depend on."""

from __future__ import annotations

import re
from collections.abc import Iterator

from .printing import PLAIN
from .renaming import names_in
from .shrinker import Specimen
from .strict_run import Value
from .trees import CALLS, OPERATORS, PREDEFINED, Tree, nodes

Trait = tuple[str | int | None, ...]

_PLAIN_NAME = re.compile(r"[a-z][0-9]*")
_LARGEST_SIZE = 40
# A value has a trait for each of these powers of two that it reaches.
_WIDTHS = (7, 8, 15, 16, 31, 32, 53)
_LISTS = ("Block", "Program", "Function", "ExprVecMake", *CALLS)


def traits_of(specimen: Specimen) -> frozenset[Trait]:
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


def _of_node(tree: Tree, waiting: int, nesting: int, values: dict[int, Value]) -> Iterator[Trait]:
    """`waiting` counts the partial results that must be kept while this is computed."""
    kind = _kind(tree)
    yield (kind,)
    if tree.type:
        yield kind, tree.type
    if tree.is_expression and not kind.startswith("ExprConst"):
        yield from _up_to(f"{kind} with results waiting", waiting)
    if tree.is_expression:
        yield from _up_to("results waiting", waiting)
    if tree.kind in _LISTS and kind not in PREDEFINED:
        yield from _up_to(f"items of {kind}", len(tree.parts))
    if tree.kind == "Block":
        yield from _up_to("nesting", nesting)
    for size in _sizes_of(values.get(id(tree))):
        yield from [("value", size), (kind, size)]
    for index, part in enumerate(tree.parts):
        position = None if tree.kind in _LISTS else index
        # A constant is no trait: it is what shrinking leaves of an operand that does not matter.
        if not part.kind.startswith("ExprConst"):
            yield kind, position, _kind(part)
        yield from ((kind, position, size) for size in _sizes_of(values.get(id(part))))
        is_beside_others = part.is_expression and (
            tree.is_expression or tree.kind in ("StmtCall", "StmtVecAssign")
        )
        yield from _of_node(
            part,
            waiting + index if is_beside_others else 0,
            nesting + (tree.kind == "Block"),
            values,
        )
    if tree.kind in OPERATORS and len({repr(values.get(id(each))) for each in tree.parts}) == 1:
        yield kind, "equal operands"


def _kind(tree: Tree) -> str:
    return tree.name if tree.kind == "StmtCall" and tree.name in PREDEFINED else tree.kind


def _up_to(measure: str, size: int) -> Iterator[Trait]:
    return ((measure, step) for step in range(1, min(size, _LARGEST_SIZE) + 1))


def _sizes_of(value: Value) -> Iterator[str]:
    if isinstance(value, list):
        yield "a vector" if value else "empty"
    elif type(value) is int:
        if value < 0:
            yield "negative"
        yield from (f"{width} bits" for width in _WIDTHS if abs(value) >> width)
