"""Running tree-sitter, without ever waiting for its error recovery."""

from __future__ import annotations

from bisect import bisect_left

from tree_sitter import Language, Parser, Tree

_READ_SIZE = 1 << 16


def one_byte_each(text: str) -> bytes:
    """The text as tree-sitter gets it, so that its byte offsets are our code point offsets.

    A character beyond ASCII becomes `?`, which like it is valid only in a comment.
    """
    return text.encode("ascii", "replace")


def parse(grammar: Language, data: bytes, old_tree: Tree | None = None) -> Tree | None:
    """The tree, or None for text that the grammar refuses."""
    parser = Parser(grammar)

    def read(offset: int, _point: object) -> bytes:
        return data[offset : offset + _READ_SIZE]

    def give_up(_offset: int, has_error: bool) -> bool:
        # Recovery can take minutes on text in another language, and we do not use it.
        return has_error

    try:
        if old_tree is None:
            tree = parser.parse(read, progress_callback=give_up)
        else:
            tree = parser.parse(read, old_tree, progress_callback=give_up)
    except ValueError:  # What a cancelled parse raises.
        return None
    return None if tree.root_node.has_error else tree


def record_edit(tree: Tree, old: bytes, new: bytes) -> None:
    """Tell the tree of `old` what changed, so that parsing `new` can reuse the rest."""
    start = _common_prefix(old, new)
    kept = _common_suffix(old[start:], new[start:])
    old_end, new_end = len(old) - kept, len(new) - kept
    row = old.count(b"\n", 0, start)

    def point(data: bytes, offset: int) -> tuple[int, int]:
        return row + data.count(b"\n", start, offset), offset - data.rfind(b"\n", 0, offset) - 1

    tree.edit(start, old_end, new_end, point(old, start), point(old, old_end), point(new, new_end))


def _common_prefix(left: bytes, right: bytes) -> int:
    sizes = range(1, min(len(left), len(right)) + 1)
    return bisect_left(sizes, True, key=lambda size: not left.startswith(right[:size]))


def _common_suffix(left: bytes, right: bytes) -> int:
    sizes = range(1, min(len(left), len(right)) + 1)
    return bisect_left(sizes, True, key=lambda size: not left.endswith(right[-size:]))
