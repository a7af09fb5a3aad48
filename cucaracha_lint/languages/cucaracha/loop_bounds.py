"""The loop that goes one element too far.

while i <= #v { putNum(v[i]) ... }     ->      while i < #v { putNum(v[i]) ... }
"""

from __future__ import annotations

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding, Replacement
from cucaracha_lint.core.model.tree import Node

from .details import BadIndex
from .rewrite.scope import Scope
from .syntax import ast
from .syntax.queries import Access, conjuncts

STOP_EARLIER_HELP = Phrase(
    "the last index is `#{name} - 1`, so stop the loop before `#{name}`: `{form}`",
    "el último índice es `#{name} - 1`, así que el bucle debe parar antes de `#{name}`: `{form}`",
)


def strict_bound(finding: Finding, access: Node, scope: Scope) -> list[Replacement]:
    """For an `index-out-of-range` at that access. It also sets the help."""
    if not (isinstance(access, Access) and isinstance(access.index, ast.ExprVar)):
        return []
    counter, vector = access.index.name, access.name
    for loop in scope.ancestors(access):
        if not isinstance(loop, ast.StmtWhile) or access.start < loop.body.start:
            continue
        for test in conjuncts(loop.condition):
            if not isinstance(test, ast.ExprLe | ast.ExprGe):
                continue
            if _reaches_length(test, counter, vector, scope) and _is_cause(
                finding, loop, access, counter, scope
            ):
                return _suggest(finding, loop, test, vector, scope)
    return []


def _reaches_length(test: ast.Binary, counter: str, vector: str, scope: Scope) -> bool:
    """`i <= #v`, `#v >= i`, or `i <= n` where `n` is only ever `#v`."""
    low, high = (test.left, test.right) if test.operator == "<=" else (test.right, test.left)
    if isinstance(high, ast.ExprVar):
        match scope.assignments.get(high.name):
            case [ast.StmtAssign(value=value)]:
                high = value
    is_length = isinstance(high, ast.ExprVecLength) and high.name == vector
    return is_length and isinstance(low, ast.ExprVar) and low.name == counter


def _is_cause(
    finding: Finding, loop: ast.StmtWhile, access: Access, counter: str, scope: Scope
) -> bool:
    if not (isinstance(finding.details, BadIndex) and finding.details.is_past_end):
        return False
    if any(loop.start < each.start < access.start for each in scope.assignments.get(counter, ())):
        return False
    # A writer who counts from 1 means every element, and `<` would leave out the first.
    return _counts_from_zero(counter, loop.start, scope) or any(
        isinstance(each, Access) and _may_be_first(each.index, counter)
        for each in scope.reads[access.name]
    )


def _counts_from_zero(name: str, before: int, scope: Scope) -> bool:
    """Whether it starts at 0, or from a counter that does, as with `j := i + 1`."""
    earlier = [each for each in scope.assignments.get(name, ()) if each.end <= before]
    match earlier[-1:]:
        case [ast.StmtAssign(value=ast.ExprConstNum(digits=digits))]:
            return digits == "0"
        case [
            ast.StmtAssign(
                value=ast.ExprVar(name=other) | ast.ExprAdd(left=ast.ExprVar(name=other))
            )
        ]:
            return _counts_from_zero(other, earlier[-1].start, scope)
    return False


def _may_be_first(index: ast.Expr, counter: str) -> bool:
    """`v[0]` or `v[i - 1]`."""
    match index:
        case ast.ExprConstNum(digits="0"):
            return True
        case ast.ExprSub(left=ast.ExprVar(name=name), right=ast.ExprConstNum(digits="1")):
            return name == counter
    return False


def _suggest(
    finding: Finding, loop: ast.StmtWhile, test: ast.Binary, vector: str, scope: Scope
) -> list[Replacement]:
    layout, strict = scope.layout, test.operator[0]
    form = f"{layout.code(test.left)} {strict} {layout.code(test.right)}"
    finding.help = STOP_EARLIER_HELP(name=vector, form=form)
    between = layout.text[test.left.end : test.right.start]
    # `--fix` makes no trial run, so it could not apply an edit that only a run calls for.
    is_analysed = isinstance(finding.details, BadIndex) and finding.details.last_rounds
    if not is_analysed or "//" in between:
        return []
    start = test.left.end + between.index(test.operator)
    return [(start, start + len(test.operator), strict)]
