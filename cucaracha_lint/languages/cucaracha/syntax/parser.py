"""From text to the AST, for text that the grammar accepts."""

from __future__ import annotations

from cucaracha_lint.parsing import trees

from . import ast
from .cst_to_ast import parse_whole

# The densest text of this length takes most of a gigabyte as one tree.
_LONGEST_PARSED_WHOLE = 2_500_000


def parse_functions(text: str, start: int, end: int, tail: str = "") -> list[ast.Function] | None:
    """The functions of `text[start:end] + tail`, or None if the grammar refuses that."""
    data = trees.one_byte_each(text[start:end] + tail)
    if len(data) <= _LONGEST_PARSED_WHOLE:
        return parse_whole(text, start, data)
    from .in_parts import parse_in_parts

    return parse_in_parts(text, start, data)
