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
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Read, conjuncts, names_in, uses_in
from cucaracha_lint.languages.cucaracha.syntax.quoting import quote

from .counters import RISES, trend_of_test
from .sameness import is_same, may_change_a_vector
from .survey import Branch, Survey, inside, stands_in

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


def find(survey: Survey) -> Iterator[Finding]:
    for test in survey.comparisons:
        if is_same(test.left, test.right) and _depends_on_variables(test, survey):
            yield _decided(test, test.operator in ("==", "<=", ">="), SAME_SIDES_HELP())
    yield from _junctions(survey)
    yield from _else_chains(survey)
    for loop in survey.loops:
        yield from _reversed_test(loop, survey)


def _depends_on_variables(test: ast.Expr, survey: Survey) -> bool:
    is_on_purpose = all(_holds_only_literals(use, survey) for use in uses_in(test))
    return not is_on_purpose and not may_change_a_vector(test, survey)


def _holds_only_literals(use: Read, survey: Survey) -> bool:
    """After `x := 1`, `x == x` is as deliberate as `1 == 1`."""
    is_local = isinstance(survey.checked.origins[use.name], ast.StmtAssign)
    values = (each.value for each in survey.assignments.get(use.name, ()))
    return is_local and all(isinstance(each, ast.ExprConstNum) for each in values)


def _at(test: ast.Expr, message: Message, advice: Message) -> Finding:
    return Finding("pointless-condition", test.start, test.end, message, help=advice)


def _decided(test: ast.Expr, result: bool, advice: Message) -> Finding:
    phrase = ALWAYS_HOLDS if result else NEVER_HOLDS
    return _at(test, phrase(test=quote(test)), advice)


def _junctions(survey: Survey) -> Iterator[Finding]:
    inner: set[ast.Expr] = set()
    for test in survey.junctions:
        # `a or b or c` is judged as a whole.
        inner.update(each for each in (test.left, test.right) if type(each) is type(test))
        # `p or not p` is a law of logic on show, and no slip. So only numbers and vectors count.
        comparisons, calls = inside(test, survey.comparisons), inside(test, survey.calls)
        if test in inner or not (comparisons or calls):
            continue
        names = [use.name for use in uses_in(test) if survey.checked.types[use.name] != "Bool"]
        if len(set(names)) < len(names):
            from .logic import is_pointless

            if is_pointless(test) and _depends_on_variables(test, survey):
                is_or = type(test) is ast.ExprOr
                yield _decided(test, is_or, MEANT_AND_HELP() if is_or else MEANT_OR_HELP())


def _else_chains(survey: Survey) -> Iterator[Finding]:
    # For an `if` that opens an `else`, the tests that were false on the way to it.
    failed: dict[ast.Stmt, list[ast.Expr]] = {}
    for branch in survey.branches:
        earlier = failed.pop(branch, [])
        if earlier:
            yield from _taken_earlier(branch, earlier, survey)
        if type(branch) is ast.StmtIfElse and branch.else_body.statements:
            failed[branch.else_body.statements[0]] = [*earlier[-_LONGEST_CHAIN:], branch.condition]


def _taken_earlier(branch: Branch, earlier: list[ast.Expr], survey: Survey) -> Iterator[Finding]:
    from .logic import implies

    test = branch.condition
    names = names_in(test)
    for position, wider in enumerate(earlier):
        if names & names_in(wider) and implies(test, wider):
            if all(not may_change_a_vector(each, survey) for each in [*earlier[position:], test]):
                finding = _at(test, NEVER_HOLDS_HERE(test=quote(test)), NARROWER_FIRST_HELP())
                finding.notes = [(wider.start, wider.end, TAKEN_HERE())]
                yield finding
            return


def _reversed_test(loop: ast.StmtWhile, survey: Survey) -> Iterator[Finding]:
    changes = partial(survey.assignments_in, loop)
    test = loop.condition
    # Beside other tests, as in `i >= 0 and i < #v`, such a one may only be careful.
    if trend_of_test(test, changes) == RISES:
        step = next(each for use in uses_in(test) for each in changes(use.name))
        finding = _at(test, REVERSED_TEST(test=quote(test)), REVERSED_TEST_HELP())
        finding.notes = [(step.start, step.end, MOVES_AWAY(name=step.name))]
        yield finding
    for test in conjuncts(loop.condition):
        flag = test.operand if type(test) is ast.ExprNot else test
        if type(flag) is ast.ExprVar and changes(flag.name):
            first = _value_on_entry(loop, flag.name, survey)
            if (
                first
                and type(first.value) is ast.ExprConstBool
                and first.value.value != (flag is test)
            ):
                finding = _at(test, NEVER_STARTS(test=quote(test), name=flag.name), FLAG_HELP())
                note = STARTS_AS(name=flag.name, value=quote(first.value))
                finding.notes = [(first.start, first.end, note)]
                yield finding


def _value_on_entry(loop: ast.StmtWhile, name: str, survey: Survey) -> ast.StmtAssign | None:
    """The assignment that is sure to be the last one before the loop."""
    block, _ = survey.places[loop]
    last = survey.assignment_before(loop, name)
    return last if last and stands_in(block, last) else None
