"""The place and the notes for a loop or a recursion that a run did not get out of."""

from collections.abc import Iterable

from cucaracha_lint.core.messages.phrases import Message, Number, Phrase
from cucaracha_lint.core.model.findings import Remark
from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.run.blame import Culprit
from cucaracha_lint.languages.cucaracha.run.evidence import route_to, values_of
from cucaracha_lint.languages.cucaracha.run.machine import Activation, Frame
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import name_span, uses_in
from cucaracha_lint.languages.cucaracha.syntax.quoting import quote_opposite

from .lists import COMMA, listed
from .runs import route_notes

IN_ROUNDS = Phrase("after {count} rounds", "después de {count} vueltas")
CALLS_DEEP = Phrase("after {count} nested calls", "después de {count} llamadas anidadas")
WENT = Phrase("`{name}` went from {old} to {new}", "`{name}` pasó de {old} a {new}")
IS_STILL = Phrase("`{name}` is still {new}", "`{name}` sigue valiendo {new}")
IS_NOW = Phrase("`{name}` is {new}", "`{name}` vale {new}")
LOOP_NEEDS = Phrase(
    "{progress}; the loop needs `{end}` to end",
    "{progress}; para terminar, el bucle necesita que se cumpla `{end}`",
)
ASSIGNED_HERE = Phrase("the loop assigns `{name}` here", "aquí el bucle le da un valor a `{name}`")

_MOST_ASSIGNMENTS_SHOWN = 4


def span_of(culprit: Culprit) -> tuple[int, int]:
    node = culprit.usual_call() if culprit.calls else culprit.activation.node
    if isinstance(node, ast.StmtWhile):
        return node.start, node.condition.end
    return name_span(node) if isinstance(node, ast.Function) else (node.start, node.end)


def progress_notes(culprit: Culprit) -> list[Remark]:
    """How the run got there, and how far it had come."""
    first = culprit.activation
    if isinstance(first.node, ast.StmtWhile):
        assert first.parent
        return route_notes(route_to(first.parent)) + _loop_notes(first, first.node)
    notes = route_notes(route_to(first))
    if culprit.calls:
        depth = CALLS_DEEP(count=Number(len(culprit.calls)))
        progress = _with_movements(
            depth, first.at_start, first.at_start, culprit.calls[-1].at_start
        )
        notes.append((*span_of(culprit), progress))
    return notes


def progress_at(start: int, program: Program) -> list[Remark]:
    """Those notes, if the trial run gave up at the loop or the call that starts there."""
    fault = program.run and program.run.unfinished
    return progress_notes(fault.culprit) if fault and span_of(fault.culprit)[0] == start else []


def _loop_notes(loop: Activation, node: ast.StmtWhile) -> list[Remark]:
    condition = node.condition
    names = dict.fromkeys(use.name for use in uses_in(condition))
    rounds = IN_ROUNDS(count=Number(loop.round))
    progress = _with_movements(rounds, names, loop.at_start, loop.frame)
    if names:
        progress = LOOP_NEEDS(progress=progress, end=quote_opposite(condition))
    assignments = [
        (each.start, each.end, ASSIGNED_HERE(name=each.name))
        for each in walk(node)
        if isinstance(each, ast.StmtAssign) and each.name in names
    ]
    return [*assignments[:_MOST_ASSIGNMENTS_SHOWN], (condition.start, condition.end, progress)]


def _with_movements(count: Message, names: Iterable[str], before: Frame, after: Frame) -> Message:
    old_values, movements = values_of(names, before), []
    for name, new in values_of(names, after).items():
        old = old_values.get(name)
        if old is None:
            movements.append(IS_NOW(name=name, new=new))
        else:
            movements.append((IS_STILL if old == new else WENT)(name=name, old=old, new=new))
    words = listed(movements)
    return COMMA(first=count, rest=words) if words else count
