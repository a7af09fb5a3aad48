"""Dropping what an error makes moot, once the errors of all stages are known."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence

from cucaracha_lint.core.model.findings import Finding, Replacement
from cucaracha_lint.languages.cucaracha.syntax.parsed import Parsed
from cucaracha_lint.languages.cucaracha.syntax.recovered import BrokenFunction

from .checked_function import CheckedFunction

_UNUSED = ("unused-variable", "unused-parameter")


def without_overlaps(
    findings: list[Finding], program: Parsed, functions: list[CheckedFunction]
) -> list[Finding]:
    if not functions:
        return findings
    repairs = sorted(edit for error in program.errors for edit in error.fix)
    moot: set[Finding] = set()
    for checked in functions:
        is_repaired = isinstance(checked.function, BrokenFunction)
        is_sure = isinstance(checked.function, BrokenFunction) and checked.function.is_mended
        if checked.is_guessed:
            moot.update(checked.warnings)
        if checked.errors or is_repaired:
            moot.update(
                _unused_in_error(
                    checked, [*checked.errors, *(program.errors if is_repaired else ())]
                )
            )
        if is_repaired:
            moot.update(_repeated(checked.errors))
            for each in checked.errors + checked.warnings:
                each.fix = _apart(each.fix, repairs) if is_sure else ()
                each.suggestion = _apart(each.suggestion, repairs) if is_sure else ()
    return [each for each in findings if each not in moot]


def _unused_in_error(checked: CheckedFunction, errors: list[Finding]) -> list[Finding]:
    """The `unused-...` warnings about a statement that has an error."""
    places = sorted(error.end for error in errors)
    ends = {origin.start: origin.end for origin in checked.origins.values()}
    return [
        each
        for each in checked.warnings
        # A `;` just after the statement counts, and so does the `int` just before it.
        if each.rule in _UNUSED
        and bisect_left(places, each.start) < bisect_left(places, ends[each.start] + 2)
    ]


def _repeated(errors: list[Finding]) -> list[Finding]:
    """A repair may copy a mistake, as that of `v[p] += 1` does."""
    firsts = {(each.rule, each.start): each for each in reversed(errors)}
    return [each for each in errors if firsts[each.rule, each.start] is not each]


def _apart(edits: Sequence[Replacement], repairs: list[Replacement]) -> list[Replacement]:
    """The edits, unless one reaches into a repair: it was made for text that is not there."""
    for start, end, _ in edits:
        place = bisect_left(repairs, (end,))
        if place and repairs[place - 1][1] > start:
            return []
    return list(dict.fromkeys(edits))
