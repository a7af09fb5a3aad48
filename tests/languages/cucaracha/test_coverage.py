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
