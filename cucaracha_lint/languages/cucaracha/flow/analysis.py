"""The flow warnings of a program: callees first, so that callers can use their summaries."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Set

from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.semantics.signatures import FunctionTable

from .call_graph import groups
from .engine.budget import OverBudgetError
from .engine.interpreter import AbstractInterpreter
from .engine.observations import Observations, Summary
from .engine.summaries import summarise

# The summaries of a group of functions that call each other, and their findings.
Outcome = tuple[dict[str, Summary], list[Finding]]
GroupAnalyser = Callable[[list[CheckedFunction], Mapping[str, Summary], Set[str]], Outcome]

_NO_CYCLE: Set[str] = frozenset()


def analyse_group(
    group: list[CheckedFunction], known: Mapping[str, Summary], warnings: Set[str]
) -> Outcome:
    """The rules are imported only once there is something for them to look at."""
    is_cycle = len(group) > 1 or group[0].function.name in group[0].callees
    cycle = {checked.function.name for checked in group} if is_cycle else _NO_CYCLE
    summaries: dict[str, Summary] = {}
    observed: dict[str, Observations] = {}
    findings: list[Finding] = []
    writes = False
    for checked in group:
        function = checked.function
        interpreter = AbstractInterpreter(checked, known, cycle)
        try:
            interpreter.run()
        except OverBudgetError:
            from .rules.unassigned import not_definitely_assigned

            findings += not_definitely_assigned(function)
            writes = True
            continue
        summaries[function.name] = summarise(interpreter)
        writes |= interpreter.writes_itself
        seen = observed[function.name] = interpreter.observed
        if seen.reads or seen.faults or seen.endless or seen.decided or seen.stops:
            from .rules import apply_rules

            findings += apply_rules(function, seen, warnings)
    if is_cycle:
        from .rules.recursion import endless_recursions

        if not writes:
            summaries = {
                name: each._replace(writes=frozenset()) for name, each in summaries.items()
            }
        findings += endless_recursions([checked.function for checked in group], observed)
    return summaries, findings


def analyse(
    functions: list[CheckedFunction],
    table: FunctionTable,
    warnings: Set[str],
    analyser: GroupAnalyser,
) -> list[Finding]:
    sound = {
        checked.function.name: checked
        for checked in functions
        if not (checked.errors or checked.in_doubt or checked.is_guessed)
        and checked.function.name not in table.faulty
    }
    summaries: dict[str, Summary] = {}
    findings = []
    for names in groups({name: checked.callees for name, checked in sound.items()}):
        found, more = analyser([sound[name] for name in names], summaries, warnings)
        summaries.update(found)
        findings += more
    if len(findings) > 1:
        from .rules import one_for_each_place

        return one_for_each_place(findings)
    return findings
