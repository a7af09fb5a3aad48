"""A comment comes through the fixes whole, and is still a comment."""

import re

import pytest

from cucaracha_lint import check
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.explain.losses import without_lossy_edits
from cucaracha_lint.parsing.wording import WRITE
from tests.support.fixed_programs import GRADES, fixed, is_valid, prints

MAIN = "fun main() { putNum(f(8)) }\n"


def with_function(*lines):
    return "fun f(n : Int) : Int {\n" + "".join(f"  {each}\n" for each in lines) + "}\n" + MAIN


@pytest.mark.parametrize("ending", ["; // 2", ";// 2", " /* 2 */", "  # 2", "; /* 2 */"])
def test_a_fix_does_not_turn_a_comment_into_a_division(ending):
    after = fixed(with_function(f"return n{ending}"), "suggested")
    assert after == with_function("// 2", "return n")


@pytest.mark.parametrize("blank", [" ", "\xa0"])
def test_a_division_that_was_written_is_still_one(blank):
    assert prints(fixed(with_function("x = n;", f"return x{blank}// 2"), "suggested"), "4")


def test_a_comment_and_a_division_that_look_alike_are_both_left():
    after = fixed(with_function("h := n // 2", "return h; // 2"), "suggested")
    assert after == with_function("h := n // 2", "return h // 2")


def test_slashes_in_quoted_text_are_not_moved_as_a_comment():
    text = 'fun main() { a = 1; printf("1 // 2%s", a); b = 2; putNum(b); }\n'
    assert 'printf("1 // 2%s", a)' in fixed(text, "suggested")


@pytest.mark.parametrize("between", ["  ", "\n"])
@pytest.mark.parametrize("marker", ["#", "--"])
def test_prose_after_an_include_is_a_comment(marker, between):
    text = f"#include <stdio.h>{between}{marker} acá; x = 1\nfun main() {{ }}\n"
    assert fixed(text, "suggested") == "// acá; x = 1\nfun main() { }\n"


@pytest.mark.parametrize("line", ["#include <stdio.h>  # b <- 3", "import math # 2"])
def test_a_needless_line_stays_if_it_may_end_in_a_comment(line):
    text = f"{line}\nfun main() {{ }}\n"
    assert fixed(text, "suggested") == text


@pytest.mark.parametrize("grade", GRADES)
def test_a_statement_behind_dashes_is_no_decrement(grade):
    marker = "//" if grade == "suggested" else "--"
    after = fixed(with_function("-- break;", "return n"), grade)
    assert after == with_function(f"{marker} break;", "return n")


@pytest.mark.parametrize("step", ["--n;", "-- n;", "--n"])
def test_dashes_before_a_variable_are_a_decrement(step):
    assert prints(fixed(with_function(step, "return n"), "suggested"), "7")


@pytest.mark.parametrize("kept", ["// add", "// add it up"])
def test_a_rewrite_keeps_a_comment_that_another_starts_with(kept):
    lines = kept, "if n > 9 {", "  return 1", "// add", "} else {", "  putNum(n)", "}", "return n"
    after = fixed(with_function(*lines), "suggested")
    assert is_valid(after)
    assert sorted(each.strip() for each in after.splitlines() if "//" in each) == ["// add", kept]


@pytest.mark.parametrize("closer", ["end (* note *);", "end // note\n;", "end; (* note *)"])
def test_a_comment_beside_an_end_stays(closer):
    after = fixed(f"begin\n  if 1 < 2 then begin\n    putNum(1)\n  {closer}\nend.\n", "suggested")
    assert prints(after, "1")
    assert "} // note\n" in after


def test_an_edit_that_would_lose_a_comment_is_not_offered():
    text = "fun main() { v := [1] putNum(len(v // all of it\n)) }"
    [error] = check(text)
    assert (error.rule, error.fix, error.suggestion) == ("undefined-function", (), ())


@pytest.mark.parametrize(("rest", "is_offered"), [(" y := 2", False), ("\ny := 2", True)])
def test_an_edit_that_would_turn_code_into_a_comment_is_not_offered(rest, is_offered):
    finding = Finding("syntax-error", 0, 5, WRITE(form="x := 1"), fix=[(0, 5, "x := 1 // one")])
    [kept] = without_lossy_edits([finding], f"x = 1{rest}")
    assert bool(kept.fix) == is_offered


@pytest.mark.parametrize("grade", GRADES)
@pytest.mark.parametrize(
    ("text", "remark"),
    [
        ("fun f(n : Int) : Int {\n  return n # 10\n}  # total <- 1\n# }\n", "total <- 1"),
        ("def f(n):\n  putChar(10)  # } else {\n", "} else {"),
        (
            "fun f(p : Bool) {\n  if p:\n    x = 1\n  # x\n  else:  # x := 1;\n    x = 2\n}\n",
            "x := 1;",
        ),
        ("fun f(n : Int) {\n  if n > 1 then begin -- }\n    putNum(n)\n  end\n}\n", "}"),
    ],
)
def test_a_comment_that_reads_like_code_is_not_corrected_as_code(text, remark, grade):
    assert re.search(f"(//|#|--) {re.escape(remark)}\n", fixed(text, grade))
