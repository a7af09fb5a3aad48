"""What the pipeline needs from a language."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Set
from typing import TYPE_CHECKING, NamedTuple

from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.model.tree import Node

if TYPE_CHECKING:
    from cucaracha_lint.core.model.tokens import Token

DEFAULT_RUN_STEPS = 2_000_000


class Warnings(NamedTuple):
    on: Set[str] = frozenset()
    # Those that `ignore` names, unlike those that are just off.
    ignored: Set[str] = frozenset()

    def selecting(self, rules: Set[str]) -> "Warnings":
        return Warnings(self.on | rules, self.ignored - rules)

    def ignoring(self, rules: Set[str]) -> "Warnings":
        return Warnings(self.on - rules, self.ignored | rules)


class RunBudget:
    """How far a trial run may go. With no steps there is none."""

    def __init__(
        self,
        steps: int = DEFAULT_RUN_STEPS,
        pause: Callable[[], None] = lambda: None,
        *,
        is_deferred: bool = False,
    ) -> None:
        self.steps = steps
        # Called every few milliseconds. It may raise, to abandon the check.
        self.pause = pause
        # Whether the run is left for a later check, so that what it may disprove should wait.
        self.is_deferred = is_deferred


class Style(NamedTuple):
    """How a correction writes new code: its comments' locale, and one level of indentation."""

    locale: str = "en"
    indent: str = "  "


# For a caller that has no settings.
DEFAULT_STYLE = Style()


class Checked:
    def __init__(self, findings: list[Finding], unexplored: Set[str] = frozenset()) -> None:
        self.findings = findings
        # Warnings that may have been missed, because no trial run got to the program's end.
        self.unexplored = unexplored


class Fixing:
    """What all the rounds of fixing one text share."""

    def __init__(
        self, unfixed_text: str, warnings: Set[str], style: Style, *, is_unsafe: bool
    ) -> None:
        self.unfixed_text = unfixed_text
        # Those whose suggestions count.
        self.warnings = warnings
        self.style = style
        self.is_unsafe = is_unsafe
        # Whether an earlier round has met one.
        self.had_syntax_errors = False
        # The rounds share one budget for finding the causes of errors.
        self.work_on_causes = 0


class Round:
    """The findings for one round of fixing."""

    def __init__(self, findings: list[Finding], is_cut_short: bool, explained: int = 0) -> None:
        self.findings = findings
        # Whether there are more, so that their number does not say how broken the text is.
        self.is_cut_short = is_cut_short
        # How many characters went to the slow parser that explains errors.
        self.explained = explained


class FrontEnd(ABC):
    """A language's parser and checks. Each method takes text within the input limits."""

    @abstractmethod
    def find_too_deep(self, text: str) -> int | None:
        """The offset at which the text passes the nesting limit, if it does."""

    @abstractmethod
    def tokens(self, text: str) -> tuple[list[tuple[str, "Token"]], list[Finding]]:
        """Each token with its class under the definition's name, and the lexical errors."""

    @abstractmethod
    def parse(self, text: str) -> tuple[Node, list[Finding]]:
        """The AST of what parses, and the syntax errors."""

    @abstractmethod
    def check(self, text: str, warnings: Warnings, budget: RunBudget, style: Style) -> Checked:
        """Every error, and at least the warnings asked for."""

    @abstractmethod
    def check_for_fixes(self, text: str, fixing: Fixing) -> Round:
        """The cap on shown errors does not apply here."""
