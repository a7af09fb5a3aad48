"""What a language can tell an editor about one open document."""

from __future__ import annotations

from typing import NamedTuple

from .front_end import FrontEnd

Extent = tuple[int, int]


class Definition(NamedTuple):
    name: str
    detail: str
    kind: str
    whole: Extent
    name_at: Extent
    children: tuple[Definition, ...] = ()


class Mention(NamedTuple):
    """A name in the text: its type or signature, and where it is defined, if in this file."""

    at: Extent
    description: str
    defined_at: Extent | None


class Editor:
    """Each answer is about the text that `front_end` last checked. By default there are none."""

    def __init__(self, front_end: FrontEnd) -> None:
        self.front_end = front_end

    def definitions(self) -> list[Definition]:
        return []

    def mention_at(self, offset: int) -> Mention | None:
        return None

    def highlights(self) -> list[tuple[int, int, str]]:
        """In order, each with the name of its capture in the grammar's highlight query."""
        return []
