"""A run's totals, in one sentence."""

from cucaracha_lint.core.messages.phrases import Message, Phrase

from . import wording as say
from .run import Run


def counted(count: int, forms: tuple[Phrase, Phrase]) -> Message:
    return forms[count != 1](count=count)


def tally(run: Run) -> Message:
    severities = [each.severity for file in run.files for each in file.diagnostics]
    files = counted(len(run.files), say.FILES)
    if not severities:
        return say.ALL_CLEAR(files=files)
    errors = severities.count("error")
    return say.TOTALS(
        errors=counted(errors, say.ERRORS),
        warnings=counted(len(severities) - errors, say.WARNINGS),
        files=files,
    )
