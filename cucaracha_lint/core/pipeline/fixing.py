"""Applying fixes to text, round after round, until none is left."""

from bisect import bisect_left, insort
from collections.abc import Iterable

from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.language.front_end import FrontEnd
from cucaracha_lint.core.model.findings import Finding, Replacement
from cucaracha_lint.core.text import limits

from .checking import keep_words_apart, require_within_limits

# One fix can uncover the next, so a long line of mistakes takes a round for each. A huge file
# stops short of that, rather than hang: what is left is reported, and the next run goes on.
_CHARACTERS_IN_ALL_ROUNDS = 5_000_000
_FEWEST_ROUNDS = 10


def fix(text: str, language: Language) -> tuple[str, int]:
    """The fixed text, and how many fixes made it."""
    front_end = language.front_end()
    if not _is_within_limits(text, front_end):
        return text, 0
    total = 0
    for _ in range(max(_CHARACTERS_IN_ALL_ROUNDS // (len(text) + 1000), _FEWEST_ROUNDS)):
        with limits.room_to_recurse:
            findings = front_end.check_for_fixes(text)
        keep_words_apart(findings, text)
        fixed, applied = apply_fixes(text, findings)
        if not applied or not _is_within_limits(fixed, front_end):
            break
        text, total = fixed, total + applied
    return text, total


def _is_within_limits(text: str, front_end: FrontEnd) -> bool:
    try:
        require_within_limits(text, front_end)
    except limits.InputRefusedError:
        return False
    return True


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
