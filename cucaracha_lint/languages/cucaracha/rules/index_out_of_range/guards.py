"""A test that was meant to guard an access, and that only a run shows to be one.

if i < n and v[i] == 0 { }    // `eager-guard` would know it by `#v`
"""

from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Access, names_in, path_to, uses_in

# Each fault reads its guard, and one long chain may guard them all.
_LONGEST_GUARD = 1000


def eager_junction(access: Access, checked: CheckedFunction) -> ast.Binary | None:
    """The `and` or `or` whose left side compares the index, and whose right side has the access."""
    if not checked.index.junctions:
        return None
    junctions = [
        each
        for each in path_to(checked.function, access.start)
        if isinstance(each, ast.ExprAnd | ast.ExprOr) and each.right.start <= access.start
    ]
    if not junctions:
        return None
    test = junctions[-1].left
    is_guard = test.end - test.start <= _LONGEST_GUARD and _bounds_one_of(
        test, names_in(access.index)
    )
    return junctions[-1] if is_guard else None


def _bounds_one_of(test: ast.Expr, names: set[str]) -> bool:
    """Whether it compares one of the variables with something, without reading an element."""
    for part in walk(test):
        if isinstance(part, ast.ExprLt | ast.ExprLe | ast.ExprGt | ast.ExprGe):
            uses = uses_in(part)
            reads_element = any(isinstance(use, ast.ExprVecDeref) for use in uses)
            if not reads_element and any(use.name in names for use in uses):
                return True
    return False
