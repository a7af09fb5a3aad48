"""The base of every language's AST, and its text format."""

from __future__ import annotations

from collections.abc import Iterator, Sequence


class Node:
    """An AST node. `start` and `end` are offsets into the source text, in code points."""

    __slots__ = ("end", "start")

    start: int
    end: int

    def label(self) -> str:
        """The name that the language's definition gives this kind of node."""
        return type(self).__name__

    def children(self) -> Sequence[Node | str]:
        """What the text format prints under this node, in order."""
        return ()


def dump_lines(root: Node) -> Iterator[str]:
    return (f"{'  ' * depth}{text}\n" for text, depth, _ in dump_items(root))


def dump_items(root: Node) -> Iterator[tuple[str, int, Node]]:
    """For each line of the AST's text: what it says, its depth, and the node that it is part of."""
    pending: list[tuple[Node | str, int, Node]] = [(root, 0, root)]
    while pending:
        item, depth, parent = pending.pop()
        if isinstance(item, str):
            yield item, depth, parent
        else:
            yield f"({item.label()}", depth, item
            pending.append((")", depth, item))
            pending.extend((child, depth + 1, item) for child in reversed(item.children()))


def walk(root: Node) -> Iterator[Node]:
    """Every node, parents first, in the order of the text."""
    pending: list[Node | str] = [root]
    while pending:
        node = pending.pop()
        if isinstance(node, Node):
            yield node
            pending += node.children()[::-1]
