"""Which functions the flow analysis must still look at, after a run that met no fault.

Most of its warnings are certain: once the place runs, the fault follows. So it can find nothing in
code that has run, but for a guard that would fail with other values. Leaving that code out saves
most of its time, and in a small program the loading of it.
"""

from __future__ import annotations

from collections.abc import Container, Iterable, Set

from cucaracha_lint.core.model.tree import Node, walk
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.index import inside, stands_in


def left_in_doubt(
    functions: Iterable[CheckedFunction], entered: Container[ast.Block], unfinished: Set[str]
) -> list[CheckedFunction]:
    """`unfinished` are the functions that were under way, if the run gave up."""
    by_name = {each.function.name: each for each in functions}
    pending = [
        name
        for name, checked in by_name.items()
        if name in unfinished
        or _is_in_doubt(checked, entered)
        # The rest of the run might have taken it along another path.
        or (unfinished and _may_read_unassigned(checked))
    ]
    needed = set(pending)
    while pending:
        for callee in by_name[pending.pop()].callees:
            is_new = callee not in needed and callee in by_name
            if is_new and _matters(by_name[callee].function, entered):
                needed.add(callee)
                pending.append(callee)
    return [checked for name, checked in by_name.items() if name in needed]


def _matters(callee: ast.Function, entered: Container[ast.Block]) -> bool:
    """To its caller's analysis. One that takes nothing and gives nothing need only have run."""
    return bool(callee.parameters) or callee.return_type != "Unit" or callee.body not in entered


def _may_read_unassigned(checked: CheckedFunction) -> bool:
    from cucaracha_lint.languages.cucaracha.semantics.definite_assignment import unsure_reads

    firsts = checked.origins.values()
    is_plain = not any(_is_in_an_inner_block(each, checked) for each in firsts)
    return not is_plain and bool(unsure_reads(checked.function))


def _is_in_an_inner_block(first: ast.Parameter | ast.StmtAssign, checked: CheckedFunction) -> bool:
    return isinstance(first, ast.StmtAssign) and not stands_in(checked.function.body, first)


def _is_in_doubt(checked: CheckedFunction, entered: Container[ast.Block]) -> bool:
    index = checked.index
    if index.is_very_deep:
        return True
    for junction in index.junctions:
        if "[" in index.text(junction.start, junction.end) or inside(junction, index.calls):
            return True
    for loop in index.loops:
        if loop.body not in entered:
            return True
    for block in index.blocks:
        if block.statements and block not in entered:
            for node in walk(block):
                if _may_fault(node, checked):
                    return True
    return False


def _may_fault(node: Node, checked: CheckedFunction) -> bool:
    if type(node) is ast.ExprVar or type(node) is ast.ExprVecLength:
        return _is_in_an_inner_block(checked.origins[node.name], checked)
    if type(node) is not ast.StmtCall:
        return type(node) in (ast.ExprVecDeref, ast.StmtVecAssign, ast.ExprCall)
    if node.name == "putChar" and type(code := node.arguments[0]) is ast.ExprConstNum:
        return len(code.digits) > 3 or code.value > 255
    return node.name != "putNum"
