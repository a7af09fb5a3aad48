"""One open file, from its last check to the protocol's answers about it."""

from __future__ import annotations

from collections.abc import Sequence, Set

from lsprotocol import types

from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.language.editor import Definition, Editor
from cucaracha_lint.core.language.front_end import RunBudget
from cucaracha_lint.core.messages.phrases import Whole
from cucaracha_lint.core.model.diagnostics import Diagnostic, Edit
from cucaracha_lint.core.pipeline import checking
from cucaracha_lint.core.pipeline.fixing import fix
from cucaracha_lint.render.escaping import visible

from . import wording as say
from .document import Document

FIX_ALL = "source.fixAll.cucaracha-lint"
# By the name of the highlight query's capture, or else by its first part.
_TOKEN_TYPES = {
    "variable": "variable",
    "variable.parameter": "parameter",
    "function": "function",
    "type": "type",
    "constant": "keyword",
    "keyword": "keyword",
    "number": "number",
    "comment": "comment",
    "operator": "operator",
}
TOKEN_LEGEND = list(dict.fromkeys(_TOKEN_TYPES.values()))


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
        self._locale = "en"
        self._diagnostics: list[Diagnostic] = []
        self._editor = self._new_editor()

    def _new_editor(self) -> Editor:
        return self.language.editor() if self.language.editor else Editor(self.language.front_end())

    def _source(self) -> str:
        """A byte-order mark that the editor kept is a space to us, so no position moves."""
        text = self.document.text
        return f" {text[1:]}" if text.startswith("\ufeff") else text

    def check(self, warnings: Set[str], locale: str, budget: RunBudget) -> list[types.Diagnostic]:
        self._locale = locale
        try:
            findings = checking.check(
                self._source(), self.language, warnings, budget, self._editor.front_end
            )
        except OutdatedError:
            raise
        except Exception:
            self._diagnostics = []
            self._editor = self._new_editor()  # What it remembers may be half updated.
            raise
        if any(finding.rule == "input-limit" for finding in findings):
            self._editor = self._new_editor()  # It still knows an older text.
        self._diagnostics = checking.diagnose(findings, self.document.lines, self.language, locale)
        return list(map(self._diagnostic, self._diagnostics))

    def _diagnostic(self, diagnostic: Diagnostic) -> types.Diagnostic:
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

    def code_actions(
        self, wanted: types.Range, only: Sequence[str] | None
    ) -> list[types.CodeAction]:
        def is_asked_for(kind: str) -> bool:
            return not only or kind.startswith(tuple(only))

        actions = self._quick_fixes(wanted) if is_asked_for(types.CodeActionKind.QuickFix) else []
        if is_asked_for(FIX_ALL) and any(each.fix for each in self._diagnostics):
            text = self.document.text
            start = int(text.startswith("\ufeff"))
            whole = self.document.between(start, len(text))
            edit = types.TextEdit(whole, fix(text[start:], self.language)[0])
            title = say.FIX_ALL().word(self._locale)
            actions.append(types.CodeAction(title, kind=FIX_ALL, edit=self._changes([edit])))
        return actions

    def _quick_fixes(self, wanted: types.Range) -> list[types.CodeAction]:
        """The certain ones first. Findings that share a correction share its action."""
        sharing: dict[tuple[Edit, ...], list[Diagnostic]] = {}
        for each in self._diagnostics:
            edits, span = each.fix or each.suggestion, each.span
            if edits and span.line <= wanted.end.line + 1 and wanted.start.line < span.end_line:
                sharing.setdefault(edits, []).append(each)
        actions = [self._quick_fix(edits, diagnostics) for edits, diagnostics in sharing.items()]
        return sorted(actions, key=lambda action: not action.is_preferred)

    def _quick_fix(self, edits: Sequence[Edit], diagnostics: list[Diagnostic]) -> types.CodeAction:
        first = diagnostics[0]
        advice = Whole(visible(first.help or first.message))
        return types.CodeAction(
            str(advice) if first.fix else say.SUGGESTION(advice=advice).word(self._locale),
            kind=types.CodeActionKind.QuickFix,
            diagnostics=list(map(self._diagnostic, diagnostics)),
            is_preferred=bool(first.fix),
            edit=self._changes(
                [types.TextEdit(self.document.range(span), text) for span, text in sorted(edits)]
            ),
        )

    def _changes(self, edits: list[types.TextEdit]) -> types.WorkspaceEdit:
        return types.WorkspaceEdit(changes={self.uri: edits})

    def hover(self, position: types.Position) -> types.Hover | None:
        mention = self._editor.mention_at(self.document.offset(position))
        if mention is None:
            return None
        text = types.MarkupContent(types.MarkupKind.PlainText, mention.description)
        return types.Hover(text, self.document.between(*mention.at))

    def definition(self, position: types.Position) -> types.Location | None:
        mention = self._editor.mention_at(self.document.offset(position))
        if mention is None or mention.defined_at is None:
            return None
        return types.Location(self.uri, self.document.between(*mention.defined_at))

    def symbols(self) -> list[types.DocumentSymbol]:
        return list(map(self._symbol, self._editor.definitions()))

    def _symbol(self, definition: Definition) -> types.DocumentSymbol:
        return types.DocumentSymbol(
            name=definition.name,
            detail=definition.detail,
            kind=types.SymbolKind[definition.kind],
            range=self.document.between(*definition.whole),
            selection_range=self.document.between(*definition.name_at),
            children=list(map(self._symbol, definition.children)),
        )

    def semantic_tokens(self) -> types.SemanticTokens:
        document = self.document
        data: list[int] = []
        last_line, last_start = 1, 0
        for start, end, capture in self._editor.highlights():
            kind = _TOKEN_TYPES.get(capture) or _TOKEN_TYPES.get(capture.partition(".")[0])
            if kind:
                line = document.lines.number(start)
                since = last_start if line == last_line else document.lines.start(line)
                gap, length = (
                    document.units(document.text[a:b]) for a, b in ((since, start), (start, end))
                )
                data += (line - last_line, gap, length, TOKEN_LEGEND.index(kind), 0)
                last_line, last_start = line, start
        return types.SemanticTokens(data)
