"""Parsing one document again and again, converting only the functions whose text changed.

An edit moves every function after it. So that their ASTs and findings stay good, each
function is given offsets of its own, beyond any real text, and `real` maps those back.
"""

from __future__ import annotations

import re

from tree_sitter import Tree

from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.core.text.limits import MAX_BYTES
from cucaracha_lint.languages.cucaracha import ast
from cucaracha_lint.languages.cucaracha.ast.parsed import Parsed
from cucaracha_lint.languages.cucaracha.parser.cst_to_ast import GRAMMAR, Converter, function_nodes
from cucaracha_lint.languages.cucaracha.recovery.sections import parse_section, recover_program
from cucaracha_lint.parsing import trees

# Each function has a range of this size, and the first range is the real text.
_RANGE = 2 * MAX_BYTES
_BLANK = re.compile(r"(?:[ \t\r\n]++|//[^\r\n]*+)*+")


class Reparser:
    def __init__(self) -> None:
        self.text = ""
        # While the text is broken, this is the last good tree with the edits since.
        self.tree: Tree | None = None
        self.is_whole = False
        self._data = b""
        self._ranges = 0
        self._by_source: dict[str, list[ast.Function]] = {}
        self._reusable: dict[str, list[ast.Function]] = {}
        self._real_starts: dict[int, int] = {}

    def parse(self, text: str) -> Parsed:
        data = trees.one_byte_each(text)
        if self.tree:
            trees.record_edit(self.tree, self._data, data)
        self.text, self._data = text, data
        self._reusable, self._by_source, self._real_starts = self._by_source, {}, {}
        tree = trees.parse(GRAMMAR, data, self.tree)
        self.is_whole = tree is not None
        if tree is None:
            program = recover_program(text, parse=self._parse_section)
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

    def real(self, offset: int) -> int:
        own, within = divmod(offset, _RANGE)
        return self._real_starts[own] + within if own else offset

    def _parse_section(self, start: int, end: int) -> Parsed:
        brace = self.text.rfind("}", start, end)
        if brace >= 0 and _BLANK.fullmatch(self.text, brace + 1, end):
            function = self._reuse(start, brace + 1)
            if function:
                return Parsed([function])
        return parse_section(self.text, start, end)

    def _reuse(self, start: int, end: int) -> ast.Function | None:
        source = self.text[start:end]
        known = self._reusable.get(source)
        return self._place(known.pop(), source, start) if known else None

    def _adopt(self, function: ast.Function) -> ast.Function:
        """The same function with offsets of its own: an older AST of it, if there is one."""
        start, end = function.start, function.end
        if start >= _RANGE:
            return function
        known = self._reuse(start, end)
        if known:
            return known
        self._ranges += 1
        _shift(function, self._ranges * _RANGE - start)
        return self._place(function, self.text[start:end], start)

    def _place(self, function: ast.Function, source: str, start: int) -> ast.Function:
        self._by_source.setdefault(source, []).append(function)
        self._real_starts[function.start // _RANGE] = start
        return function


def _shift(function: ast.Function, distance: int) -> None:
    function.name_start += distance
    function.header_end += distance
    for node in walk(function):
        node.start += distance
        node.end += distance
        if isinstance(node, ast.StmtVecAssign):
            node.target_end += distance
