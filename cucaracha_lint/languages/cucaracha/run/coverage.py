"""Which functions the flow analysis must still look at, after a run that ended without a fault.

Most of its warnings are certain: once the place runs, the fault follows. So it can find nothing in
code that has run, but for a guard that would fail with other values. Leaving that code out saves
most of its time, and in a small program the loading of it.
"""

from __future__ import annotations

from collections.abc import Container, Iterable

from cucaracha_lint.core.model.tree import Node, walk
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.index import inside, stands_in


def left_in_doubt(
    functions: Iterable[CheckedFunction], entered: Container[ast.Block]
) -> list[CheckedFunction]:
    """With all that they call, since the analysis of a function uses that of its callees."""
    by_name = {each.function.name: each for each in functions}
    pending = [name for name, checked in by_name.items() if _is_in_doubt(checked, entered)]
    needed = set()
    while pending:
        name = pending.pop()
        if name in by_name and name not in needed:
            needed.add(name)
            pending += by_name[name].callees
    return [checked for name, checked in by_name.items() if name in needed]


def _is_in_doubt(checked: CheckedFunction, entered: Container[ast.Block]) -> bool:
    index = checked.index
    if index.is_very_deep:
        return True
    for junction in index.junctions:
        if "[" in index.text(junction.start, junction.end) or inside(junction, index.calls):
            return True
    if any(loop.body not in entered for loop in index.loops):
        return True
    skipped = (block for block in index.blocks if block not in entered)
    return any(_may_fault(node, checked) for block in skipped for node in walk(block))


def _may_fault(node: Node, checked: CheckedFunction) -> bool:
    if isinstance(node, ast.ExprVar | ast.ExprVecLength):
        first = checked.origins[node.name]
        return isinstance(first, ast.StmtAssign) and not stands_in(checked.function.body, first)
    match node:
        case ast.StmtCall(name="putNum"):
            return False
        case ast.StmtCall(name="putChar", arguments=[ast.ExprConstNum(digits=digits) as code]):
            return len(digits) > 3 or code.value > 255
    return isinstance(node, ast.ExprVecDeref | ast.StmtVecAssign | ast.ExprCall | ast.StmtCall)
