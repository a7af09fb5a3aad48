"""The loop that goes one element too far.

while i <= #v { putNum(v[i]) ... }     ->      while i < #v { putNum(v[i]) ... }
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Access, conjuncts, path_to

if TYPE_CHECKING:
    from cucaracha_lint.languages.cucaracha.rewrite.scope import Scope

STOP_EARLIER_HELP = Phrase(
    "the last index is `#{name} - 1`, so stop the loop before `#{name}`: `{form}`",
    "el último índice es `#{name} - 1`, así que el bucle debe parar antes de `#{name}`: `{form}`",
)


def with_strict_bound(
    access: Access, is_foreseen: bool, program: Program, finding: Finding
) -> Finding:
    """For an access past the end. It `is_foreseen` if the analysis blames a loop's last round."""
    test = _test_to_blame(access, program)
    if test is None:
        return finding
    layout, strict = program.layout, test.operator[0]
    form = f"{layout.code(test.left)} {strict} {layout.code(test.right)}"
    finding = finding._replace(help=STOP_EARLIER_HELP(name=access.name, form=form))
    between = program.text[test.left.end : test.right.start]
    # `--fix` makes no trial run, so it could not apply an edit that only a run calls for.
    if not is_foreseen or "//" in between:
        return finding
    start = test.left.end + between.index(test.operator)
    return finding._replace(suggestion=[(start, start + len(test.operator), strict)])


def _test_to_blame(access: Access, program: Program) -> ast.Binary | None:
    if not isinstance(access.index, ast.ExprVar):
        return None
    counter, function = access.index.name, program.checked_at(access.start).function
    for loop in reversed(path_to(function, access.start)):
        if isinstance(loop, ast.StmtWhile) and access.start >= loop.body.start:
            for test in conjuncts(loop.condition):
                if isinstance(test, ast.ExprLe | ast.ExprGe):
                    scope = program.scope_of(function)
                    reaches_length = _reaches_length(test, counter, access.name, scope)
                    if reaches_length and _is_cause(loop, access, counter, scope):
                        return test
    return None


def _reaches_length(test: ast.Binary, counter: str, vector: str, scope: Scope) -> bool:
    """`i <= #v`, `#v >= i`, or `i <= n` where `n` is only ever `#v`."""
    low, high = (test.left, test.right) if test.operator == "<=" else (test.right, test.left)
    if isinstance(high, ast.ExprVar):
        match scope.assignments.get(high.name):
            case [ast.StmtAssign(value=value)]:
                high = value
    is_length = isinstance(high, ast.ExprVecLength) and high.name == vector
    return is_length and isinstance(low, ast.ExprVar) and low.name == counter


def _is_cause(loop: ast.StmtWhile, access: Access, counter: str, scope: Scope) -> bool:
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
