"""Symbols, hover, definitions and highlighting."""

from __future__ import annotations

from functools import cache

import tree_sitter_cucaracha
from tree_sitter import Node, Parser, Query, QueryCursor

from ....core.editor import Definition, Editor, Extent, Mention
from ....core.tree import walk
from ....parsing import trees
from .. import ast
from ..checks.body import Body
from ..checks.signatures import BUILTINS
from ..names import Call, Named, header, name_span
from ..syntax.convert import GRAMMAR
from ..syntax.salvage import sections
from .incremental import IncrementalFrontEnd

# tree-sitter's error recovery is good enough for colours, but slow on much text.
_LONGEST_RECOVERED = 10_000


class CucarachaEditor(Editor):
    def __init__(self) -> None:
        self._state = IncrementalFrontEnd()
        super().__init__(self._state)

    def definitions(self) -> list[Definition]:
        return [self._definition(body) for body in self._state.bodies.values()]

    def mention_at(self, offset: int) -> Mention | None:
        for function, body in self._state.bodies.items():
            start, end = self._real((function.start, function.end))
            if start <= offset <= end:
                own = function.start + offset - start
                for node in walk(function):
                    if isinstance(node, Named) and name_span(node)[0] <= own <= name_span(node)[1]:
                        return self._mention(node, body)
        return None

    def highlights(self) -> list[tuple[int, int, str]]:
        reparser = self._state.reparser
        if reparser.is_whole and reparser.tree:
            return _captures(reparser.tree.root_node, 0)
        found = []
        for start, end in sections(reparser.text):
            data = trees.one_byte_each(reparser.text[start:end])
            is_short = len(data) <= _LONGEST_RECOVERED
            tree = Parser(GRAMMAR).parse(data) if is_short else trees.parse(GRAMMAR, data)
            found += _captures(tree.root_node, start) if tree else []
        return found

    def _real(self, extent: Extent) -> Extent:
        return self._state.reparser.real(extent[0]), self._state.reparser.real(extent[1])

    def _definition(self, body: Body) -> Definition:
        def of(node: Named, detail: str, kind: str) -> Definition:
            whole, name_at = self._real((node.start, node.end)), self._real(name_span(node))
            return Definition(node.name, detail, kind, whole, name_at)

        variables = (
            of(node, body.types[name] or "", "Variable") for name, node in body.origins.items()
        )
        function = of(body.function, header(body.function), "Function")
        return function._replace(children=tuple(variables))

    def _mention(self, node: Named, body: Body) -> Mention | None:
        at, name = self._real(name_span(node)), node.name
        if isinstance(node, Call | ast.Function):
            signature = self._state.table.lookup(name)
            function = (
                node if isinstance(node, ast.Function) else signature and signature.definition
            )
            if function:
                return Mention(at, header(function), self._real(name_span(function)))
            return Mention(at, f"fun {name}(n : Int)", None) if name in BUILTINS else None
        if name not in body.origins:
            return None
        origin = self._real(name_span(body.origins[name]))
        return Mention(at, f"{name} : {body.types[name] or '?'}", origin)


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
