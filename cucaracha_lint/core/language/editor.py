"""What a language can tell an editor about one open document."""

from __future__ import annotations

from typing import NamedTuple

from cucaracha_lint.core.messages.phrases import Message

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


class Occurrence(NamedTuple):
    at: Extent
    # A function's header, a parameter, or a variable's first assignment.
    is_definition: bool


class Completion(NamedTuple):
    name: str
    kind: str
    detail: str = ""


class CallInProgress(NamedTuple):
    """The callee's header, the parameters in it, and the one whose argument is being typed."""

    header: str
    parameters: list[str]
    active: int


class RenameRefusedError(Exception):
    def __init__(self, reason: Message) -> None:
        super().__init__(reason)
        self.reason = reason


class Editor:
    """Each answer is about the text that `front_end` last checked. By default there are none."""

    def __init__(self, front_end: FrontEnd) -> None:
        self.front_end = front_end

    def recognises(self, text: str) -> bool:
        """Whether any text, checked or not, is plainly in this language."""
        return False

    def definitions(self) -> list[Definition]:
        return []

    def mention_at(self, offset: int) -> Mention | None:
        return None

    def occurrences(self, offset: int) -> list[Occurrence]:
        """Every place of the name at this offset."""
        return []

    def places_to_rename(self, offset: int, new_name: str | None) -> list[Extent]:
        """Raises `RenameRefusedError`. With no new name, it judges only the old one."""
        return []

    def completions(self, offset: int) -> list[Completion]:
        return []

    def call_at(self, offset: int) -> CallInProgress | None:
        return None

    def inferred_types(self, extent: Extent) -> list[tuple[int, str]]:
        """Where each variable's name ends in the assignment that gives it a type, and that type."""
        return []

    def highlights(self) -> list[tuple[int, int, str]]:
        """In order, each with the name of its capture in the grammar's highlight query."""
        return []
