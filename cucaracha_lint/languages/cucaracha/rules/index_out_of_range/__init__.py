"""An index outside its vector, foreseen by the flow analysis, met by a run, or both.

putNum(v[#v])
"""

from collections.abc import Iterator
from functools import partial

from cucaracha_lint.core.messages.phrases import Message, Phrase
from cucaracha_lint.core.model.findings import Finding, Remark
from cucaracha_lint.languages.cucaracha.flow.engine.obligations import Obligation
from cucaracha_lint.languages.cucaracha.flow.facts import BadIndex
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.rules.rule import Rule
from cucaracha_lint.languages.cucaracha.rules.shared.indices import (
    EAGER_GUARD_HELP,
    evidence_of,
    index_and_length,
    length_in_words,
)
from cucaracha_lint.languages.cucaracha.rules.shared.obligations import (
    final_value,
    step_notes,
    when,
)
from cucaracha_lint.languages.cucaracha.rules.shared.runs import BECAUSE
from cucaracha_lint.languages.cucaracha.run.faults import OutOfRange
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Access, access_span
from cucaracha_lint.languages.cucaracha.syntax.quoting import quote_access

from .guards import eager_junction
from .loop_bounds import with_strict_bound

RULE = Rule("index-out-of-range", suggests=True)

PAST_THE_END = Phrase(
    "`{access}` is past the end of `{name}`{when}",
    "`{access}` queda más allá del final de `{name}`{when}",
)
NEGATIVE_INDEX = Phrase(
    "`{access}` is before the start of `{name}`{when}",
    "`{access}` queda antes del principio de `{name}`{when}",
)
INDEX_HELP = Phrase(
    "indices go from `0` to `#{name} - 1`",
    "los índices van de `0` a `#{name} - 1`",
)
INDEX_IS = Phrase("the index is {value}", "el índice vale {value}")
INDEX_TOO_HIGH = Phrase(
    "`{name}` has no element at this index",
    "`{name}` no tiene ningún elemento en este índice",
)
INDEX_TOO_LOW = Phrase("the index is negative", "el índice es negativo")
BOTH_SIDES_HELP = Phrase(
    "`{operator}` evaluates both sides, so its left side guards nothing; {advice}",
    "`{operator}` evalúa sus dos lados, así que el izquierdo no protege nada; {advice}",
)


def find(fact: BadIndex | OutOfRange, program: Program) -> Iterator[Finding]:
    if isinstance(fact, OutOfRange):
        yield _met(fact, None, program)
        return
    fault = program.fault_at(fact.access, OutOfRange)
    finding = _met(fault, fact.obligation, program) if fault else _foreseen(fact, program)
    causes = [(RULE.name, each.start) for each in fact.follows]
    yield finding._replace(hidden_by=causes) if causes else finding


def _foreseen(fact: BadIndex, program: Program) -> Finding:
    access, obligation, name = fact.access, fact.obligation, fact.access.name
    is_past_end = obligation.verdict == "above"
    steps = step_notes(obligation, name)
    notes = [*_length_notes(obligation, name), *steps]
    if not isinstance(access.index, ast.ExprConstNum) or not notes:
        value = final_value(obligation, name)
        vague = INDEX_TOO_HIGH(name=name) if is_past_end else INDEX_TOO_LOW()
        notes.append(
            (access.index.start, access.index.end, INDEX_IS(value=value) if value else vague)
        )
    rewrite = partial(with_strict_bound, access, any(steps.values()), program)
    return RULE.finding(
        access_span(access),
        _claim(access, is_past_end, when(obligation)),
        INDEX_HELP(name=name),
        notes=notes,
        rewrite=rewrite if is_past_end else None,
    )


def _met(fault: OutOfRange, foreseen: Obligation | None, program: Program) -> Finding:
    """The run's words, after those reasons of the analysis that agree with it."""
    access, name, evidence = fault.access, fault.access.name, evidence_of(fault)
    lengths, last_rounds = [], []
    if foreseen:  # It may have come by another call or loop, or with another vector, than the run.
        counts, steps = _length_notes(foreseen, name), step_notes(foreseen, name)
        passed = {(start, end) for start, end, _ in evidence}
        lengths = [note for note, count in counts.items() if count == fault.length]
        last_rounds = [note for note, is_last in steps.items() if is_last and note[:2] in passed]
    advice = INDEX_HELP(name=name)
    if junction := eager_junction(access, program.checked_at(access.start)):
        advice = BOTH_SIDES_HELP(operator=junction.operator, advice=EAGER_GUARD_HELP())
    is_past_end = fault.index >= 0
    rewrite = partial(with_strict_bound, access, bool(last_rounds), program)
    return RULE.finding(
        access_span(access),
        BECAUSE(claim=_claim(access, is_past_end, ""), detail=index_and_length(fault)),
        advice,
        notes=[*lengths, *last_rounds, *evidence],
        rewrite=rewrite if is_past_end else None,
    )


def _claim(access: Access, is_past_end: bool, time: Message | str) -> Message:
    phrase = PAST_THE_END if is_past_end else NEGATIVE_INDEX
    return phrase(access=quote_access(access), name=access.name, when=time)


def _length_notes(obligation: Obligation, name: str) -> dict[Remark, int]:
    """Each with the length that it gives."""
    places = obligation.vector.places if obligation.vector and obligation.verdict == "above" else ()
    literals = (each for each in dict.fromkeys(places) if isinstance(each, ast.ExprVecMake))
    return {
        (each.start, each.end, length_in_words(name, len(each.elements))): len(each.elements)
        for each in literals
    }
