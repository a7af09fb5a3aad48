"""What depends on the client, and what the protocol demands."""

import asyncio
import json
import re
import subprocess

import pytest
from lsprotocol import types

from tests.support.samples import CLEAN, COMMAND, ERROR, FIXABLE, FIXED, WARNING

from .client import between, edited
from .conftest import LITERALS

LAZY = {"codeAction": LITERALS | {"dataSupport": True, "resolveSupport": {"properties": ["edit"]}}}
START = {"id": 0, "method": "initialize", "params": {"capabilities": {}}}
DOCUMENT = {"uri": "file:///a.cuca"}
OPEN = {
    "method": "textDocument/didOpen",
    "params": {"textDocument": DOCUMENT | {"languageId": "cucaracha", "version": 0, "text": ERROR}},
}
AST = {"id": 1, "method": "cucaracha/ast", "params": {"textDocument": DOCUMENT}}
SHUTDOWN = {"id": 2, "method": "shutdown"}
UNKNOWN = {"id": 3, "method": "no/such"}
EXIT = {"method": "exit"}


def serve(*messages, flags=()):
    """Sends them all at once. Returns the ended process."""
    bodies = (json.dumps({"jsonrpc": "2.0", **each}).encode() for each in messages)
    data = b"".join(b"Content-Length: %d\r\n\r\n%s" % (len(each), each) for each in bodies)
    return subprocess.run([*COMMAND, "--lsp", *flags], input=data, capture_output=True, check=False)


def converse(*messages, flags=()):
    """Returns the exit status, and the server's messages."""
    done = serve(*messages, flags=flags)
    answers = re.split(rb"Content-Length.*?\r\n\r\n", done.stdout, flags=re.DOTALL)[1:]
    return done.returncode, list(map(json.loads, answers))


@pytest.mark.parametrize(
    "flags", [["--stdio"], ["--clientProcessId=1"], ["--clientProcessId", "1"]]
)
def test_the_flags_that_clients_pass(write, lint, flags):
    status, answers = converse(START, SHUTDOWN, EXIT, flags=flags)
    assert (status, [each["id"] for each in answers]) == (0, [0, 2])
    assert "needs `--lsp`" in lint(*flags).err


def test_bad_parameters_get_their_error_and_exit_without_shutdown_fails(write):
    hover = {"id": 1, "method": "textDocument/hover", "params": {"textDocument": DOCUMENT}}
    status, answers = converse(START, hover, EXIT)
    assert (status, answers[1]["id"], answers[1]["error"]["code"]) == (1, 1, -32602)


def error_codes(answers):
    return [(each.get("id"), each.get("error", {}).get("code")) for each in answers]


def test_before_initialize_requests_are_refused_and_notifications_dropped(write):
    _, answers = converse(OPEN, AST, SHUTDOWN, UNKNOWN, START, AST)
    assert error_codes(answers) == [(1, -32002), (2, -32002), (3, -32002), (0, None), (1, None)]
    assert "the file is not open" in answers[-1]["result"]["problem"]


def test_exit_needs_no_initialize(write):
    assert converse(EXIT, START) == (1, [])


def test_initialize_is_taken_until_it_has_worked_once(write):
    _, answers = converse(START | {"params": {}}, AST, START, START)
    assert error_codes(answers) == [(0, -32602), (1, -32002), (0, None), (0, -32600)]


def test_after_shutdown_requests_are_refused_and_notifications_dropped(write):
    status, answers = converse(START, SHUTDOWN, OPEN, AST, SHUTDOWN, UNKNOWN, START, EXIT)
    assert error_codes(answers[2:]) == [(1, -32600), (2, -32600), (3, -32600), (0, -32600)]
    assert status == 0


def test_a_refused_rename_logs_nothing(write):
    item = DOCUMENT | {"languageId": "cucaracha", "version": 0, "text": CLEAN}
    place = {"textDocument": DOCUMENT, "position": {"line": 0, "character": 5}}
    done = serve(
        START,
        {"method": "textDocument/didOpen", "params": {"textDocument": item}},
        {"id": 1, "method": "textDocument/prepareRename", "params": place},
        {"id": 2, "method": "textDocument/rename", "params": place | {"newName": "start"}},
    )
    assert (done.stdout.count(b"starts at `main`"), done.stderr) == (2, b"")


def test_queued_keystrokes_cause_one_check(write):
    def typed(version):
        change = {"text": ERROR + " " * version}
        params = {"textDocument": DOCUMENT | {"version": version}, "contentChanges": [change]}
        return {"method": "textDocument/didChange", "params": params}

    # Its trial run lasts until everything else has arrived.
    slow = "fun main() { v := [0] while v[0] < 300000 { v[0] := v[0] + 1 } }"
    item = DOCUMENT | {"languageId": "cucaracha", "version": 0, "text": slow}
    position = {"textDocument": DOCUMENT, "position": {"line": 0, "character": 5}}
    _, answers = converse(
        START,
        {"method": "textDocument/didOpen", "params": {"textDocument": item}},
        *map(typed, range(1, 41)),
        {"id": 1, "method": "textDocument/hover", "params": position},
    )
    assert [each["params"]["version"] for each in answers if "params" in each] == [0, 40]
    assert answers[-1]["result"]["contents"]["value"] == "fun main()"


async def test_fixing_all_is_resolved_only_when_chosen(editor, write):
    async with editor(document=LAZY) as session:
        await session.open(FIXABLE)
        [action] = await session.actions(between(0, 0, 0), ["source.fixAll"])
        assert action.edit is None
        resolved = await session.client.code_action_resolve_async(action)
        assert edited(FIXABLE, resolved.edit.changes[session.uri]) == FIXED


async def test_an_excluded_file_is_never_edited(editor, write):
    write("cucaracha-lint.toml", 'exclude = ["*.cuca"]')
    async with editor() as session:
        await session.open(FIXABLE)
        assert not await session.actions(between(1, 4, 4))
        await session.open(f"  {CLEAN}")
        assert await session.format() == []


async def test_a_plain_client_gets_flat_symbols_and_commands(editor):
    async with editor(document={}, workspace={"applyEdit": True}) as session:
        assert session.offered.code_action_provider is True
        await session.open(FIXABLE)
        params = types.DocumentSymbolParams(session.id)
        symbols = await session.client.text_document_document_symbol_async(params)
        assert [(each.name, each.container_name) for each in symbols] == [
            ("main", None),
            ("x", "main"),
        ]
        command = (await session.actions(between(1, 4, 4)))[-1]
        params = types.ExecuteCommandParams(command.command, command.arguments)
        await session.client.workspace_execute_command_async(params)
        request = await asyncio.wait_for(session.asked.get(), 60)
        assert edited(FIXABLE, request.edit.changes[session.uri]) == FIXED


async def test_the_settings_files_are_watched(editor, write):
    watching = {"didChangeWatchedFiles": {"dynamicRegistration": True}}
    async with editor(workspace=watching) as session:
        [registration] = (await asyncio.wait_for(session.asked.get(), 60)).registrations
        patterns = [each["globPattern"] for each in registration.register_options["watchers"]]
        assert patterns == ["**/cucaracha-lint.toml", "**/pyproject.toml", "**/*.expected"]
        assert await session.open(WARNING) != []
        path = write("cucaracha-lint.toml", 'ignore = ["all"]')
        event = types.FileEvent(path.as_uri(), types.FileChangeType.Created)
        session.client.workspace_did_change_watched_files(
            types.DidChangeWatchedFilesParams([event])
        )
        assert await session.published() == []


async def test_an_untitled_document_takes_the_workspaces_settings(editor, write):
    folder = write("tp/cucaracha-lint.toml", 'ignore = ["all"]\nexclude = ["*"]').parent
    folders = [types.WorkspaceFolder(folder.as_uri(), "tp")]
    async with editor(name="untitled:Untitled-1", workspace_folders=folders) as session:
        assert await session.open(WARNING) == []
        assert await session.open(ERROR) != []


async def test_messages_follow_the_editors_language_unless_the_settings_say(editor, write):
    async with editor(locale="es-419") as session:
        assert "no hay" in (await session.open(ERROR))[0].message
        write("cucaracha-lint.toml", 'locale = "en"')
        assert "there is no" in (await session.open(ERROR))[0].message


async def test_an_expected_error_is_a_hint_with_nothing_to_fix(editor):
    async with editor() as session:
        published = await session.open(f"{FIXABLE}// cucaracha-lint: expect-file[syntax-error]")
        assert {each.severity for each in published} == {types.DiagnosticSeverity.Hint}
        assert not await session.actions(between(1, 4, 4))


async def test_fixing_all_leaves_a_test_alone(editor, write):
    async with editor(document=LAZY) as session:
        await session.open(FIXABLE)
        [offered] = await session.actions(between(0, 0, 0), ["source.fixAll"])
        write("año 1.expected", "1")
        assert not await session.actions(between(0, 0, 0), ["source.fixAll"])
        resolved = await session.client.code_action_resolve_async(offered)
        assert not resolved.edit.changes[session.uri]
