"""Where two texts part."""

from collections.abc import Sequence


def first_difference(one: Sequence[object], other: Sequence[object]) -> int:
    """The first index at which they differ, or the length of the shorter if it starts the other."""
    pairs = enumerate(zip(one, other, strict=False))
    return next((index for index, (a, b) in pairs if a != b), min(len(one), len(other)))
