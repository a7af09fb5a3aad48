"""An inner loop whose counter is not set again for each round of the outer one.

j := 0
while i < n {
  while j < n { j := j + 1 }    // after the first `i`, `j` is already `n`
  i := i + 1
}

The same goes for a second loop with the first one's test, and for a flag that the inner loop sets.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.semantics.counters import FALLS, STAYS, trend_of_test
from cucaracha_lint.languages.cucaracha.semantics.sameness import is_same
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.index import inside
from cucaracha_lint.languages.cucaracha.syntax.queries import conjuncts, names_in, uses_in
from cucaracha_lint.languages.cucaracha.syntax.quoting import quote

from .rule import Rule

RULE = Rule("missing-reset", suggests=True, guesses_intent=True, needs="loops")

RUNS_ONLY_ONCE = Phrase(
    "this loop runs only in the first round of the outer one, because `{name}` is never set again",
    "este bucle solo se ejecuta en la primera vuelta del exterior, porque `{name}` nunca se "
    "reinicia",
)
SET_ONLY_HERE = Phrase(
    "`{name}` is set only here, before the outer loop",
    "`{name}` solo se inicia aquí, antes del bucle exterior",
)
RESET_HELP = Phrase(
    "give `{name}` its first value inside the outer loop, just above this one",
    "darle a `{name}` su primer valor dentro del bucle exterior, justo antes de este",
)
STILL_AT_ITS_END = Phrase(
    "this loop never starts, because `{name}` is still where the loop above left it",
    "este bucle no empieza nunca, porque `{name}` sigue donde lo dejó el bucle anterior",
)
ENDED_HERE = Phrase(
    "that loop ended only when this was false", "ese bucle solo terminó cuando esto fue falso"
)
START_AGAIN_HELP = Phrase(
    "give `{name}` its first value again, just above this loop",
    "volver a darle a `{name}` su primer valor, justo antes de este bucle",
)
STAYS_SET = Phrase(
    "once this runs, `{name}` stays `{value}` for all later rounds of the outer loop",
    "una vez que esto se ejecuta, `{name}` queda en `{value}` en todas las vueltas siguientes del "
    "bucle exterior",
)
RESET_FLAG_HELP = Phrase(
    "give `{name}` its first value inside the outer loop, just above the inner one",
    "darle a `{name}` su primer valor dentro del bucle exterior, justo antes del interior",
)


def find(checked: CheckedFunction) -> Iterator[Finding]:
    latest: dict[ast.Block, ast.StmtWhile] = {}
    for outer in checked.index.loops:
        block, _ = checked.index.places[outer]
        if block in latest:
            yield from _second_loop(latest[block], outer, checked)
        latest[block] = outer
        # One under an `if`, as at the end of a merge, may be meant to run once.
        for inner in outer.body.statements:
            if type(inner) is ast.StmtWhile:
                yield from _inner_counter(outer, inner, checked)
                yield from _inner_flag(outer, inner, checked)


def _second_loop(
    first: ast.StmtWhile, second: ast.StmtWhile, checked: CheckedFunction
) -> Iterator[Finding]:
    def changes_between(name: str) -> Sequence[ast.StmtAssign]:
        last = checked.index.assignment_before(second, name)
        return [last] if last and last.start >= first.end else []

    test = second.condition
    if is_same(first.condition, test) and trend_of_test(test, changes_between) == STAYS:
        counters = [
            use.name for use in uses_in(test) if checked.index.assignments_in(second, use.name)
        ]
        for name in counters[:1]:
            yield RULE.finding(
                (second.start, test.end),
                STILL_AT_ITS_END(name=name),
                notes=[(first.condition.start, first.condition.end, ENDED_HERE())],
                help=START_AGAIN_HELP(name=name),
            )


def _inner_flag(
    outer: ast.StmtWhile, inner: ast.StmtWhile, checked: CheckedFunction
) -> Iterator[Finding]:
    """It is about one round if the outer loop reads it after the inner one, and nothing later."""
    for branch in inside(inner, checked.index.branches):
        for node in branch.body.statements:
            if type(node) is not ast.StmtAssign or type(node.value) is not ast.ExprConstBool:
                continue
            name, readers = node.name, checked.index.readers.get(node.name, [])
            first = checked.index.assignments[name][0]
            if len(checked.index.assignments[name]) != 2 or first.end > outer.start or not readers:
                continue
            if readers[0].start >= inner.start and inner.end <= readers[-1].start < outer.end:
                yield RULE.finding(
                    node,
                    STAYS_SET(name=name, value=quote(node.value)),
                    notes=[(first.start, first.end, SET_ONLY_HERE(name=name))],
                    help=RESET_FLAG_HELP(name=name),
                )


def _inner_counter(
    outer: ast.StmtWhile, inner: ast.StmtWhile, checked: CheckedFunction
) -> Iterator[Finding]:
    def changes_between_runs(name: str) -> Sequence[ast.StmtAssign]:
        changes = checked.index.assignments_in(outer, name)
        return [each for each in changes if not inner.start <= each.start < inner.end]

    # A deliberate second pointer has a test that the outer loop can make true again.
    for test in conjuncts(inner.condition):
        if trend_of_test(test, changes_between_runs) not in (STAYS, FALLS):
            return
    shared = names_in(outer.condition)
    for name in (use.name for use in uses_in(inner.condition)):
        if checked.index.assignments_in(inner, name) and not changes_between_runs(name):
            if name not in shared:
                yield _finding(outer, inner, name, checked)
            return


def _finding(
    outer: ast.StmtWhile, inner: ast.StmtWhile, name: str, checked: CheckedFunction
) -> Finding:
    notes, edits = [], []
    first = checked.index.assignment_before(outer, name)
    if first and checked.origins[name] is first:
        notes = [(first.start, first.end, SET_ONLY_HERE(name=name))]
        if isinstance(first.value, ast.ExprConstNum):
            margin = checked.index.margin_before(inner)
            gap = " " if margin is None else checked.index.line_end + margin
            edits = [(inner.start, inner.start, f"{name} := {quote(first.value)}{gap}")]
    span, message = (inner.start, inner.condition.end), RUNS_ONLY_ONCE(name=name)
    return RULE.finding(span, message, RESET_HELP(name=name), notes=notes, suggestion=edits)
