"""What a function's callers need to know of it."""

from __future__ import annotations

from .hazards import MOST_CONDITIONS, Hazard, InCall
from .interpreter import Interpreter
from .linear import Symbol
from .logic import symbols_of
from .observations import Summary

_MOST_HAZARDS = 16
_MOST_CALLS_DEEP = 4


def summarise(run: Interpreter) -> Summary:
    writes = _written_parameters(run)
    own = run.parameters
    hazards = _distinct([each for each in run.hazards if _is_for_callers(each, own)])
    result = run.result
    if result is not None:
        symbols = list(result[0]) if run.function.return_type == "Int" else symbols_of(result)
        result = result if _are_parameters(symbols, own) else None
    if not hazards and result is None:
        return Summary(not run.stopped, writes)
    return Summary(not run.stopped, writes, tuple(own), result, tuple(hazards))


def _written_parameters(run: Interpreter) -> frozenset[int] | None:
    places = []
    for vector, _ in run.writes:
        if not vector.places:
            return None
        places += [place for place in vector.places if isinstance(place, int)]
    return frozenset(places)


def _distinct(hazards: list[Hazard]) -> list[Hazard]:
    """Without those that an earlier one covers. Past the cap, the last are the highest indices."""
    kept: list[Hazard] = []
    for hazard in hazards:
        if not any(_covers(earlier, hazard) for earlier in kept):
            if len(kept) == _MOST_HAZARDS:
                del kept[_MOST_HAZARDS // 2]
            kept.append(hazard)
    return kept


def _covers(earlier: Hazard, later: Hazard) -> bool:
    (terms, constant), (later_terms, later_constant) = earlier.index, later.index
    is_implied = constant == later_constant or (not terms and constant > later_constant >= 0)
    conditions = later.conditions()
    return (
        is_implied
        and (terms, earlier.length) == (later_terms, later.length)
        and all(each in conditions for each in earlier.conditions())
    )


def _is_for_callers(hazard: Hazard, parameters: list[Symbol]) -> bool:
    calls = sum(isinstance(step, InCall) for step in hazard.steps)
    if hazard.tested_by or len(hazard.conditions()) > MOST_CONDITIONS or calls >= _MOST_CALLS_DEEP:
        return False
    return _are_parameters(hazard.symbols(), parameters)


def _are_parameters(symbols: list[Symbol], parameters: list[Symbol]) -> bool:
    """They were made first, so their ages tell."""
    newest = parameters[-1].age if parameters else 0
    for symbol in symbols:
        sources = symbol.meaning[0] if symbol.meaning else (symbol,)
        if any(source.age > newest for source in sources):
            return False
    return True
