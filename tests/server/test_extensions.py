"""Our own requests: a document's AST, and whether a file is Cucaracha."""

import pytest

from cucaracha_lint.server.extensions import is_plainly_cucaracha
from tests.support.samples import CLEAN, ERROR, FIXABLE

from .client import between
from .test_protocol import DOCUMENT, START, converse


async def ask(session, method, **params):
    return await session.client.protocol.send_request_async(f"cucaracha/{method}", params)


async def ast_of(session):
    answer = await ask(session, "ast", textDocument={"uri": session.uri})
    return answer.text, answer.problem


async def test_the_ast_is_that_of_the_text_as_it_now_is(editor, write, lint):
    write("saved.cuca", ERROR)
    async with editor() as session:
        assert await ast_of(session) == (None, "There is no AST, because the file is not open")
        await session.open(f"\ufeff{CLEAN}")
        await session.edit(between(1, 9, 10), "x")
        assert await ast_of(session) == (lint("--dump-ast", "saved.cuca").out, None)


async def test_a_missing_ast_is_explained_in_the_users_language(editor):
    async with editor(locale="es") as session:
        for text, line in ((FIXABLE, 2), ("\0", 1)):
            await session.open(text)
            found, problem = await ast_of(session)
            assert found is None
            assert problem.startswith(f"No hay AST, porque la línea {line} tiene un error: ")


async def test_a_huge_ast_is_not_sent(editor):
    async with editor() as session:
        assert await session.open(CLEAN.replace("1", " + ".join("1" * 3000))) == []
        assert await ast_of(session) == (
            None,
            "There is no AST, because its text is too long to show",
        )


async def test_a_file_is_claimed_by_the_settings_or_by_its_text(editor, write):
    async with editor(name="a.input") as session:
        assert await ask(session, "claims", uri=session.uri, text=CLEAN) is True
        assert await ask(session, "claims", uri=session.uri, text="1 2 3") is False
        write("cucaracha-lint.toml", 'include = ["*.input"]')
        assert await ask(session, "claims", uri=session.uri, text="1 2 3") is True
        write("cucaracha-lint.toml", "incude = []")
        assert await ask(session, "claims", uri=session.uri, text="1 2 3") is False
        assert await ask(session, "claims", uri="untitled:a", text=CLEAN) is True


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        (FIXABLE, True),
        ("\ufeff// Año.\r\n\r\n  fun f ( ) { }", True),
        ("fun main() {\n  x := ", True),
        ("fun f() { g(" + "(" * 50_000, True),
        ('// "val x"\r\n  fun f(v : Vec, // c\r\n b:Bool) : Int\r\n{', True),
        ("fun main() { val := 1; x += 2", True),
        ("x = 1 // cucaracha-lint: expect[syntax-error]", True),
        ("fun f(x) = x + 1", False),
        ("fun f(s: String) {}", False),
        ("fun f(n: Int, ) {}", False),
        ("fun main() { val x = 1 }", False),
        ("Write this:\nfun main() {}", False),
        ("", False),
        ("// Only a comment.", False),
        ("fun facts about x := 1", False),
        ('fun main() {\n  println("Kotlin")\n}', False),
        ("func main() { x := 1 }", False),
        ("num a && a = 1", False),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_what_is_plainly_cucaracha(text, verdict):
    assert is_plainly_cucaracha(text) is verdict


@pytest.mark.parametrize(("expected", "verdict"), [("(Program\n)\n", True), ("6\n", False)])
def test_only_an_ast_beside_it_shows_that_a_file_is_ours(write, expected, verdict):
    write("a.expected", expected)
    assert is_plainly_cucaracha("", str(write("a.input", ""))) is verdict


def test_each_program_of_the_course_is_claimed(shared):
    for path in (shared / "course").rglob("*.input"):
        assert is_plainly_cucaracha(path.read_text("utf-8"), str(path)), path


@pytest.mark.parametrize("method", ["cucaracha/ast", "cucaracha/claims"])
def test_bad_parameters_are_refused(write, method):
    _, answers = converse(START, {"id": 1, "method": method, "params": DOCUMENT})
    assert answers[1]["error"]["code"] == -32602
