"""Workflow commands, which GitHub Actions turns into annotations."""

from collections.abc import Iterator

from cucaracha_lint.core.model.diagnostics import Diagnostic

from .escaping import inert, visible
from .run import Run

_LONGEST_MESSAGE = 4096
_IN_MESSAGE = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_IN_PROPERTY = _IN_MESSAGE | str.maketrans({":": "%3A", ",": "%2C"})


def render(run: Run) -> Iterator[str]:
    for trouble in run.troubles:
        message = inert(trouble.message.word(run.locale))
        yield _command("error", {"title": "cucaracha-lint"}, message)
    for notice in run.notices:
        yield _command("warning", {"title": "cucaracha-lint"}, inert(notice.word(run.locale)))
    # A step shows only ten errors and ten warnings.
    for path, diagnostic in run.errors_first():
        span = diagnostic.span
        properties: dict[str, object] = {"file": path, "line": span.line, "endLine": span.end_line}
        if span.line == span.end_line:
            properties |= {"col": span.column, "endColumn": span.end_column}
        properties["title"] = diagnostic.rule
        yield _command(diagnostic.severity, properties, _message(path, diagnostic))


def _message(path: str, diagnostic: Diagnostic) -> str:
    """With the position, since the log shows nothing but the message."""
    span = diagnostic.span
    lines = [f"{path}:{span.line}:{span.column}: {diagnostic.message} [{diagnostic.rule}]"]
    lines += [f"note: {at.line}:{at.column}: {text}" for at, text in diagnostic.notes]
    lines += [f"note: {diagnostic.help}"] if diagnostic.help else []
    return "\n".join(map(inert, lines))


def _command(name: str, properties: dict[str, object], message: str) -> str:
    listed = ",".join(
        f"{key}={visible(str(value).translate(_IN_PROPERTY))}" for key, value in properties.items()
    )
    # The runner decodes no escape that could stand for it, so such a file goes unannotated.
    listed = listed.replace("##[", "##%5B")
    return f"::{name} {listed}::{message[:_LONGEST_MESSAGE].translate(_IN_MESSAGE)}\n"
