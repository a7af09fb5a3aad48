"""Findings, as the diagnostics that a reader gets."""

from collections.abc import Iterable

from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.model.diagnostics import Diagnostic, Edit, Note
from cucaracha_lint.core.model.findings import Finding, Replacement
from cucaracha_lint.core.text.lines import Lines


def diagnose(
    findings: Iterable[Finding], lines: Lines, language: Language, locale: str
) -> list[Diagnostic]:
    """Word the findings, and sort them by position."""
    span = lines.span

    def worded(finding: Finding) -> Diagnostic:
        diagnostic = Diagnostic(
            finding.rule,
            "error" if finding.rule in language.errors else "warning",
            finding.message.word(locale),
            span(finding.start, finding.end),
            tuple(Note(span(start, end), text.word(locale)) for start, end, text in finding.notes),
            finding.help.word(locale) if finding.help else None,
            edits(finding.fix),
        )
        if finding.suggestion:
            diagnostic.suggestion = edits(finding.suggestion)
        return diagnostic

    def edits(replacements: Iterable[Replacement]) -> tuple[Edit, ...]:
        return tuple(Edit(span(start, end), text) for start, end, text in replacements)

    return list(map(worded, sorted(findings, key=lambda each: (each.start, each.rule, each.end))))
