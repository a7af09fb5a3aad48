"""The warnings that need no flow analysis, and the comments that silence warnings."""

import pytest

from cucaracha_lint import check
from cucaracha_lint.languages.cucaracha import LANGUAGE
from cucaracha_lint.languages.cucaracha.rules import FLOW_WARNINGS, RUN_WARNINGS
from tests.support.samples import found, marked

RULES = sorted({*LANGUAGE.warnings} - FLOW_WARNINGS - RUN_WARNINGS)

PROGRAMS = {
    "unused": """
fun lonely() { again() }                       //! 5 unused-function
fun again() { lonely() }                       //! 5 unused-function
fun _kept() { helper(1, 2) }
fun helper(n : Int, _m : Int) { }              //! 12 unused-parameter
fun main() {
  x := 1                                       //! 3 unused-variable
  x := 2
  _y := 1
  v := [1]
  v[0] := 2
}
""",
    "portability": f"""
fun f(n : Int, n : Int) {{ putNum(n) }}        //! 16 duplicate-parameter
fun main() {{
  f(2147483647, 0002147483647)
  f(2147483648, 1)                             //! 5 integer-too-large
  _{"a" * 63} := 1
  _{"a" * 64} := 1                             //! 3 identifier-too-long
}}
""",
    "grouping": """
fun main() {
  p := True
  p := p or p and p                            //! 8 mixed-and-or
  p := (p or p) and p
  p := p or (p and p)
  p := p and p or p
  p := p or p and p or p and p                 //! 8 mixed-and-or
  p := (p or p and p) and p                    //! 9 mixed-and-or
  if p { putNum(1) }
}
""",
    "comments that silence": """
// cucaracha-lint: ignore-file[unused-function]
fun spare() { }
fun main() {
  a := 3000000000 // cucaracha-lint: ignore[unused-variable, integer-too-large]
  // cucaracha-lint: ignore[unused-variable]
  // Another comment may come between.
  b := 1
  c := 1                                       //! 3 unused-variable
  d := 1 // why // cucaracha-lint: ignore[unused-variable]
  e := 1                                       //! 3 unused-variable
}
""",
    "comments that do not": """
fun main() {
  // cucaracha-lint: ignore[unused-variable]   //! 29 unused-suppression
  putNum(1)
  a := 1 // cucaracha-lint: ignore[unused]     //! 3 unused-variable, 36 unused-suppression
  putNum(1) // cucaracha-lint: ignore          //! 13 unused-suppression
  putNum(1) // cucaracha-lint: ignore[]        //! 13 unused-suppression
}
""",
    "an error cannot be silenced": """
fun main() {
  f() // cucaracha-lint: ignore[undefined-function] //! 3 undefined-function, 33 unused-suppression
}
""",
}


@pytest.mark.parametrize("name", PROGRAMS)
def test_program(name):
    assert found(PROGRAMS[name], ignore=["all"], select=RULES) == marked(PROGRAMS[name])


@pytest.mark.parametrize(
    ("chain", "as_in_c"),
    [
        ("a or b and c", "a or (b and c)"),
        ("a or b and c and d", "a or (b and c and d)"),
        ("a or b and c or d and a", "a or (b and c) or (d and a)"),
        ("a and b or c and d", "(a and b) or (c and d)"),
        ("(a or b) and c or d and a", "((a or b) and c) or (d and a)"),
    ],
)
def test_a_mixed_chain_is_regrouped_as_a_whole(chain, as_in_c):
    header = "fun _f(a : Bool, b : Bool, c : Bool, d : Bool) : Bool"
    [warning] = check(f"fun main() {{ }} {header} {{ return {chain} }}")
    assert f"`{as_in_c}`" in warning.help


def test_a_comment_for_a_warning_that_is_off_is_not_unused():
    assert found("fun main() { } // cucaracha-lint: ignore[unused-parameter]") == []


@pytest.mark.parametrize(
    ("name", "advice"),
    [("contadr", "`contador`"), ("Contador", "`contador`"), ("contador2", "`_contador2`")],
)
def test_an_unused_near_miss_is_asked_about(name, advice):
    [warning] = check(f"fun main() {{ contador := 0 {name} := contador + 1 }}")
    assert advice in warning.help
    assert bool(warning.suggestion) == (name != "contador2")


@pytest.mark.parametrize("comment", ["", " // cucaracha-lint: ignore[mixed-and-or]"])
def test_the_suggestion_for_mixed_and_or_keeps_the_grouping_unless_silenced(lint, comment):
    text = f"fun main() {{ p := True if p or p and p or p and p {{ }} }}{comment}"
    grouped = text.replace("p or p and p or p and", "((p or p) and p or p) and")
    result = lint("--fix", "--unsafe-fixes", "--strict", "-", stdin=text.encode())
    assert (result.out, result.status) == (text if comment else grouped, 0)


def test_the_suggestion_for_an_eager_guard_makes_it_guard(lint):
    text = "fun main() {\n  v := [3] j := 0\n  while j >= 0 and v[j] > 0 { j := j - 1 }\n}\n"
    assert [each.rule for each in check(text)] == ["eager-guard"]
    assert check(lint("--fix", "--unsafe-fixes", "-", stdin=text.encode()).out) == []
