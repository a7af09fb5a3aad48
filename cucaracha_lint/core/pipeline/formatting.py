"""Laying a text out, for the command, the API and the server."""

from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.text import limits

from . import checking


def reformat(text: str, language: Language, indent: str) -> tuple[str, list[Finding]]:
    """The formatted text; or the same text, and the errors that prevent it."""
    if language.format is None:
        return text, []
    try:
        checking.require_within_limits(text, language.front_end())
        formatted = language.format(text, indent)
        if formatted is None:
            return text, checking.parse(text, language)[1]
        if len(formatted) > limits.MAX_BYTES:
            raise limits.too_large_once_formatted()
    except limits.InputRefusedError as refusal:
        return text, [refusal.finding]
    return formatted, []
