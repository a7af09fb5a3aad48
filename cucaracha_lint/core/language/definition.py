"""A language's name and rules, and how to load the code that applies them."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from .front_end import FrontEnd

if TYPE_CHECKING:  # Linting needs none of these, and every import costs start-up time.
    from .editor import Editor
    from .execution import Executor, PrinterFinder


class Language:
    """What is known of a language without loading its front end, which is slow."""

    def __init__(
        self,
        *,
        name: str,
        suffix: str,
        ast_root: str,
        errors: tuple[str, ...],
        warnings: tuple[str, ...],
        optional_warnings: tuple[str, ...] = (),
        intent_warnings: frozenset[str] = frozenset(),
        parser_warnings: frozenset[str] = frozenset(),
        comment_marker: str | None = None,
        head_end: Callable[[str, int], int] | None = None,
        front_end: Callable[[], FrontEnd],
        editor: Callable[[], Editor] | None = None,
        execute: Executor | None = None,
        find_printer: PrinterFinder | None = None,
        format: Callable[[str, str], str | None] | None = None,
    ) -> None:
        self.name = name
        self.suffix = suffix
        # The name of the first node in the text of an AST.
        self.ast_root = ast_root
        self.errors = errors
        self.default_warnings = warnings
        self.warnings = warnings + optional_warnings
        self.rules = errors + self.warnings
        # They report code that is hardly what was meant, which a test has on purpose.
        self.intent_warnings = intent_warnings
        # The only ones that a parser's test gets: they are about its tokens and comments.
        self.parser_warnings = parser_warnings
        self.comment_marker = comment_marker
        # Where the statement at an offset ends, or its block starts. An ignore comment covers that.
        self.head_end = head_end
        self.front_end = front_end
        # The server keeps one for each open document, so it may remember earlier texts.
        self.editor = editor
        self.execute = execute
        self.find_printer = find_printer
        # Lays a text out, given one level of indentation. It gives None for a syntax error.
        self.format = format
