"""The requests and notifications that the server answers."""

import gc
import os
from collections.abc import Callable, Set
from typing import Any

from lsprotocol import types
from pygls.lsp.server import LanguageServer
from pygls.protocol import LanguageServerProtocol, lsp_method
from pygls.uris import to_fs_path

from cucaracha_lint import languages
from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.settings.problems import ProblemError
from cucaracha_lint.settings.resolver import Resolver, environment_locale
from cucaracha_lint.settings.selection import chosen_warnings
from cucaracha_lint.version import VERSION

from .document import Document
from .session import FIX_ALL, TOKEN_LEGEND, Session


class _Protocol(LanguageServerProtocol):
    @lsp_method(types.TEXT_DOCUMENT_DID_CHANGE)
    def lsp_text_document__did_change(self, params: types.DidChangeTextDocumentParams) -> Any:
        """Without updating pygls's copy of the text, since `Document` keeps ours."""
        yield self.fm.features[types.TEXT_DOCUMENT_DID_CHANGE], (params,), None


class Server:
    """`new_resolver` is called for each check, so changed settings need no restart."""

    def __init__(self, new_resolver: Callable[[], Resolver], language: Language | None) -> None:
        self._new_resolver = new_resolver
        self._language = language
        self._sessions: dict[str, Session] = {}
        self._last_complaint = ""
        self._lsp = lsp = LanguageServer("cucaracha-lint", VERSION, protocol_cls=_Protocol)
        self._on(types.TEXT_DOCUMENT_DID_OPEN, self._open)
        self._on(types.TEXT_DOCUMENT_DID_CHANGE, self._change)
        self._on(types.TEXT_DOCUMENT_DID_CLOSE, self._close)
        self._on(types.TEXT_DOCUMENT_DID_SAVE, self._check_all)
        self._on(types.WORKSPACE_DID_CHANGE_WATCHED_FILES, self._check_all)
        self._answer(types.TEXT_DOCUMENT_HOVER, lambda s, params: s.hover(params.position))
        self._answer(
            types.TEXT_DOCUMENT_DEFINITION, lambda s, params: s.definition(params.position)
        )
        self._answer(types.TEXT_DOCUMENT_DOCUMENT_SYMBOL, lambda s, _: s.symbols())
        self._answer(
            types.TEXT_DOCUMENT_SEMANTIC_TOKENS_FULL,
            lambda s, _: s.semantic_tokens(),
            types.SemanticTokensLegend(TOKEN_LEGEND, []),
        )
        self._answer(
            types.TEXT_DOCUMENT_CODE_ACTION,
            lambda s, params: s.code_actions(params.range, params.context.only),
            types.CodeActionOptions([types.CodeActionKind.QuickFix, FIX_ALL]),
        )
        self.serve = lsp.start_io

    def _on(self, method: str, handler: Callable[[Any], object], options: object = None) -> None:
        # pygls sets attributes on its handler, which a bound method does not allow.
        self._lsp.feature(method, options)(lambda params: handler(params))

    def _answer(
        self, method: str, answer: Callable[[Session, Any], object], options: object = None
    ) -> None:
        def handle(params: Any) -> object:
            session = self._sessions.get(params.text_document.uri)
            return answer(session, params) if session else None

        self._on(method, handle, options)

    def _open(self, params: types.DidOpenTextDocumentParams) -> None:
        item = params.text_document
        named = self._language or languages.BY_NAME.get(item.language_id)
        encoding = types.PositionEncodingKind(self._lsp.workspace.position_encoding).value
        session = Session(
            item.uri, named or languages.of_path(item.uri), Document(item.text, encoding)
        )
        self._sessions[item.uri] = session
        self._check(session, item.version)
        # Else the collector would go through the whole AST, now and then, between two keys.
        gc.collect()
        gc.freeze()

    def _change(self, params: types.DidChangeTextDocumentParams) -> None:
        session = self._sessions.get(params.text_document.uri)
        if session:
            for change in params.content_changes:
                session.document = session.document.changed(change)
            self._check(session, params.text_document.version)

    def _close(self, params: types.DidCloseTextDocumentParams) -> None:
        uri = params.text_document.uri
        self._sessions.pop(uri, None)
        gc.unfreeze()
        self._lsp.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, []))

    def _check_all(self, _: object) -> None:
        for session in self._sessions.values():
            self._check(session, session.version)

    def _check(self, session: Session, version: int | None) -> None:
        session.version = version
        warnings, locale, is_excluded = self._settings(session.uri)
        diagnostics = session.check(warnings, locale)
        self._lsp.text_document_publish_diagnostics(
            types.PublishDiagnosticsParams(session.uri, [] if is_excluded else diagnostics, version)
        )

    def _settings(self, uri: str) -> tuple[Set[str], str, bool]:
        path = os.path.abspath(to_fs_path(uri) or "untitled")
        try:
            settings = self._new_resolver().of_folder(os.path.dirname(path))
        except ProblemError as problem:
            complaint = problem.message.word(environment_locale())
            if complaint != self._last_complaint:
                self._last_complaint = complaint
                self._lsp.window_show_message(
                    types.ShowMessageParams(types.MessageType.Error, complaint)
                )
            return chosen_warnings([]), environment_locale(), False
        return settings.warnings, settings.locale, settings.excludes(path)
