"""Parsing one document again and again, converting only the functions whose text changed."""

from __future__ import annotations

import re

from tree_sitter import Tree

from cucaracha_lint.languages.cucaracha.recovery.sections import REPORT, recover_program
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.cst_to_ast import GRAMMAR, Converter, items_of
from cucaracha_lint.languages.cucaracha.syntax.parsed import Parsed
from cucaracha_lint.parsing import trees

from .edits import Edit, edit_between, record_edit
from .placement import Placement, move

_BLANK = re.compile(r"(?:[ \t\r\n]++|//[^\r\n]*+)*+")


class Reparser:
    def __init__(self) -> None:
        self.text = ""
        # While the text is broken, this is the last good tree with the edits since.
        self.tree: Tree | None = None
        self.is_whole = False
        self._placement = Placement()
        # The earlier functions that the last edit spared, by where they start now.
        self._in_place: dict[int, ast.Function] = {}
        # Those that it cut into, by their old text. An edit of many places may leave some the same.
        self._displaced: dict[str, list[ast.Function]] = {}

    def parse(self, text: str, indent: str) -> Parsed:
        edit = self._follow_edit(text)
        tree = trees.parse(GRAMMAR, trees.one_byte_each(text), self.tree)
        parsed = self._convert(tree, edit) if tree else self._recover(indent)
        self.is_whole = tree is not None
        self.tree = tree or self.tree
        self._placement.update(each for each in parsed.functions if type(each) is ast.Function)
        return parsed

    def _follow_edit(self, text: str) -> Edit:
        old, self.text = self.text, text
        edit = edit_between(old, text)
        if self.tree:
            record_edit(self.tree, edit, old, text)
        self._displaced = {}
        for function in self._placement.follow(edit):
            self._displaced.setdefault(old[function.start : function.end], []).append(function)
        self._in_place = {each.start: each for each in self._placement.functions}
        return edit

    def _convert(self, tree: Tree, edit: Edit) -> Parsed:
        """If the text was whole before too, only the nodes around the edit need a look."""
        above, below = self._placement.around(edit) if self.is_whole else ([], [])
        convert = Converter(self.text).function
        between: list[ast.Function] = []
        for node in items_of(tree.root_node, above[-1].end if above else 0):
            if below and node.start_byte == below[0].start:
                return Parsed(above + between + below)
            between.append(self._known(node.start_byte, node.end_byte) or convert(node))
        return Parsed(above + between)

    def _recover(self, indent: str) -> Parsed:
        parsed = recover_program(self.text, REPORT._replace(indent=indent), self._known_section)
        # A section that was read again may hold unchanged functions, whose checks can be spared.
        for place, function in enumerate(parsed.functions):
            if type(function) is ast.Function:
                parsed.functions[place] = self._known(function.start, function.end) or function
        return parsed

    def _known_section(self, start: int, end: int) -> ast.Function | None:
        function = self._in_place.get(start)
        is_all = function and function.end <= end and _BLANK.fullmatch(self.text, function.end, end)
        return function if is_all else None

    def _known(self, start: int, end: int) -> ast.Function | None:
        """An earlier tree of the function that is there."""
        function = self._in_place.get(start)
        if function and function.end == end:
            return function
        same = self._displaced.get(self.text[start:end])
        if not same:
            return None
        function = self._in_place[start] = same.pop()
        move(function, start)
        return function
