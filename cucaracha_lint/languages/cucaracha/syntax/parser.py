"""Text to functions, with whatever is known about the parts that do not parse."""

from __future__ import annotations

from ....core.findings import Finding
from ....parsing import trees
from .. import ast
from .convert import GRAMMAR, Converter


class Parsed:
    """A program, or a stretch of one."""

    def __init__(self, functions: list[ast.Function]) -> None:
        self.functions = functions
        self.errors: list[Finding] = []
        # Broken functions whose headers parse, each with an empty body.
        self.headers: list[ast.Function] = []
        # Names that the broken text may define, and names that it may call.
        self.maybe_defined: set[str] = set()
        self.maybe_called: set[str] = set()
        self.may_define_anything = False

    def extend(self, other: Parsed) -> None:
        self.functions += other.functions
        if other.errors or other.may_define_anything:
            self.errors += other.errors
            self.headers += other.headers
            self.maybe_defined |= other.maybe_defined
            self.maybe_called |= other.maybe_called
            self.may_define_anything |= other.may_define_anything


def parse_functions(text: str, start: int, end: int, tail: str = "") -> list[ast.Function] | None:
    """The functions of `text[start:end] + tail`, or None if the grammar refuses that."""
    tree = trees.parse(GRAMMAR, trees.one_byte_each(text[start:end] + tail))
    root = tree and tree.root_node_with_offset(start, (0, 0))
    return None if root is None else Converter(text).functions(root)


def parse_program(text: str, *, fixing: bool = False) -> Parsed:
    functions = parse_functions(text, 0, len(text))
    if functions is not None:
        return Parsed(functions)
    from .salvage import salvage  # Valid files never pay for the explainer.

    return salvage(text, fixing=fixing)
