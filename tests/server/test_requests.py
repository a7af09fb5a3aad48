"""References, renaming, help while typing, and hints."""

import pytest
from lsprotocol import types
from pygls.exceptions import JsonRpcException

from cucaracha_lint import check, languages
from cucaracha_lint.core.language.front_end import DEFAULT_STYLE, RunBudget, Warnings

from .client import at, between, edited

PROGRAM = """\
fun sum(v : Vec, n : Int) : Int {
  sum := n // sum(v)
  return sum + v[0] + #v
}
fun main() {
  v := [1]
  n := sum(v, 2)
  putNum(sum (v, n))
}
"""
HALF_TYPED = """\
fun add(first:Int,
        second : Int) : Int { return first + }
fun show(v : Vec, wide : Bool) {
  total := add(1, 2)
  if wide {
    copy := v
    @
  later := 1
fun main() { other := 1 }
"""


def asked(typed, question):
    """The same as the server's answer, without a process for each case."""
    before, after = HALF_TYPED.split("@")
    editor = languages.DEFAULT.editor()
    editor.front_end.check(before + typed + after, Warnings(), RunBudget(0), DEFAULT_STYLE)
    return getattr(editor, question)(len(before + typed))


async def test_references(editor):
    async with editor() as session:
        await session.open(PROGRAM)

        async def references(line, column, with_declaration=True):
            context = types.ReferenceContext(with_declaration)
            params = types.ReferenceParams(context, session.id, at(line, column))
            found = await session.client.text_document_references_async(params)
            return [(each.range.start.line, each.range.start.character) for each in found]

        assert await references(6, 8) == [(0, 4), (6, 7), (7, 9)]
        assert await references(6, 8, with_declaration=False) == [(6, 7), (7, 9)]
        assert await references(1, 5) == [(1, 2), (2, 9)]
        assert await references(0, 8, with_declaration=False) == [(2, 15), (2, 23)]
        assert await references(1, 15) == []


async def rename(session, line, column, name):
    params = types.RenameParams(session.id, at(line, column), name)
    return (await session.client.text_document_rename_async(params)).changes[session.uri]


async def test_rename(editor):
    async with editor() as session:
        await session.open(PROGRAM)
        params = types.PrepareRenameParams(session.id, at(7, 10))
        assert await session.client.text_document_prepare_rename_async(params) == between(7, 9, 12)
        for place, name, count in (((7, 10), "total", 3), ((2, 15), "values", 3), ((5, 2), "w", 3)):
            text = edited(PROGRAM, await rename(session, *place, name))
            assert (text.count(name), check(text), "// sum(v)" in text) == (count, [], True)


async def test_rename_refuses_what_would_change_the_program(editor):
    async with editor() as session:
        await session.open(PROGRAM + 'fun broken(x : Int) { print("x") }')
        for place, name, reason in (
            ((5, 2), "while", "is a keyword"),
            ((5, 2), "n", "already has a variable"),
            ((5, 2), "año", "no valid name"),
            ((5, 2), "putNum", "built-in"),
            ((0, 4), "main", "already a function"),
            ((0, 4), "broken", "already a function"),
            ((7, 2), "show", "built-in"),
            ((4, 4), "start", "starts at `main`"),
            ((2, 3), "give", "only a variable or a function"),
            ((9, 11), "y", "syntax error"),
        ):
            with pytest.raises(JsonRpcException, match=reason):
                await rename(session, *place, name)
        assert session.client.messages == []


async def test_completion_and_signature_help_in_a_half_typed_function(editor):
    async with editor() as session:
        position = await session.open_at_cursor(HALF_TYPED.replace("@", "putNum(add(#v, to|"))
        client = session.client
        items = await client.text_document_completion_async(
            types.CompletionParams(session.id, position)
        )
        details = {each.label: each.detail for each in items}
        assert details.items() >= {"total": "Int", "copy": "Vec", "wide": "Bool"}.items()
        assert details["add"] == "fun add(first : Int, second : Int) : Int"
        assert {"while", "True", "putChar", "main"} <= set(details)
        assert not {"first", "other", "later", "to"} & set(details)
        answer = await client.text_document_signature_help_async(
            types.SignatureHelpParams(session.id, position)
        )
        [signature] = answer.signatures
        assert signature.label == details["add"]
        assert signature.parameters[answer.active_parameter].label == "second : Int"
        assert signature.active_parameter == answer.active_parameter


@pytest.mark.parametrize(
    ("typed", "names"),
    [
        ("x := #", ["v", "copy"]),
        ("// to", []),
        ("} }\nfu", ["fun"]),
        ("} }\nfun ", []),
        ("} }\nfun f(a : ", ["Int", "Bool", "Vec"]),
        ("} }\nfun f(a : Int) : B", ["Int", "Bool", "Vec"]),
    ],
)
def test_completion_offers_only_what_fits(typed, names):
    assert [each.name for each in asked(typed, "completions")] == names


@pytest.mark.parametrize(
    ("typed", "call"),
    [
        ("putNum(", ("putNum", 0)),
        ("show([1, 2, ", ("show", 0)),
        ("show([1, 2], (add(1, 2) ", ("show", 1)),
        ("show(v,\n not (add(", ("add", 0)),
        ("putNum(1) ", None),
        ("putNum(1\nx := (", None),
        ("unknown(", None),
        ("} }\nfun add(", None),
    ],
)
def test_signature_help_follows_the_brackets(typed, call):
    found = asked(typed, "call_at")
    assert (found and (found.header[4:].partition("(")[0], found.active)) == call


async def test_inlay_hints(editor):
    async with editor() as session:
        await session.open(PROGRAM)
        await session.edit(between(0, 0, 0), "\n")
        params = types.InlayHintParams(session.id, types.Range(at(3, 0), at(99, 0)))
        hints = await session.client.text_document_inlay_hint_async(params)
        assert [(each.position, each.label) for each in hints] == [
            (at(6, 3), "«Vec»"),
            (at(7, 3), "«Int»"),
        ]


@pytest.mark.parametrize("end", ["\n", "\r\n"])
async def test_a_warning_can_be_ignored_but_no_error(editor, end):
    text = "fun main() {\n\tx := 1 // Spare.\n}\nfun f() { f(1) }\n".replace("\n", end)
    async with editor("--ignore=unused-function") as session:
        await session.open(text)
        [action] = await session.actions(between(1, 1, 1))
        silenced = edited(text, action.edit.changes[session.uri])
        assert f"\t// cucaracha-lint: ignore[unused-variable]{end}\tx" in silenced
        assert not await session.actions(between(3, 10, 10))
        assert [each.code for each in await session.open(silenced)] == ["argument-count"]
