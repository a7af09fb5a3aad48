"""Findings, as the diagnostics that a reader gets."""

from collections.abc import Iterable
from operator import attrgetter

from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.model.diagnostics import Diagnostic, Edit, Note
from cucaracha_lint.core.model.findings import Finding, Remark, Replacement
from cucaracha_lint.core.text.lines import Lines


def diagnose(
    findings: Iterable[Finding], lines: Lines, language: Language, locale: str
) -> list[Diagnostic]:
    """Word the findings, and sort them by position."""
    span, errors = lines.span, frozenset(language.errors)

    def worded(finding: Finding) -> Diagnostic:
        diagnostic = Diagnostic(
            finding.rule,
            "error" if finding.rule in errors else "warning",
            finding.message.word(locale),
            span(finding.start, finding.end),
            tuple(map(note, finding.notes)) if finding.notes else (),
            finding.help.word(locale) if finding.help else None,
            edits(finding.fix) if finding.fix else (),
        )
        if finding.suggestion:
            diagnostic.suggestion = edits(finding.suggestion)
        return diagnostic

    def note(remark: Remark) -> Note:
        start, end, text = remark
        return Note(span(start, end), text.word(locale))

    def edits(replacements: Iterable[Replacement]) -> tuple[Edit, ...]:
        return tuple(Edit(span(start, end), text) for start, end, text in replacements)

    return list(map(worded, sorted(findings, key=attrgetter("start", "rule", "end"))))
