"""A whole file, for the few rewrites that look beyond one function."""

import re
from collections.abc import Callable, Iterator
from functools import cached_property

from cucaracha_lint.core.model.tree import Node, walk
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.parsed import Parsed
from cucaracha_lint.languages.cucaracha.syntax.recovered import Print

from .layout import Layout

# Such a rewrite reads the file once more, which must not be most of a long run.
_LONGEST_READ_WHOLE = 50_000
_EFFECTS = ast.StmtCall | Print | ast.StmtVecAssign


class Source:
    def __init__(self, text: str, indent: str, read_whole: Callable[[], Parsed]) -> None:
        self.text = text
        self.layout = Layout(text, indent)
        self.is_short = len(text) <= _LONGEST_READ_WHOLE
        self._read_whole = read_whole

    @cached_property
    def whole(self) -> Parsed | None:
        """None if the file is very long."""
        return self._read_whole() if self.is_short else None

    @property
    def roots(self) -> list[ast.Function | ast.Block]:
        """Its functions, and the statements outside them."""
        return [*self.whole.functions, *self.whole.outside] if self.whole else []

    def nodes(self) -> Iterator[Node]:
        return (node for root in self.roots for node in walk(root))

    def may_define(self, name: str) -> bool:
        """Whether the file may have a function of that name."""
        if self.whole is None:
            return name in self.names_after_fun
        return any(each.name == name for each in self.whole.functions)

    @cached_property
    def names_after_fun(self) -> set[str]:
        return set(re.findall(r"\bfun[ \t]+(\w+)", self.text))

    def may_have_effect(self, name: str) -> bool:
        """Whether that function may print or change a vector, if only through another."""
        return self.whole is None or name in self._with_effects

    @cached_property
    def _with_effects(self) -> set[str]:
        functions = (each for each in self.roots if isinstance(each, ast.Function))
        nodes = [(each.name, node) for each in functions for node in walk(each)]
        calls = {(name, node.name) for name, node in nodes if isinstance(node, ast.ExprCall)}
        found = {name for name, node in nodes if isinstance(node, _EFFECTS)}
        while callers := {caller for caller, callee in calls if callee in found} - found:
            found |= callers
        return found
