"""Parsing a very long text in parts, since tree-sitter's tree can take 200 bytes a character.

The densest file within the size limit takes 430 MB this way, and 1.6 GB as one tree.

A *part* is some neighbouring items of one list: functions, statements, or the expressions between
commas. Each is parsed alone, and one short item stands in for it while the rest is parsed.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from cucaracha_lint.core.model.tree import Node, walk

from . import ast
from .cst_to_ast import parse_whole

_PART_SIZE = 50_000
_NOT_AN_OPERAND = rb"(?:and|else|fun|if|not|or|return|while)\b"
# A word straight after an operand or a block starts an item, unless it joins the two.
_MARK = re.compile(
    rb"([(\[{])|(,)|%s|(?:([)\]}])|[0-9]++|\w++)(\s*+(?!(?:and|or|else)\b)(?=[a-zA-Z_]))?"
    % _NOT_AN_OPERAND
)


class _Kind(NamedTuple):
    """What makes a program of a part, what stands in for one, and where its items then are."""

    before: bytes
    after: bytes
    stand_in: bytes
    items: Callable[[Any], list[Any]]


_FUNCTIONS = _Kind(b"", b"", b"fun f(){}", lambda found: found)
_STATEMENTS = _Kind(b"fun f(){", b"}", b"f()", lambda found: found[0].body.statements)
_EXPRESSIONS = _Kind(
    b"fun f(){f(", b"0)}", b"0,", lambda found: found[0].body.statements[0].arguments[:-1]
)


def parse_in_parts(
    text: str, start: int, data: bytes, part_size: int = _PART_SIZE
) -> list[ast.Function] | None:
    """The functions of `data`, which stands at `start` in the text, unless it is refused."""

    def parse(source: bytes, offset: int) -> list[ast.Function] | None:
        return parse_whole(text, start + offset, source)

    code = re.sub(rb"//[^\r\n]*", lambda comment: b" " * len(comment[0]), data)
    rest = bytearray(code)
    parts: dict[tuple[_Kind, int], list[Node]] = {}
    for kind, first, after in _parts(code, part_size):
        found = parse(kind.before + code[first:after] + kind.after, first - len(kind.before))
        if found is None:
            return None
        parts[kind, start + first] = kind.items(found)
        rest[first:after] = kind.stand_in.ljust(after - first)
    functions = parse(bytes(rest), 0)
    if functions is None:
        return None
    for kind, items in list(_lists(functions)):
        items[:] = [each for item in items for each in parts.pop((kind, item.start), (item,))]
    # A stand-in that was read as something else shows that no such list is there.
    return None if parts else functions


def _parts(code: bytes, size: int) -> Iterator[tuple[_Kind, int, int]]:
    """They do not overlap. Where the text is no program, they may be anything."""
    # For each open list, its kind and where its next part would start.
    kinds: list[_Kind | None] = [_FUNCTIONS]
    starts = [0]
    taken = 0
    for mark in _MARK.finditer(code):
        if not mark.lastindex:
            continue
        opener, comma, closer, gap = mark.groups()
        if opener:
            # A header's parameters are never parsed apart.
            between_commas = None if len(kinds) == 1 else _EXPRESSIONS
            kinds.append(_STATEMENTS if opener == b"{" else between_commas)
            starts.append(-1)
        elif closer and len(kinds) > 1:
            del kinds[-1], starts[-1]
        kind = kinds[-1]
        if kind and (comma if kind is _EXPRESSIONS else gap is not None):
            if starts[-1] < max(taken, len(kind.before)):
                starts[-1] = mark.end()
            elif mark.end() - starts[-1] >= max(size, len(kind.stand_in)):
                yield kind, starts[-1], mark.end()
                starts[-1] = taken = mark.end()


def _lists(functions: list[ast.Function]) -> Iterator[tuple[_Kind, list[Any]]]:
    yield _FUNCTIONS, functions
    for function in functions:
        for node in walk(function):
            if isinstance(node, ast.Block):
                yield _STATEMENTS, node.statements
            elif isinstance(node, ast.ExprVecMake):
                yield _EXPRESSIONS, node.elements
            elif isinstance(node, ast.ExprCall | ast.StmtCall):
                yield _EXPRESSIONS, node.arguments
