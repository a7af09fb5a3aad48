"""What the pipeline needs from a language."""

from abc import ABC, abstractmethod
from collections.abc import Set

from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.model.tokens import Token
from cucaracha_lint.core.model.tree import Node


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
