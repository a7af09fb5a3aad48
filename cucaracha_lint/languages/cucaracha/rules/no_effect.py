"""A statement or a branch that changes nothing.

x := x
a := b  b := a                       // a swap without a temporary
p := 0  while ... { p := p * i }
if c { f() } else { f() }
"""

from __future__ import annotations

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.semantics.sameness import is_same, may_change_a_vector
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import uses_in
from cucaracha_lint.languages.cucaracha.syntax.quoting import quote, quote_access

from .rule import Rule

RULE = Rule("no-effect", suggests=True, guesses_intent=True)

ASSIGNED_TO_ITSELF = Phrase(
    "this gives `{target}` the value that it already has",
    "esto le da a `{target}` el valor que ya tiene",
)
ANOTHER_VALUE_HELP = Phrase(
    "was another name or index meant on one side? If not, remove the statement",
    "¿iba otro nombre u otro índice en uno de los lados? Si no, quitar la instrucción",
)
ALREADY_EQUAL = Phrase(
    "this changes nothing, because `{target}` and `{value}` are already equal",
    "esto no cambia nada, porque `{target}` y `{value}` ya son iguales",
)
OVERWRITTEN_HERE = Phrase(
    "`{value}` took the value of `{target}` here", "aquí `{value}` tomó el valor de `{target}`"
)
SWAP_HELP = Phrase(
    "to swap two values, save the first in a third variable, overwrite it with the second, and "
    "give the second the saved value",
    "para intercambiar dos valores, guardar el primero en una tercera variable, sobrescribirlo con "
    "el segundo y darle al segundo el valor guardado",
)
ALWAYS_ZERO = Phrase(
    "`{name}` starts at 0 and is only multiplied, so it is always 0",
    "`{name}` empieza en 0 y solo se multiplica, así que siempre vale 0",
)
MULTIPLIED_HERE = Phrase("0 times anything is 0", "0 por cualquier número da 0")
START_AT_ONE_HELP = Phrase("start a product at 1", "empezar un producto en 1")
EQUAL_BRANCHES = Phrase(
    "both branches of this `if` do the same, so its condition makes no difference",
    "las dos ramas de este `if` hacen lo mismo, así que su condición da igual",
)
SAME_HERE = Phrase("this is the same as the first branch", "esto es igual a la primera rama")
CHANGE_ONE_HELP = Phrase(
    "if one was copied from the other, change what should differ",
    "si una es copia de la otra, cambiar lo que deba ser distinto",
)

_Store = ast.StmtAssign | ast.StmtVecAssign
_PLACES = (ast.ExprVar, ast.ExprVecDeref)


def find(checked: CheckedFunction) -> Iterator[Finding]:
    yield from _idle_copies(checked)
    yield from _products_of_zero(checked)
    for branch in checked.index.branches:
        if type(branch) is ast.StmtIfElse and branch.body.statements:
            other = branch.else_body
            if is_same(branch.body, other):
                notes = [(other.start, other.start + 1, SAME_HERE())]
                span, advice = (branch.start, branch.condition.end), CHANGE_ONE_HELP()
                yield RULE.finding(span, EQUAL_BRANCHES(), notes=notes, help=advice)


def _idle_copies(checked: CheckedFunction) -> Iterator[Finding]:
    # `else { x := x }` is how some write "do nothing".
    alternatives: set[ast.Block] = set()
    for branch in checked.index.branches:
        if type(branch) is ast.StmtIfElse:
            alternatives.update((branch.body, branch.else_body))
    for block in checked.index.blocks:
        previous: _Store | None = None
        for node in block.statements:
            if not isinstance(node, _Store) or type(node.value) not in _PLACES:
                previous = None
                continue
            if _is_stored_in(node, node.value, checked):
                if block not in alternatives or len(block.statements) > 1:
                    yield RULE.finding(
                        node, ASSIGNED_TO_ITSELF(target=_target(node)), ANOTHER_VALUE_HELP()
                    )
            elif previous and _undoes(node, previous, checked):
                yield _half_a_swap(node, previous)
            previous = node


def _is_stored_in(store: _Store, place: ast.Expr, checked: CheckedFunction) -> bool:
    if isinstance(store, ast.StmtAssign):
        return type(place) is ast.ExprVar and place.name == store.name
    if type(place) is not ast.ExprVecDeref or place.name != store.name:
        return False
    return is_same(place.index, store.index) and not may_change_a_vector(store, checked)


def _undoes(second: _Store, first: _Store, checked: CheckedFunction) -> bool:
    """`a := b`, and then `b := a`."""
    if not (
        _is_stored_in(second, first.value, checked) and _is_stored_in(first, second.value, checked)
    ):
        return False
    # In `i := v[i]  v[i] := i`, the second `v[i]` is another element.
    indices = [each.index for each in (first, second) if isinstance(each, ast.StmtVecAssign)]
    is_element = isinstance(first, ast.StmtVecAssign)
    return not any(
        use.name == first.name or (is_element and isinstance(use, ast.ExprVecDeref))
        for index in indices
        for use in uses_in(index)
        if not isinstance(use, ast.ExprVecLength)
    )


def _target(node: _Store) -> str:
    return node.name if isinstance(node, ast.StmtAssign) else quote_access(node)


def _half_a_swap(second: _Store, first: _Store) -> Finding:
    target, value = _target(second), quote(second.value)
    notes = [(first.start, first.end, OVERWRITTEN_HERE(target=target, value=value))]
    return RULE.finding(second, ALREADY_EQUAL(target=target, value=value), SWAP_HELP(), notes=notes)


def _products_of_zero(checked: CheckedFunction) -> Iterator[Finding]:
    for name, assignments in checked.index.assignments.items():
        if len(assignments) < 2 or ast.ExprMul not in [type(each.value) for each in assignments]:
            continue
        if isinstance(checked.origins[name], ast.Parameter):
            continue
        products = [each for each in assignments if _has_own_factor(each.value, name, checked)]
        if not products or len(products) != len(assignments) - 1:
            continue
        [start] = set(assignments).difference(products)
        if type(start.value) is ast.ExprConstNum and start.value.digits == "0":
            yield RULE.finding(
                start,
                ALWAYS_ZERO(name=name),
                START_AT_ONE_HELP(),
                notes=[(products[0].start, products[0].end, MULTIPLIED_HERE())],
                suggestion=[(start.value.start, start.value.end, "1")],
            )


def _has_own_factor(node: ast.Expr, name: str, checked: CheckedFunction) -> bool:
    """Whether it multiplies the variable, or a recursive call that returns the variable."""
    if type(node) is not ast.ExprMul:
        return False
    for factor in (node.left, node.right):
        if type(factor) is ast.ExprCall and factor.name == checked.function.name:
            last = checked.function.body.statements[-1]
            if isinstance(last, ast.StmtReturn) and quote(last.value) == name:
                return True
        elif type(factor) is ast.ExprVar and factor.name == name:
            return True
    return _has_own_factor(node.left, name, checked) or _has_own_factor(node.right, name, checked)
