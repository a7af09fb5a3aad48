"""Our own JSON shape. Keys may be added within a version; none is renamed or removed."""

from collections.abc import Iterator

from cucaracha_lint.core.model.diagnostics import Diagnostic, Edit

from .json_text import json_document
from .run import Run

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
        }
    )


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
