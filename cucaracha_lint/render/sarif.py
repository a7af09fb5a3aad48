"""SARIF 2.1.0, as GitHub code scanning takes it. It has no time stamp, so runs are repeatable.

A rule's page is its `help`, and a finding's notes are `relatedLocations`, and for a warning also
`codeFlows`. A file that cannot be read is one of the `toolExecutionNotifications`.
"""

import os
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import quote

from cucaracha_lint import languages
from cucaracha_lint.core.language import pages
from cucaracha_lint.core.model.diagnostics import Diagnostic, Span
from cucaracha_lint.version import VERSION

from .escaping import visible
from .file_report import details_of
from .json_text import json_document
from .pages import as_markdown, as_text
from .run import Run, Trouble

_SCHEMA = (
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
)

_Object = dict[str, object]


def render(run: Run) -> Iterator[str]:
    rules = _pages_by_rule(run)
    driver = {
        "name": "cucaracha-lint",
        "version": VERSION,
        "semanticVersion": VERSION,
        "rules": [_rule(each) for each in rules.values()],
    }
    invocation = {
        "executionSuccessful": not run.troubles,
        "toolExecutionNotifications": [_notification(each, run) for each in run.troubles],
    }
    log = {
        "tool": {"driver": driver},
        "invocations": [invocation],
        "columnKind": "unicodeCodePoints",
        "newlineSequences": ["\r\n", "\n", "\r"],
        "results": _results(run, list(rules)),
    }
    return json_document({"$schema": _SCHEMA, "version": "2.1.0", "runs": [log]})


def _results(run: Run, rules: list[str]) -> Iterator[_Object]:
    for file in run.files:
        if file.diagnostics:
            artifact = _artifact(run.repository_path(file.path))
            yield from (
                _result(each, artifact, rules.index(each.rule)) for each in file.diagnostics
            )


def _pages_by_rule(run: Run) -> dict[str, list[pages.Page]]:
    """Languages may share a rule's name, and a log may list it only once."""
    used = {file.language for file in run.files} or {languages.DEFAULT.name}
    found: dict[str, list[pages.Page]] = {}
    for language in languages.ALL:
        if language.name in used:
            for rule in language.rules:
                found.setdefault(rule, []).append(pages.load(rule, language, run.locale))
    return found


def _rule(rule_pages: list[pages.Page]) -> _Object:
    page = rule_pages[0]
    is_error = page.rule in page.language.errors
    return {
        "id": page.rule,
        "name": page.rule.title().replace("-", ""),
        "shortDescription": {"text": page.summary},
        "fullDescription": {"text": page.summary + " " + page.details.partition("\n\n")[0]},
        "help": {
            "text": "\n".join(map(as_text, rule_pages)),
            "markdown": "\n".join(map(as_markdown, rule_pages)),
        },
        "defaultConfiguration": {"level": "error" if is_error else "warning"},
        "properties": {"tags": [each.language.name for each in rule_pages]},
    }


def _result(diagnostic: Diagnostic, artifact: _Object, rule_index: int) -> _Object:
    advice = [diagnostic.help] if diagnostic.help else []
    # GitHub shows the message, and no related location that the message does not link to.
    details = [note.message for note in details_of(diagnostic)]
    result: _Object = {
        "ruleId": diagnostic.rule,
        "ruleIndex": rule_index,
        "level": diagnostic.severity,
        "message": _message(diagnostic.message, *details, *advice),
        "locations": [_location(artifact, diagnostic.span)],
    }
    steps = [
        _location(artifact, span) | {"message": _message(text)}
        for span, text in dict.fromkeys(diagnostic.notes)
    ]
    if steps:
        result["relatedLocations"] = [{"id": number} | step for number, step in enumerate(steps, 1)]
    if steps and diagnostic.severity == "warning":
        last = _location(artifact, diagnostic.span) | {"message": _message(diagnostic.message)}
        flow = {"locations": [{"location": step} for step in (*steps, last)]}
        result["codeFlows"] = [{"threadFlows": [flow]}]
    if diagnostic.fix:
        replacements = [
            {"deletedRegion": _region(span), "insertedContent": {"text": text}}
            for span, text in sorted(diagnostic.fix)
        ]
        change = {"artifactLocation": artifact, "replacements": replacements}
        description = _message(diagnostic.help or diagnostic.message)
        result["fixes"] = [{"description": description, "artifactChanges": [change]}]
    return result


def _notification(trouble: Trouble, run: Run) -> _Object:
    notification: _Object = {
        "level": "error",
        "message": _message(trouble.message.word(run.locale)),
    }
    if trouble.path:
        artifact = _artifact(run.repository_path(trouble.path))
        notification["locations"] = [{"physicalLocation": {"artifactLocation": artifact}}]
    return notification


def _message(*lines: str) -> _Object:
    text = "\n".join(map(visible, lines)).replace("{", "{{").replace("}", "}}")
    if "](" in text:  # Only then can brackets make a link, and `v[i]` reads better as it is.
        text = text.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]")
    return {"text": text}


def _artifact(path: str) -> _Object:
    return {"uri": Path(path).as_uri() if Path(path).is_absolute() else quote(os.fsencode(path))}


def _location(artifact: _Object, span: Span) -> _Object:
    return {"physicalLocation": {"artifactLocation": artifact, "region": _region(span)}}


def _region(span: Span) -> _Object:
    return dict(zip(("startLine", "startColumn", "endLine", "endColumn"), span, strict=True))
