"""The findings that may come of missing arithmetic, told from their text alone."""

from __future__ import annotations

from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.details import HiddenDivisor

# Each with the function that stands for it. `rem` is left out, since it has the dividend's sign.
OPERATORS = (
    dict.fromkeys(("/", "/=", "div"), "div")
    | dict.fromkeys(("%", "%=", "mod"), "mod")
    | dict.fromkeys(("**", "^"), "pow")
)
_FUNCTIONS = ("abs", "div", "max", "min", "mod", "pow")


def symptoms(findings: list[Finding], text: str) -> list[Finding]:
    """Those that have no correction yet."""
    return [
        each
        for each in findings
        if not (each.fix or each.suggestion or each.hidden_by) and _is_symptom(each, text)
    ]


def _is_symptom(finding: Finding, text: str) -> bool:
    if finding.rule == "undefined-function":
        return spelling(finding, text) in _FUNCTIONS
    is_operator = finding.rule == "syntax-error" and spelling(finding, text) in OPERATORS
    return is_operator or comment_of(finding) is not None


def spelling(finding: Finding, text: str) -> str:
    return text[finding.start : finding.end].lower()


def comment_of(finding: Finding) -> int | None:
    """Where the `//` starts that the finding, or one of its notes, takes for a division."""
    if isinstance(finding.details, HiddenDivisor):
        return finding.start + finding.details.distance
    return finding.start if finding.rule == "comment-as-division" else None
