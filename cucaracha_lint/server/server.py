"""The requests and notifications that the server answers.

One thread does the work. Messages come first, then a check of each edited text, and after a pause
the trial run. That run answers requests as it goes, and an edit drops it.
"""

import gc
import os
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any, NoReturn

from lsprotocol import types
from pygls.exceptions import JsonRpcInternalError

from cucaracha_lint import languages
from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.language.front_end import RunBudget, Style
from cucaracha_lint.render.escaping import visible
from cucaracha_lint.settings import expected_files
from cucaracha_lint.settings.config import Config
from cucaracha_lint.settings.config_files import FILE_NAMES
from cucaracha_lint.settings.exclusions import Exclusions
from cucaracha_lint.settings.problems import ProblemError
from cucaracha_lint.settings.resolver import Resolver, Settings

from . import actions, answers, extensions, layout
from . import wording as say
from .client import Client, path_of
from .connection import Connection
from .document import Document
from .session import OutdatedError, Session

# A pause in typing, after which the trial run is made.
_SECONDS_OF_QUIET = 0.3

_Answer = Callable[[Session, Any], object]
_REQUESTS: list[tuple[str, _Answer, object]] = [
    (types.TEXT_DOCUMENT_HOVER, answers.hover, None),
    (types.TEXT_DOCUMENT_DEFINITION, answers.definition, None),
    (types.TEXT_DOCUMENT_REFERENCES, answers.references, None),
    (types.TEXT_DOCUMENT_PREPARE_RENAME, answers.prepare_rename, None),
    (types.TEXT_DOCUMENT_RENAME, answers.rename, None),
    (types.TEXT_DOCUMENT_COMPLETION, answers.completion, types.CompletionOptions(["#"])),
    (
        types.TEXT_DOCUMENT_SIGNATURE_HELP,
        answers.signature_help,
        types.SignatureHelpOptions(["(", ","]),
    ),
    (types.TEXT_DOCUMENT_INLAY_HINT, answers.inlay_hints, None),
    (
        types.TEXT_DOCUMENT_SEMANTIC_TOKENS_FULL,
        answers.semantic_tokens,
        types.SemanticTokensLegend(answers.TOKEN_LEGEND, []),
    ),
]


class Server:
    """`new_resolver` is called for each check and request, so changed settings need no restart."""

    def __init__(self, new_resolver: Callable[[], Resolver], language: Language | None) -> None:
        self._new_resolver = new_resolver
        self._language = language
        self._sessions: dict[str, Session] = {}
        self._client = Client(types.InitializeParams(types.ClientCapabilities()))
        self._connection = Connection()
        self._lsp, self._on = self._connection.lsp, self._connection.on
        self._on(types.INITIALIZE, self._meet)
        self._on(types.INITIALIZED, self._watch_settings)
        self._on(types.TEXT_DOCUMENT_DID_OPEN, self._open)
        self._on(types.TEXT_DOCUMENT_DID_CHANGE, self._change)
        self._on(types.TEXT_DOCUMENT_DID_CLOSE, self._close)
        self._on(types.TEXT_DOCUMENT_DID_SAVE, self._check_all)
        self._on(types.WORKSPACE_DID_CHANGE_WATCHED_FILES, self._check_all)
        self._on(extensions.AST, self._ast)
        self._on(extensions.CLAIMS, self._claims)
        self._answer(types.TEXT_DOCUMENT_FORMATTING, partial(self._format, layout.of_document))
        self._answer(types.TEXT_DOCUMENT_RANGE_FORMATTING, partial(self._format, layout.of_range))
        for method, answer, options in _REQUESTS:
            self._answer(method, answer, options)

    def _meet(self, params: types.InitializeParams) -> None:
        """Offers what depends on the client."""
        client = self._client = Client(params)
        symbols = answers.symbol_tree if client.has_symbol_trees else answers.symbol_list
        self._answer(types.TEXT_DOCUMENT_DOCUMENT_SYMBOL, symbols)
        if client.has_action_literals:
            options = types.CodeActionOptions(actions.KINDS, resolve_provider=True)
            code_actions = partial(actions.code_actions, is_lazy=client.resolves_edits)
            self._answer(types.TEXT_DOCUMENT_CODE_ACTION, code_actions, options)
            self._on(types.CODE_ACTION_RESOLVE, self._resolve)
        elif client.applies_edits:
            self._answer(types.TEXT_DOCUMENT_CODE_ACTION, actions.commands)
            self._connection.on_command(actions.APPLY, self._apply)

    def _watch_settings(self, _: object) -> None:
        if self._client.watches_files:
            method = types.WORKSPACE_DID_CHANGE_WATCHED_FILES
            names = (*FILE_NAMES, f"*{expected_files.SUFFIX}")
            watchers = [types.FileSystemWatcher(f"**/{name}") for name in names]
            options = types.DidChangeWatchedFilesRegistrationOptions(watchers)
            registration = types.Registration("settings", method, options)
            self._lsp.client_register_capability(types.RegistrationParams([registration]))

    def _resolve(self, action: types.CodeAction) -> types.CodeAction:
        session = self._up_to_date(str(action.data))
        if session and action.kind == actions.FIX_ALL:
            action.edit = actions.fix_all(session)
        return action

    def _apply(self, edit: types.WorkspaceEdit) -> None:
        self._lsp.workspace_apply_edit(types.ApplyWorkspaceEditParams(edit))

    def _format(self, answer: _Answer, session: Session, params: object) -> object:
        try:
            return answer(session, params)
        except layout.NotFormattedError as reason:
            self._show(types.MessageType.Warning, str(reason))
            return []

    def _show(self, kind: types.MessageType, text: str) -> None:
        self._lsp.window_show_message(types.ShowMessageParams(kind, text))

    def _ast(self, params: object) -> extensions.AstAnswer:
        session = self._up_to_date(extensions.string_in(params, "textDocument", "uri"))
        if session is None:
            return extensions.no_ast(say.NOT_OPEN(), self._client.locale)
        return extensions.ast_of(session)

    def _claims(self, params: object) -> bool:
        path = path_of(extensions.string_in(params, "uri"))
        text = extensions.string_in(params, "text")
        with suppress(ProblemError):  # It is shown once a file is open.
            if path and self._new_resolver().is_source(path):
                return (self._language or languages.of_path(path)) is languages.DEFAULT
        return extensions.is_plainly_cucaracha(text, path)

    def serve(self) -> NoReturn:
        """Messages come first, then checks of the newest texts, and trial runs last."""
        inbox = self._connection.inbox
        while True:
            sessions = self._sessions.values()
            unchecked = next((each for each in sessions if each.is_edited), None)
            unsettled = next((each for each in sessions if not each.is_settled), None)
            # With nothing to do, it waits for the next message however long that takes.
            patience = _SECONDS_OF_QUIET if unsettled else None
            if inbox.peek(0 if unchecked else patience) is not None:
                self._connection.handle_next()
            elif session := unchecked or unsettled:
                self._check_in_the_background(session)

    def _check_in_the_background(self, session: Session) -> None:
        try:
            self._check(session, with_run=not session.is_edited)
        except OutdatedError:
            pass
        except Exception as error:
            session.is_settled = True
            self._lsp.report_server_error(error, JsonRpcInternalError)

    def _answer_during_run(self) -> None:
        while (message := self._connection.inbox.peek()) is not None:
            only_asks = "id" in message or str(message.get("method")).startswith("$/")
            if not only_asks or message.get("method") == types.SHUTDOWN:
                raise OutdatedError
            self._connection.handle_next()

    def _answer(self, method: str, answer: _Answer, options: object = None) -> None:
        def handle(params: Any) -> object:
            session = self._up_to_date(params.text_document.uri)
            return answer(session, params) if session else None

        self._on(method, handle, options)

    def _up_to_date(self, uri: str) -> Session | None:
        session = self._sessions.get(uri)
        if session and session.is_edited:
            self._check(session, with_run=False)
        elif session:
            self._take_settings(session)  # Not every client tells us when they change.
        return session

    def _open(self, params: types.DidOpenTextDocumentParams) -> None:
        item = params.text_document
        named = self._language or languages.BY_NAME.get(item.language_id)
        encoding = types.PositionEncodingKind(self._lsp.workspace.position_encoding).value
        session = Session(
            item.uri, named or languages.of_path(item.uri), Document(item.text, encoding)
        )
        self._sessions[item.uri] = session
        session.version = item.version
        self._check(session, with_run=True, pause=lambda: None)
        # Else the collector would go through the whole AST, now and then, between two keys.
        gc.collect()
        gc.freeze()

    def _change(self, params: types.DidChangeTextDocumentParams) -> None:
        session = self._sessions.get(params.text_document.uri)
        if session:
            for change in params.content_changes:
                session.document = session.document.changed(change)
            session.version, session.is_edited = params.text_document.version, True

    def _close(self, params: types.DidCloseTextDocumentParams) -> None:
        uri = params.text_document.uri
        self._sessions.pop(uri, None)
        gc.unfreeze()
        self._lsp.text_document_publish_diagnostics(types.PublishDiagnosticsParams(uri, []))

    def _check_all(self, _: object) -> None:
        for session in self._sessions.values():
            session.is_settled = False

    def _check(
        self, session: Session, *, with_run: bool, pause: Callable[[], None] | None = None
    ) -> None:
        was_edited, session.is_edited = session.is_edited, False
        settings = self._take_settings(session)
        steps = 0 if session.is_excluded else settings.run_steps
        budget = RunBudget(steps, pause or self._answer_during_run, is_deferred=not with_run)
        diagnostics = session.check(settings.warnings, budget)
        session.is_settled = with_run
        if was_edited or diagnostics != session.published:
            session.published = diagnostics
            self._lsp.text_document_publish_diagnostics(
                types.PublishDiagnosticsParams(session.uri, diagnostics, session.version)
            )

    def _take_settings(self, session: Session) -> Settings:
        """With settings that cannot be read, it is checked by the defaults."""
        path = path_of(session.uri)
        try:
            resolver = self._new_resolver()
            settings = resolver.of_folder(os.path.dirname(path) if path else self._client.folder)
        except ProblemError as problem:
            complaint = visible(problem.message.word(self._client.locale))
            if all(each.settings_problem != complaint for each in self._sessions.values()):
                self._show(types.MessageType.Error, complaint)
            settings = Settings(Config(), Config())
            session.settings_problem, session.is_excluded = complaint, False
        else:
            session.settings_problem = None
            session.is_excluded = path is not None and Exclusions(resolver).leaves_out(path)
        session.style = Style(settings.chosen_locale or self._client.locale, settings.indent)
        return settings
