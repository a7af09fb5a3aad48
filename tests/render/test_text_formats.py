"""`pretty`, `json`, and a user's text in every format."""

import json
import re

import pytest

from cucaracha_lint.render import FORMATS
from tests.support.runner import commands_in
from tests.support.samples import ERROR, SUGGESTED, posix_only

HOSTILE = (
    "fun main() {\n::error::\x1b[2J\x07\x9b\u202e ##[error]x\r::warning::y\n  x := -[1,\n::a::b]\n}"
)


def test_pretty(lint, write):
    write("a.cuca", "fun main() {\n\ttotal := 0 // 日本\n\n\ttotal := total < 1\n}\n")
    assert lint("--format", "pretty").out == (
        "a.cuca:4:11: error: `total` is an Int, but this value is a Bool [assignment-type]\n"
        "  2 |     total := 0 // 日本\n"
        "    |     ----- `total` became an Int here\n"
        "    :\n"
        "  4 |     total := total < 1\n"
        "    |              ^^^^^^^^^\n"
        "    = help: a variable keeps one type in the whole function; "
        "use another name for this value\n\n"
    )


def test_a_long_line_is_cut_around_the_finding(lint, write):
    write("a.cuca", f"fun main() {{ {'putNum(1) ' * 500}putNum(nope) {'putNum(1) ' * 500}}}")
    _, source, carets, *_ = lint("--format", "pretty").out.splitlines()
    assert len(source) < 140
    assert source[carets.index("^") : len(carets)] == "nope"
    assert (source[6:9], source[-3:]) == ("...", "...")


def test_json(lint, write):
    write("a.cuca", "fun main() { putchar(1) }")
    span = {"line": 1, "column": 14, "end_line": 1, "end_column": 21}
    assert json.loads(lint("--format", "json", "a.cuca", "b.cuca").out) == {
        "version": 1,
        "files": ["a.cuca"],
        "diagnostics": [
            {
                "path": "a.cuca",
                "rule": "undefined-function",
                "severity": "error",
                "message": "there is no function called `putchar`",
                **span,
                "notes": [],
                "help": "letter case matters: write `putChar`",
                "fix": [{"text": "putChar", **span}],
                "suggestion": [],
            }
        ],
        "failures": [{"path": "b.cuca", "message": "cannot read b.cuca: no such file or folder"}],
    }


def test_a_suggestion_is_no_fix_in_json_or_sarif(lint, write):
    write("a.cuca", SUGGESTED)
    [diagnostic] = json.loads(lint("--format=json").out)["diagnostics"]
    assert diagnostic["fix"] == []
    assert diagnostic["suggestion"] == [
        {"text": text, "line": 2, "column": column, "end_line": 2, "end_column": column + 1}
        for text, column in (("[", 8), ("]", 15))
    ]
    [result] = json.loads(lint("--format=sarif").out)["runs"][0]["results"]
    assert "fixes" not in result


@posix_only
@pytest.mark.parametrize("format", FORMATS)
def test_a_users_text_stays_text(lint, write, format):
    names = ["::error::a", " ::error::b", "c\n::error::", "d\r##[error]", "e\x1b[31m"]
    for name in names:
        write(f"{name}.cuca", ERROR)
    write("source.cuca", HOSTILE)
    result = lint("--format", format, ".", "gone\n::error::##[error]")
    assert not re.search(r"[\0-\t\v-\x1f\x7f-\x9f\u202e]", result.out + result.err)
    assert commands_in(result.err) == []
    ours = result.out.count("\n") if format == "github" else 0
    assert len(commands_in(result.out)) == ours
    assert all("title" in properties for _, properties, _ in commands_in(result.out))
