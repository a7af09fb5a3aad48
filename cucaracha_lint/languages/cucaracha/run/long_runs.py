"""The finding for a run that did not end: `long-run`, or a stronger one where there is proof."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from cucaracha_lint.core.messages.phrases import Message, Number
from cucaracha_lint.core.model.findings import Finding, Remark
from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.languages.cucaracha.flow.rules import wording as flow
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Call, name_span, uses_in
from cucaracha_lint.languages.cucaracha.syntax.quoting import quote_opposite

from . import wording as say
from .blame import Culprit, find_culprit
from .divergence import loop_diverges, recursion_diverges
from .evidence import Fault, listed, route
from .machine import Activation, Frame, Vector

_MOST_ASSIGNMENTS_SHOWN = 4
_BUDGET_ADVISED = 10

Functions = dict[str, ast.Function]


def used_the_budget(
    culprit: Culprit, where: Activation, functions: Functions, steps: int, period: int
) -> Fault:
    """`period` is the number of rounds or calls after which a state came again, or else 0."""
    finding = proved_endless(culprit, functions, period)
    if finding is None:
        message = say.LONG_RUN(what=_subject(culprit))
        advice = say.LONG_RUN_HELP(steps=Number(steps), more=steps * _BUDGET_ADVISED)
        finding = _finding("long-run", culprit, message, advice)
    return Fault(finding, under_way=_under_way(where, culprit, functions))


def out_of_steps(where: Activation, work: int, steps: int) -> Finding:
    culprit = find_culprit(where, work)
    message = say.OUT_OF_STEPS(steps=Number(steps), what=_subject(culprit))
    advice = say.OUT_OF_STEPS_HELP(more=steps * _BUDGET_ADVISED)
    return _finding("long-run", culprit, message, advice)


def out_of_memory(culprit: Culprit, depth: int, megabytes: int) -> Finding:
    message = say.OUT_OF_MEMORY(depth=Number(depth), megabytes=megabytes)
    return _finding("long-run", culprit, message, say.OUT_OF_MEMORY_HELP())


def interrupted(where: Activation, work: int) -> Finding:
    culprit = find_culprit(where, work)
    return _finding("long-run", culprit, say.INTERRUPTED(what=_subject(culprit)), None)


def proved_endless(culprit: Culprit, functions: Functions, period: int) -> Finding | None:
    first, node = culprit.activation, culprit.activation.node
    if isinstance(node, ast.StmtWhile):
        if period:
            reason = say.SAME_ROUND() if period == 1 else say.SAME_ROUNDS(count=Number(period))
        elif loop_diverges(node, first.frame):
            reason = say.LOOP_MOVES_AWAY()
        else:
            return None
        message = say.BECAUSE(claim=say.ENDLESS_LOOP(), detail=reason)
        return _finding("infinite-loop", culprit, message, flow.ENDLESS_HELP())
    if not culprit.calls:
        return None
    if period:
        reason = say.SAME_ARGUMENTS()
    elif recursion_diverges(functions[node.name], _usual_call(culprit), culprit.calls[-1].at_start):
        reason = say.CALLS_MOVE_AWAY()
    else:
        return None
    message = say.BECAUSE(claim=say.ENDLESS_RECURSION(name=node.name), detail=reason)
    return _finding("infinite-recursion", culprit, message, flow.REPEATED_CALL_HELP())


def _subject(culprit: Culprit) -> Message:
    node = culprit.activation.node
    if isinstance(node, ast.StmtWhile):
        return say.THIS_LOOP()
    return (say.THIS_RECURSION if culprit.calls else say.THIS_FUNCTION)(name=node.name)


def _usual_call(culprit: Culprit) -> Call:
    node = Counter(link.node for link in culprit.calls[1:]).most_common(1)[0][0]
    assert isinstance(node, Call)
    return node


def _finding(rule: str, culprit: Culprit, message: Message, advice: Message | None) -> Finding:
    first, node = culprit.activation, culprit.activation.node
    if isinstance(node, ast.StmtWhile):
        assert first.parent
        span, notes = (
            (node.start, node.condition.end),
            route(first.parent) + _loop_notes(first, node),
        )
    elif culprit.calls:
        call, last = _usual_call(culprit), culprit.calls[-1]
        depth = say.CALLS_DEEP(count=Number(len(culprit.calls)))
        moves = _movements(first.at_start, first.at_start, last.at_start)
        progress = say.COMMA(first=depth, rest=moves) if moves else depth
        span = call.start, call.end
        notes = [*route(first), (*span, progress)]
    else:
        span = name_span(node) if isinstance(node, ast.Function) else (node.start, node.end)
        notes = route(first)
    return Finding(rule, *span, message, notes=notes, help=advice)


def _loop_notes(loop: Activation, node: ast.StmtWhile) -> list[Remark]:
    condition = node.condition
    names = dict.fromkeys(use.name for use in uses_in(condition))
    moves = _movements(names, loop.at_start, loop.frame)
    rounds = say.IN_ROUNDS(count=Number(loop.round))
    progress = say.COMMA(first=rounds, rest=moves) if moves else rounds
    if names:
        progress = say.LOOP_NEEDS(progress=progress, end=quote_opposite(condition))
    assignments = [
        (each.start, each.end, say.ASSIGNED_HERE(name=each.name))
        for each in walk(node)
        if isinstance(each, ast.StmtAssign) and each.name in names
    ]
    return [*assignments[:_MOST_ASSIGNMENTS_SHOWN], (condition.start, condition.end, progress)]


def _movements(names: Iterable[str], before: Frame, after: Frame) -> Message | None:
    def movement(name: str) -> Message | None:
        old, new = before.get(name), after.get(name)
        if isinstance(new, Vector):
            name, old, new = f"#{name}", len(old) if isinstance(old, Vector) else None, len(new)
        if not isinstance(new, int):
            return None
        if not isinstance(old, int):
            return say.IS_NOW(name=name, new=new)
        phrase = say.IS_STILL if old == new else say.WENT
        return phrase(name=name, old=old, new=new)

    return listed(map(movement, names))


def _under_way(where: Activation, culprit: Culprit, functions: Functions) -> list[tuple[int, int]]:
    nodes = [link.node for link in where.chain()]
    calls = Counter(node.name for node in nodes if not isinstance(node, ast.StmtWhile))
    recursive = [functions[name] for name, times in calls.items() if times > 1 and culprit.calls]
    return [(node.start, node.start + 1) for node in set(nodes)] + [
        (each.start, each.end) for each in recursive
    ]
