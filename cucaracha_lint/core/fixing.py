"""Applying fixes to text, round after round, until none is left."""

from bisect import bisect_left, insort
from collections.abc import Iterable

from . import limits
from .findings import Finding, Replacement
from .language import Language
from .pipeline import require_within_limits

# One fix can uncover another, but only a few deep. This stops a fault of ours from looping.
_MOST_ROUNDS = 50


def fix(text: str, language: Language) -> tuple[str, int]:
    """The fixed text, and how many fixes made it."""
    front_end = language.front_end()
    settled, total = text, 0
    applied = 0
    for _ in range(_MOST_ROUNDS):
        try:
            require_within_limits(text, front_end)
        except limits.InputRefusedError:
            return settled, total  # A fix must not push a file over a limit.
        settled, total = text, total + applied
        with limits.room_to_recurse:
            text, applied = apply_fixes(text, front_end.check_for_fixes(text))
        if not applied:
            return settled, total
    raise RuntimeError("the fixes did not converge")


def apply_fixes(text: str, findings: Iterable[Finding]) -> tuple[str, int]:
    """One round. A fix that collides with an earlier one waits for the next."""
    accepted: list[Replacement] = []
    count = 0
    for finding in sorted(findings, key=lambda each: each.start):
        if finding.fix and not any(_collides(edit, accepted) for edit in finding.fix):
            count += 1
            for edit in finding.fix:
                insort(accepted, edit)
    pieces = []
    position = 0
    for start, end, replacement in accepted:
        pieces += [text[position:start], replacement]
        position = end
    return "".join([*pieces, text[position:]]), count


def _collides(edit: Replacement, accepted: list[Replacement]) -> bool:
    start, end, text = edit
    place = bisect_left(accepted, edit)
    for other_start, other_end, other_text in accepted[max(place - 1, 0) : place + 1]:
        if start == end == other_start == other_end:
            # Equal insertions, such as two closing parentheses, go in either order.
            if text != other_text:
                return True
        elif start <= other_end and other_start <= end:
            # Each was padded for the old neighbour, so even touching is a collision.
            return True
    return False
