"""Runs that use the whole budget: what is blamed, and what is proved."""

import pytest

from benchmarks.endless_shapes import SHAPES
from cucaracha_lint import check

STEPS = 30_000
HELPERS = """
fun _at(n : Int) : Int { v := [n] return v[0] }
fun _half(n : Int) : Int { h := 0 while 2 * h + 2 <= n { h := h + 1 } return h }
fun _bump(v : Vec) { v[0] := v[0] + 1 }
"""


def in_main(body):
    return f"fun main() {{ n := _at(9) i := 0 {body} putNum(n + i) }}"


# A `@` marks the finding.
CASES = {
    "infinite-loop": [
        in_main("@while i < n { i := i - 1 }"),
        in_main("@while i >= 0 { i := 1 + i }"),
        in_main("@while i != n { i := i + 2 }"),
        in_main("step := 0 - n @while not (i > 2 * n) { if n > 0 { i := i + step } }"),
        in_main("@while i < n { j := 0 while j < 20 { j := j + 1 } i := i - 1 }"),
        in_main("while i < n { j := 0 @while j < n { j := j - 1 } i := i + 1 }"),
        in_main("tries := 0 @while i < n { i := _half(i + n) tries := tries + 1 }"),
        in_main("@while i < n { i := i + 1 if i == 5 { i := 0 } }"),
        in_main("v := [0, 0] @while v[0] < n { v[0] := 1 - v[0] }"),
        in_main("k := 0 while k < 9000 { k := k + 1 } @while i < n { i := i - 1 }"),
    ],
    "infinite-recursion": [
        "fun f(n : Int) { if n != 0 { @f(n - 2) } } fun main() { f(7) }",
        "fun f(n : Int, k : Int) { if n == 0 { } else { @f(n + 1, k + n) } } fun main() {f(1,0)}",
        "fun f(a : Int, b : Int) { if a < b { @f(_half(a + b), b) } } fun main() { f(0, 9) }",
        "fun f(n : Int) { if n > 0 { g(n) } } fun g(n : Int) { @f(n) } fun main() { f(1) }",
    ],
    # Each of these would end, so nothing stronger may be said.
    "long-run": [
        in_main("@while i < 1000000000 { i := i + 1 }"),
        in_main("@while i != 1000000000 { j := 0 while j < 9 { j := j + 1 } i := i + 2 }"),
        in_main("k := 0 @while i < n { k := k + 1 if k > 1000000000 { i := n } }"),
        in_main("v := [0] w := v @while i < n { _bump(w) if v[0] > 1000000000 { i := n } }"),
        in_main("k := 0 @while i < n { i := i - 1 k := k + 1 if k > 1000000000 { i := n } }"),
        in_main("@while i > 0 - 1000000000 and i < n { i := i - 1 }"),
        "fun f(n : Int) { if n > 1 { @f(n - 1) f(n - 2) } } fun main() { f(40) }",
        "fun f(v : Vec) { if v[0] < 1000000000 { _bump(v) @f(v) } } fun main() { f([0]) }",
        "fun f(n : Int) { i := 0 while i < n { @f(n - 1) i := i + 1 } } fun main() { f(20) }",
    ],
}


@pytest.mark.usefixtures("engine")
@pytest.mark.parametrize(("rule", "text"), [(rule, text) for rule in CASES for text in CASES[rule]])
def test_the_culprit_and_the_verdict(rule, text):
    [warning] = check(text.replace("@", "") + HELPERS, run_steps=STEPS)
    places = {text.index("@") + 1}
    if "fun g" in text:  # Either call of a mutual recursion is fair.
        places.add(text.index("g(n)") + 1)
    assert warning.rule == rule
    assert warning.span.column in places


def test_it_shows_how_the_variables_moved():
    [warning] = check(in_main("while i < n { i := i - 1 }") + HELPERS)
    assert [note.message for note in warning.notes] == [
        "the loop assigns `i` here",
        "after 1,242,182 rounds, `i` went from 0 to -1242182 and `n` is still 9; "
        "the loop needs `i >= n` to end",
    ]


def test_a_slow_program_is_told_how_to_get_more_steps():
    text = in_main("while i < 20000 { i := i + 1 }") + HELPERS
    [warning] = check(text, run_steps=STEPS)
    assert warning.message.endswith("it may be endless, or only slow")
    assert "`--run-steps 300000`" in warning.help
    assert check(text, run_steps=300_000) == []


def test_two_million_ordinary_statements_fit():
    assert check(in_main("while i < 666666 { n := n + i i := i + 1 }") + HELPERS) == []


def test_a_loop_that_the_analysis_explains_is_no_long_run():
    loop = "while True { // cucaracha-lint: ignore[infinite-loop]\n"
    loop += "while i < 9 { i := i + 1 } i := 0 }"
    assert check(in_main(loop) + HELPERS, run_steps=STEPS) == []


@pytest.mark.parametrize("steps", range(1, 12))
def test_a_tiny_budget(steps):
    text = "fun f() { putNum(1 + 2) putNum(3) } fun main() { f() f() f() f() f() }"
    assert [each.rule for each in check(text, run_steps=steps)] == ["long-run"]


@pytest.mark.parametrize("shape", [name for name in SHAPES if name != "10,000 lines"])
def test_every_kind_of_work_is_counted(shape):
    assert "long-run" in [each.rule for each in check(SHAPES[shape], run_steps=300_000)]
