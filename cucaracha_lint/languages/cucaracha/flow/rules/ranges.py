"""`index-out-of-range`, `char-out-of-range` and `eager-guard`.

putNum(v[#v]) putChar(300)
if i < #v and v[i] == 0 { }    // the test guards nothing
"""

from __future__ import annotations

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Message
from cucaracha_lint.core.model.findings import Finding, Remark
from cucaracha_lint.languages.cucaracha.details import BadIndex, EagerGuard
from cucaracha_lint.languages.cucaracha.flow.domain.linear_forms import LinearForm
from cucaracha_lint.languages.cucaracha.flow.engine.obligations import InCall, InRound, Obligation
from cucaracha_lint.languages.cucaracha.flow.engine.observations import Observations
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Access, access_span
from cucaracha_lint.languages.cucaracha.syntax.quoting import quote_access

from . import wording as say

# One cause gives one warning. The later ones show only as the earlier are silenced.
_MOST_OF_ONE_CAUSE = 16


def out_of_range(observed: Observations) -> Iterator[Finding]:
    # Of two verdicts on one access, the guard says more about the cause.
    guarded = {obligation.node for obligation in observed.faults if obligation.tested_by}
    causes: dict[object, tuple[Obligation, list[Finding]]] = {}
    for obligation in observed.faults:
        node = obligation.node
        if isinstance(node, ast.StmtCall):
            yield _character(obligation, node.arguments[0])  # The program goes on after it.
            continue
        if obligation.tested_by:
            finding = _eager_guard(obligation, node, *obligation.tested_by)
        elif node not in guarded:
            finding = _index(obligation, node)
        else:
            continue
        first, same_cause = causes.get(_cause(obligation), (None, []))
        has_outer_cause = obligation.tested_by or obligation.steps
        if first and (has_outer_cause or _always_follows(obligation, first)):
            if len(same_cause) == _MOST_OF_ONE_CAUSE:
                continue
            finding.hidden_by = [each.key for each in same_cause]
            same_cause.append(finding)
        else:
            causes[_cause(obligation)] = obligation, [finding]
        yield finding


def _cause(obligation: Obligation) -> object:
    if obligation.tested_by:
        return obligation.tested_by[0].start  # The links of one chain all start there.
    if not obligation.steps:
        return obligation.vector, obligation.index[1], frozenset(obligation.index[0].items())
    step = obligation.steps[-1]
    return step.call if isinstance(step, InCall) else (step.round.loop, step.round.which)


def _always_follows(later: Obligation, earlier: Obligation) -> bool:
    return all(any(fact is other for other in later.facts) for fact in earlier.facts[:1])


def _index(obligation: Obligation, node: Access) -> Finding:
    name = node.name
    phrase = say.PAST_THE_END if obligation.verdict == "above" else say.NEGATIVE_INDEX
    lengths, steps = _length_notes(obligation, name), _step_notes(obligation, name)
    details = BadIndex(
        is_past_end=obligation.verdict == "above",
        lengths=lengths,
        last_rounds=[note for note, is_last_round in steps.items() if is_last_round],
    )
    notes = [*lengths, *steps]
    if not isinstance(node.index, ast.ExprConstNum) or not notes:
        value = _final_value(obligation, name)
        vague = (
            say.INDEX_TOO_HIGH(name=name) if obligation.verdict == "above" else say.INDEX_TOO_LOW()
        )
        notes.append(
            (node.index.start, node.index.end, say.INDEX_IS(value=value) if value else vague)
        )
    message = phrase(access=quote_access(node), name=name, when=_when(obligation))
    advice = say.INDEX_HELP(name=name)
    return Finding(
        "index-out-of-range", *access_span(node), message, notes=notes, help=advice, details=details
    )


def _character(obligation: Obligation, code: ast.Expr) -> Finding:
    value = _final_value(obligation, "")
    vague = say.CODE_TOO_HIGH() if obligation.verdict == "above" else say.CODE_TOO_LOW()
    last = (code.start, code.end, say.CODE_IS(value=value) if value else vague)
    return Finding(
        "char-out-of-range",
        code.start,
        code.end,
        say.NO_CHARACTER(when=_when(obligation)),
        notes=[*_step_notes(obligation, ""), last],
        help=say.CHARACTER_HELP(),
    )


def _eager_guard(
    obligation: Obligation, node: Access, junction: ast.Binary, test: ast.Expr
) -> Finding:
    word = junction.operator
    note = say.GUARD_FALSE if word == "and" else say.GUARD_TRUE
    return Finding(
        "eager-guard",
        *access_span(node),
        say.EAGER_GUARD(access=quote_access(node), operator=word),
        notes=[
            (test.start, test.end, note(access=quote_access(node))),
            *_step_notes(obligation, node.name),
        ],
        help=say.EAGER_GUARD_HELP(),
        details=EagerGuard(say.EAGER_READ(access=quote_access(node), operator=word)),
    )


def _when(obligation: Obligation) -> Message | str:
    if not obligation.steps:
        return ""
    step = obligation.steps[-1]
    if isinstance(step, InCall):
        return say.WHEN_CALLED(caller=step.caller, callee=step.call.name)
    first = obligation.steps[0]
    step = first if isinstance(first, InRound) else step
    return say.IN_ROUND[step.round.which]()


def _length_notes(obligation: Obligation, name: str) -> dict[Remark, int]:
    """Each with the length that it gives."""
    places = obligation.vector.places if obligation.vector and obligation.verdict == "above" else ()
    notes = {}
    for place in dict.fromkeys(places):
        if isinstance(place, ast.ExprVecMake):
            count = len(place.elements)
            phrase = {0: say.IS_EMPTY, 1: say.HAS_ONE}.get(count, say.HAS_ELEMENTS)
            notes[place.start, place.end, phrase(name=name, count=count)] = count
    return notes


def _step_notes(obligation: Obligation, vector: str) -> dict[Remark, bool]:
    """Each with whether it says what a counter reaches in the last round."""
    notes = {}
    for step in obligation.steps:
        if isinstance(step, InCall):
            notes[step.call.start, step.call.end, say.CALLED_HERE(name=step.call.name)] = False
            vector = ""  # The caller has its own name for it.
            continue
        condition, which = step.round.loop.condition, step.round.which
        value = step.value and _shown(step.value, step.length, vector)
        if step.name and value and which != "far":
            phrase = say.REACHES if which == "last" else say.STARTS_AT
            message = phrase(name=step.name, value=value)
            notes[condition.start, condition.end, message] = which == "last"
        else:
            notes[condition.start, condition.end, say.ROUND[which]()] = False
    return dict(reversed(notes.items()))


def _final_value(obligation: Obligation, vector: str) -> str | None:
    is_far = any(
        isinstance(step, InRound) and step.round.which == "far" for step in obligation.steps
    )
    return None if is_far else _shown(obligation.index, obligation.length, vector)


def _shown(value: LinearForm, length: LinearForm, vector: str) -> str | None:
    """As a number, or from the vector's length; nothing else has a name that would still hold."""
    if not value[0]:
        return str(value[1])
    if value[0] != length[0] or not vector:
        return None
    offset = value[1] - length[1]
    return f"`#{vector} {'+' if offset > 0 else '-'} {abs(offset)}`" if offset else f"`#{vector}`"
