"""Ordinary slips, beside the texts that look like them and mean something else."""

import pytest

from cucaracha_lint import check
from tests.support.fixed_programs import GRADES, fixed
from tests.support.snippets import beside_main, in_main


@pytest.mark.parametrize("value", ["ok n == 0", "n > 0 n < 9", "ok v[n] != 0"])
def test_a_missing_connective_names_both_and_picks_neither(value):
    text, _ = beside_main(f"fun f(ok : Bool, n : Int, v : Vec) : Bool {{\n  return {value}\n}}")
    [error] = check(text, ignore=["all"])
    assert error.help == "write `and` if both conditions must hold, or `or` if one is enough"
    assert not error.fix
    assert not error.suggestion


def test_a_letter_that_is_a_variable_is_a_factor():
    before, after = in_main("l := 3\nputNum(2l)", "l := 3\nputNum(2 * l)")
    assert fixed(before, "suggested") == after


@pytest.mark.parametrize(
    "written", ["a := a / b", "a := a / total", "a := a / b c", "a := a\n  / b", "a := a\n  / 2"]
)
def test_a_division_is_not_made_a_comment(written):
    assert "//" not in fixed(in_main(written)[0], "suggested").partition("\n}")[0]


@pytest.mark.parametrize("grade", GRADES)
@pytest.mark.parametrize(
    ("written", "comment"),
    [
        ("if p {\n  a := 2\n}  # if !(a = b) {", " if !(a = b) {\n"),
        ("putNum(a)  # if p { a = 2; }", " if p { a = 2; }\n"),
        ("while p {\n  break  -- }\n}", ("break  -- }\n", "// }\n")),
    ],
)
def test_what_may_be_a_comment_is_not_corrected_as_code(written, comment, grade):
    after = fixed(in_main(written)[0], grade)
    assert any(line.endswith(comment) for line in after.splitlines(keepends=True)), after
