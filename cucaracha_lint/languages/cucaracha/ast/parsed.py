"""What parsing hands to the static rules."""

from __future__ import annotations

from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha import ast


class Parsed:
    """The functions of a text that parse, and what is known about the rest of it."""

    def __init__(self, functions: list[ast.Function]) -> None:
        self.functions = functions
        self.errors: list[Finding] = []
        # Those of the functions that are as their certain fixes would leave them.
        self.repaired: list[ast.Function] = []
        # Broken functions whose headers parse, each with an empty body.
        self.headers: list[ast.Function] = []
        # Names that the broken text may define, and names that it may call.
        self.maybe_defined: set[str] = set()
        self.maybe_called: set[str] = set()
        self.may_define_anything = False
        # How many characters the explainer has read.
        self.explained = 0

    def extend(self, other: Parsed) -> None:
        self.functions += other.functions
        if other.errors or other.may_define_anything:
            self.errors += other.errors
            self.repaired += other.repaired
            self.explained += other.explained
            self.headers += other.headers
            self.maybe_defined |= other.maybe_defined
            self.maybe_called |= other.maybe_called
            self.may_define_anything |= other.may_define_anything
