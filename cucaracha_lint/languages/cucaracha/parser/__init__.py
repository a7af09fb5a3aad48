"""From text to the AST, for text that the grammar accepts."""

from __future__ import annotations

from cucaracha_lint.languages.cucaracha import ast
from cucaracha_lint.parsing import trees

from .cst_to_ast import GRAMMAR, Converter


def parse_functions(text: str, start: int, end: int, tail: str = "") -> list[ast.Function] | None:
    """The functions of `text[start:end] + tail`, or None if the grammar refuses that."""
    tree = trees.parse(GRAMMAR, trees.one_byte_each(text[start:end] + tail))
    root = tree and tree.root_node_with_offset(start, (0, 0))
    return None if root is None else Converter(text).functions(root)
