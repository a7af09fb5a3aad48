"""A tree as text: as a person would write it, or in a layout that tries a parser."""

from __future__ import annotations

import re
from itertools import pairwise
from typing import Literal, NamedTuple

from cucaracha_lint.languages.cucaracha.syntax.quoting import PRIORITIES

from .trees import COMPARISONS, OPERATORS, Tree

Parentheses = Literal["needed", "operations", "everywhere"]
PARENTHESES: tuple[Parentheses, ...] = ("needed", "operations", "everywhere")
# Each may stand between any two tokens.
GAPS = ("", " ", "\t", "\n", "\r\n", " \n\n  ", " // note\n")

_INDENT = "  "
_LONGEST_SHORT_BLOCK = 72
_TOKEN = re.compile(r"\w+|[:<>=!]=|\S")
_OF_AN_ATOM = max(PRIORITIES.values()) + 1


class Layout(NamedTuple):
    # What stands between all tokens. None is the formatter's layout.
    gap: str | None = None
    parentheses: Parentheses = "needed"


PLAIN = Layout()


def text_of(program: Tree, layout: Layout = PLAIN) -> str:
    printer = _Printer(layout.parentheses)
    text = "\n".join("\n".join(printer.function(each)) + "\n" for each in program.parts)
    if layout.gap is None:
        return text
    tokens = _TOKEN.findall(text)
    return layout.gap.join(tokens) if layout.gap else _crammed(tokens)


def _crammed(tokens: list[str]) -> str:
    """A number may touch the word after it, but a word would swallow its neighbour."""
    pieces = tokens[:1]
    for before, token in pairwise(tokens):
        needs_space = before.isidentifier() and (token.isidentifier() or token.isdigit())
        pieces.append(f" {token}" if needs_space else token)
    return "".join(pieces)


class _Printer:
    def __init__(self, parentheses: Parentheses) -> None:
        self._parentheses = parentheses

    def function(self, tree: Tree) -> list[str]:
        *parameters, body = tree.parts
        listed = ", ".join(f"{each.name} : {each.type}" for each in parameters)
        result = "" if tree.type == "Unit" else f" : {tree.type}"
        header = f"fun {tree.name}({listed}){result}"
        return self._with_blocks(header, [body], may_be_short=tree.name != "main")

    def _with_blocks(
        self, head: str, blocks: list[Tree], *, may_be_short: bool = True
    ) -> list[str]:
        """A second block is an `else`. Short ones stay on the head's line."""
        bodies = [self._lines_in(each) for each in blocks]
        if may_be_short and all(len(body) <= 1 for body in bodies):
            line = f"{head} " + " else ".join(
                f"{{ {body[0]} }}" if body else "{}" for body in bodies
            )
            if len(line) <= _LONGEST_SHORT_BLOCK and line.count("{") == len(blocks):
                return [line]
        lines = []
        for opener, body in zip((f"{head} {{", "} else {"), bodies, strict=False):
            lines += [opener, *(_INDENT + line for line in body)]
        return [*lines, "}"]

    def _lines_in(self, block: Tree) -> list[str]:
        lines: list[str] = []
        follows_a_number = False
        for statement in block.parts:
            own = self._statement(statement)
            if follows_a_number and own[0] in ("putChar(32)", "putChar(10)"):
                lines[-1] += f" {own[0]}"
            else:
                lines += own
            follows_a_number = own[0].startswith("putNum(")
        return lines

    def _statement(self, tree: Tree) -> list[str]:
        kind, name, parts, _ = tree
        if kind == "StmtCall":
            return [f"{name}({self._listed(parts)})"]
        first = self._expression(parts[0])
        if kind == "StmtAssign":
            return [f"{name} := {first}"]
        if kind == "StmtVecAssign":
            return [f"{name}[{first}] := {self._expression(parts[1])}"]
        if kind == "StmtReturn":
            return [f"return {first}"]
        keyword = "while" if kind == "StmtWhile" else "if"
        return self._with_blocks(f"{keyword} {first}", list(parts[1:]))

    def _listed(self, trees: tuple[Tree, ...]) -> str:
        return ", ".join([self._expression(each) for each in trees])

    def _expression(self, tree: Tree, least_priority: int = 0) -> str:
        kind, name, parts, _ = tree
        priority = _OF_AN_ATOM
        if kind in OPERATORS:
            priority = PRIORITIES[kind]
            left = self._expression(parts[0], priority + 1 if kind in COMPARISONS else priority)
            text = f"{left} {kind} {self._expression(parts[1], priority + 1)}"
        elif kind == "ExprNot":
            priority = PRIORITIES["not"]
            text = f"not {self._expression(parts[0], priority)}"
        elif kind == "ExprVecMake":
            text = f"[{self._listed(parts)}]"
        elif kind == "ExprCall":
            text = f"{name}({self._listed(parts)})"
        elif kind == "ExprVecDeref":
            text = f"{name}[{self._listed(parts)}]"
        else:
            text = f"#{name}" if kind == "ExprVecLength" else name
        if self._parentheses == "needed":
            return f"({text})" if priority < least_priority else text
        return text if (self._parentheses, priority) == ("operations", _OF_AN_ATOM) else f"({text})"
