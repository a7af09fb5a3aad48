"""Formatting in an editor, and when the server makes no edits."""

import pytest
from lsprotocol import types

from cucaracha_lint import dump_ast, parse
from cucaracha_lint.server.extensions import is_plainly_cucaracha
from tests.support.samples import CLEAN, FIXABLE, ROOT

from .client import at, between, edited
from .test_protocol import LAZY

UNTIDY = "fun main() {\nx:=1 \n     putNum( x )\nputNum(2)\n}"
TIDY = "fun main() {\n  x := 1\n  putNum(x)\n  putNum(2)\n}\n"


async def test_formatting_goes_by_the_settings_as_they_now_are(editor, write):
    async with editor() as session:
        await session.open(CLEAN)
        write("cucaracha-lint.toml", 'indent = "tab"')
        assert edited(CLEAN, await session.format()) == CLEAN.replace("  ", "\t")


@pytest.mark.parametrize(("mark", "end"), [("", "\n"), ("\ufeff", "\r\n")])
async def test_only_the_blank_space_that_changes_is_sent(editor, mark, end):
    untidy, tidy = (mark + each.replace("\n", end) for each in (UNTIDY, TIDY))
    async with editor() as session:
        await session.open(untidy)
        edits = await session.format()
        assert edited(untidy, edits) == tidy
        assert [(each.range, each.new_text) for each in edits] == [
            (between(1, 0, 0), "  "),
            (between(1, 1, 1), " "),
            (between(1, 3, 3), " "),
            (between(1, 4, 5), ""),
            (between(2, 2, 5), ""),
            (between(2, 12, 13), ""),
            (between(2, 14, 15), ""),
            (between(3, 0, 0), "  "),
            (between(4, 1, 1), end),
        ]


async def test_a_range_is_formatted_by_whole_lines(editor):
    async with editor() as session:
        await session.open(UNTIDY)
        third_alone = UNTIDY.replace("     putNum( x )", "  putNum(x)")
        for where, expected in (
            (between(2, 8, 9), third_alone),
            (between(2, 0, 0), third_alone),
            (types.Range(at(2, 0), at(3, 0)), third_alone),
            (types.Range(at(2, 0), at(3, 1)), third_alone.replace("\nputNum", "\n  putNum")),
            (between(0, 0, 3), UNTIDY),
            (types.Range(at(0, 0), at(4, 1)), TIDY),
        ):
            assert edited(UNTIDY, await session.format(where)) == expected


@pytest.mark.parametrize("where", [None, between(0, 0, 3)])
async def test_formatting_a_broken_file_says_why_it_does_nothing(editor, where):
    async with editor() as session:
        await session.open(FIXABLE)
        assert await session.format(where) == []
        [shown] = session.client.messages
        assert shown.type == types.MessageType.Warning
        assert shown.message.startswith("Not formatted: line 2 has an error: ")


async def test_with_a_typo_in_the_settings_there_are_no_edits(editor, write):
    async with editor(document=LAZY) as session:
        await session.open(FIXABLE)
        [offered] = await session.actions(between(0, 0, 0), ["source.fixAll"])
        write("cucaracha-lint.toml", 'exclued = ["*.cuca"]')
        resolved = await session.client.code_action_resolve_async(offered)
        assert not resolved.edit.changes[session.uri]
        assert not await session.actions(between(1, 4, 4))
        await session.edit(types.Range(at(0, 0), at(9, 0)), UNTIDY)
        assert await session.format() == await session.format(between(1, 0, 1)) == []
        complaint, *refusals = (each.message for each in session.client.messages)
        assert refusals == [f"Not formatted: {complaint}"] * 2
        write("cucaracha-lint.toml", "")
        assert edited(UNTIDY, await session.format()) == TIDY


async def test_a_typo_that_comes_back_is_shown_again(editor, write):
    async with editor() as session:
        await session.open(CLEAN)
        for settings in ("exclued = []", "", "exclued = []"):
            write("cucaracha-lint.toml", settings)
            await session.edit(between(0, 0, 0), " ")
        assert len(session.client.messages) == 2


async def test_a_parsers_test_keeps_its_layout_and_has_only_hints(editor, write):
    text = "fun f(){x:=0 < 1and 2}"
    write("a.expected", dump_ast(parse(text)))
    async with editor(name="a.input") as session:
        severities = {each.severity for each in await session.open(text)}
        assert severities == {types.DiagnosticSeverity.Hint}
        assert await session.format() == await session.format(between(0, 0, 9)) == []


async def test_a_misspelt_switch_still_keeps_the_layout(editor):
    async with editor() as session:
        await session.open(f"// cucaracha-lint format-off\n{UNTIDY}")
        assert await session.format() == []


async def test_the_conformance_suite_is_claimed_shows_no_error_and_keeps_its_parser_tests(editor):
    async with editor() as session:
        for path in sorted((ROOT / "examples" / "conformance").rglob("*.input")):
            text = path.read_bytes().decode()
            session.uri = path.as_uri()
            session.id = types.TextDocumentIdentifier(session.uri)
            assert is_plainly_cucaracha(text, str(path)), path
            severities = {each.severity for each in await session.open(text)}
            assert types.DiagnosticSeverity.Error not in severities, path
            if path.parent.name == "parser":
                assert await session.format() == [], path
