"""Analysing the functions callees first, so that callers can use their summaries."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping

from cucaracha_lint.core.model.findings import Fact
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction

from .call_graph import groups
from .engine.budget import OverBudgetError
from .engine.interpreter import AbstractInterpreter
from .engine.observations import Observations, Summary
from .engine.summaries import summarise


class Outcome:
    """What came of analysing a group of functions that call each other."""

    def __init__(self, group: list[CheckedFunction], known: Mapping[str, Summary]) -> None:
        self._group = group
        self._given = {name: known.get(name) for checked in group for name in checked.callees}
        self.summaries: dict[str, Summary] = {}
        self.facts: list[Fact] = []

    def still_holds(self, group: list[CheckedFunction], known: Mapping[str, Summary]) -> bool:
        """Whether the functions, and the summaries of their callees, are still the same."""
        for name, summary in self._given.items():
            if known.get(name) != summary:
                return False
        return group == self._group


def analyse(
    functions: Iterable[CheckedFunction], outcomes: dict[CheckedFunction, Outcome]
) -> list[Fact]:
    """`outcomes` has those of earlier analyses, by each group's first function. It gets the new."""
    by_name = {checked.function.name: checked for checked in functions}
    summaries: dict[str, Summary] = {}
    facts = []
    for names in groups({name: checked.callees for name, checked in by_name.items()}):
        group = [by_name[name] for name in names]
        outcome = outcomes.get(group[0])
        if outcome is None or not outcome.still_holds(group, summaries):
            outcome = outcomes[group[0]] = _analyse_group(group, summaries)
        summaries.update(outcome.summaries)
        facts += outcome.facts
    return facts


def _analyse_group(group: list[CheckedFunction], known: Mapping[str, Summary]) -> Outcome:
    outcome = Outcome(group, known)
    is_cycle = len(group) > 1 or group[0].function.name in group[0].callees
    cycle = {checked.function.name for checked in group} if is_cycle else set()
    observed: dict[str, Observations] = {}
    writes = False
    for checked in group:
        interpreter = AbstractInterpreter(checked, known, cycle)
        try:
            interpreter.run()
        except OverBudgetError:
            from .unassigned import not_definitely_assigned

            outcome.facts += not_definitely_assigned(checked)
            writes = True
            continue
        name = checked.function.name
        outcome.summaries[name], observed[name] = summarise(interpreter), interpreter.observed
        outcome.facts += _facts(checked, interpreter.observed)
        writes |= interpreter.writes_itself
    if is_cycle:
        from .recursion import endless_recursions

        outcome.facts += endless_recursions(observed)
        if not writes:
            for name, summary in outcome.summaries.items():
                outcome.summaries[name] = summary._replace(writes=frozenset())
    return outcome


def _facts(checked: CheckedFunction, observed: Observations) -> Iterator[Fact]:
    """Each module is imported only once there is something for it to look at."""
    if observed.reads:
        from .unassigned import unassigned_reads

        yield from unassigned_reads(checked, observed)
    if observed.faults:
        from .ranges import out_of_range

        yield from out_of_range(observed.faults)
    if observed.endless or observed.decided or observed.stops:
        from .facts import Decided, EndlessLoop, NeverEnds

        yield from (EndlessLoop(*each) for each in observed.endless)
        yield from (Decided(*each) for each in observed.decided)
        yield from (NeverEnds(*each) for each in observed.stops)
