"""The faults that a trial run finds, and how they join the flow analysis's findings."""

import json

import pytest

from cucaracha_lint import check
from tests.support.samples import REALISTIC, found, marked

pytestmark = pytest.mark.usefixtures("engine")

# The analysis does not track elements, so only a run can see through `at`.
AT = "fun _at(n : Int) : Int { v := [n] return v[0] }\n"

PROGRAMS = {
    "only the first fault": """
fun main() {
  v := [1, 2]
  putNum(v[_at(2)])                                      //! 10 index-out-of-range
  putNum(v[_at(3)])
}""",
    "a bad character hides nothing": """
fun main() {
  putChar(300)                                           //! 11 char-out-of-range
  putChar(300)                                           //! 11 char-out-of-range
  putChar(_at(0 - 1))                                    //! 11 char-out-of-range
  v := [] v[_at(0)] := 1                                 //! 11 index-out-of-range
}""",
    "a silenced fault hides nothing": """
fun main() {
  v := [1, 2] i := 0
  while i < #v and v[i] > 0 { i := i + 1 } // cucaracha-lint: ignore[eager-guard]
  putNum(v[_at(2)] + 1) // cucaracha-lint: ignore[index-out-of-range]
  putNum(v[_at(3)])                                      //! 10 index-out-of-range
  putNum(v[_at(4)])
}""",
    "nor does it in code that does not run": """
fun _f(v : Vec) {
  putNum(v[#v]) // cucaracha-lint: ignore[index-out-of-range]
  putNum(v[#v])                                          //! 10 index-out-of-range
  putNum(v[#v])
}
fun main() { }""",
    "nothing is guessed from a silenced fault's value": """
fun main() {
  v := [1, 2]
  x := v[_at(2)] // cucaracha-lint: ignore[index-out-of-range]
  putChar(x - 1)
  if x == 0 { putNum(v[_at(5)]) } else { putNum(v[_at(6)]) }
}""",
    "a comment beyond the fault is not called unused": """
fun main() {
  v := [1]
  if v[_at(1)] > 0 { }                                   //! 6 index-out-of-range
  putChar(_at(300)) // cucaracha-lint: ignore[char-out-of-range]
}""",
    "overflow": """
fun fact(n : Int) : Int {
  r := 1 if n > 1 { r := n * fact(n - 1) } return r }    //! 26 integer-overflow
fun main() { putNum(fact(20)) putNum(fact(25)) putChar(_at(300)) }""",
    "both ends of 64 bits fit": """
fun main() {
  half := 1073741824 * 1073741824 * 4
  low := 0 - half - half
  putNum(half - 1 + half)
  putNum(low - 1)                                        //! 10 integer-overflow
}""",
    "a huge literal has one warning": """
fun main() { putNum(99999999999999999999 + 1) }          //! 21 integer-too-large""",
    "a finished run acquits the reads that it made": """
fun pick(op : Int) : Int { if op == 1 { r := 5 } if op == 2 { r := 6 } return r }
fun never(p : Bool) { if p { x := 1 } if _at(0) > 0 { putNum(x) } } //! 62 possibly-unassigned
fun old(p : Bool) { if p { x := 1 } putNum(x) } // cucaracha-lint: ignore[possibly-unassigned]
fun main() { putNum(pick(1) + pick(2)) never(True) old(True) }""",
    "not if one of them failed": """
fun pick(op : Int) : Int { if op == 1 { r := 5 } return r } //! 57 unassigned-variable
fun main() { putNum(pick(1)) putNum(pick(3)) }""",
    "nor if the run did not finish": """
fun pick(op : Int) : Int { if op == 1 { r := 5 } return r } //! 57 possibly-unassigned
fun main() { putNum(pick(1)) while True { } }            //! 30 infinite-loop""",
    "a program with an error is not run": """
fun _wrong() { putNum(True) }                            //! 23 argument-type
fun main() { putChar(_at(300)) }""",
}
SORT = """fun sort(v : Vec, n : Int) {
  i := 0
  while i < n {
    j := v[i]
    v[j + 1] := 0
    i := i + 1
  }
}
fun main() { sort([1, 2, 0], 3) putNum(1) }
"""


@pytest.mark.parametrize("name", PROGRAMS)
def test_program(name):
    text = f"{PROGRAMS[name]}\n{AT}"
    assert found(text, run_steps=5000) == marked(text)


def test_the_evidence_is_a_code_flow(lint, write):
    write("a.cuca", SORT)
    [result] = json.loads(lint("--format=sarif").out)["runs"][0]["results"]
    steps = result["codeFlows"][0]["threadFlows"][0]["locations"]
    assert [step["location"]["message"]["text"] for step in steps] == [
        "`sort` is called with `#v` = 3 and `n` = 3",
        "in round 2 of this loop, with `i` = 1 and `n` = 3",
        "here `j` = 2",
        "`v[j + 1]` is past the end of `v`: the index is 3, and `v` has 3 elements",
    ]


def test_a_place_that_both_report_has_the_best_of_both():
    [warning] = check("fun main() { v := [1, 2] i := 0 while i <= #v { putNum(v[i]) i := i + 1 } }")
    assert warning.message.endswith("the index is 2, and `v` has 2 elements")
    assert [note.message for note in warning.notes] == [
        "`v` has 2 elements",
        "`i` reaches 2 here",
        "in round 3 of this loop, with `i` = 2 and `#v` = 2",
        "here `i` = 2",
    ]


@pytest.mark.parametrize(("last", "claim"), [(0, "would be read even when"), (3, "is read out of")])
def test_an_eager_guard_says_whether_the_run_did_it(last, claim):
    loop = "i := 0 while i < #v and v[i] != 0 { i := i + 1 }"
    [warning] = check(f"fun main() {{ v := [1, {last}] {loop} }}")
    assert warning.rule == "eager-guard"
    assert warning.message.startswith(f"`v[i]` {claim}")


def test_a_guard_that_only_the_run_sees_is_explained():
    loop = "n := _at(2) i := 0 while i < n and v[i] != 0 { i := i + 1 }"
    [warning] = check(f"{AT}fun main() {{ v := [1, 2] {loop} }}")
    assert warning.help.startswith("`and` evaluates both sides")


def test_a_deep_recursion_works_and_its_calls_are_shortened():
    down = "fun down(v : Vec, n : Int) { if n > 0 { down(v, n - 1) } else { putNum(v[v[0]]) } }"
    assert check(f"{down} fun main() {{ down([0], 20000) }}") == []
    [warning] = check(f"{down} fun main() {{ down([1], 20000) }}", locale="es")
    assert len(warning.notes) == 9
    assert warning.notes[3].message == "y así durante 19.994 llamadas más"
    assert warning.notes[-2].message.endswith("`n` = 0")


def test_no_run_is_made_without_steps_or_warnings(lint, write, monkeypatch):
    write("a.cuca", SORT)
    assert lint("--strict").status == 1
    monkeypatch.delattr("cucaracha_lint.languages.cucaracha.run.trial.Trial")
    assert lint("--strict", "--run-steps=0").status == lint("--strict", "--ignore=all").status == 0
    write("cucaracha-lint.toml", "run-steps = 0")
    assert lint("--strict").status == 0
    assert "internal failure" in lint("--run-steps=1").err


@pytest.mark.parametrize("value", ["-1", "many", "1.5", "9" * 30])
def test_a_wrong_budget_is_refused(lint, write, value):
    assert "needs a whole number of steps" in lint(f"--run-steps={value}").err
    write("cucaracha-lint.toml", f"run-steps = {value.replace('many', 'true')}")
    write("a.cuca", SORT)
    assert "`run-steps` needs a whole number of steps" in lint().err


def test_the_correct_programs_get_no_warning():
    assert len(REALISTIC) >= 40
    assert [path.name for path in REALISTIC if check(path.read_text("utf-8"))] == []
