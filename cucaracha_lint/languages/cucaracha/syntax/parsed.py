"""What parsing hands to the static rules."""

from __future__ import annotations

from cucaracha_lint.core.model.findings import Finding

from . import ast

# Even a round of fixing reads no further function after this many errors that have no fix.
MOST_UNFIXED = 1000


class Parsed:
    """The functions of a text, its syntax errors, and what stands between the functions."""

    def __init__(self, functions: list[ast.Function]) -> None:
        self.functions = functions
        self.errors: list[Finding] = []
        self.unfixed = 0
        # Each run of statements that are outside every function, and the variables of them all.
        self.outside: list[ast.Block] = []
        self.global_names: set[str] = set()
        # Whether it has more than those and functions that start with `fun`, such as `#include`.
        self.has_other_parts = False
        # Whether a function may be hidden in text that could not be read.
        self.may_define_anything = False
        # Whether there were too many errors to read it all.
        self.is_cut_short = False
        # How many characters error recovery has read.
        self.explained = 0

    def extend(self, other: Parsed) -> None:
        self.functions += other.functions
        if other.errors or other.is_cut_short:
            self.errors += other.errors
            self.unfixed += other.unfixed
            self.outside += other.outside
            self.global_names |= other.global_names
            self.has_other_parts |= other.has_other_parts
            self.may_define_anything |= other.may_define_anything
            self.is_cut_short |= other.is_cut_short
            self.explained += other.explained
