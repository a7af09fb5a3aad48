"""Random choices that are the same on every system and in every version of Python."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from random import Random
from typing import TypeVar

_Item = TypeVar("_Item")


class Chance:
    """Python promises to keep only `random()` as it is, so everything is made from that."""

    def __init__(self, seed: int) -> None:
        self._next = Random(seed).random

    def happens(self, probability: float) -> bool:
        return self._next() < probability

    def between(self, low: int, high: int) -> int:
        """Both ends are included."""
        return min(low + int(self._next() * (high - low + 1)), high)

    def pick(self, items: Sequence[_Item]) -> _Item:
        return items[int(self._next() * len(items))]

    def shuffled(self, items: Iterable[_Item]) -> list[_Item]:
        return sorted(items, key=lambda _: self._next())
