import json

import pytest

from cucaracha_lint import check
from cucaracha_lint.languages.cucaracha import LANGUAGE
from cucaracha_lint.languages.cucaracha.rules import FLOW_WARNINGS
from tests.support.cases import case_of, cases_of
from tests.support.samples import found

DEFAULTS = sorted(FLOW_WARNINGS & set(LANGUAGE.default_warnings))
OPTIONAL = ["constant-condition", "unreachable-code", "dead-store"]


def program(body):
    header = "fun f(n : Int, k : Int, p : Bool, v : Vec, w : Vec)"
    return f"{header} {{\n{body}\n}}\nfun main() {{ }}"


def flow(text, *more):
    return found(text, ignore=["all"], select=[*DEFAULTS, *more], run_steps=0)


@pytest.mark.parametrize("case", [case for rule in DEFAULTS for case in cases_of(rule)], ids=str)
def test_no_other_flow_rule_fires_on_a_rules_case(case):
    assert set(flow(case.text)) <= set(case.marks)


@pytest.mark.parametrize("rule", [*DEFAULTS, *OPTIONAL])
def test_each_warning_gives_its_reasoning(rule):
    warnings = check(case_of(rule, "fires").text, ignore=["all"], select=[rule])
    assert warnings
    assert all(each.notes for each in warnings)


@pytest.mark.parametrize("rule", OPTIONAL)
def test_no_optional_rule_fires_on_anothers_quiet_case(rule):
    assert found(case_of(rule, "quiet").text, ignore=["all"], select=OPTIONAL) == []


@pytest.mark.parametrize(
    ("locale", "notes"),
    [
        ("en", ["`v` has 3 elements", "`i` reaches 3 here", "the index is 3"]),
        ("es", ["`v` tiene 3 elementos", "`i` llega a 3 aquí", "el índice vale 3"]),
    ],
)
def test_the_reasoning_is_a_code_flow(lint, write, locale, notes):
    write(
        "a.cuca", "fun main() { v := [1, 2, 3] i := 0 while i <= #v { putNum(v[i]) i := i + 1 } }"
    )
    report = lint("--format=sarif", "--run-steps=0", "--locale", locale)
    [result] = json.loads(report.out)["runs"][0]["results"]
    steps = result["codeFlows"][0]["threadFlows"][0]["locations"]
    assert [step["location"]["message"]["text"] for step in steps[:-1]] == notes
    assert report.status == 0


def test_the_notes_show_the_path():
    [warning] = check(program("if p { x := 1 } putNum(x)"), ignore=["all"], select=DEFAULTS)
    assert warning.notes == (((2, 4, 2, 5), "`x` is not assigned when this condition is false"),)


def test_a_callers_loop_does_not_borrow_the_callees_name_for_the_vector():
    text = "fun at(u : Vec, i : Int) { putNum(u[i]) }\nfun main() { }\n"
    text += "fun _f(v : Vec) { i := 0 while i <= #v { at(v, i) i := i + 1 } }"
    [warning] = check(text)
    assert warning.notes[0].message == "in the last round of this loop"


@pytest.mark.parametrize("indices", [[0] * 40 + [3], range(40), range(39, -1, -1)])
def test_a_callee_with_many_accesses(indices):
    reads = " ".join(f"putNum(v[{index}])" for index in indices)
    text = f"fun f(v : Vec) {{ {reads} }} fun main() {{ f({[1] * max(indices)}) }}"
    assert [each.message.split()[0] for each in check(text)] == [f"`v[{max(indices)}]`"]


@pytest.mark.parametrize(
    "step", ["n := n + n ", "n := n * 3 ", "n := n * n ", "k := k + n n := k "]
)
def test_numbers_that_grow_without_end(step):
    assert flow(program(f"{step * 1500} if n * n > k {{ putNum(v[n]) }}")) == []


def test_sixty_nested_loops():
    opening = "".join(f"i{d} := 0 while i{d} <= #v {{ " for d in range(60))
    closing = "".join(f" i{d} := i{d} + 1 }}" for d in reversed(range(60)))
    assert [rule for *_, rule in flow(program(f"{opening} putNum(v[i59]) {closing}"))] == [
        "index-out-of-range"
    ]


def test_two_thousand_variables():
    assignments = "".join(f"if n > {each} {{ x{each} := n }}\n" for each in range(2000))
    reads = "".join(f"if n > {each} {{ putNum(x{each}) }}\n" for each in range(2000))
    assert flow(program(f"{assignments}{reads}putNum(x7)")) == [(4002, 8, "possibly-unassigned")]


def test_beyond_the_budget_unassigned_reads_are_still_found():
    depth, assignments = 400, " ".join(f"x{each} := 1" for each in range(400))
    body = f"{'while v[0] > 0 { ' * depth}{assignments}{' }' * depth}"
    both = "if p { y := 1 } else { y := 2 } putNum(y + v[#v])"
    assert flow(program(f"{both} {body}\nputNum(x7 + x7)")) == [(3, 8, "possibly-unassigned")]
