"""One open file, and what its last check found."""

from __future__ import annotations

from collections.abc import Callable

from lsprotocol import types

from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.language.editor import Editor
from cucaracha_lint.core.language.front_end import DEFAULT_STYLE, RunBudget, Warnings
from cucaracha_lint.core.messages.phrases import Message, Whole
from cucaracha_lint.core.model.diagnostics import Diagnostic
from cucaracha_lint.core.model.findings import Finding, Replacement
from cucaracha_lint.core.pipeline import checking
from cucaracha_lint.core.pipeline.diagnosing import diagnose
from cucaracha_lint.core.pipeline.kinds_of_test import Kind, kind_of_test
from cucaracha_lint.render.escaping import visible
from cucaracha_lint.settings.expected_files import start_of_expected

from . import wording as say
from .client import path_of
from .differences import differences
from .document import Document


class OutdatedError(Exception):
    """A message has come that may change what a trial run is working on."""


class Session:
    def __init__(self, uri: str, language: Language, document: Document) -> None:
        self.uri = uri
        self.language = language
        self.document = document
        self.version: int | None = None
        # Whether its text is newer than its last check, and whether that check had a trial run.
        self.is_edited = True
        self.is_settled = False
        self.published: list[types.Diagnostic] = []
        # From its settings, as of the last check or request.
        self.style, self.is_excluded = DEFAULT_STYLE, False
        self.settings_problem: str | None = None
        self.diagnostics: list[Diagnostic] = []
        self.editor = self._new_editor()

    @property
    def locale(self) -> str:
        return self.style.locale

    def _new_editor(self) -> Editor:
        return self.language.editor() if self.language.editor else Editor(self.language.front_end())

    @property
    def source(self) -> str:
        """A byte-order mark that the editor kept is a space to us, so no position moves."""
        text = self.document.text
        return f" {text[1:]}" if text.startswith("\ufeff") else text

    def check(self, warnings: Warnings, budget: RunBudget) -> list[types.Diagnostic]:
        front_end, kind = self.editor.front_end, self.kind_of_test
        try:
            findings, expected = checking.check_expecting(
                self.source, self.language, warnings, budget, front_end, self.style, kind
            )
        except OutdatedError:
            raise
        except Exception:
            self.diagnostics = []
            self.editor = self._new_editor()  # What it remembers may be half updated.
            raise
        if any(finding.rule == "input-limit" for finding in findings):
            self.editor = self._new_editor()  # It still knows an older text.
        self.diagnostics = self._diagnose(findings)
        hints = map(self._as_hint, self._diagnose(expected))
        return [*map(self.published_form, self.diagnostics), *hints]

    def _diagnose(self, findings: list[Finding]) -> list[Diagnostic]:
        shown = [] if self.is_excluded else findings
        return diagnose(shown, self.document.lines, self.language, self.locale)

    def _as_hint(self, expected: Diagnostic) -> types.Diagnostic:
        """It has no help, since the mistake is there on purpose."""
        message = say.EXPECTED(message=Whole(expected.message)).word(self.locale)
        hint = self.published_form(expected._replace(message=message, help=None))
        hint.severity = types.DiagnosticSeverity.Hint
        return hint

    @property
    def kind_of_test(self) -> Kind | None:
        path = path_of(self.uri)
        expected = start_of_expected(path) if path else None
        return kind_of_test(self.document.text, self.language, expected)

    def published_form(self, diagnostic: Diagnostic) -> types.Diagnostic:
        is_error = diagnostic.severity == "error"
        return types.Diagnostic(
            range=self.document.range(diagnostic.span),
            message="\n".join(map(visible, filter(None, (diagnostic.message, diagnostic.help)))),
            severity=types.DiagnosticSeverity.Error
            if is_error
            else types.DiagnosticSeverity.Warning,
            code=diagnostic.rule,
            source="cucaracha-lint",
            related_information=[
                types.DiagnosticRelatedInformation(
                    types.Location(self.uri, self.document.range(span)), visible(text)
                )
                for span, text in diagnostic.notes
            ],
        )

    def changes(self, edits: list[types.TextEdit]) -> types.WorkspaceEdit:
        return types.WorkspaceEdit(changes={self.uri: edits})

    def first_of(self, errors: list[Finding]) -> Message:
        first = min(errors, key=lambda each: each.start)
        message = Whole(visible(first.message.word(self.locale)))
        return say.ERROR_AT(line=self.document.lines.number(first.start), message=message)

    @property
    def may_be_edited(self) -> bool:
        """Settings that cannot be read may exclude it, or ask for another layout."""
        return not (self.is_excluded or self.settings_problem)

    def rewritten(self, change: Callable[[str], str]) -> list[Replacement]:
        """The edits for a change to the whole text, which does not see the byte-order mark."""
        if not self.may_be_edited:
            return []
        text = self.document.text
        mark = "\ufeff" if text.startswith("\ufeff") else ""
        return differences(text, mark + change(text.removeprefix(mark)))
