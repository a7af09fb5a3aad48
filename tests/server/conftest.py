from contextlib import asynccontextmanager

import pytest
from lsprotocol import types
from pygls.protocol import default_converter
from pytest_lsp import ClientServerConfig, LanguageClient
from pytest_lsp.client import register_lsp_features

from tests.support.samples import COMMAND

from .client import Editor

LITERALS = {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix", "source"]}}}
USUAL = {"codeAction": LITERALS, "documentSymbol": {"hierarchicalDocumentSymbolSupport": True}}
# Shared, since it takes a while to learn each type of message.
CONVERTER = default_converter()


def new_client():
    client = LanguageClient(converter_factory=lambda: CONVERTER)
    register_lsp_features(client)
    return client


@pytest.fixture
def editor(write, tmp_path):
    @asynccontextmanager
    async def editor(
        *flags, encoding="utf-16", name="año 1.cuca", document=USUAL, workspace=None, **params
    ):
        client = await ClientServerConfig([*COMMAND, "--lsp", *flags], new_client).start()
        session = Editor(client, name if ":" in name else (tmp_path / name).as_uri())
        declared = {
            "general": {"positionEncodings": [encoding]},
            "textDocument": document,
            "workspace": workspace or {},
        }
        capabilities = CONVERTER.structure(declared, types.ClientCapabilities)
        answer = await client.initialize_session(types.InitializeParams(capabilities, **params))
        session.offered = answer.capabilities
        assert session.offered.position_encoding == encoding
        session.legend = session.offered.semantic_tokens_provider.legend.token_types
        try:
            yield session
        finally:
            await client.shutdown_session()
            await client.stop()

    return editor
