"""`file:line:column: severity: message [rule]`, as editors and build tools parse it."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from typing import TYPE_CHECKING

from . import wording as say
from .escaping import inert, inert_path
from .run import Run

if TYPE_CHECKING:  # A clean run has none.
    from cucaracha_lint.core.model.diagnostics import Diagnostic

_STYLES = {"error": "1;31", "warning": "1;33", "note": "1;36", "help": "1;32", "place": "1"}
_STYLES |= {"removed": "31", "added": "32"}


def paint(text: str, style: str, color: bool) -> str:
    return f"\x1b[{_STYLES[style]}m{text}\x1b[0m" if color else text


def headline(path: str, diagnostic: Diagnostic, color: bool, locale: str = "en") -> str:
    """Tools read only the English label."""
    span, severity = diagnostic.span, diagnostic.severity
    place = paint(f"{path}:{span.line}:{span.column}:", "place", color)
    label = _label(severity, color, locale)
    return f"{place} {label} {inert(diagnostic.message)} [{diagnostic.rule}]\n"


@cache
def _label(severity: str, color: bool, locale: str) -> str:
    return paint(f"{say.SEVERITIES[severity]().word(locale)}:", severity, color)


def entry(path: str, diagnostic: Diagnostic, color: bool) -> str:
    lines, label = headline(path, diagnostic, color), paint("note:", "note", color)
    # Tools know no `help:` line, so the help is one more note.
    advice = ((diagnostic.span, diagnostic.help),) if diagnostic.help else ()
    for span, message in diagnostic.notes + advice:
        lines += f"{path}:{span.line}:{span.column}: {label} {inert(message)}\n"
    return lines


def render(run: Run) -> Iterator[str]:
    for file in run.files:
        path = inert_path(file.path)
        for diagnostic in file.diagnostics:
            yield entry(path, diagnostic, run.color)
