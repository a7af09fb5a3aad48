"""How far one round of a loop can move each variable, by the text alone.

while i < n { i := i + 2    // at most 2, and upwards
  x := x * 2 }              // any way
"""

from __future__ import annotations

from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import step_of

from .budget import Budget

# For each assigned variable, how far it can move in one pass, if always in one direction.
Strides = dict[str, int]

ANY_WAY = 0


def strides_of(
    block: ast.Block, strides: Strides, loops: dict[ast.StmtWhile, Strides], budget: Budget
) -> Strides:
    """Adds the block's to `strides`, and keeps those of the loops inside it in `loops`."""
    for node in block.statements:
        if type(node) is ast.StmtAssign:
            step = step_of(node)
            earlier = strides.get(node.name)
            if earlier is not None:
                step = step + earlier if step * earlier > 0 else ANY_WAY
            strides[node.name] = step
        elif type(node) is ast.StmtIf:
            strides_of(node.body, strides, loops, budget)
        elif type(node) is ast.StmtIfElse:
            strides_of(node.body, strides, loops, budget)
            strides_of(node.else_body, strides, loops, budget)
        elif type(node) is ast.StmtWhile:
            loops[node] = strides_of(node.body, {}, loops, budget)
            strides.update(dict.fromkeys(loops[node], ANY_WAY))
            budget.spend(len(loops[node]))
    return strides
