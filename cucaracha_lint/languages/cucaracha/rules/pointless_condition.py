"""A test that has one result whatever its variables hold.

a[i] == a[i]
d != 6 or d != 7
if n > 5 { } else { if n > 8 { } }    // the wider test has taken all of these
while i > n { i := i + 1 }            // it never starts, or never ends
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from cucaracha_lint.core.messages.phrases import Message, Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.semantics.counters import RISES, trend_of_test
from cucaracha_lint.languages.cucaracha.semantics.sameness import is_same, may_change_a_vector
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.index import FunctionIndex, inside, stands_in
from cucaracha_lint.languages.cucaracha.syntax.queries import (
    Branch,
    Read,
    conjuncts,
    names_in,
    uses_in,
)
from cucaracha_lint.languages.cucaracha.syntax.quoting import quote

from .rule import Rule

RULE = Rule(
    "pointless-condition", guesses_intent=True, same_as="constant-condition", needs="has_conditions"
)

ALWAYS_HOLDS = Phrase(
    "`{test}` is always true, whatever its variables hold",
    "`{test}` siempre es verdadero, valgan lo que valgan sus variables",
)
NEVER_HOLDS = Phrase(
    "`{test}` is always false, whatever its variables hold",
    "`{test}` siempre es falso, valgan lo que valgan sus variables",
)
SAME_SIDES_HELP = Phrase(
    "it compares a value with itself; one side probably needs another name or index",
    "un valor se compara consigo mismo; probablemente uno de los lados lleva otro nombre u otro "
    "índice",
)
MEANT_AND_HELP = Phrase(
    "one of its tests always holds; if all of them have to, join them with `and`",
    "siempre se cumple alguna de sus partes; si tienen que cumplirse todas, unirlas con `and`",
)
MEANT_OR_HELP = Phrase(
    "its tests cannot all hold at once; if one is enough, join them with `or`",
    "sus partes no pueden cumplirse a la vez; si basta con una, unirlas con `or`",
)
NEVER_HOLDS_HERE = Phrase(
    "`{test}` is never true here, because an earlier test has taken all of its cases",
    "`{test}` nunca es verdadero aquí, porque una condición anterior ya tomó todos sus casos",
)
TAKEN_HERE = Phrase("they all go into this branch", "todos entran en esta rama")
NARROWER_FIRST_HELP = Phrase(
    "put the narrower test first, or correct one of the two",
    "poner primero la condición más estricta, o corregir una de las dos",
)
REVERSED_TEST = Phrase(
    "this loop can only make `{test}` stay true, so it never starts or never ends",
    "este bucle solo puede hacer que `{test}` siga siendo verdadero, así que no empieza nunca o no "
    "termina nunca",
)
MOVES_AWAY = Phrase(
    "this moves `{name}` away from the end of the loop", "esto aleja a `{name}` del final del bucle"
)
REVERSED_TEST_HELP = Phrase(
    "a `while` goes on for as long as its test is true; turn the comparison round, or the step",
    "un `while` sigue mientras su condición sea verdadera; invertir la comparación, o el paso",
)
NEVER_STARTS = Phrase(
    "this loop never starts, because `{test}` is false until the loop itself changes `{name}`",
    "este bucle no empieza nunca, porque `{test}` es falso hasta que el propio bucle cambia "
    "`{name}`",
)
STARTS_AS = Phrase("`{name}` starts as `{value}`", "`{name}` empieza en `{value}`")
FLAG_HELP = Phrase(
    "a `while` goes on for as long as its test is true; check `not`, and the first value",
    "un `while` sigue mientras su condición sea verdadera; revisar el `not` y el primer valor",
)

# Of the `if`s whose `else` a test is in, only this many are looked at.
_LONGEST_CHAIN = 12


def find(checked: CheckedFunction) -> Iterator[Finding]:
    for test in checked.index.comparisons:
        if is_same(test.left, test.right) and _depends_on_variables(test, checked):
            yield _decided(test, test.operator in ("==", "<=", ">="), SAME_SIDES_HELP())
    if checked.index.junctions:
        yield from _junctions(checked)
    if len(checked.index.branches) > 1:
        yield from _else_chains(checked)
    for loop in checked.index.loops:
        yield from _reversed_test(loop, checked)


def _depends_on_variables(test: ast.Expr, checked: CheckedFunction) -> bool:
    is_on_purpose = all(_holds_only_literals(use, checked) for use in uses_in(test))
    return not is_on_purpose and not may_change_a_vector(test, checked)


def _holds_only_literals(use: Read, checked: CheckedFunction) -> bool:
    """After `x := 1`, `x == x` is as deliberate as `1 == 1`."""
    is_local = isinstance(checked.origins[use.name], ast.StmtAssign)
    values = (each.value for each in checked.index.assignments.get(use.name, ()))
    return is_local and all(isinstance(each, ast.ExprConstNum) for each in values)


def _decided(test: ast.Expr, result: bool, advice: Message) -> Finding:
    phrase = ALWAYS_HOLDS if result else NEVER_HOLDS
    return RULE.finding(test, phrase(test=quote(test)), advice)


def _junctions(checked: CheckedFunction) -> Iterator[Finding]:
    index = checked.index
    inner: set[ast.Expr] = set()
    for test in index.junctions:
        # `a or b or c` is judged as a whole.
        for side in (test.left, test.right):
            if type(side) is type(test):
                inner.add(side)
        if test in inner or not _may_contradict_itself(test, index):
            continue
        names = [use.name for use in uses_in(test) if checked.types[use.name] != "Bool"]
        if len(set(names)) < len(names):
            from cucaracha_lint.languages.cucaracha.flow.logic import is_pointless

            if is_pointless(test) and _depends_on_variables(test, checked):
                is_or = type(test) is ast.ExprOr
                yield _decided(test, is_or, MEANT_AND_HELP() if is_or else MEANT_OR_HELP())


def _may_contradict_itself(test: ast.Binary, index: FunctionIndex) -> bool:
    """That takes two comparisons, or a `not`."""
    comparisons = inside(test, index.comparisons)
    if len(comparisons) > 1:
        return True
    # `p or not p` is a law of logic on show, and no slip. So only numbers and vectors count.
    has_not = "not" in index.text(test.start, test.end)
    return has_not and bool(comparisons or inside(test, index.calls))


def _else_chains(checked: CheckedFunction) -> Iterator[Finding]:
    # For an `if` that opens an `else`, the tests that were false on the way to it.
    failed: dict[ast.Stmt, list[ast.Expr]] = {}
    for branch in checked.index.branches:
        earlier = failed.pop(branch, [])
        if earlier:
            yield from _taken_earlier(branch, earlier, checked)
        if type(branch) is ast.StmtIfElse and branch.else_body.statements:
            failed[branch.else_body.statements[0]] = [*earlier[-_LONGEST_CHAIN:], branch.condition]


def _taken_earlier(
    branch: Branch, earlier: list[ast.Expr], checked: CheckedFunction
) -> Iterator[Finding]:
    from cucaracha_lint.languages.cucaracha.flow.logic import implies

    test = branch.condition
    names = names_in(test)
    for position, wider in enumerate(earlier):
        if names & names_in(wider) and implies(test, wider):
            if all(not may_change_a_vector(each, checked) for each in [*earlier[position:], test]):
                notes = [(wider.start, wider.end, TAKEN_HERE())]
                yield RULE.finding(
                    test, NEVER_HOLDS_HERE(test=quote(test)), NARROWER_FIRST_HELP(), notes=notes
                )
            return


def _reversed_test(loop: ast.StmtWhile, checked: CheckedFunction) -> Iterator[Finding]:
    changes = partial(checked.index.assignments_in, loop)
    test = loop.condition
    # Beside other tests, as in `i >= 0 and i < #v`, such a one may only be careful.
    if trend_of_test(test, changes) == RISES:
        step = next(each for use in uses_in(test) for each in changes(use.name))
        notes = [(step.start, step.end, MOVES_AWAY(name=step.name))]
        yield RULE.finding(test, REVERSED_TEST(test=quote(test)), REVERSED_TEST_HELP(), notes=notes)
    for test in conjuncts(loop.condition):
        flag = test.operand if type(test) is ast.ExprNot else test
        if type(flag) is ast.ExprVar and changes(flag.name):
            first = _value_on_entry(loop, flag.name, checked)
            if (
                first
                and type(first.value) is ast.ExprConstBool
                and first.value.value != (flag is test)
            ):
                note = STARTS_AS(name=flag.name, value=quote(first.value))
                notes = [(first.start, first.end, note)]
                yield RULE.finding(
                    test, NEVER_STARTS(test=quote(test), name=flag.name), FLAG_HELP(), notes=notes
                )


def _value_on_entry(
    loop: ast.StmtWhile, name: str, checked: CheckedFunction
) -> ast.StmtAssign | None:
    """The assignment that is sure to be the last one before the loop."""
    block, _ = checked.index.places[loop]
    last = checked.index.assignment_before(loop, name)
    return last if last and stands_in(block, last) else None
