"""Our own JSON shape. Keys may be added within a version; none is renamed or removed."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from cucaracha_lint.core.model.diagnostics import Diagnostic, Edit

from .json_text import json_document
from .run import Run

if TYPE_CHECKING:
    from .judgement import Judgement

_VERSION = 1


def render(run: Run) -> Iterator[str]:
    return json_document(
        {
            "version": _VERSION,
            "files": [file.path for file in run.files],
            "diagnostics": (
                _diagnostic(file.path, each) for file in run.files for each in file.diagnostics
            ),
            "failures": [
                {"path": each.path, "message": each.message.word(run.locale)}
                for each in run.troubles
            ],
            **(_judgement(run.judgement, run.locale) if run.judgement else {}),
        }
    )


def _judgement(judgement: Judgement, locale: str) -> dict[str, object]:
    stages = [
        {
            "stage": stage.name,
            "student": stage.student or None,
            "passed": stage.passed,
            "total": len(stage.tests),
            "failed": [each.name for each in stage.tests if not each.has_passed],
            "remarks": [each.word(locale) for each in stage.remarks],
        }
        for stage in judgement.stages
    ]
    return {"stages": stages, "seed": judgement.seed}


def _diagnostic(path: str, diagnostic: Diagnostic) -> dict[str, object]:
    return {
        "path": path,
        "rule": diagnostic.rule,
        "severity": diagnostic.severity,
        "message": diagnostic.message,
        **diagnostic.span._asdict(),
        "notes": [{"message": note.message, **note.span._asdict()} for note in diagnostic.notes],
        "help": diagnostic.help,
        "fix": list(map(_edit, diagnostic.fix)),
        "suggestion": list(map(_edit, diagnostic.suggestion)),
    }


def _edit(edit: Edit) -> dict[str, object]:
    return {"text": edit.text, **edit.span._asdict()}
