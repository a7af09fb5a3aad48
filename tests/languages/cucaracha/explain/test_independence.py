"""Each of two mistakes in a function has the edit that it would have alone, in either order."""

from itertools import permutations

import pytest

from cucaracha_lint import check
from tests.support.fixed_programs import fixed, prints

# Each with what it was meant to print.
MISTAKES = {
    "putNum(cuont)": "7",
    "putNum(twcie(1))": "2",
    "putnum(3)": "3",
    "putNum(len(v))": "2",
    "if true { putNum(4) }": "4",
    "if count { putNum(5) }": "5",
    "print(6)": "6\n",
    "putNum(count % 4)": "3",
    "putNum(count / 2)": "3",
    "putNum(abs(count))": "7",
    "v[0] += 1 putNum(v[0])": "2",
    "putNum(count > 1 ? 8 : 9)": "8",
    "for i in range(2) { putNum(i) }": "01",
    "if #v > 1 && v[1] > 1 { putNum(9) }": "9",
}


def program(*statements):
    lines = "".join(f"  {each}\n" for each in ("count := 7", "v := [1, 2]", *statements))
    return f"fun twice(n : Int) : Int {{ return 2 * n }}\nfun main() {{\n{lines}}}\n"


def have_edits(text):
    return [bool(each.fix or each.suggestion) for each in check(text, ignore=["all"])]


@pytest.mark.parametrize("first", MISTAKES)
def test_two_statements(first):
    for second in MISTAKES.keys() - {first}:
        text = program(first, second)
        assert have_edits(text) == [True, True], text
        assert prints(fixed(text, "suggested"), MISTAKES[first] + MISTAKES[second]), text


@pytest.mark.parametrize(("value", "output"), [("cuont % 2", "1"), ("twcie(5) / 3", "3")])
def test_a_slip_in_an_operand(value, output):
    text = program(f"putNum({value})")
    assert have_edits(text) == [True, True]
    assert prints(fixed(text, "suggested"), output)


def test_a_slip_does_not_hide_that_an_operand_is_negative():
    assert have_edits(program("count := 0 - 7", "putNum(cuont % 2)")) == [True, False]


def test_fix_does_not_wait_for_a_mistake_that_has_no_edit():
    for statements in permutations(["if true { }", "x := 1.5", "putNum(1 2)"]):
        text = program(*statements)
        assert fixed(text, "certain") == text.replace("true", "True")
