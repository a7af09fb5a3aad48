"""Applying ignore comments, and the warning for those that do nothing."""

from collections.abc import Iterator, Set

from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.messages import wording as say
from cucaracha_lint.core.messages.spelling import MOST_GUESSES, nearest
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.text.lines import Lines

from .directives import IGNORE, Coverage, Directive, read_directives
from .near_misses import RULE, near_misses


def suppress(
    findings: list[Finding], text: str, language: Language, warnings: Set[str], unexplored: Set[str]
) -> list[Finding]:
    lines = Lines(text)
    missed = {each.finding.start: each.finding for each in near_misses(text, language)}
    # `cucaracha-lint:` before a misspelt word also reads as an ignore comment with no rule.
    suppressions = [
        each for each in read_directives(text, lines, language, IGNORE) if each.start not in missed
    ]
    if not (suppressions or missed):
        return findings
    coverage = Coverage(suppressions, lines)

    def silenced(finding: Finding) -> bool:
        # Else `ignore[all]` would always hide its own uselessness.
        rules = [RULE] if finding.rule == RULE else [finding.rule, finding.also_answers_to, "all"]
        return coverage.covers(finding.start, rules)

    kept = [each for each in findings if each.rule in language.errors or not silenced(each)]
    if RULE in warnings:
        # A warning that was not looked for may well be there: errors stop some analyses,
        # and a fault stops the trial run.
        has_errors = any(each.rule in language.errors for each in kept)
        looked_for = set() if has_errors else set(warnings) - {RULE, *unexplored}
        if looked_for | {RULE} >= set(language.default_warnings):
            looked_for.add("all")
        unused = [each for each in suppressions if not coverage.is_used(each)]
        complaints = [*missed.values(), *_complaints(unused, language, looked_for)]
        kept += [each for each in complaints if not silenced(each)]
    return kept


def _complaints(
    suppressions: list[Directive], language: Language, looked_for: Set[str]
) -> Iterator[Finding]:
    guesses: dict[str, str] = {}
    for unused in suppressions:
        rule = unused.rule
        advice = say.SUPPRESSION_REMOVE(rule=rule)
        if not rule:
            message, advice = say.SUPPRESSION_MALFORMED(), say.SUPPRESSION_FORM()
        elif rule in language.errors:
            message, advice = say.SUPPRESSION_OF_ERROR(rule=rule), say.EXPECT_INSTEAD(rule=rule)
        elif rule not in language.warnings and rule != "all":
            message = say.SUPPRESSION_UNKNOWN(rule=rule)
            if rule not in guesses and len(guesses) < MOST_GUESSES:
                guesses[rule] = nearest(rule, language.warnings)
            advice = say.DID_YOU_MEAN(name=guesses[rule]) if rule in guesses else advice
        elif rule in looked_for:
            message = say.SUPPRESSION_UNUSED(rule=rule)
        else:
            continue
        yield Finding(RULE, unused.start, unused.end, message, help=advice)
