"""From tree-sitter's tree, which has no errors, to the AST.

This runs once for every node of every file, so it takes children by position,
which costs much less than by field name.
"""

from __future__ import annotations

from collections.abc import Iterator

import tree_sitter_cucaracha
from tree_sitter import Language, Node

from cucaracha_lint.parsing import trees

from . import ast

GRAMMAR = Language(tree_sitter_cucaracha.language())


def _kind(name: str, *, named: bool = True) -> int:
    kind = GRAMMAR.id_for_node_kind(name, named)
    if kind is None:
        raise LookupError(f"the grammar has no node called {name}")
    return kind


_COMMENT = _kind("comment")
_IDENTIFIER = _kind("identifier")
_NUMBER = _kind("number")
_BOOLEAN = _kind("boolean")
_VECTOR = _kind("vector")
_LENGTH = _kind("length")
_ELEMENT = _kind("element")
_CALL = _kind("call")
_NOT = _kind("not_expression")
_ASSIGNMENT = _kind("assignment")
_ELEMENT_ASSIGNMENT = _kind("element_assignment")
_IF = _kind("if_statement")
_WHILE = _kind("while_statement")
_CALL_STATEMENT = _kind("call_statement")
_BINARY = frozenset(map(_kind, ("sum", "product", "comparison", "logical_expression")))
_OPERATIONS = {_kind(each.operator, named=False): each for each in ast.Binary.__subclasses__()}
_TYPES: dict[str, ast.Type] = {"Int": "Int", "Bool": "Bool", "Vec": "Vec"}
# In characters. Below this, the list of a node's children is quicker than a cursor.
_LONGEST_LISTED = 2000


def _without_comments(nodes: list[Node]) -> list[Node]:
    return [node for node in nodes if node.kind_id != _COMMENT]


def items_of(parent: Node, start: int = 0) -> Iterator[Node]:
    """Its functions, statements or the like, from that offset on.

    One at a time, since a list of children keeps alive every descendant that was visited.
    """
    cursor = parent.walk()
    more = cursor.goto_first_child_for_byte(start) is not None
    while more:
        node = cursor.node
        if node is not None and node.kind_id != _COMMENT and node.is_named:
            yield node
        more = cursor.goto_next_sibling()


def parse_whole(text: str, start: int, data: bytes) -> list[ast.Function] | None:
    """The functions of `data`, which stands at `start` in the text, unless it is refused."""
    tree = trees.parse(GRAMMAR, data)
    root = tree and tree.root_node_with_offset(start, (0, 0))
    return None if root is None else Converter(text).functions(root)


class Converter:
    def __init__(self, text: str) -> None:
        self._text = text

    def functions(self, root: Node) -> list[ast.Function]:
        return [self.function(node) for node in items_of(root)]

    def function(self, node: Node) -> ast.Function:
        parts = node.named_children
        name, parameters, *result, body = parts if len(parts) == 3 else _without_comments(parts)
        return ast.Function(
            node.start_byte,
            node.end_byte,
            self._source(name),
            _TYPES[self._source(result[0])] if result else "Unit",
            self._parameters(parameters),
            self._block(body),
            name.start_byte,
            (result[0] if result else parameters).end_byte,
        )

    def _source(self, node: Node) -> str:
        return self._text[node.start_byte : node.end_byte]

    def _parameters(self, node: Node) -> list[ast.Parameter]:
        parameters = []
        for child in node.named_children:
            if child.kind_id != _COMMENT:
                start, end, parts = child.start_byte, child.end_byte, child.children
                name = self._text[start : parts[0].end_byte]
                declared = _TYPES[self._text[parts[-1].start_byte : end]]
                parameters.append(ast.Parameter(start, end, name, declared))
        return parameters

    def _block(self, node: Node) -> ast.Block:
        start, end, statements = node.start_byte, node.end_byte, []
        for child in node.named_children if end - start <= _LONGEST_LISTED else items_of(node):
            kind = child.kind_id
            if kind != _COMMENT:
                statements.append(self._statement(child, kind))
        return ast.Block(start, end, statements)

    def _statement(self, node: Node, kind: int) -> ast.Stmt:
        start, end = node.start_byte, node.end_byte
        if kind == _ASSIGNMENT:
            parts = node.children
            name = self._text[start : parts[0].end_byte]
            return ast.StmtAssign(start, end, name, self._expression(parts[-1]))
        if kind == _ELEMENT_ASSIGNMENT:
            parts = node.children
            if len(parts) != 6:
                parts = _without_comments(parts)
            vector, _, index, closer, _, value = parts
            return ast.StmtVecAssign(
                start,
                end,
                self._source(vector),
                self._expression(index),
                self._expression(value),
                closer.end_byte,
            )
        parts = node.named_children
        if kind == _CALL_STATEMENT:
            name = self._text[start : parts[0].end_byte]
            return ast.StmtCall(start, end, name, self._expressions(parts[1:]))
        if len(parts) > (2 if kind in (_IF, _WHILE) else 1):
            parts = _without_comments(parts)
        first = self._expression(parts[0])
        if kind == _WHILE:
            return ast.StmtWhile(start, end, first, self._block(parts[1]))
        if kind != _IF:
            return ast.StmtReturn(start, end, first)
        if len(parts) == 2:
            return ast.StmtIf(start, end, first, self._block(parts[1]))
        return ast.StmtIfElse(start, end, first, self._block(parts[1]), self._block(parts[2]))

    def _expressions(self, nodes: list[Node]) -> list[ast.Expr]:
        expressions = []
        for node in nodes:
            if node.kind_id != _COMMENT:
                expressions.append(self._expression(node))
        return expressions

    def _expression(self, node: Node) -> ast.Expr:
        kind, start, end = node.kind_id, node.start_byte, node.end_byte
        if kind == _IDENTIFIER:
            return ast.ExprVar(start, end, self._text[start:end])
        if kind == _NUMBER:
            return ast.ExprConstNum(start, end, self._text[start:end].lstrip("0") or "0")
        if kind in _BINARY:
            parts = node.children
            left, operator, right = parts if len(parts) == 3 else _without_comments(parts)
            operation = _OPERATIONS[operator.kind_id]
            return operation(start, end, self._expression(left), self._expression(right))
        if kind == _BOOLEAN:
            return ast.ExprConstBool(start, end, self._text[start] == "T")
        if kind == _LENGTH:
            return ast.ExprVecLength(start, end, self._text[node.children[-1].start_byte : end])
        if kind == _ELEMENT:
            parts = node.children
            vector, _, index, _ = parts if len(parts) == 4 else _without_comments(parts)
            name = self._text[start : vector.end_byte]
            return ast.ExprVecDeref(start, end, name, self._expression(index))
        parts = node.named_children
        if kind == _CALL:
            name = self._text[start : parts[0].end_byte]
            return ast.ExprCall(start, end, name, self._expressions(parts[1:]))
        if kind == _VECTOR:
            return ast.ExprVecMake(start, end, self._expressions(parts))
        if kind == _NOT:
            return ast.ExprNot(start, end, self._expression(parts[-1]))
        return self._expressions(parts)[0]
