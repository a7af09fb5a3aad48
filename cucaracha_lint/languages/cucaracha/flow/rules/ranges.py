"""`index-out-of-range`, `char-out-of-range` and `eager-guard`."""

from __future__ import annotations

from collections.abc import Iterator

from .....core.findings import Finding, Remark
from .....core.phrases import Message
from ... import ast
from ...names import Access, quote
from ..hazards import Hazard, InCall, InRound
from ..linear import Form
from ..observations import Observations
from . import wording as say


def out_of_range(observed: Observations) -> Iterator[Finding]:
    # Of two verdicts on one access, the guard says more about the cause.
    guarded = {hazard.node for hazard in observed.faults if hazard.tested_by}
    causes: dict[object, Hazard] = {}
    for hazard in observed.faults:
        if hazard.node in guarded and not hazard.tested_by:
            continue
        first = causes.setdefault(_cause(hazard), hazard)
        has_outer_cause = hazard.tested_by or hazard.steps
        if first is not hazard and (has_outer_cause or _always_follows(hazard, first)):
            continue
        causes[_cause(hazard)] = hazard
        node = hazard.node
        if isinstance(node, ast.StmtCall):
            yield _character(hazard, node.arguments[0])
        elif hazard.tested_by:
            yield _eager_guard(hazard, node, *hazard.tested_by)
        else:
            yield _index(hazard, node)


def _cause(hazard: Hazard) -> object:
    if hazard.tested_by:
        return hazard.tested_by[0].start  # The links of one chain all start there.
    if not hazard.steps:
        return hazard.vector, hazard.index[1], frozenset(hazard.index[0].items())
    step = hazard.steps[-1]
    return step.call if isinstance(step, InCall) else (step.round.loop, step.round.which)


def _always_follows(later: Hazard, earlier: Hazard) -> bool:
    return all(any(fact is other for other in later.facts) for fact in earlier.facts[:1])


def _span(node: Access) -> tuple[int, int]:
    return node.start, node.target_end if isinstance(node, ast.StmtVecAssign) else node.end


def _quoted(node: Access) -> str:
    return f"{node.name}[{quote(node.index)}]"


def _index(hazard: Hazard, node: Access) -> Finding:
    name = node.name
    phrase = say.PAST_THE_END if hazard.verdict == "above" else say.NEGATIVE_INDEX
    notes = _length_notes(hazard, name) + _step_notes(hazard, name)
    if not isinstance(node.index, ast.ExprConstNum) or not notes:
        value = _final_value(hazard, name)
        vague = say.INDEX_TOO_HIGH(name=name) if hazard.verdict == "above" else say.INDEX_TOO_LOW()
        notes.append(
            (node.index.start, node.index.end, say.INDEX_IS(value=value) if value else vague)
        )
    message = phrase(access=_quoted(node), name=name, when=_when(hazard))
    advice = say.INDEX_HELP(name=name)
    return Finding("index-out-of-range", *_span(node), message, notes=notes, help=advice)


def _character(hazard: Hazard, code: ast.Expr) -> Finding:
    value = _final_value(hazard, "")
    vague = say.CODE_TOO_HIGH() if hazard.verdict == "above" else say.CODE_TOO_LOW()
    last = (code.start, code.end, say.CODE_IS(value=value) if value else vague)
    return Finding(
        "char-out-of-range",
        code.start,
        code.end,
        say.NO_CHARACTER(when=_when(hazard)),
        notes=[*_step_notes(hazard, ""), last],
        help=say.CHARACTER_HELP(),
    )


def _eager_guard(hazard: Hazard, node: Access, junction: ast.Binary, test: ast.Expr) -> Finding:
    word = junction.operator
    note = say.GUARD_FALSE if word == "and" else say.GUARD_TRUE
    return Finding(
        "eager-guard",
        *_span(node),
        say.EAGER_GUARD(access=_quoted(node), operator=word),
        notes=[(test.start, test.end, note(access=_quoted(node))), *_step_notes(hazard, node.name)],
        help=say.EAGER_GUARD_HELP(),
    )


def _when(hazard: Hazard) -> Message | str:
    if not hazard.steps:
        return ""
    step = hazard.steps[-1]
    if isinstance(step, InCall):
        return say.WHEN_CALLED(caller=step.caller, callee=step.call.name)
    first = hazard.steps[0]
    step = first if isinstance(first, InRound) else step
    return say.IN_ROUND[step.round.which]()


def _length_notes(hazard: Hazard, name: str) -> list[Remark]:
    places = hazard.vector.places if hazard.vector and hazard.verdict == "above" else ()
    notes = []
    for place in dict.fromkeys(places):
        if isinstance(place, ast.ExprVecMake):
            count = len(place.elements)
            phrase = (say.IS_EMPTY, say.HAS_ONE)[count] if count < 2 else say.HAS_ELEMENTS
            notes.append((place.start, place.end, phrase(name=name, count=count)))
    return notes


def _step_notes(hazard: Hazard, vector: str) -> list[Remark]:
    notes = []
    for step in hazard.steps:
        if isinstance(step, InCall):
            notes.append((step.call.start, step.call.end, say.CALLED_HERE(name=step.call.name)))
            vector = ""  # The caller has its own name for it.
            continue
        condition, which = step.round.loop.condition, step.round.which
        value = step.value and _shown(step.value, step.length, vector)
        if step.name and value and which != "far":
            phrase = say.REACHES if which == "last" else say.STARTS_AT
            message = phrase(name=step.name, value=value)
        else:
            message = say.ROUND[which]()
        notes.append((condition.start, condition.end, message))
    return notes[::-1]


def _final_value(hazard: Hazard, vector: str) -> str | None:
    is_far = any(isinstance(step, InRound) and step.round.which == "far" for step in hazard.steps)
    return None if is_far else _shown(hazard.index, hazard.length, vector)


def _shown(value: Form, length: Form, vector: str) -> str | None:
    """As a number, or from the vector's length; nothing else has a name that would still hold."""
    if not value[0]:
        return str(value[1])
    if value[0] != length[0] or not vector:
        return None
    offset = value[1] - length[1]
    return f"`#{vector} {'+' if offset > 0 else '-'} {abs(offset)}`" if offset else f"`#{vector}`"
