"""What the client said of itself when it started the server."""

import os
from typing import Any

from lsprotocol import types
from pygls.uris import to_fs_path

from cucaracha_lint.settings.system_locale import supported_locale, system_locale


class Client:
    def __init__(self, params: types.InitializeParams) -> None:
        def declared(name: str) -> Any:
            found: Any = params.capabilities
            for part in name.split("."):
                found = getattr(found, part, None)
            return found

        self.has_symbol_trees = bool(
            declared("text_document.document_symbol.hierarchical_document_symbol_support")
        )
        self.has_action_literals = bool(
            declared("text_document.code_action.code_action_literal_support")
        )
        self.resolves_edits = bool(declared("text_document.code_action.data_support")) and (
            "edit" in (declared("text_document.code_action.resolve_support.properties") or ())
        )
        self.applies_edits = bool(declared("workspace.apply_edit"))
        self.watches_files = bool(
            declared("workspace.did_change_watched_files.dynamic_registration")
        )
        self.locale = supported_locale(params.locale or system_locale())
        root = params.workspace_folders[0].uri if params.workspace_folders else params.root_uri
        # Whose settings an untitled document takes.
        self.folder = path_of(root or "") or params.root_path or os.getcwd()


def path_of(uri: str) -> str | None:
    path = to_fs_path(uri) if uri.startswith("file:") else None
    return path and os.path.abspath(path)
