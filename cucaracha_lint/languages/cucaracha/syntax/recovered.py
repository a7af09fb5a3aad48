"""Nodes that only the tree of a broken text has. They are no part of the public AST.

Each lists its parts as its children, in the order in which they run. So a stage that does not know
one of these nodes can still look inside it.

A habit with a Cucaracha form needs none: `n += 1` gets the nodes of `n := n + 1`. A construct that
Cucaracha lacks has its own. An `UnknownExpr` fits any type, and the names in an `UnknownStmt` may
have been assigned, read or called.
"""

from __future__ import annotations

from collections.abc import Sequence

from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.model.tree import Node

from . import ast

Span = tuple[int, int]


class UnknownExpr(ast.Expr):
    """A value of unknown type: one that is missing, or that Cucaracha cannot compute."""

    def __init__(self, start: int, end: int, parts: Sequence[ast.Expr] = ()) -> None:
        self.start, self.end, self.parts = start, end, parts

    def children(self) -> Sequence[Node | str]:
        return self.parts


class NoValue(UnknownExpr):
    """What `int n` gives to `n`."""


class Quoted(UnknownExpr):
    """A string or a character. The parts of a template, as `f"{n}"`, are the names in it."""

    literal: str
    is_template = False


class Choice(UnknownExpr):
    """`c ? a : b`. Its parts are the condition and the two values."""


class Length(UnknownExpr):
    """`v.length` or `#(v)`. Its part is the `#v` that it stands for."""


class UnfinishedCall(ast.ExprCall):
    """A call whose arguments are in doubt: it lacks a parenthesis, or has a comma at its end."""


class Foreign(ast.Stmt):
    """A statement that Cucaracha does not have."""

    def __init__(self, start: int, end: int, parts: Sequence[Node] = ()) -> None:
        self.start, self.end, self.parts = start, end, parts

    def children(self) -> Sequence[Node | str]:
        return self.parts


class UnknownStmt(Foreign):
    """Text that could not be read. Its parts are the names in it, and its blocks."""

    # As much of a statement as was read before the error. The editor helps to finish it.
    begun: ast.Stmt | None = None
    # The names that it most likely assigns.
    targets: Sequence[str] = ()


class Declaration(Foreign):
    """`int a = 1, b`. Its parts are assignments."""


class Jump(Foreign):
    """`break`, `continue`, or a `return` with no value."""

    word: str


class Print(Foreign):
    """Another language's statement that prints its parts."""

    # In lower case, with its dots.
    name: str


class Loop(Foreign):
    body: ast.Block


class ClauseLoop(Loop):
    """C's `for (setup; condition; steps)`."""

    setup: list[ast.Stmt]
    condition: ast.Expr | None
    steps: list[ast.Stmt]
    # Those of its clauses, such as `i++`, which only its own rewrite can correct.
    errors: list[Finding]


class CountingLoop(Loop):
    """`for i in range(1, n)` and `for i := 1 to n`."""

    counter: str
    first: ast.Expr | None
    limit: ast.Expr
    # It is 0 where it is not written out as a number.
    step: int
    is_range: bool


class ElementLoop(Loop):
    """`for x in v`."""

    element: str
    vector: ast.Expr


class BodyFirstLoop(Loop):
    """`do ... while`, or `repeat ... until`."""

    condition: ast.Expr
    is_until: bool


class Case(Foreign):
    """With no value, it is `default`."""

    value: ast.Expr | None
    body: ast.Block


class Switch(Foreign):
    subject: ast.Expr
    cases: list[Case]


class UnbracedBlock(ast.Block):
    """A body that lacks a brace, or both. It starts where its header ends."""

    # The words in the place of `{`, such as `:` or `then begin`; or the `{` itself.
    openers: Sequence[Span] = ()
    # The words in the place of `}`, such as `end;`; or the `}` itself.
    closer: Span | None = None
    # Where an `else` starts that stands right under the header.
    else_start: int | None = None
    # Whether it would still hold all its statements if one of them became several.
    can_grow = False
    # For the `else` of an `else if`: whether every later body of the chain has its braces.
    is_braced_chain = False


class BrokenFunction(ast.Function):
    """A function with a syntax error."""

    # Whether its name, parameters and result are surely as the tree has them.
    is_header_clear = True
    # Whether the header ends in its result, as in `) : Int {`, even if the rest is not clear.
    has_readable_result = False
    # Whether each statement is surely in the block where the tree has it.
    is_structure_clear = True
    # Whether every error has a fix, so that the tree is what those fixes would give.
    is_mended = False
    # Whether any error that is shown has a fix.
    has_fixes = False
    # Whether text that could not be read may have assigned a name that we do not know.
    may_assign_anything = False
    # The parameters whose type is only a guess.
    untyped: Sequence[str] = ()
