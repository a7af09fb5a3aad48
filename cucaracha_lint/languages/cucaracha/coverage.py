"""Which functions the flow analysis must still look at, after a run that ended without a fault.

Most of its warnings are certain: once the place runs, the fault follows. So it can find nothing in
code that has run, but for a guard that would fail with other values. Leaving that code out saves
most of its time, and in a small program the loading of it.
"""

from __future__ import annotations

from collections.abc import Container, Iterable

from cucaracha_lint.core.model.tree import Node, walk

from .rules.survey import Survey, inside, stands_in
from .semantics.checked_function import CheckedFunction
from .syntax import ast


def left_in_doubt(
    surveys: Iterable[Survey], entered: Container[ast.Block]
) -> list[CheckedFunction]:
    """With all that they call, since the analysis of a function uses that of its callees."""
    by_name = {each.function.name: each for each in surveys}
    pending = [name for name, survey in by_name.items() if _is_in_doubt(survey, entered)]
    needed = set()
    while pending:
        name = pending.pop()
        if name in by_name and name not in needed:
            needed.add(name)
            pending += by_name[name].checked.callees
    return [survey.checked for name, survey in by_name.items() if name in needed]


def _is_in_doubt(survey: Survey, entered: Container[ast.Block]) -> bool:
    if survey.is_very_deep:
        return True
    for junction in survey.junctions:
        if "[" in survey.text(junction.start, junction.end) or inside(junction, survey.calls):
            return True
    if any(loop.body not in entered for loop in survey.loops):
        return True
    skipped = (block for block in survey.blocks if block not in entered)
    return any(_may_fault(node, survey) for block in skipped for node in walk(block))


def _may_fault(node: Node, survey: Survey) -> bool:
    if isinstance(node, ast.ExprVar | ast.ExprVecLength):
        first = survey.checked.origins[node.name]
        return isinstance(first, ast.StmtAssign) and not stands_in(survey.function.body, first)
    match node:
        case ast.StmtCall(name="putNum"):
            return False
        case ast.StmtCall(name="putChar", arguments=[ast.ExprConstNum(digits=digits) as code]):
            return len(digits) > 3 or code.value > 255
    return isinstance(node, ast.ExprVecDeref | ast.StmtVecAssign | ast.ExprCall | ast.StmtCall)
