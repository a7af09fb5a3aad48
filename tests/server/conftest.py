from contextlib import asynccontextmanager

import pytest
from lsprotocol import converters, types
from pytest_lsp import ClientServerConfig

from tests.support.samples import COMMAND

from .client import Editor

LITERALS = {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix", "source"]}}}
USUAL = {"codeAction": LITERALS, "documentSymbol": {"hierarchicalDocumentSymbolSupport": True}}


@pytest.fixture
def editor(write, tmp_path):
    @asynccontextmanager
    async def editor(
        *flags, encoding="utf-16", name="año 1.cuca", document=USUAL, workspace=None, **params
    ):
        client = await ClientServerConfig([*COMMAND, "--lsp", *flags]).start()
        session = Editor(client, name if ":" in name else (tmp_path / name).as_uri())
        declared = {
            "general": {"positionEncodings": [encoding]},
            "textDocument": document,
            "workspace": workspace or {},
        }
        capabilities = converters.get_converter().structure(declared, types.ClientCapabilities)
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
