"""JUnit XML: a suite for each file, and a case for each finding, which fails if the run does.

A test is one case, with the same name whether it passes or fails, so that it has a history.
Where a compiler is judged by stages, each stage is a suite.

The `classname` of `tp1/sum.cuca` is `tp1.sum_cuca`, which Jenkins shows as a class in a package.
A run that found no files has one skipped case, since Jenkins refuses a report with none.
"""

from collections import Counter
from collections.abc import Iterator
from html import escape

from cucaracha_lint.core.model.diagnostics import Diagnostic

from .causes import in_full
from .escaping import inert_path, visible
from .file_report import FileReport
from .gcc import entry
from .judgement import StageReport
from .run import Run

_TOOL = "cucaracha-lint"


def render(run: Run) -> Iterator[str]:
    stages = run.judgement.stages if run.judgement else ()
    files = run.judgement.wrong_tests if run.judgement else run.files
    tests = [test for stage in stages for test in stage.tests]
    cases = sum(len(file.diagnostics) or 1 for file in files) + len(tests) + len(run.troubles)
    totals = _counts(
        tests=cases or 1,
        failures=sum(map(_failures, files)) + sum(not each.has_passed for each in tests),
        errors=len(run.troubles),
    )
    yield f'<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="{_TOOL}" {totals}>\n'
    for stage in stages:
        yield from _stage(stage, run.locale)
    for file in files:
        yield from _suite(file, run.repository_path(file.path), run.is_of_tests)
    if run.troubles:
        count = len(run.troubles)
        yield f'  <testsuite name="{_TOOL}" {_counts(tests=count, failures=0, errors=count)}>\n'
        for number, trouble in enumerate(run.troubles, 1):
            # GitLab shows only the body, and Jenkins lists the attribute.
            message = _xml(trouble.message.word(run.locale))
            error = f'<error message="{message}">{message}</error>'
            yield _case(_TOOL, trouble.path or f"{_TOOL} {number}", "", error)
        yield "  </testsuite>\n"
    if not cases:
        yield from _nothing_checked(run)
    yield "</testsuites>\n"


def _nothing_checked(run: Run) -> Iterator[str]:
    """Jenkins aborts on a report with no case."""
    reasons = " ".join(notice.word(run.locale) for notice in run.notices)
    yield f'  <testsuite name="{_TOOL}" {_counts(tests=1, failures=0, errors=0, skipped=1)}>\n'
    yield _case(_TOOL, _TOOL, "", f'<skipped message="{_xml(reasons)}"/>')
    yield "  </testsuite>\n"


def _stage(stage: StageReport, locale: str) -> Iterator[str]:
    """A failed test shows its cause, with that cause's smallest program."""
    name = f"{stage.student}/{stage.name}" if stage.student else stage.name
    counts = _counts(tests=len(stage.tests), failures=len(stage.tests) - stage.passed, errors=0)
    yield f'  <testsuite name="{_xml(name)}" {counts}>\n'
    for test in stage.tests:
        if test.cause:
            message, lines = test.cause.message, "".join(in_full(test.cause, locale)).splitlines()
        else:
            lines = [each.word(locale) for each in stage.remarks]
            message = " ".join(lines)
        outcome = (
            "" if test.has_passed else _failure("test-failed", message, "\n".join(map(_xml, lines)))
        )
        yield _case(name, test.name, "", outcome)
    yield "  </testsuite>\n"


def _suite(file: FileReport, path: str, is_test: bool) -> Iterator[str]:
    counts = _counts(tests=len(file.diagnostics) or 1, failures=_failures(file), errors=0)
    yield f'  <testsuite name="{_xml(path)}" {counts}>\n'
    # GitLab shows one case for each name.
    seen: Counter[str] = Counter()
    for each in file.diagnostics:
        name = f"{each.rule} {each.span.line}:{each.span.column}"
        seen[name] += 1
        if seen[name] > 1:
            name += f" ({seen[name]})"
        place = f' file="{_xml(path)}" line="{each.span.line}"'
        yield _case(path, path if is_test else name, place, _outcome(file, path, each))
    if not file.diagnostics:
        yield _case(path, path if is_test else _TOOL, f' file="{_xml(path)}"', "")
    yield "  </testsuite>\n"


def _outcome(file: FileReport, path: str, diagnostic: Diagnostic) -> str:
    text = "\n".join(map(_xml, entry(inert_path(path), diagnostic, color=False).splitlines()))
    if not file.is_failed_by(diagnostic):
        return f"<system-out>{text}</system-out>"
    return _failure(diagnostic.rule, diagnostic.message, text)


def _failure(rule: str, message: str, body: str) -> str:
    return f'<failure type="{rule}" message="{_xml(message)}">{body}</failure>'


def _case(group: str, name: str, attributes: str, content: str) -> str:
    # Jenkins reads what follows the last dot as the class, and the rest as its package.
    class_name = group.strip("/").replace(".", "_").replace("/", ".")
    opener = f'<testcase classname="{_xml(class_name)}" name="{_xml(name)}"{attributes}>'
    return f"    {opener}{content}</testcase>\n"


def _failures(file: FileReport) -> int:
    return sum(map(file.is_failed_by, file.diagnostics))


def _counts(**counts: int) -> str:
    return " ".join(f'{name}="{count}"' for name, count in counts.items())


def _xml(text: str) -> str:
    """ASCII only, so that no console can change it. XML has no way to hold a control character."""
    escaped = escape(visible(text)).replace("##[", "##&#91;")
    return escaped.encode("ascii", "xmlcharrefreplace").decode()
