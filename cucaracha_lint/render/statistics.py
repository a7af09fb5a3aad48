"""`--statistics`: how often each rule fired, and in how many files, the commonest first."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from . import wording as say
from .gcc import paint
from .run import Run
from .tally import counted


class _Row(NamedTuple):
    rule: str
    severity: str
    findings: int
    files: int


def render_gcc(run: Run) -> Iterator[str]:
    return _table(run, "en")


def render_pretty(run: Run) -> Iterator[str]:
    return _table(run, run.locale)


def _table(run: Run, locale_of_labels: str) -> Iterator[str]:
    rows = _rows(run)
    labels = {name: phrase().word(locale_of_labels) for name, phrase in say.SEVERITIES.items()}
    width = max(map(len, labels.values()))
    digits = max((len(str(row.findings)) for row in rows), default=0)
    letters = max((len(row.rule) for row in rows), default=0)
    for row in rows:
        severity = paint(labels[row.severity].ljust(width), row.severity, run.color)
        files = counted(row.files, say.FILES).word(run.locale)
        yield f"{row.findings:{digits}}  {row.rule:{letters}}  {severity}  {files}\n"


def render_json(run: Run) -> Iterator[str]:
    from .json_text import json_document

    return json_document(
        {"rule": row.rule, "severity": row.severity, "count": row.findings, "files": row.files}
        for row in _rows(run)
    )


def _rows(run: Run) -> list[_Row]:
    findings: Counter[tuple[str, str]] = Counter()
    files: Counter[tuple[str, str]] = Counter()
    for file in run.files:
        kinds = [(each.rule, each.severity) for each in file.diagnostics]
        findings.update(kinds)
        files.update(set(kinds))
    rows = [_Row(*kind, count, files[kind]) for kind, count in findings.items()]
    return sorted(rows, key=lambda row: (-row.findings, row.rule))


BY_FORMAT = {"gcc": render_gcc, "pretty": render_pretty, "json": render_json}
