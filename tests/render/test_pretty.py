"""How `pretty` shows repeated habits, and corrections."""

import re
import subprocess
import sys

import pytest

from cucaracha_lint.cli.batch.job import report_on
from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.render import pretty
from cucaracha_lint.render.run import Run
from tests.support.runner import commands_in
from tests.support.samples import CLEAN, SUGGESTED

SEMICOLONS = "fun main() {\n  putNum(1);\n  putNum(2); putNum(3);\n\n  putNum(4);\n}\n"
FACTORIAL = """\
// Far above.
// Just above.
fun fact(n : Int) : Int {
  if n == 0 { return 1 }
  return n * fact(n - 1)
}
fun main() { }
// Far below.
"""
NEW_BODY = "r := 1\n  if n != 0 { r := n * fact(n - 1) }\n  return r"


def finding(start, rule="misplaced-return", message="wrong", **corrections):
    return Finding(rule, start, start + 1, Phrase(message, message)(), **corrections)


def shown(text, *findings, color=False, locale="en"):
    report = report_on("a", text, list(findings), "cucaracha", locale)
    run = Run([report], [], locale, str)
    run.color = color
    return "".join(pretty.render(run))


def rows(text, edits):
    """What is shown of a fix, after the line that announces it."""
    return shown(text, finding(0, fix=edits)).partition("corrects this:\n")[2].splitlines()[:-1]


def new_body(text):
    return [(text.index("if n"), text.index("- 1)") + 4, NEW_BODY)]


def test_a_habit_is_shown_once_in_each_file(lint, write):
    write("a.cuca", SEMICOLONS)
    write("b.cuca", "fun main() {\n  putNum(1);\n  putNum(2);\n}\n")
    result = lint("--format=pretty")
    assert re.findall(r"\S+(?= error:)", result.out) == ["a.cuca:2:12:", "b.cuca:2:12:"]
    assert "corrects this\n    = 3 more like this, on lines 3 and 5\n\n" in result.out
    assert result.out.endswith("    = 1 more like this, on line 3\n\n")
    assert result.err.startswith("6 errors")
    assert lint("--format=gcc").out.count("error:") == 6
    assert "3 más como este, en las líneas 3 y 5" in lint("--format=pretty", "--locale=es").out


def test_every_other_line_is_listed():
    report = shown("x\n" * 90, *(finding(2 * at, "syntax-error") for at in range(90)))
    assert f"on lines {', '.join(map(str, range(2, 90)))} and 90\n" in report


@pytest.mark.parametrize(
    ("first", "second", "headlines"),
    [
        ({"rule": "syntax-error"}, {}, 1),
        ({"fix": [(0, 1, "y")]}, {}, 1),
        ({"suggestion": [(0, 1, "y")]}, {}, 1),
        ({}, {}, 2),
        ({"rule": "dead-store", "suggestion": [(0, 1, "y")]}, {}, 2),
        ({"rule": "syntax-error"}, {"message": "other"}, 2),
        ({"rule": "syntax-error", "fix": [(0, 1, "y")]}, {"fix": []}, 2),
        ({"fix": [(0, 1, "y")]}, {"fix": [], "suggestion": [(2, 3, "y")]}, 2),
    ],
)
def test_what_counts_as_a_repeat(first, second, headlines):
    report = shown("x\nx\n", finding(0, **first), finding(2, **first | second))
    assert len(re.findall("(?m)^a:", report)) == headlines


def test_a_suggestion_says_what_applies_it(lint, write):
    write("a.cuca", SUGGESTED)
    assert lint("--format=pretty").out.endswith(
        "    = `--fix --unsafe-fixes` applies this suggestion\n\n"
    )


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_a_rewrite_is_shown_once_as_before_and_after(line_end):
    text = FACTORIAL.replace("\n", line_end)
    first = finding(text.index("return"), suggestion=new_body(text))
    second = finding(text.index("return n"), message="other", suggestion=new_body(text))
    assert shown(text, first, second) == (
        "a:4:15: error: wrong [misplaced-return]\n"
        "  4 |   if n == 0 { return 1 }\n"
        "    |               ^\n"
        "    = `--fix --unsafe-fixes` applies this suggestion:\n"
        "  2 |   // Just above.\n"
        "  3 |   fun fact(n : Int) : Int {\n"
        "  4 | -   if n == 0 { return 1 }\n"
        "  5 | -   return n * fact(n - 1)\n"
        "    | +   r := 1\n"
        "    | +   if n != 0 { r := n * fact(n - 1) }\n"
        "    | +   return r\n"
        "  6 |   }\n"
        "  7 |   fun main() { }\n"
        "\n"
        "a:5:3: error: other [misplaced-return]\n"
        "  5 |   return n * fact(n - 1)\n"
        "    |   ^\n"
        "    = `--fix --unsafe-fixes` applies this suggestion, as shown above for line 4\n"
        "\n"
    )


@pytest.mark.parametrize(
    ("text", "edits", "expected"),
    [
        ("a\nb\n", [(0, 2, "")], ["  1 | - a", "  2 |   b"]),
        ("a", [(1, 1, "\n}")], ["  1 |   a", "    | + }"]),
        ("a\n", [(2, 2, "}\n")], ["  1 |   a", "    | + }"]),
        ("", [(0, 0, "a\n")], ["    | + a"]),
        ("a\nb", [(2, 3, "d"), (0, 1, "c")], ["  1 | - a", "  2 | - b", "    | + c", "    | + d"]),
        ("a b\n", [(0, 1, "c"), (2, 3, "d")], []),
    ],
    ids=["removed", "no final line end", "at the end", "empty", "two lines", "one line"],
)
def test_the_rows_of_a_rewrite(text, edits, expected):
    assert rows(text, edits) == expected


def test_a_renaming_whose_places_are_all_marked_is_not_shown_again(lint, write):
    write("a.cuca", "fun main() {\n  putchar(1)\n  putchar(2)\n}\n")
    assert lint("--format=pretty").out.endswith("`--fix` corrects this\n\n")


def test_what_lies_between_distant_changes_is_left_out():
    text = "".join(f"line {number}\n" for number in range(1, 1001))
    assert rows(text, [(0, 0, "{\n"), (len(text), len(text), "}\n")]) == [
        *("      | + {", "    1 |   line 1", "    2 |   line 2", "      :"),
        *("  999 |   line 999", " 1000 |   line 1000", "      | + }"),
    ]


@pytest.mark.parametrize("size", [100, 5000])
def test_a_long_rewrite_is_cut_and_still_shows_both_sides(size):
    text = "old\n" * size
    *diff, last = rows(text, [(0, len(text), "new\n" * size)])
    assert [row.partition("| ")[2] for row in diff] == [*["- old"] * 25, "", *["+ new"] * 25, ""]
    assert last == "    = `--diff` shows the whole change"


def test_many_small_changes_are_cut_too():
    text = "".join(f"{number}\nold\n" for number in range(60))
    report = shown(text, finding(0, suggestion=[(0, len(text), text.replace("old", "new"))]))
    assert report.count("\n") < 80
    assert report.endswith("= `--diff --unsafe-fixes` shows the whole change\n\n")


def test_a_users_text_stays_text_in_a_rewrite():
    hostile = "::error::\x1b[2J\x85\u2028\udcf1 ##[error]" + "x" * 500
    report = shown(f"{hostile}\n{hostile}", finding(0, fix=[(0, 1, f"\n{hostile}\r{hostile}")]))
    assert all(line.isprintable() and len(line) < 160 for line in report.split("\n"))
    assert commands_in(report) == []


def test_the_two_sides_have_their_colours():
    report = shown(FACTORIAL, finding(0, fix=new_body(FACTORIAL)), color=True)
    assert "\x1b[31m-   return n * fact(n - 1)\x1b[0m" in report
    assert "\x1b[32m+   return r\x1b[0m" in report


def test_a_clean_run_loads_nothing_to_show_source_with(write):
    write("a.cuca", CLEAN)
    script = (
        "import sys; from cucaracha_lint.cli.main import main;"
        "main(['--format=pretty', 'a.cuca']); print(*sys.modules)"
    )
    imported = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert "cucaracha_lint.render.pretty" in imported
    assert [name for name in imported if name.endswith(("difflib", "rewrite", "excerpt"))] == []
