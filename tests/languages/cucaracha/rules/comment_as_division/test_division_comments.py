import re
import subprocess
import sys

import pytest

from cucaracha_lint import Span, check
from cucaracha_lint.core.language import pages
from cucaracha_lint.core.language.front_end import RunBudget, Style, Warnings
from cucaracha_lint.core.messages.phrases import LOCALES
from cucaracha_lint.core.pipeline import checking
from cucaracha_lint.core.pipeline.diagnosing import diagnose
from cucaracha_lint.core.pipeline.fixing import fix
from cucaracha_lint.core.text.lines import Lines
from cucaracha_lint.languages.cucaracha import LANGUAGE
from tests.support.cases import cases_of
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


def reported(text, **options):
    diagnostics = check(text, ignore=["all"], select=[RULE], **options)
    assert [each for each in diagnostics if each.rule != RULE] == []
    return diagnostics


@pytest.mark.parametrize("spacing", SPACINGS)
@pytest.mark.parametrize("case", cases_of(RULE), ids=str)
def test_spaces_are_no_evidence(case, spacing):
    respaced = re.sub(r"[ \t]*//[ \t]*", spacing, case.text)
    assert [each.span.line for each in reported(respaced)] == [line for line, _, _ in case.marks]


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
        shown = diagnose(findings, Lines(edited), LANGUAGE, "en")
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
