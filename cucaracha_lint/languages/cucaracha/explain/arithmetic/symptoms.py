"""The findings that may come of missing arithmetic, told from their text alone."""

from __future__ import annotations

from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.wording import FLOOR_DIVISION

# Each with the function that stands for it. `rem` is left out, since it has the dividend's sign.
OPERATORS = (
    dict.fromkeys(("/", "/=", "div"), "div")
    | dict.fromkeys(("%", "%=", "mod"), "mod")
    | dict.fromkeys(("**", "^"), "pow")
)
_FUNCTIONS = ("abs", "div", "max", "min", "mod", "pow")


def is_symptom(finding: Finding, text: str) -> bool:
    if finding.fix or finding.suggestion or finding.hidden_by:
        return False
    if finding.rule == "undefined-function":
        return spelling(finding, text) in _FUNCTIONS
    is_operator = finding.rule == "syntax-error" and spelling(finding, text) in OPERATORS
    return is_operator or comment_of(finding, text) is not None


def spelling(finding: Finding, text: str) -> str:
    return text[finding.start : finding.end].lower()


def comment_of(finding: Finding, text: str) -> int | None:
    """Where the `//` starts that the finding, or one of its notes, points at."""
    if finding.rule == "syntax-error":
        for start, _, note in reversed(finding.notes):
            if note.phrase is FLOOR_DIVISION:
                return start
        return finding.start if spelling(finding, text) == "//" else None
    return finding.start if finding.rule == "comment-as-division" else None
