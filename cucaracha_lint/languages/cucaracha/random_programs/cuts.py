"""Cutting a span out of a list: of statements, functions, parameters or elements.

As with `reductions`, the shrinker checks whether the result is valid.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

from . import trees
from .places import PLAINEST, Place, read_in, without_orphans
from .trees import CALLS, READS, Tree, mapped, nodes

Cut = Callable[[Place, int, int], Iterator[Tree]]


def spans(count: int) -> Iterator[tuple[int, int]]:
    """Halves, quarters and so on down to single items. Later ones come first: less needs them."""
    size = count
    while size:
        yield from ((max(end - size, 0), end) for end in range(count, 0, -size))
        size = (size + 1) // 2 if size > 1 else 0


def _without(items: Sequence[Tree], start: int, end: int) -> tuple[Tree, ...]:
    return (*items[:start], *items[end:])


def fewer_statements(place: Place, start: int, end: int) -> Iterator[Tree]:
    """Of a block. What later statements need of these is kept as constants."""
    statements = place.tree.parts
    gone = statements[start:end]
    rest = place.becomes(place.tree.with_parts(_without(statements, start, end)))
    function = rest.parts[place.path[0]]
    known = {each.name for each in function.parts[:-1]}
    needed = set()
    for _, each in trees.places(function):
        if each.kind in READS and each.name not in known:
            needed.add(each.name)
        elif each.kind == "StmtAssign" and each.name not in read_in(each):
            known.add(each.name)
    kept = {
        each.name: trees.assignment(each.name, place.constant_for(each.parts[0]))
        for _, each in trees.places(trees.block(gone))
        if each.kind == "StmtAssign" and each.name in needed
    }
    returns = [
        each.with_parts([place.constant_for(each.parts[0])])
        for each in gone
        if each.kind == "StmtReturn"
    ]
    new = (*statements[:start], *kept.values(), *returns, *statements[end:])
    smaller = place.becomes(place.tree.with_parts(new))
    yield without_orphans(smaller, place.program)
    if end - start == 1:  # A function may break the compiler without being called.
        yield smaller


def fewer_items(place: Place, start: int, end: int) -> Iterator[Tree]:
    """Of a program's functions, a literal's elements, or a function's parameters."""
    tree = place.tree
    if tree.kind == "Program":
        yield tree.with_parts(_without(tree.parts, start, end))
    elif tree.kind in ("ExprVecMake", *CALLS):  # Only a parser's test can lose an argument alone.
        yield place.becomes(tree.with_parts(_without(tree.parts, start, end)))
    elif tree.kind == "Function" and end < len(tree.parts):
        yield _without_parameters(place, start, end)


def _without_parameters(place: Place, start: int, end: int) -> Tree:
    """One that is still read becomes a variable."""
    function = place.tree
    *parameters, body = function.parts
    calls = [
        each for each in nodes(place.program) if each.kind in CALLS and each.name == function.name
    ]
    arguments = calls[0].parts if calls and len(calls[0].parts) == len(parameters) else None
    read = read_in(body)
    assignments = [
        trees.assignment(
            each.name,
            place.constant_for(arguments[index]) if arguments else PLAINEST[each.type][0],
        )
        for index, each in enumerate(parameters)
        if start <= index < end and each.name in read
    ]
    new = function.with_parts(
        [*_without(parameters, start, end), trees.block([*assignments, *body.parts])]
    )

    def shortened(tree: Tree) -> Tree:
        is_call = tree.kind in CALLS and tree.name == function.name
        return tree.with_parts(_without(tree.parts, start, end)) if is_call else tree

    return mapped(place.becomes(new), shortened)
