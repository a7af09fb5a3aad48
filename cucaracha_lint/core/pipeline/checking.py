"""Source text in, findings out. The command, the API and the server all come through here."""

from __future__ import annotations

import re
from collections.abc import Set

from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.language.front_end import (
    DEFAULT_STYLE,
    Checked,
    FrontEnd,
    RunBudget,
    Style,
    Warnings,
)
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.model.tree import Node
from cucaracha_lint.core.text import limits

from .kinds_of_test import AST, Kind, has_expectations, kind_of_test

# A comment that is meant for us has one of these words, even if it is misspelt.
_IN_OUR_COMMENTS = ("cuca", "lint", "ignor", "disable", "expect", "espera", "format", "fmt")
# The errors that a parser's test may not have. Every other one breaks a static rule.
_NOT_STATIC = ("syntax-error", "input-limit")


def require_within_limits(text: str, front_end: FrontEnd) -> None:
    if len(text) > limits.MAX_BYTES:
        raise limits.too_large()
    if "\0" in text:
        raise limits.not_text()
    offset = front_end.find_too_deep(text)
    if offset is not None:
        raise limits.too_deep(offset)


def check(
    text: str,
    language: Language,
    warnings: Warnings,
    budget: RunBudget,
    style: Style = DEFAULT_STYLE,
    kind: Kind | None = None,
) -> list[Finding]:
    """The errors, and those of `warnings` that fire, but for what a comment silences or expects."""
    reported, _ = check_expecting(text, language, warnings, budget, style=style, kind=kind)
    return reported


def check_expecting(
    text: str,
    language: Language,
    warnings: Warnings,
    budget: RunBudget,
    front_end: FrontEnd | None = None,
    style: Style = DEFAULT_STYLE,
    kind: Kind | None = None,
) -> tuple[list[Finding], list[Finding]]:
    """The findings to report, and the expected ones.

    A finding is expected if an `expect` comment asks for it, or if it is a static error in a
    parser's test. `kind` is for a caller that can see the `.expected`; by default the text decides.
    """
    front_end = front_end or language.front_end()
    try:
        require_within_limits(text, front_end)
    except limits.InputRefusedError as refusal:
        return [refusal.finding], []
    kind = kind or kind_of_test(text, language)
    if kind is None:
        with limits.room_to_recurse:
            checked = front_end.check(text, warnings, budget, style)
        return to_show(checked, text, language, warnings.on), []
    from .expectations import Expectations

    expectations = Expectations(text, language)
    warnings = _for_a_test(kind, warnings, language)
    looked_for = warnings.selecting(expectations.warnings())  # Even if they are off.
    with limits.room_to_recurse:
        checked = front_end.check(program_in(text, language), looked_for, budget, style)
    shown = to_show(checked, text, language, looked_for.on)
    # One that is silenced, or hidden by another, has occurred all the same.
    occurring = {(each.key, each.message): each for each in checked.findings + shown}.values()
    expected = [
        each for each in occurring if not each.is_disproved and expectations.are_met_by(each)
    ]
    unexpected = [each for each in shown if not expectations.are_met_by(each)]
    is_run_left_out = budget.is_deferred or not budget.steps
    unmet = expectations.unmet(unexpected, checked.unexplored if is_run_left_out else frozenset())
    reported = _asked_for(unexpected, language, warnings.on)
    if kind == AST:
        expected += [each for each in reported if _is_static_error(each.rule, language)]
        reported = [each for each in reported if not _is_static_error(each.rule, language)]
    return [*reported, *unmet], expected


def _for_a_test(kind: Kind, warnings: Warnings, language: Language) -> Warnings:
    """A test does odd things on purpose, and what a parser's test means does not matter at all."""
    if kind == AST:
        return Warnings(warnings.on & language.parser_warnings)
    return warnings._replace(on=warnings.on - language.intent_warnings)


def _is_static_error(rule: str, language: Language) -> bool:
    return rule in language.errors and rule not in _NOT_STATIC


def errors_in(text: str, language: Language) -> list[Finding]:
    """What a compiler would say, which knows nothing of `expect` comments."""
    return check(_without_expectations(text, language), language, Warnings(), RunBudget(0))


def program_in(text: str, language: Language) -> str:
    """The text as its parser should see it: Tiny would take an `expect` comment for code."""
    return text if language.comment_marker else _without_expectations(text, language)


def _without_expectations(text: str, language: Language) -> str:
    if not has_expectations(text, language):
        return text
    from .expectations import without_expect_comments

    return without_expect_comments(text)


def _asked_for(findings: list[Finding], language: Language, warnings: Set[str]) -> list[Finding]:
    if not findings:
        return []
    rules = {*warnings, *language.errors}
    return [each for each in findings if each.rule in rules]


def to_show(checked: Checked, text: str, language: Language, warnings: Set[str]) -> list[Finding]:
    """The findings that are asked for, not silenced, and not hidden by another."""
    findings = _asked_for(checked.findings, language, warnings)
    if any(each.fix or each.suggestion for each in findings):
        from cucaracha_lint.core.text.edits import with_words_apart

        findings = with_words_apart(findings, text)
    if language.comment_marker and may_have_our_comments(text):
        from .suppression import suppress

        findings = suppress(findings, text, language, warnings, checked.unexplored)
    if any(each.hidden_by for each in findings):
        shown = {each.key for each in findings}
        findings = [each for each in findings if shown.isdisjoint(each.hidden_by)]
    return [each for each in findings if not each.is_disproved]


def may_have_our_comments(text: str) -> bool:
    comments = "\n".join(re.findall("//.+", text)).lower() if "//" in text else ""
    return any(word in comments for word in _IN_OUR_COMMENTS)


def parse(text: str, language: Language) -> tuple[Node, list[Finding]]:
    """The AST and the syntax errors. Raises `InputRefusedError` beyond the input limits."""
    front_end = language.front_end()
    require_within_limits(text, front_end)
    with limits.room_to_recurse:
        return front_end.parse(program_in(text, language))
