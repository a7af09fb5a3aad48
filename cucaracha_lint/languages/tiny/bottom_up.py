"""The LR parser: tree-sitter's tree, converted to the AST."""

from collections.abc import Iterator

import tree_sitter_tiny
from tree_sitter import Language, Node

from cucaracha_lint.parsing import trees

from . import ast

_GRAMMAR = Language(tree_sitter_tiny.language())
_LEAVES = {"number": "real", "identifier": "id"}


def _items(root: Node) -> Iterator[Node]:
    """One at a time, since a node keeps alive every descendant that was visited."""
    cursor = root.walk()
    more = cursor.goto_first_child()
    while more:
        if cursor.node is not None and cursor.node.is_named:
            yield cursor.node
        more = cursor.goto_next_sibling()


def parse(text: str) -> ast.Program | None:
    """None for a text that is no program."""
    tree = trees.parse(_GRAMMAR, trees.one_byte_each(text))
    if tree is None:
        return None

    def source(node: Node) -> str:
        return text[node.start_byte : node.end_byte]

    def leaf(node: Node) -> ast.Leaf:
        return ast.Leaf(node.start_byte, _LEAVES.get(node.type) or source(node), source(node))

    def expression(node: Node) -> ast.Expression:
        parts = node.children
        if node.type == "parenthesized_expression":
            inside = expression(parts[1])
            inside.group = (node.start_byte, node.end_byte)
            return inside
        if node.type == "unary_expression":
            return ast.Unary(node.start_byte, parts[0].type, expression(parts[1]))
        if len(parts) == 3:
            return ast.Binary(expression(parts[0]), parts[1].type, expression(parts[2]))
        return leaf(node)

    program = ast.Program(len(text))
    for item in _items(tree.root_node):
        first, second = item.named_children
        if item.type == "declaration":
            program.declare(item.start_byte, source(first), leaf(second))
        else:
            program.assign(leaf(first), expression(second))
    return program
