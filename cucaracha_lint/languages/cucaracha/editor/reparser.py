"""Parsing one document again and again, converting only the functions whose text changed."""

from __future__ import annotations

import re
from functools import partial

from tree_sitter import Tree

from cucaracha_lint.languages.cucaracha.recovery.sections import (
    REPORT,
    Purpose,
    parse_section,
    recover_program,
)
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.cst_to_ast import GRAMMAR, Converter, function_nodes
from cucaracha_lint.languages.cucaracha.syntax.parsed import Parsed
from cucaracha_lint.parsing import trees

from .movable import MovableFunction

_BLANK = re.compile(r"(?:[ \t\r\n]++|//[^\r\n]*+)*+")


class Reparser:
    def __init__(self) -> None:
        self.text = ""
        # While the text is broken, this is the last good tree with the edits since.
        self.tree: Tree | None = None
        self.is_whole = False
        self._data = b""
        self._placed: set[ast.Function] = set()
        self._by_source: dict[str, list[MovableFunction]] = {}
        self._reusable: dict[str, list[MovableFunction]] = {}

    def parse(self, text: str, indent: str) -> Parsed:
        data = trees.one_byte_each(text)
        if self.tree:
            trees.record_edit(self.tree, self._data, data)
        self.text, self._data = text, data
        self._reusable, self._by_source = self._by_source, {}
        self._placed = set()
        tree = trees.parse(GRAMMAR, data, self.tree)
        self.is_whole = tree is not None
        if tree is None:
            purpose = REPORT._replace(indent=indent)
            program = recover_program(text, purpose, partial(self._parse_section, purpose))
            # A broken function must not be reused, or its errors would be lost.
            program.functions = [
                self._adopt(each) if type(each) is ast.Function else each
                for each in program.functions
            ]
            return program
        self.tree = tree
        convert = Converter(text).function
        return Parsed(
            [
                self._reuse(node.start_byte, node.end_byte) or self._adopt(convert(node))
                for node in function_nodes(tree.root_node)
            ]
        )

    def _parse_section(self, purpose: Purpose, start: int, end: int) -> Parsed:
        brace = self.text.rfind("}", start, end)
        if brace >= 0 and _BLANK.fullmatch(self.text, brace + 1, end):
            function = self._reuse(start, brace + 1)
            if function:
                return Parsed([function])
        return parse_section(self.text, start, end, purpose)

    def _reuse(self, start: int, end: int) -> ast.Function | None:
        source = self.text[start:end]
        known = self._reusable.get(source)
        return self._place(known.pop(), source, start) if known else None

    def _adopt(self, function: ast.Function) -> ast.Function:
        """An older tree of the same function, if there is one."""
        if function in self._placed:
            return function
        start, end = function.start, function.end
        known = self._reuse(start, end)
        return known or self._place(MovableFunction(function), self.text[start:end], start)

    def _place(self, movable: MovableFunction, source: str, start: int) -> ast.Function:
        self._by_source.setdefault(source, []).append(movable)
        self._placed.add(movable.function)
        movable.move_to(start)
        return movable.function
