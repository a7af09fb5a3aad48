"""Applying ignore comments, and the warning for those that do nothing."""

from collections.abc import Iterator, Set

from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.messages import wording as say
from cucaracha_lint.core.messages.spelling import MOST_GUESSES, nearest
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.text.lines import Lines

from .directives import IGNORE, Coverage, Directive, read_directives

_RULE = "unused-suppression"


def suppress(
    findings: list[Finding], text: str, language: Language, warnings: Set[str], unexplored: Set[str]
) -> list[Finding]:
    lines = Lines(text)
    suppressions = read_directives(text, lines, language, IGNORE)
    if not suppressions:
        return findings
    coverage = Coverage(suppressions, lines)

    def silenced(finding: Finding) -> bool:
        # Else `ignore[all]` would always hide its own uselessness.
        rules = [_RULE] if finding.rule == _RULE else [finding.rule, finding.also_answers_to, "all"]
        return coverage.covers(finding.start, rules)

    kept = [each for each in findings if each.rule in language.errors or not silenced(each)]
    if _RULE in warnings:
        # A warning that was not looked for may well be there: errors stop some analyses,
        # and a fault stops the trial run.
        has_errors = any(each.rule in language.errors for each in kept)
        looked_for = set() if has_errors else set(warnings) - {_RULE, *unexplored}
        if looked_for | {_RULE} >= set(language.default_warnings):
            looked_for.add("all")
        unused = [each for each in suppressions if not coverage.is_used(each)]
        kept += [each for each in _complaints(unused, language, looked_for) if not silenced(each)]
    return kept


def _complaints(
    suppressions: list[Directive], language: Language, looked_for: Set[str]
) -> Iterator[Finding]:
    guesses: dict[str, str] = {}
    for unused in suppressions:
        rule = unused.rule
        advice = say.SUPPRESSION_REMOVE(rule=rule)
        if unused.meant:
            message, advice = say.SUPPRESSION_MISSPELT(), say.SUPPRESSION_WRITE(form=unused.meant)
        elif not rule:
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
        yield Finding(_RULE, unused.start, unused.end, message, help=advice)
