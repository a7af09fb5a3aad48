"""What a function's callers need to know of it.

fun third(v : Vec) : Int { return v[2] }    // writes nothing, and needs `2 < #v`
fun main() { putNum(third([1])) }           // which this caller breaks
"""

from __future__ import annotations

from cucaracha_lint.languages.cucaracha.flow.domain.formulas import symbols_of
from cucaracha_lint.languages.cucaracha.flow.domain.linear_forms import Symbol

from .interpreter import AbstractInterpreter
from .obligations import MOST_CONDITIONS, InCall, Obligation
from .observations import Summary

_MOST_OBLIGATIONS = 16
_MOST_CALLS_DEEP = 4


def summarise(run: AbstractInterpreter) -> Summary:
    writes = _written_parameters(run)
    own = run.parameters
    obligations = _distinct([each for each in run.obligations if _is_for_callers(each, own)])
    result = run.result
    if result is not None:
        symbols = list(result[0]) if run.function.return_type == "Int" else symbols_of(result)
        result = result if _are_parameters(symbols, own) else None
    if not obligations and result is None:
        return Summary(not run.stopped, writes)
    return Summary(not run.stopped, writes, tuple(own), result, tuple(obligations))


def _written_parameters(run: AbstractInterpreter) -> frozenset[int] | None:
    places = []
    for vector, _ in run.writes:
        if not vector.places:
            return None
        places += [place for place in vector.places if isinstance(place, int)]
    return frozenset(places)


def _distinct(obligations: list[Obligation]) -> list[Obligation]:
    """Without those that an earlier one covers. Past the cap, the last are the highest indices."""
    kept: list[Obligation] = []
    for obligation in obligations:
        if not any(_covers(earlier, obligation) for earlier in kept):
            if len(kept) == _MOST_OBLIGATIONS:
                del kept[_MOST_OBLIGATIONS // 2]
            kept.append(obligation)
    return kept


def _covers(earlier: Obligation, later: Obligation) -> bool:
    (terms, constant), (later_terms, later_constant) = earlier.index, later.index
    is_implied = constant == later_constant or (not terms and constant > later_constant >= 0)
    if not is_implied or (terms, earlier.length) != (later_terms, later.length):
        return False
    conditions = later.conditions()
    return all(each in conditions for each in earlier.conditions())


def _is_for_callers(obligation: Obligation, parameters: list[Symbol]) -> bool:
    calls = sum(isinstance(step, InCall) for step in obligation.steps)
    if (
        obligation.tested_by
        or len(obligation.conditions()) > MOST_CONDITIONS
        or calls >= _MOST_CALLS_DEEP
    ):
        return False
    return _are_parameters(obligation.symbols(), parameters)


def _are_parameters(symbols: list[Symbol], parameters: list[Symbol]) -> bool:
    """They were made first, so their ages tell."""
    newest = parameters[-1].age if parameters else 0
    for symbol in symbols:
        sources = symbol.meaning[0] if symbol.meaning else (symbol,)
        if any(source.age > newest for source in sources):
            return False
    return True
