"""`comment-as-division`."""

import re
import subprocess
import sys

import pytest

from cucaracha_lint import Span, check
from cucaracha_lint.core.language import pages
from cucaracha_lint.core.language.front_end import RunBudget, Style, Warnings
from cucaracha_lint.core.messages.phrases import LOCALES
from cucaracha_lint.core.pipeline import checking
from cucaracha_lint.core.pipeline.fixing import fix
from cucaracha_lint.core.text.lines import Lines
from cucaracha_lint.languages.cucaracha import LANGUAGE
from tests.support.samples import REALISTIC

RULE = "comment-as-division"
SPACINGS = ("//", " //", " // ", "     // ", "\t//\t")
HELPERS = """
fun fact(n : Int) : Int { return n }
fun gcd(a : Int, b : Int) : Int { return a + b }
"""


def in_function(body):
    header = "fun f(n : Int, a : Int, b : Int, lo : Int, hi : Int, size : Int, v : Vec, p : Bool)"
    result = " : Int" if "return" in body else ""
    return f"{header}{result} {{\n{body}\n}}\nfun main() {{ }}{HELPERS}"


def in_main(body):
    return f"fun main() {{\n{body}\n}}{HELPERS}"


def however_spaced(text):
    return [re.sub(r"[ \t]*//[ \t]*", each, text) for each in SPACINGS]


def reported(text, **options):
    diagnostics = check(text, ignore=["all"], select=[RULE], **options)
    assert [each for each in diagnostics if each.rule != RULE] == []
    return diagnostics


@pytest.mark.parametrize(
    "text",
    [
        *map(
            in_function,
            [
                "mid := (lo + hi) // 2",
                "mid := lo + (hi - lo) // 2",
                "mid := lo + (hi - lo) // 3",
                "mid := lo + hi // 2",
                "mid := (lo +\n  hi) // 2",
                "mid := (lo + hi) // 2 // the middle",
                "mid := (lo + hi) // 2  # the middle",
                "mid := (lo + hi) // 2;",
                "mid := #v // 2",
                "return n // 2",
                "q := a // b",
                "q := a // (b + 1)",
                "q := a // #v",
                "q := a // len(v)",
                "q := a * b // gcd(a, b)",
                "n := n // 10",
                "n := n    // 10",
                "v[a] := v[a]    // 7",
                "s := n * (n + 1) // 2",
                "x := n//2 + 1",
                "x := n + n//3",
                "x := n //2",
                "x := n * 9 // 5 + 32",
                "weeks := n // 7",
                "digit := n // 10 % 10",
                "r := a - a // b * b",
                "r := n - n // 10 * 10",
                "if p { while p { v[0] := n // 2\n} }",
                "putNum(1) // 1\nputNum(7) // 7\nx := n // 2",
            ],
        ),
        *map(
            in_main,
            [
                "n := 17\nh := n // 3",
                "n := 10\nn := n // 10",
                "a := 4 b := 4\nq := a // b",
                "v := [1, 2, 3]\nmid := #v // 2",
                "n := fact(5)\nh := n // 2",
                "n := 3\nwhile n < 50 {\nh := n // 3\nn := n + 1 }",
                "n := 2\nif True { n := 8 }\nh := n // 2",
            ],
        ),
    ],
    ids=lambda text: text.split("\n", 1)[1].partition("\n}")[0],
)
def test_a_division_is_reported(text):
    assert [len(reported(each)) for each in however_spaced(text)] == [1] * len(SPACINGS)


@pytest.mark.parametrize(
    "text",
    [
        *map(
            in_function,
            [
                "x := n // the size",
                "x := n // 2 times",
                "x := n // copy",
                "x := n // 2, 3",
                "x := n // = 2",
                "x := n // see a // b",
                "x := n /// 2",
                "x := n //",
                "x := n // 0",
                "x := n // a < b",
                "x := n // p",
                "x := n // v",
                "x := n // later\nlater := 1",
                "x := n // gcd(this, that)",
                "x := n // other(n)",
                "x := n\n// 2",
                "x := 2 + 3 // 5",
                "x := fact(5) // 120",
                "putNum(n) // 42",
                "c := 65 // A",
                "n := 10 // size",
                "x := n + 1 // 2",
                "x := a + b // 7",
                "x := a + b // size",
                "x := n + n // 2 * n",
                "size := #v // size",
                "return n // n",
                "return n * fact(n - 1) // 120",
                "return a * b // f(a, a, a, a, a, a, v, p)",
                "return n * n    // 25",
                "x := n //= 2",
                "x := n // 2: the pair",
                "x := n // 10; the base",
                "n := n // 1",
                "x := a // 1\ny := b // 2\nz := n // 3",
                "// 1\nx := a\ny := b // 2",
                "q := p // 2",
                "q := n < a // 2",
                "w := v // 2",
                "w := [n, // 2\na]",
                "x := a // 2\n+ b",
                "if n > a // 2\n{ }",
                "x := n // 2 // cucaracha-lint: ignore[comment-as-division]",
            ],
        ),
        *map(
            in_main,
            [
                "x := 3 y := x + 1 // 4",
                "x := 5\ny := x * 2 // 10",
                "a := 1 b := 1\nc := (a + b) // 2",
                "a := 2 b := 3\nc := a * b // 2 * 3",
                "v := [4, 5]\nn := #v // 2",
                "v := [2, 5]\nx := v[0] // 2",
                "a := 4 b := 6\ng := gcd(a, b) // 2",
                "a := fact(3)\nb := a * a // 36",
            ],
        ),
        "fun f(p : Bool) : Bool {\nreturn p // 2\n}\nfun main() { }",
    ],
    ids=lambda text: text.split("\n", 1)[1].partition("\n}")[0],
)
def test_a_remark_is_not(text):
    assert [reported(each) for each in however_spaced(text)] == [[]] * len(SPACINGS)


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_divisions_in_one_column_are_each_reported(line_end):
    text = in_function("// año 😀\nh := n // 2\nt := n // 3 // ñ").replace("\n", line_end)
    assert [(each.span, each.message) for each in reported(text)] == [
        (Span(3, 8, 3, 12), "`//` starts a comment, so `n` is not divided by `2`"),
        (Span(4, 8, 4, 12), "`//` starts a comment, so `n` is not divided by `3`"),
    ]


def test_a_statement_with_an_error_is_left_to_it():
    assert RULE not in [each.rule for each in check(in_function("n := p // 2"))]


def test_deep_nesting_is_no_trouble():
    body = f"{'if p { ' * 2000}x := n{' * n' * 2000} // 2\n{'}' * 2000}"
    assert len(reported(in_function(body))) == 1


def test_written_programs_get_none():
    assert [path.name for path in REALISTIC if reported(path.read_text("utf-8"))] == []


def test_the_course_gets_none(shared, lint):
    result = lint(*(shared / "course").glob("*/*.input"))
    assert "39 files" in result.err
    assert RULE not in result.out


@pytest.mark.parametrize("locale", LOCALES)
@pytest.mark.parametrize(
    ("before", "division", "after"),
    [
        ("", "n // 2", ""),
        ("", "n//2", " + 1"),
        ("", "(n + b) // 2", ""),
        ("", "(n + # why\n  b) // 2", ""),
        ("b + ", "(n - b) // 2", ""),
        ("", "n * (n + 1) // 2", ""),
        ("", "(n + 1) * (b + 1) // (b - 1)", " * 3"),
        ("n - ", "n // b", " * b"),
    ],
)
def test_following_the_help_gives_pythons_result(lint, locale, before, division, after):
    written = division.replace("#", "//")
    text = in_main(f"n := 17 b := 5\nx := {before}{written}{after}\nputNum(x) putNum(n) putNum(b)")
    [warning] = reported(text, locale=locale)
    followed, _ = fix(text, LANGUAGE, unsafe=True, warnings={RULE}, style=Style(locale))
    [call] = re.findall("`(.*?)`", warning.help)
    assert call in " ".join(followed.replace("// why", "").split())
    assert check(followed, ignore=["unused-function"]) == []
    expected = eval(before + division + after, {"n": 17, "b": 5})
    assert lint("--run", "-", stdin=followed.encode()).out == f"{expected}175"


def test_the_help_never_defines_a_function_twice():
    [taken] = reported(
        in_function("return n // 2") + "fun div(a : Int, b : Int) : Int { return 0 }"
    )
    assert taken.help == "add a function that divides whole numbers, and write `div2(n, 2)`"


def test_the_pages_example_divides(lint):
    good = pages.load(RULE, LANGUAGE, "en").good
    assert lint("--run", "-", stdin=good.encode()).out == "5"


def test_the_editor_finds_it_in_a_function_that_moved():
    front_end, text = LANGUAGE.editor().front_end, in_function("mid := (lo + hi) // 2")
    for edited in (text, f"// moved\n{text}", f"fun g() {{ ) }}\n{text}"):
        findings, _ = checking.check_expecting(
            edited, LANGUAGE, Warnings({RULE}), RunBudget(0), front_end
        )
        shown = checking.diagnose(findings, Lines(edited), LANGUAGE, "en")
        assert shown == check(edited, ignore=["all"], select=[RULE])
        assert shown[-1].rule == RULE


@pytest.mark.parametrize(("comment", "is_loaded"), [("\n  // 2 // 3", False), (" // 2", True)])
def test_it_is_loaded_only_for_a_comment_after_code(write, comment, is_loaded):
    write("a.cuca", f"// 1\nfun main() {{\n  putNum(1){comment}\n}}\n")
    script = (
        "import sys; from cucaracha_lint.cli.main import main;main(['a.cuca']); print(*sys.modules)"
    )
    imported = subprocess.check_output([sys.executable, "-c", script], text=True)
    assert ("division_comments" in imported) == is_loaded
