"""Applying replacements to a text."""

import re
from bisect import bisect_left, insort
from collections.abc import Iterable, Sequence

from cucaracha_lint.core.model.findings import Finding, Replacement

_WORD_AFTER_SYMBOL = re.compile(r"\b\w")


def compatible(corrections: Iterable[Sequence[Replacement]]) -> tuple[list[Replacement], int]:
    """The edits, in order, of the corrections that collide with no earlier one, and how many."""
    accepted: list[Replacement] = []
    count = 0
    for edits in map(sorted, filter(None, corrections)):
        # Most come in order, and so need no search.
        if accepted and edits[0][0] > accepted[-1][1]:
            count += 1
            accepted += edits
        elif not any(collides(edit, accepted) for edit in edits):
            count += 1
            for edit in edits:
                insort(accepted, edit)
    return accepted, count


def applied(text: str, edits: Iterable[Replacement]) -> str:
    pieces = []
    position = 0
    for start, end, replacement in sorted(edits):
        pieces += [text[position:start], replacement]
        position = end
    return "".join([*pieces, text[position:]])


def with_fixes(text: str, start: int, end: int, findings: Sequence[Finding]) -> str:
    """That part of the text, after the fixes that lie wholly in it."""
    findings = with_words_apart(findings, text)
    edits, _ = compatible(
        each.fix for each in findings if all(start <= a and b <= end for a, b, _ in each.fix)
    )
    return applied(text[start:end], [(a - start, b - start, new) for a, b, new in edits])


def with_words_apart(findings: Iterable[Finding], text: str) -> list[Finding]:
    """Pads the fixes that take away the symbol between two words, as in `len(v)and`."""

    def needs_space(start: int, end: int, new: str) -> bool:
        ends_in_word = new[-1:].isalnum() or new[-1:] == "_"
        return ends_in_word and end > start and _WORD_AFTER_SYMBOL.match(text, end) is not None

    def padded(finding: Finding) -> Finding:
        edits = [
            (start, end, f"{new} " if needs_space(start, end, new) else new)
            for start, end, new in finding.fix or finding.suggestion
        ]
        return finding._replace(fix=edits) if finding.fix else finding._replace(suggestion=edits)

    checked = []
    for finding in findings:
        for start, end, new in finding.fix or finding.suggestion:
            if needs_space(start, end, new):
                finding = padded(finding)
                break
        checked.append(finding)
    return checked


def collides(edit: Replacement, accepted: Sequence[Replacement]) -> bool:
    """`accepted` is in order."""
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
