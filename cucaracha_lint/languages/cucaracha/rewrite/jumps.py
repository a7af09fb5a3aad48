"""Doing without `break` and `continue`.

while i < 9 {               ->      done := False
  if p { break }                    while i < 9 and not done {
  i := i + 1                          if p { done := True } else { i := i + 1 }
}                                   }
"""

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.core.model.tree import Node, walk
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.recovered import Jump, Switch

from .exits import Exits, RefusedError
from .layout import Lines
from .scope import AnyLoop, Scope


def target_of(scope: Scope, jump: Jump) -> Node | None:
    """The loop, or the `switch`, that it leaves."""
    kinds = AnyLoop | Switch if jump.word == "break" else AnyLoop
    return next((each for each in scope.ancestors(jump) if isinstance(each, kinds)), None)


def jumps_of(scope: Scope, target: Node, word: str) -> list[Jump]:
    jumps = (each for each in walk(target) if isinstance(each, Jump) and each.word == word)
    return [each for each in jumps if target_of(scope, each) is target]


def without_jumps(scope: Scope, jump: Jump) -> list[Replacement]:
    """Another language's loop becomes a `while` first."""
    loop = target_of(scope, jump)
    if not isinstance(loop, ast.StmtWhile) or not scope.may_split(loop):
        return []
    layout = scope.layout
    try:
        if jump.word == "continue":
            lines = layout.block(f"while {layout.code(loop.condition)}", round_of(scope, loop))
        else:
            breaks = jumps_of(scope, loop, "break")
            exits = Exits(scope, loop.body, breaks, scope.fresh_name("done"))
            stoppable = exits.stoppable(loop)
            lines = exits.setup() + stoppable
    except RefusedError:
        return []
    return layout.replace_statement(loop, lines)


def round_of(scope: Scope, loop: AnyLoop) -> Lines:
    """Its body with no `continue`, which would skip what a rewrite adds at the end.

    Raises `RefusedError`.
    """
    jumps = jumps_of(scope, loop, "continue")
    if not scope.is_understood:
        raise RefusedError
    if not jumps:
        return scope.layout.body_lines(loop.body)
    exits = Exits(scope, loop.body, jumps, scope.fresh_name("skip"))
    lines = exits.sequence(loop.body.statements)
    return exits.setup() + lines
