"""The flow warnings of a program: callees first, so that callers can use their summaries."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Set

from ....core.findings import Finding
from ..checks.body import Body
from ..checks.signatures import FunctionTable
from .budget import OverBudgetError
from .call_graph import groups
from .interpreter import Interpreter
from .observations import Observations, Summary
from .summaries import summarise

# The summaries of a group of functions that call each other, and their findings.
Outcome = tuple[dict[str, Summary], list[Finding]]
GroupAnalyser = Callable[[list[Body], Mapping[str, Summary], Set[str]], Outcome]

_NO_CYCLE: Set[str] = frozenset()


def analyse_group(group: list[Body], known: Mapping[str, Summary], warnings: Set[str]) -> Outcome:
    """The rules are imported only once there is something for them to look at."""
    is_cycle = len(group) > 1 or group[0].function.name in group[0].callees
    cycle = {body.function.name for body in group} if is_cycle else _NO_CYCLE
    summaries: dict[str, Summary] = {}
    observed: dict[str, Observations] = {}
    findings: list[Finding] = []
    writes = False
    for body in group:
        function = body.function
        try:
            run = Interpreter(body, known, cycle)
        except OverBudgetError:
            from .rules.unassigned import by_text_alone

            findings += by_text_alone(function)
            writes = True
            continue
        summaries[function.name] = summarise(run)
        writes |= run.writes_itself
        seen = observed[function.name] = run.observed
        if seen.reads or seen.faults or seen.endless or seen.decided or seen.stops:
            from .rules import apply_rules

            findings += apply_rules(function, seen, warnings)
    if is_cycle:
        from .rules.recursion import endless_recursions

        if not writes:
            summaries = {
                name: each._replace(writes=frozenset()) for name, each in summaries.items()
            }
        findings += endless_recursions([body.function for body in group], observed)
    if "dead-store" in warnings:
        from .rules.dead_stores import dead_stores

        findings += [finding for body in group for finding in dead_stores(body)]
    return summaries, findings


def analyse(
    bodies: list[Body], table: FunctionTable, warnings: Set[str], analyser: GroupAnalyser
) -> list[Finding]:
    sound = {
        body.function.name: body
        for body in bodies
        if not (body.errors or body.in_doubt or body.function.name in table.faulty)
    }
    summaries: dict[str, Summary] = {}
    findings = []
    for names in groups({name: body.callees for name, body in sound.items()}):
        found, more = analyser([sound[name] for name in names], summaries, warnings)
        summaries.update(found)
        findings += more
    if len(findings) > 1:
        from .rules import one_for_each_place

        return one_for_each_place(findings)
    return findings
