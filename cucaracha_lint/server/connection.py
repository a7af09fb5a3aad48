"""One client, on standard input and output. pygls knows the protocol, and we choose the order."""

from __future__ import annotations

import logging
import sys
from collections.abc import Callable
from typing import Any

from lsprotocol import types
from pygls.exceptions import (
    JsonRpcException,
    JsonRpcInvalidRequest,
    JsonRpcParseError,
    JsonRpcServerNotInitialized,
)
from pygls.io_ import StdoutWriter
from pygls.lsp.server import LanguageServer
from pygls.protocol import LanguageServerProtocol, lsp_method

from cucaracha_lint.version import VERSION

from .inbox import END_OF_INPUT, Inbox, Message


class _Protocol(LanguageServerProtocol):
    @lsp_method(types.TEXT_DOCUMENT_DID_CHANGE)
    def lsp_text_document__did_change(self, params: types.DidChangeTextDocumentParams) -> Any:
        """Without updating pygls's copy of the text, since `Document` keeps ours."""
        yield self.fm.features[types.TEXT_DOCUMENT_DID_CHANGE], (params,), None

    def receive(self, message: Message) -> None:
        try:
            if "jsonrpc" not in message:
                raise JsonRpcParseError
            self._refuse_out_of_turn(message.get("method"))
            self.handle_message(self.structure_message(message))
        except JsonRpcException as error:
            is_request = "id" in message and "method" in message
            if is_request or not message:
                answer = error.to_response_error()
                problem = {"code": answer.code, "message": answer.message}
                self._send_data({"jsonrpc": "2.0", "id": message.get("id"), "error": problem})

    def _refuse_out_of_turn(self, method: object) -> None:
        """`initialize` comes first and once, and only `exit` may follow `shutdown`."""
        if method in (None, types.EXIT):  # The client's answers have no method.
            return
        is_initialized = self._workspace is not None
        if not is_initialized and method != types.INITIALIZE:
            raise JsonRpcServerNotInitialized
        if self._shutdown or (is_initialized and method == types.INITIALIZE):
            raise JsonRpcInvalidRequest


class _Server(LanguageServer):
    def report_server_error(self, error: Exception, source: Any) -> None:
        """A refused request has its answer, and needs no message besides."""
        if not isinstance(error, JsonRpcException):
            super().report_server_error(error, source)


def _is_no_refusal(record: logging.LogRecord) -> bool:
    return not (record.exc_info and isinstance(record.exc_info[1], JsonRpcException))


class Connection:
    def __init__(self) -> None:
        # pygls would log a refused request with a traceback, as if we had crashed.
        logging.getLogger("pygls.protocol.json_rpc").addFilter(_is_no_refusal)
        self.lsp = _Server("cucaracha-lint", VERSION, protocol_cls=_Protocol)
        self.lsp.protocol.set_writer(StdoutWriter(sys.stdout.buffer))
        # Not `sys.stdin`, which Python cannot close at its exit while a thread is reading it.
        self.inbox = Inbox(open(sys.stdin.fileno(), "rb", closefd=False))  # noqa: SIM115

    def on(self, method: str, handler: Callable[[Any], object], options: object = None) -> None:
        # pygls sets attributes on its handler, which a bound method does not allow.
        self.lsp.feature(method, options)(lambda params: handler(params))

    def on_command(self, name: str, handler: Callable[[types.WorkspaceEdit], None]) -> None:
        # pygls reads the annotation, to know what to make of the argument.
        def handle(edit: types.WorkspaceEdit) -> None:
            handler(edit)

        self.lsp.command(name)(handle)

    def handle_next(self) -> None:
        """The `exit` message raises `SystemExit`, with the status that the protocol asks for."""
        assert isinstance(self.lsp.protocol, _Protocol)
        message = self.inbox.take()
        if message is END_OF_INPUT:
            raise SystemExit(0)
        self.lsp.protocol.receive(message)
