"""Leaving out the flow analysis of code that has run changes no finding."""

import random

import pytest

from cucaracha_lint import check
from tests.support.indexing_programs import indexing_program
from tests.support.mutation import slip
from tests.support.student_programs import student_program


def rules_of(text):
    return [each.rule for each in check(text, run_steps=20_000)]


@pytest.mark.parametrize(
    ("body", "rule"),
    [
        ("if n < 0 { putNum(v[#v]) }", "index-out-of-range"),
        ("if n < 0 { putChar(300) }", "char-out-of-range"),
        ("if n < 0 { past(v) }", "index-out-of-range"),
        ("if n > 0 { x := 1 } if n < 0 { putNum(x) }", "unassigned-variable"),
        ("while n < 0 { putNum(1) }", "infinite-loop"),
        ("if n < #v and v[n] > 0 { putNum(1) }", "eager-guard"),
    ],
)
def test_what_the_run_does_not_show_is_still_found(body, rule):
    text = f"""fun f(n : Int, v : Vec) {{ {body} }}
    fun past(v : Vec) {{ putNum(v[#v]) }}
    fun main() {{ f(1, [1, 2]) }}"""
    assert rule in rules_of(text)


@pytest.mark.parametrize("seed", range(60))
def test_it_agrees_with_the_whole_analysis(seed):
    rng = random.Random(seed)
    for text in (indexing_program(rng), slip(student_program(rng, 30), rng)):
        # The analysis is whole in a file that names the linter in a comment.
        assert rules_of(text) == rules_of(f"{text}\n// checked with cucaracha-lint\n")


@pytest.mark.parametrize("seed", range(60))
def test_it_agrees_after_a_run_that_gave_up(seed):
    rng = random.Random(seed)
    text = slip(student_program(rng, 80), rng).replace("fun main()", "fun first()")
    text += "fun main() { first() n := 0 while n < 99999 { n := n + 1 } first() }"
    for steps in (100, 400, 20_000):
        whole = check(f"{text}\n// checked with cucaracha-lint\n", run_steps=steps)
        assert check(text, run_steps=steps) == whole


def test_a_path_that_the_run_had_not_got_to_is_still_suspected():
    text = """fun f(p : Bool) { if p { x := 1 } putNum(x) }
    fun main() { f(True) n := 0 while n < 99999 { n := n + 1 } f(False) }"""
    assert rules_of(text) == ["possibly-unassigned", "long-run"]
