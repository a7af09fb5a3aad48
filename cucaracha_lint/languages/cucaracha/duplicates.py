"""Leaving one warning where two rules report the same mistake."""

from __future__ import annotations

from collections.abc import Set

from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.text.lines import Lines

from .rules.table import INTENT_WARNINGS, JUDGED_BY_RUN, RULES

_SAME_AS = {rule.name: rule.same_as for rule in RULES}
# A fault says more than a guess at the intent, and `n := n // 2` has no effect for this reason.
_SURER_RULES = JUDGED_BY_RUN - INTENT_WARNINGS | {"comment-as-division"}
_MOST_ON_A_LINE = 20


def without_duplicates(findings: list[Finding], text: str, warnings: Set[str]) -> list[Finding]:
    """It changes the findings, so they must be this check's own."""
    lines = Lines(text)
    by_line: dict[int, list[Finding]] = {}
    for each in findings:
        if each.rule in warnings and each.rule not in INTENT_WARNINGS:
            by_line.setdefault(lines.span(each.start, each.start).line, []).append(each)
    replaced = set()
    for guess in findings:
        if guess.rule in INTENT_WARNINGS and guess.rule in warnings:
            others = by_line.get(lines.span(guess.start, guess.start).line, [])[:_MOST_ON_A_LINE]
            guess.hidden_by = [each.key for each in others if each.rule in _SURER_RULES]
            for twin in others:
                if twin.rule == _SAME_AS[guess.rule] and twin.start <= guess.start < twin.end:
                    # The user has asked for the optional rule, so that is the one to show.
                    replaced.add(guess)
                    twin.also_answers_to, twin.help = guess.rule, guess.help
                    break
    return [each for each in findings if each not in replaced]
