"""A run's totals, in one sentence."""

from collections.abc import Sequence

from cucaracha_lint.core.messages.phrases import Message, Phrase

from . import wording as say
from .file_report import FileReport
from .run import Run


def counted(count: int, forms: tuple[Phrase, Phrase], **values: str) -> Message:
    singular, plural = forms
    return (singular if count == 1 else plural)(count=count, **values)


def tally(run: Run) -> Message:
    if run.is_of_tests:
        return tally_of_tests(run.files)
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


def tally_of_tests(tests: Sequence[FileReport]) -> Message:
    if not tests:
        return say.NO_TESTS()
    failed = sum(bool(each.diagnostics) for each in tests)
    total = counted(len(tests), say.ALL_PASSED)
    if failed:
        total = say.SOME_FAILED(passed=len(tests) - failed, failed=failed)
    compared = sum(each.has_stated_result for each in tests)
    if compared == len(tests):
        return total
    return say.SOME_COMPARED(tally=total, compared=compared, total=len(tests))
