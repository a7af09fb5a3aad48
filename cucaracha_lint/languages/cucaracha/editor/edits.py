"""What changed between two versions of a text."""

from collections.abc import Callable
from typing import NamedTuple

from tree_sitter import Tree


class Edit(NamedTuple):
    """One replacement, which covers every change."""

    start: int
    old_end: int
    new_end: int


def edit_between(old: str, new: str) -> Edit:
    def agree_from_start(near: int, far: int) -> bool:
        return old[near:far] == new[near:far]

    def agree_from_end(near: int, far: int) -> bool:
        return old[len(old) - far : len(old) - near] == new[len(new) - far : len(new) - near]

    shorter = min(len(old), len(new))
    start = _longest_match(shorter, agree_from_start)
    kept = _longest_match(shorter - start, agree_from_end)
    return Edit(start, len(old) - kept, len(new) - kept)


def record_edit(tree: Tree, edit: Edit, old: str, new: str) -> None:
    """Tell the tree of `old` what changed, so that parsing `new` can reuse the rest."""
    start, old_end, new_end = edit
    row = old.count("\n", 0, start)

    def point(text: str, offset: int) -> tuple[int, int]:
        return row + text.count("\n", start, offset), offset - text.rfind("\n", 0, offset) - 1

    tree.edit(start, old_end, new_end, point(old, start), point(old, old_end), point(new, new_end))


def _longest_match(most: int, agree: Callable[[int, int], bool]) -> int:
    """By halving. `agree` compares the two texts between two distances from one end."""
    least = 0
    while least < most:
        middle = (least + most + 1) // 2
        if agree(least, middle):
            least = middle
        else:
            most = middle - 1
    return least
