"""The one `test-failed` finding that a failing test gets."""

from __future__ import annotations

from collections.abc import Sequence

from cucaracha_lint.core.messages.phrases import Message, Phrase
from cucaracha_lint.core.model.findings import Finding

from . import wording as say

RULE = "test-failed"

# Start and end offsets.
Place = tuple[int, int]
WHOLE_PROGRAM: Place = (0, 0)


def failure(
    place: Place, message: Message, details: Sequence[Message] = (), help: Message | None = None
) -> Finding:
    return Finding(RULE, *place, message, notes=[(*place, each) for each in details], help=help)


def because_of(
    findings: Sequence[Finding], phrase: Phrase | None = None, help: Message | None = None
) -> Finding:
    """A failure at the first of the findings, which `phrase` leads up to. The rest are notes."""
    first, *others = sorted(findings, key=lambda each: each.start)
    notes = [*first.notes, *((each.start, each.end, _named(each)) for each in others)]
    if help and first.help:
        notes.append((first.start, first.end, first.help))
    message = phrase(problem=_named(first)) if phrase else _named(first)
    return Finding(RULE, first.start, first.end, message, notes=notes, help=help or first.help)


def _named(finding: Finding) -> Message:
    return say.WITH_RULE(message=finding.message, rule=finding.rule)
