"""Recursions that never end.

fun f(n : Int) { f(n - 1) }             // every path calls it again
fun g(n : Int) { if n > 0 { g(n) } }    // the call takes the same way again
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Set

from cucaracha_lint.languages.cucaracha.syntax.queries import Call

from .call_graph import groups
from .domain.formulas import substitute_truth
from .domain.path_conditions import decide
from .engine.observations import (
    Calls,
    Observations,
    SelfCall,
)
from .facts import NoWayOut, RepeatedCall


def endless_recursions(observed: Mapping[str, Observations]) -> Iterator[NoWayOut | RepeatedCall]:
    """For a group of functions that call each other."""
    trapped = _without_a_way_out(observed)
    callees = {name: [call.name for call in calls] for name, calls in trapped.items()}
    order = {name: place for place, name in enumerate(observed)}
    for group in groups(callees):
        members = set(group)
        callers = {
            call: name
            for name in sorted(group, key=order.__getitem__)
            for call in trapped[name]
            if call.name in members
        }
        if callers:
            yield NoWayOut(callers, is_mutual=len(group) > 1)
    for name, seen in observed.items():
        repeated = next(filter(_repeats, seen.self_calls), None)
        if repeated and name not in trapped:
            yield RepeatedCall(repeated.node)


def _without_a_way_out(observed: Mapping[str, Observations]) -> dict[str, list[Call]]:
    """The largest set of functions in which every path calls one of the set; with those calls."""
    names = set(observed)
    callers: dict[str, set[str]] = {name: set() for name in observed}
    pending = list(observed)
    while pending:
        name = pending.pop()
        if name in names:
            calls = _sure_calls(observed[name].calls, names)
            for call in calls:
                callers[call.name].add(name)
            if not calls:
                names.remove(name)
                pending += callers[name]
    return {name: _sure_calls(observed[name].calls, names) for name in observed if name in names}


def _sure_calls(path: Calls, names: Set[str]) -> list[Call]:
    """Calls to `names`, one of which every run makes; or none, if some run makes none."""
    for step in path:
        if not isinstance(step, tuple):
            if step.name in names:
                return [step]
        elif (one := _sure_calls(step[0], names)) and (other := _sure_calls(step[1], names)):
            return one + other
    return []


def _repeats(call: SelfCall) -> bool:
    """Whether the conditions that led to the call hold again for its arguments."""
    again = [substitute_truth(guard, call.arguments) for guard in call.guards]
    return call.is_same or all(each is not None and decide(call.facts, each) for each in again)
