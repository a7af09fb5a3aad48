import json

import pytest

from cucaracha_lint import check
from cucaracha_lint.render import FORMATS
from tests.support.samples import ERROR, found


def tiny(text):
    return [(column, rule) for _, column, rule in found(text, language="tiny")]


@pytest.mark.parametrize(
    ("text", "rules"),
    [
        ("num a; bool b && a = -a * 2 + 1; b = not b and (a + 1) < 2 or b == true", []),
        ("num a && @b = a; b = b + 1", ["undeclared-variable"]),
        ("num weight && @wieght = 1", ["undeclared-variable"]),
        ("num a; bool @a && a = 1; a = true", ["duplicate-declaration"]),
        ("num a; num @b; num c && a = c", ["unused-variable"]),
        ("num a && a = @true", ["mixed-types"]),
        ("num a; bool b && a = 1 + @b + 2", ["mixed-types"]),
        ("num a; bool b && b = not @a; b = @b < 1; b = b or @1", ["mixed-types"] * 3),
        ("num a; bool b && b = @a == b; b = b != b; a = -@b", ["mixed-types"] * 2),
        ("num a; bool b && b = @b and a + 1 < a - 2", ["mixed-types"]),
        (
            "num a; num @7; bool b; num c && a = @true; b = c @1; b = @a",
            ["syntax-error", "mixed-types", "syntax-error", "mixed-types"],
        ),
        ("num a @b; num c && a = b + c", ["syntax-error"]),
    ],
)
def test_findings(text, rules):
    places = [at for at, each in enumerate(text) if each == "@"]
    columns = [at + 1 - earlier for earlier, at in enumerate(places)]
    assert tiny(text.replace("@", "")) == list(zip(columns, rules, strict=True))


@pytest.mark.parametrize(
    ("written", "shown"),
    [("a < a + 1", "a < (a + 1)"), ("a*2 + 1 < (a) - 2 and b", "(a*2 + 1) < ((a) - 2) and b")],
)
def test_the_help_shows_the_parentheses_that_a_loose_sum_needs(written, shown):
    [warning] = check(f"num a; bool b && b = {written}", language="tiny")
    assert warning.help.endswith(f"`{shown}`")
    assert tiny(f"num a; bool b && b = {shown}") == []


def nested(depth):
    return {
        "parentheses": f"{'(' * depth}-1.5e-3{')' * depth}",
        "sum": "-1e-1" + " + -1e-1" * depth,
        "and": "true" + " and true" * depth,
        "signs": "- " * depth + "a",
        "product of signs": "- a" + " * - a" * (depth - 1),
    }


@pytest.mark.parametrize("shape", nested(0))
def test_the_nesting_limit_is_exact(shape):
    deepest = f"num a && a = {nested(5000)[shape]}"
    assert found(deepest, language="tiny", ignore=["mixed-types"]) == []
    assert [rule for _, rule in tiny(f"{deepest}; ;") if rule != "mixed-types"] == ["syntax-error"]
    assert [rule for _, rule in tiny(f"num a && a = {nested(5001)[shape]}")] == ["input-limit"]


def test_a_long_list_is_no_nesting():
    assert tiny("num a &&" + "a = 1;" * 20_000 + "a = 1") == []


def test_it_stops_at_fifty_errors():
    assert len(tiny("num a &&" + "a = *;" * 200)) == 50


@pytest.mark.parametrize("format", FORMATS)
def test_both_languages_in_one_run(lint, write, format):
    write("a.cuca", ERROR)
    write("tp/b.TINY", "num a && a = true".encode("utf-16"))
    result = lint("--format", format)
    assert result.err == "1 error and 1 warning in 2 files.\n"
    assert "`a` is a num, but this value is a bool" in result.out


def test_the_language_can_be_named(lint, write):
    write("a.txt", "num a && a = 1")
    assert lint("a.txt").status == 1
    assert json.loads(lint("--language=tiny", "--format=json", "a.txt").out)["diagnostics"] == []
    assert (
        lint("--dump-ast", "--stdin-filename=a.tiny", stdin=b"num a && a = 1").out[:10]
        == "(programa\n"
    )


def test_tokens(lint):
    assert lint(
        "--dump-tokens", "--language=tiny", "-", stdin=b"num a&&\nx = a -1;"
    ).out.splitlines() == [
        *("1:1 NUM num", "1:5 VAR a", "1:6 SEC &&", "2:1 VAR x", "2:3 ASIG =", "2:5 VAR a"),
        *("2:7 NUMR -1", "2:9 NXT ;", "2:10 EOF"),
    ]
