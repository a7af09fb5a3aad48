"""The real server process, driven by a real client."""

import asyncio

import pytest
from lsprotocol import types

from cucaracha_lint import check, languages
from cucaracha_lint.core.language.front_end import RunBudget, Style, Warnings
from cucaracha_lint.core.pipeline import checking
from cucaracha_lint.server.actions import code_actions
from cucaracha_lint.server.document import Document
from cucaracha_lint.server.session import Session
from tests.support.samples import ERROR, FIXABLE, FIXED, SUGGESTED, WARNING

from .client import at, between, edited

PROGRAM = """\
fun twice(n : Int) : Int { return n * 2 } // año 😀
fun main() {
  big := twice(4) > 5
  if big { putNum(1) }
}
"""


async def test_diagnostics_follow_the_edits(editor):
    async with editor() as session:
        [error] = await session.open(ERROR)
        [expected] = check(ERROR)
        assert (error.code, error.range) == (expected.rule, between(1, 9, 10))
        assert error.message == f"{expected.message}\n{expected.help}"
        assert error.severity == types.DiagnosticSeverity.Error
        assert await session.edit(between(1, 9, 10), "1") == []
        [warning] = await session.edit(between(1, 2, 2), "v := [] putNum(v[0]) ")
        assert warning.severity == types.DiagnosticSeverity.Warning
        assert warning.related_information[0].location.range == between(1, 7, 9)
        session.client.text_document_did_close(types.DidCloseTextDocumentParams(session.id))
        assert await session.published() == []


@pytest.mark.parametrize(("encoding", "width"), [("utf-8", 6), ("utf-16", 3), ("utf-32", 2)])
async def test_positions_are_in_the_negotiated_encoding(editor, encoding, width):
    async with editor(encoding=encoding) as session:
        first = "// \x85\u2028\f\r"
        found = await session.open(f"{first}fun main() {{ /*ñ😀*/ $ }} // ñ😀")
        assert found[1].range == between(1, 18 + width, 19 + width)
        assert len(await session.edit(found[1].range, "")) == 1
        assert await session.edit(between(1, 13, 17 + width), "") == []
        assert (await session.tokens())[-1] == (1, 17, 3 + width, "comment")


async def test_hover_definition_symbols_and_tokens(editor):
    async with editor() as session:
        client = session.client
        await session.open(PROGRAM)
        await session.edit(between(0, 0, 0), "\n")
        assert await session.hover(3, 10) == "fun twice(n : Int) : Int"
        assert await session.hover(4, 5) == "big : Bool"
        assert await session.hover(4, 12) == "fun putNum(n : Int)"
        assert await session.hover(4, 2) is None
        for position, target in ((at(3, 10), between(1, 4, 9)), (at(4, 5), between(3, 2, 5))):
            params = types.DefinitionParams(session.id, position)
            assert (await client.text_document_definition_async(params)).range == target
        symbols = await client.text_document_document_symbol_async(
            types.DocumentSymbolParams(session.id)
        )
        outline = [(each.name, [child.name for child in each.children]) for each in symbols]
        assert outline == [("twice", ["n"]), ("main", ["big"])]
        assert (await session.tokens())[:4] == [
            *(
                (1, 0, 3, "keyword"),
                (1, 4, 5, "function"),
                (1, 10, 1, "parameter"),
                (1, 14, 3, "type"),
            )
        ]


async def test_fixes_are_code_actions(editor):
    async with editor() as session:
        await session.open(FIXABLE)
        params = types.CodeActionParams(session.id, between(1, 4, 4), types.CodeActionContext([]))
        *quick, everything = await session.client.text_document_code_action_async(params)
        assert [each.edit.changes[session.uri][0].new_text for each in quick] == [":=", ""]
        assert [each.title for each in quick] == ["Replace `=` with `:=`", "Remove `;`"]
        edits = everything.edit.changes[session.uri]
        assert edited(FIXABLE, edits) == FIXED
        assert [(each.range, each.new_text) for each in edits] == [
            (between(1, 4, 4), ":"),
            (between(1, 7, 8), ""),
        ]


async def test_a_suggestion_is_a_quick_fix_but_no_part_of_fixing_all(editor):
    async with editor() as session:
        await session.open(SUGGESTED.replace("2 }", "2 };"))
        params = types.CodeActionParams(session.id, between(1, 7, 7), types.CodeActionContext([]))
        certain, likely, everything = await session.client.text_document_code_action_async(params)
        assert (certain.is_preferred, likely.is_preferred) == (True, False)
        assert (likely.kind, likely.title[:12]) == ("quickfix", "Suggestion: ")
        [edit] = everything.edit.changes[session.uri]
        assert edited(SUGGESTED.replace("2 }", "2 };"), [edit]) == SUGGESTED
        await session.edit(edit.range, edit.new_text)
        [alone] = await session.client.text_document_code_action_async(params)
        for edit in reversed(alone.edit.changes[session.uri]):
            left = await session.edit(edit.range, edit.new_text)
        assert left == []


def test_findings_that_share_a_suggestion_share_its_action(monkeypatch):
    real = checking.check_expecting
    monkeypatch.setattr(checking, "check_expecting", lambda *given: (real(*given)[0] * 2, []))
    session = Session("file:///a.cuca", languages.DEFAULT, Document(SUGGESTED, "utf-16"))
    session.style = Style(locale="es")
    published = session.check(Warnings(), RunBudget(0))

    def actions(where):
        params = types.CodeActionParams(session.uri, where, types.CodeActionContext([]))
        return code_actions(session, params, is_lazy=False)

    [action] = actions(between(1, 7, 7))
    assert (len(published), action.diagnostics) == (2, published)
    assert action.title.startswith("Sugerencia: ")
    assert actions(between(2, 0, 0)) == []


async def test_a_half_typed_file_never_stops_it(editor):
    async with editor() as session:
        await session.open("")
        for length, character in enumerate(PROGRAM, 1):
            found = await session.edit(between(99, 0, 0), character)
            assert [each.code for each in found] == [each.rule for each in check(PROGRAM[:length])]
            await session.hover(0, 5)
            await session.tokens()
            client, end = session.client, at(99, 0)
            await client.text_document_completion_async(types.CompletionParams(session.id, end))
            await client.text_document_signature_help_async(
                types.SignatureHelpParams(session.id, end)
            )
        assert [each.code for each in await session.edit(between(0, 0, 0), "\0")] == ["input-limit"]
        assert await session.hover(0, 6) is None
        assert session.client.messages == []


async def test_the_trial_run_comes_after_the_answer_to_an_edit(editor):
    async with editor() as session:
        assert await session.open("fun main() { v := [1, 0] putNum(v[v[1]]) }") == []
        assert await session.edit(between(0, 22, 23), "5") == []
        assert [each.code for each in await session.published()] == ["index-out-of-range"]


async def test_a_trial_run_delays_nothing_and_an_edit_drops_it(editor):
    async with editor("--run-steps=1000000000000") as session:
        await session.open("fun main() { v := [0] while v[0] > 0 { v[0] := v[0] + 1 } }")
        await session.edit(between(0, 19, 20), "1")
        await asyncio.sleep(1)
        assert await asyncio.wait_for(session.hover(0, 13), 60) == "v : Vec"
        assert [each.code for each in await session.edit(between(0, 19, 20), "x")] == [
            "undefined-variable"
        ]


async def test_the_settings_are_the_commands(editor, write):
    write("cucaracha-lint.toml", 'locale = "es"')
    async with editor("--ignore=unused-function") as session:
        [warning] = await session.open(f"{WARNING}fun f() {{ }}")
        assert warning.message.startswith("`x` recibe un")
        write("cucaracha-lint.toml", 'exclude = ["*.cuca"]')
        assert await session.edit(between(0, 0, 0), " ") == []
        write("cucaracha-lint.toml", "exclued = []")
        for _ in range(2):
            assert await session.edit(between(0, 0, 0), " ") != []
        [complaint] = session.client.messages
        assert "the nearest is `exclude`" in complaint.message


async def test_a_tiny_file(editor):
    async with editor(name="a.TINY") as session:
        [error] = await session.open("num a && a = a -1")
        assert (error.code, error.range) == ("syntax-error", between(0, 15, 17))
        assert await session.edit(between(0, 16, 16), " ") == []
        assert await session.hover(0, 4) is None


def test_a_position_beyond_the_text_is_its_end():
    document = Document("😀b\r\nc", "utf-16")
    assert [document.offset(at(*each)) for each in ((0, 1), (0, 2), (0, 9), (1, 9), (5, 0))] == [
        0,
        1,
        2,
        5,
        5,
    ]


@pytest.mark.parametrize(
    ("file", "command"),
    [
        ("pyvenv.cfg", '"/my tools/python" -m pip install'),
        ("pipx_metadata.json", "pipx install --force"),
        ("uv-receipt.toml", "uv tool install --force"),
    ],
)
def test_without_the_extra_it_says_how_to_add_it_to_this_copy(
    lint, write, monkeypatch, file, command
):
    monkeypatch.setattr("cucaracha_lint.cli.modes.serve.find_spec", lambda _: None)
    monkeypatch.setattr("sys.prefix", str(write(f"own/{file}", "").parent))
    monkeypatch.setattr("sys.executable", "/my tools/python")
    status, _, err = lint("--lsp")
    assert status == 2
    assert f'`{command} ".[lsp]"`' in err


@pytest.mark.parametrize("text", [FIXABLE, SUGGESTED])
def test_the_run_terminal_offers_no_flag_for_fixing(lint, write, text):
    write("a.cuca", text)
    assert "--fix" in lint("--format=pretty", "a.cuca").out
    status, _, err = lint("--run", "--format=pretty", "a.cuca")
    assert (status, "help:" in err, "--fix" in err) == (1, True, False)
