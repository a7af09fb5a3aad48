"""A loop's result that each round sets afresh, so that only the last round counts.

while i < #v { if v[i] == x { found := True } else { found := False } ... }
while i < #v { total := 0  total := total + v[i] ... }
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.model.tree import Node, walk
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.semantics.counters import FALLS, trend_of_test
from cucaracha_lint.languages.cucaracha.semantics.sameness import is_same
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.index import inside, stands_in
from cucaracha_lint.languages.cucaracha.syntax.queries import blocks_of, uses_in, uses_of
from cucaracha_lint.languages.cucaracha.syntax.quoting import quote

from .rule import Rule

RULE = Rule("last-round-only", suggests=True, guesses_intent=True, needs="loops")

FORGETS_EARLIER_ROUNDS = Phrase(
    "every round of the loop overwrites `{name}`, so only the last round counts",
    "cada vuelta del bucle sobrescribe `{name}`, así que solo cuenta la última vuelta",
)
RESET_IN_EVERY_ROUND = Phrase(
    "every round of the loop starts `{name}` again, so only the last round counts",
    "cada vuelta del bucle reinicia `{name}`, así que solo cuenta la última vuelta",
)
READ_AFTER_THE_LOOP = Phrase(
    "`{name}` is read here, after the loop", "`{name}` se lee aquí, después del bucle"
)
MOVE_ABOVE_HELP = Phrase(
    "give `{name}` its first value once, above the loop",
    "darle a `{name}` su primer valor una sola vez, antes del bucle",
)
REMOVE_IT_HELP = Phrase(
    "`{name}` starts as `{value}` already; remove this assignment, so that it keeps what an "
    "earlier round found",
    "`{name}` ya empieza en `{value}`; quitar esta asignación, para que conserve lo que encontró "
    "una vuelta anterior",
)
COMBINE_HELP = Phrase(
    "to count every round, compute the new `{name}` from the old one, or assign it only in some "
    "rounds",
    "para que cuenten todas las vueltas, calcular el nuevo `{name}` a partir del anterior, o "
    "asignarlo solo en algunas",
)

# A name with one of these says that the last value is the one wanted.
_LAST_WORDS = ("last", "final", "prev", "ult", "ant", "cur", "actual")


def find(checked: CheckedFunction) -> Iterator[Finding]:
    for loop in checked.index.loops:
        for name, setter in _set_in_every_round(loop).items():
            if _is_a_result(name, setter, loop, checked):
                yield from _finding(name, setter, loop, checked)


def _set_in_every_round(loop: ast.StmtWhile) -> dict[str, ast.StmtAssign | ast.StmtIfElse]:
    setters: dict[str, ast.StmtAssign | ast.StmtIfElse] = {}
    for node in loop.body.statements:
        if type(node) is ast.StmtAssign:
            setters.setdefault(node.name, node)
        elif type(node) is ast.StmtIfElse:
            for name in _assigned_by(node.body).keys() & _assigned_by(node.else_body):
                setters.setdefault(name, node)
    return setters


def _assigned_by(block: ast.Block) -> dict[str, ast.StmtAssign]:
    return {each.name: each for each in block.statements if type(each) is ast.StmtAssign}


def _is_a_result(
    name: str, setter: ast.Stmt, loop: ast.StmtWhile, checked: CheckedFunction
) -> bool:
    """Whether nothing in the loop needs it, and something after the loop does."""
    readers = checked.index.readers.get(name)
    if not readers or readers[-1].start < loop.end:
        return False
    for reader in inside(loop, readers):
        if reader.start < setter.end or not _serves_only(name, reader):
            return False
    if name.startswith("_") or any(word in name.lower() for word in _LAST_WORDS):
        return False
    return _only_counts_rounds(loop, checked) and checked.liveness.is_read_after(loop, name)


def _serves_only(name: str, node: Node) -> bool:
    """As in `total := total + x`, and `if x > best { best := x }`."""
    if isinstance(node, ast.StmtAssign):
        return node.name == name and not any(type(each) is ast.ExprCall for each in walk(node))
    return isinstance(node, ast.StmtIf | ast.StmtIfElse) and all(
        _serves_only(name, each) for block in blocks_of(node) for each in block.statements
    )


def _only_counts_rounds(loop: ast.StmtWhile, checked: CheckedFunction) -> bool:
    """A search stops when it has found something, so its last round is the one that matters."""
    changes = partial(checked.index.assignments_in, loop)
    steps = [each for use in uses_in(loop.condition) for each in changes(use.name)]
    is_regular = all(stands_in(loop.body, each) for each in steps)
    return is_regular and trend_of_test(loop.condition, changes) == FALLS


def _finding(
    name: str,
    setter: ast.StmtAssign | ast.StmtIfElse,
    loop: ast.StmtWhile,
    checked: CheckedFunction,
) -> Iterator[Finding]:
    reader = next(each for each in checked.index.readers[name] if each.start >= loop.end)
    assert isinstance(reader, ast.Stmt)
    use = next(each for each in uses_of(reader) if each.name == name)

    notes = [(use.start, use.end, READ_AFTER_THE_LOOP(name=name))]
    at = partial(RULE.finding, notes=notes)
    overwritten = FORGETS_EARLIER_ROUNDS(name=name)
    if isinstance(setter, ast.StmtIfElse):
        first = checked.index.assignment_before(loop, name)
        both = [_assigned_by(block)[name] for block in blocks_of(setter)]
        undoing = [each for each in both if first and is_same(each.value, first.value)]
        if len(undoing) != 1:
            yield at(both[-1], overwritten, COMBINE_HELP(name=name))
            return
        otherwise = setter.body.end, setter.end
        may_go = setter.else_body.statements == undoing
        advice = REMOVE_IT_HELP(name=name, value=quote(undoing[0].value))
        yield at(undoing[0], overwritten, advice, suggestion=[(*otherwise, "")] if may_go else [])
    elif len(checked.index.assignments_in(loop, name)) > 1:
        yield at(setter, RESET_IN_EVERY_ROUND(name=name), MOVE_ABOVE_HELP(name=name))
    elif any(checked.index.assignments_in(loop, each.name) for each in uses_in(setter.value)):
        # With the same value in every round, it only says that there was a round.
        yield at(setter, overwritten, COMBINE_HELP(name=name))
