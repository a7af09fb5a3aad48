"""GitLab's Code Quality report."""

from collections import Counter
from collections.abc import Iterator
from functools import cache
from hashlib import sha256

from cucaracha_lint.core.text.lines import Lines

from .escaping import visible
from .file_report import FileReport, details_of
from .json_text import json_document
from .run import Run

_TOOL = "cucaracha-lint"


def render(run: Run) -> Iterator[str]:
    return json_document(_items(run))


def _items(run: Run) -> Iterator[dict[str, object]]:
    seen: Counter[str] = Counter()

    def item(
        path: str, line: int, check: str, severity: str, text: str, code: str
    ) -> dict[str, object]:
        # GitLab compares branches by the fingerprint, so it holds no line number, and no wording.
        identity = _digest(f"{path}\0{check}\0{code}")
        seen[identity] += 1
        return {
            "description": visible(text),
            "check_name": check,
            "fingerprint": _digest(f"{identity}{seen[identity]}"),
            "severity": severity,
            "location": {"path": path, "lines": {"begin": line}},
        }

    for trouble in run.troubles:
        path = run.repository_path(trouble.path) if trouble.path else "."
        yield item(path or ".", 1, _TOOL, "blocker", trouble.message.word(run.locale), "")
    for file in run.files:
        path = run.repository_path(file.path) if file.diagnostics else ""
        for each, code in zip(file.diagnostics, _code_of_each(file), strict=True):
            grade = "major" if file.is_failed_by(each) else "minor"
            severity = "critical" if each.severity == "error" else grade
            text = "; ".join([each.message, *(note.message for note in details_of(each))])
            yield item(path, each.span.line, each.rule, severity, text, code)


def _code_of_each(file: FileReport) -> Iterator[str]:
    """A digest of each finding's line, whatever its spacing."""
    lines = Lines(file.text)
    code_on = cache(lambda number: _digest("".join(lines.text(number).split())))
    # A file that was refused has no text.
    return (code_on(min(each.span.line, len(lines))) for each in file.diagnostics)


def _digest(text: str) -> str:
    return sha256(text.encode(errors="backslashreplace")).hexdigest()[:32]
