"""The analysis, judged by really running programs."""

import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cucaracha_lint import parse
from cucaracha_lint.core.text.limits import room_to_recurse
from cucaracha_lint.languages.cucaracha.flow.engine import expressions, interpreter, state
from tests.support.cases import case_of
from tests.support.indexing_programs import indexing_program
from tests.support.interpreter import Run
from tests.support.judge import disagreements
from tests.support.printing import tidy
from tests.support.random_programs import random_program
from tests.support.student_programs import slipped_program, student_program

from .test_rules import DEFAULTS, OPTIONAL, flow, program

randoms = st.randoms(use_true_random=True)


@pytest.mark.parametrize("number", range(28))
def test_a_course_program_runs_right_and_has_no_warning(shared, number):
    source = sorted((shared / "course" / "programs").glob("*.input"))[number]
    text = source.read_text(encoding="utf-8")
    with room_to_recurse:
        run = Run(parse(text), deepest=2000)
    assert (run.stop, run.output) == (None, source.with_suffix(".expected").read_text("latin-1"))
    assert flow(text) == []


def test_the_interpreter_shares_vectors_wraps_and_evaluates_both_sides():
    text = """
    fun set(v : Vec) : Bool { v[0] := 7 return True }
    fun main() {
      v := [1] w := v
      if False and set(w) { } putNum(v[0]) putChar(32) putNum(9223372036854775807 + 1) v[1] := 0
    }"""
    assert Run(parse(text)).output == "7 -9223372036854775808"
    assert Run(parse(text), wraps=False).output == "7 9223372036854775808"
    assert Run(parse(text)).stop.kind == "index"


@settings(max_examples=500)
@given(randoms, st.sampled_from([2, 3, 5, 7]))
def test_no_run_of_a_random_program_disagrees(rng, size):
    assert disagreements(tidy(random_program(rng, size)), rng) == []


@settings(max_examples=150)
@given(randoms)
def test_no_run_of_a_slipped_exercise_disagrees(rng):
    assert disagreements(slipped_program(rng), rng) == []


@settings(max_examples=500)
@given(randoms)
def test_no_run_of_a_program_dense_in_indices_disagrees(rng):
    assert disagreements(indexing_program(rng), rng) == []


@pytest.mark.parametrize("name", ["fires", "quiet"])
@pytest.mark.parametrize("rule", [*DEFAULTS, *OPTIONAL])
def test_no_run_of_a_written_case_disagrees(rule, name):
    assert disagreements(case_of(rule, name).text, random.Random(1)) == []


@given(randoms)
def test_a_program_that_cannot_fault_has_no_warning(rng):
    text = student_program(rng)
    assert Run(parse(text)).stop is None
    assert flow(text) == []


@pytest.mark.parametrize(
    ("module", "name", "broken", "body"),
    [
        (state, "fits", lambda *_: True, "if 9223372036854775807 + 1 > 0 { }"),
        (expressions, "judge", lambda *_: "above", "u := [1] putNum(u[0])"),
        (
            interpreter,
            "reads_what_is_written",
            lambda *_: False,
            "u := [0] while u[0] < 1 { u[0] := 1 }",
        ),
        (interpreter, "MaybeAssigned", lambda value, _: value, "if n > 9 { x := 1 } putNum(x)"),
    ],
)
def test_the_judge_catches_a_broken_analysis(monkeypatch, module, name, broken, body):
    monkeypatch.setattr(module, name, broken)
    assert disagreements(program(body), random.Random(1)) != []
