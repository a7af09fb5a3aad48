"""What the pipeline needs from a language."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Set
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ..parsing.tokens import Token
    from .editor import Editor
    from .findings import Finding
    from .tree import Node


class FrontEnd(ABC):
    """A language's parser and checks. Each method takes text within the input limits."""

    @abstractmethod
    def find_too_deep(self, text: str) -> int | None:
        """The offset at which the text passes the nesting limit, if it does."""

    @abstractmethod
    def tokens(self, text: str) -> tuple[list[tuple[str, Token]], list[Finding]]:
        """Each token with its class under the definition's name, and the lexical errors."""

    @abstractmethod
    def parse(self, text: str) -> tuple[Node, list[Finding]]:
        """The AST of what parses, and the syntax errors."""

    @abstractmethod
    def check(self, text: str, warnings: Set[str]) -> list[Finding]:
        """Every error, and at least the warnings asked for."""

    def check_for_fixes(self, text: str) -> list[Finding]:
        """Findings for one round of fixing, which no cap on their number should cut short."""
        return self.check(text, frozenset())


class Language:
    """What is known of a language without loading its front end, which is slow."""

    def __init__(
        self,
        *,
        name: str,
        suffix: str,
        errors: tuple[str, ...],
        warnings: tuple[str, ...],
        optional_warnings: tuple[str, ...] = (),
        comment_marker: str | None = None,
        front_end: Callable[[], FrontEnd],
        editor: Callable[[], Editor] | None = None,
    ) -> None:
        self.name = name
        self.suffix = suffix
        self.errors = errors
        self.default_warnings = warnings
        self.warnings = warnings + optional_warnings
        self.rules = errors + self.warnings
        self.comment_marker = comment_marker
        self.front_end = front_end
        # The server keeps one for each open document, so it may remember earlier texts.
        self.editor = editor
