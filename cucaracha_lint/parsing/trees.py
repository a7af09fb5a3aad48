"""Running tree-sitter, without ever waiting for its error recovery."""

from __future__ import annotations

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
    kept = _common_prefix(old[start:][::-1], new[start:][::-1])
    old_end, new_end = len(old) - kept, len(new) - kept
    tree.edit(
        start, old_end, new_end, _point(old, start), _point(old, old_end), _point(new, new_end)
    )


def _common_prefix(left: bytes, right: bytes) -> int:
    low, high = 0, min(len(left), len(right))
    while low < high:
        middle = (low + high + 1) // 2
        if left[low:middle] == right[low:middle]:
            low = middle
        else:
            high = middle - 1
    return low


def _point(data: bytes, offset: int) -> tuple[int, int]:
    return data.count(b"\n", 0, offset), offset - data.rfind(b"\n", 0, offset) - 1
