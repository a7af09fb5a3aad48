"""Laying a text out, for the command, the API and the server."""

from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.messages import wording as say
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.text import limits
from cucaracha_lint.core.text.comparing import first_difference
from cucaracha_lint.core.text.lines import Lines

from . import checking
from .expectations import Expectations


def reformat(text: str, language: Language, indent: str) -> tuple[str, list[Finding]]:
    """The formatted text; or the same text, and the errors that prevent it."""
    try:
        return reformat_or_refuse(text, language, indent)
    except limits.InputRefusedError as refusal:
        return text, [refusal.finding]


def reformat_or_refuse(text: str, language: Language, indent: str) -> tuple[str, list[Finding]]:
    """As `reformat`, but raises `InputRefusedError` beyond the input limits."""
    if language.format is None:
        return text, []
    checking.require_within_limits(text, language.front_end())
    formatted = language.format(text, indent)
    if formatted is None:
        return text, _unexpected_syntax_errors(text, language)
    if len(formatted) > limits.MAX_BYTES:
        raise limits.too_large_once_formatted()
    return formatted, []


def _unexpected_syntax_errors(text: str, language: Language) -> list[Finding]:
    _, errors = checking.parse(text, language)
    expectations = Expectations(text, language)
    return [each for each in errors if not expectations.are_met_by(each)]


def misspelt_switches(text: str, language: Language) -> list[Finding]:
    """A text with one of these is left alone: its writer wanted some of its layout kept."""
    if not checking.may_have_our_comments(text):
        return []
    from .near_misses import FORMAT, near_misses

    return [each.finding for each in near_misses(text, language) if each.purpose == FORMAT]


def unformatted(text: str, formatted: str) -> Finding:
    """The warning for a text that differs from its formatted form, at the first line that does."""
    lines = Lines(text)
    difference = first_difference(text, formatted)
    # A missing last line end is a change to the last line.
    number = lines.number(min(difference, len(text) - 1))
    start = lines.start(number)
    end = start + len(lines.text(number))
    return Finding("unformatted", start, end, say.UNFORMATTED(), help=say.RUN_THE_FORMATTER())
