"""The answers to an editor's questions. Those that come from the AST are worked out here."""

from __future__ import annotations

from functools import cache

import tree_sitter_cucaracha
from tree_sitter import Node, Parser, Query, QueryCursor

from cucaracha_lint.core.language.editor import (
    CallInProgress,
    Completion,
    Definition,
    Editor,
    Extent,
    Mention,
    Occurrence,
)
from cucaracha_lint.core.language.front_end import RunBudget, Style
from cucaracha_lint.core.text.limits import room_to_recurse
from cucaracha_lint.languages.cucaracha.front_end import CucarachaFrontEnd
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.recovery.sections import sections
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.semantics.signatures import BUILTINS
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.cst_to_ast import GRAMMAR
from cucaracha_lint.languages.cucaracha.syntax.queries import Call, Named, name_span
from cucaracha_lint.languages.cucaracha.syntax.quoting import header
from cucaracha_lint.parsing import trees

from . import names, recognising, renaming, typing_help
from .reparser import Reparser

# tree-sitter's error recovery is good enough for colours, but slow on much text.
_LONGEST_RECOVERED = 10_000


class CucarachaEditor(Editor):
    def __init__(self) -> None:
        super().__init__(CucarachaFrontEnd(self._read))
        self._reparser = Reparser()
        self._program = Program("")

    def _read(self, text: str, style: Style, budget: RunBudget) -> Program:
        parsed, cache = self._reparser.parse(text, style.indent), self._program.cache
        self._program = Program(text, "report", style, budget, parsed=parsed, cache=cache)
        return self._program

    def recognises(self, text: str) -> bool:
        return recognising.is_plainly_cucaracha(text)

    def definitions(self) -> list[Definition]:
        return [
            self._definition(checked)
            for checked in self._program.functions
            if checked.function.name
        ]

    def mention_at(self, offset: int) -> Mention | None:
        use = names.use_at(self._program, offset)
        return use and self._mention(use.node, self._program.checked_at(use.function.start))

    def occurrences(self, offset: int) -> list[Occurrence]:
        use = names.use_at(self._program, offset)
        return names.occurrences(self._program, use) if use else []

    def places_to_rename(self, offset: int, new_name: str | None) -> list[Extent]:
        return renaming.places_to_rename(self._program, offset, new_name)

    def completions(self, offset: int) -> list[Completion]:
        return typing_help.completions(self._program, offset)

    def call_at(self, offset: int) -> CallInProgress | None:
        with room_to_recurse:
            return typing_help.call_at(self._program, offset)

    def inferred_types(self, extent: Extent) -> list[tuple[int, str]]:
        found = [
            (name_span(origin)[1], inferred)
            for checked in self._program.functions
            for name, origin in checked.origins.items()
            if type(origin) is ast.StmtAssign and (inferred := checked.types[name])
        ]
        return sorted(each for each in found if extent[0] <= each[0] <= extent[1])

    def highlights(self) -> list[tuple[int, int, str]]:
        reparser = self._reparser
        if reparser.is_whole and reparser.tree:
            return _captures(reparser.tree.root_node, 0)
        found = []
        for start, end in sections(reparser.text):
            data = trees.one_byte_each(reparser.text[start:end])
            is_short = len(data) <= _LONGEST_RECOVERED
            tree = Parser(GRAMMAR).parse(data) if is_short else trees.parse(GRAMMAR, data)
            found += _captures(tree.root_node, start) if tree else []
        return found

    def _definition(self, checked: CheckedFunction) -> Definition:
        def of(node: Named, detail: str, kind: str) -> Definition:
            whole, name_at = (
                (node.start, node.end),
                name_span(node),
            )
            return Definition(node.name, detail, kind, whole, name_at)

        variables = (
            of(node, checked.types[name] or "", "Variable")
            for name, node in checked.origins.items()
        )
        function = of(checked.function, header(checked.function), "Function")
        return function._replace(children=tuple(variables))

    def _mention(self, node: Named, checked: CheckedFunction) -> Mention | None:
        at, name = name_span(node), node.name
        if isinstance(node, Call | ast.Function):
            signature = self._program.table.lookup(name)
            function = (
                node if isinstance(node, ast.Function) else signature and signature.definition
            )
            if function:
                return Mention(at, header(function), name_span(function))
            return Mention(at, f"fun {name}(n : Int)", None) if name in BUILTINS else None
        if name not in checked.origins:
            return None
        origin = name_span(checked.origins[name])
        return Mention(at, f"{name} : {checked.types[name] or '?'}", origin)


@cache
def _highlight_query() -> Query:
    return Query(GRAMMAR, tree_sitter_cucaracha.query("highlights"))


def _captures(root: Node, offset: int) -> list[tuple[int, int, str]]:
    """Where two patterns capture one node, the later one wins."""
    matches = sorted(QueryCursor(_highlight_query()).matches(root), key=lambda match: match[0])
    names = {
        (node.start_byte + offset, node.end_byte + offset): name
        for _, captures in matches
        for name, nodes in captures.items()
        for node in nodes
    }
    return sorted((start, end, name) for (start, end), name in names.items() if end > start)
