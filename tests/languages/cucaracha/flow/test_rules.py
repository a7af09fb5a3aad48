import json

import pytest

from cucaracha_lint import check
from cucaracha_lint.languages.cucaracha import LANGUAGE
from cucaracha_lint.languages.cucaracha.rules import FLOW_WARNINGS
from tests.support.samples import found, marked

from .cases import FIRING, HELPERS, SILENT

DEFAULTS = sorted(FLOW_WARNINGS & set(LANGUAGE.default_warnings))


def program(body):
    header = "fun f(n : Int, k : Int, p : Bool, v : Vec, w : Vec)"
    return f"{header} {{\n{body}\n}}{HELPERS}fun main() {{ }}"


def flow(text, *more):
    return found(text, ignore=["all"], select=[*DEFAULTS, *more], run_steps=0)


@pytest.mark.parametrize(("rule", "body"), [(r, b) for r, bodies in FIRING.items() for b in bodies])
@pytest.mark.parametrize("locale", ["en", "es"])
def test_fires_once_with_its_reasoning(rule, body, locale):
    rules = DEFAULTS if rule in DEFAULTS else [rule]
    [warning] = check(program(body.replace("@", "")), ignore=["all"], select=rules, locale=locale)
    assert (warning.rule, warning.severity) == (rule, "warning")
    assert warning.span[:2] == (2, body.index("@") + 1)
    assert warning.notes


def test_every_flow_rule_has_cases():
    assert set(FIRING) >= FLOW_WARNINGS


@pytest.mark.parametrize("body", SILENT)
def test_stays_silent(body):
    assert flow(program(body)) == []


@pytest.mark.parametrize(
    "body",
    [
        "if n + 1 > n { }",
        "i := 0 while p { if i < 0 { p := False } i := i + 1 }",
        "x := 0 while p { putNum(x) x := 1 p := n > 0 }",
    ],
)
def test_optional_rules_stay_silent(body):
    rules = ["constant-condition", "unreachable-code", "dead-store"]
    assert found(program(body), ignore=["all"], select=rules) == []


PROGRAMS = {
    "a caller's vector is too short": """
fun third(v : Vec) : Int { return v[2] }                   //! 35 index-out-of-range
fun through(v : Vec) : Int { return third(v) }
fun sum(v : Vec, n : Int) {
  i := 0
  while i <= n - 1 { putNum(v[i]) i := i + 1 }             //! 29 index-out-of-range
}
fun show(c : Int) { putChar(c) }                           //! 29 char-out-of-range
fun main() {
  putNum(third([1, 2, 3]) + through([1, 2]) + third([]))
  sum([1, 2], 3)
  show(300)
}
""",
    "a caller removes no warning": """
fun f(p : Bool) {
  if p { x := 1 }
  putNum(x)                                                //! 10 possibly-unassigned
}
fun main() { f(True) }
""",
    "one cycle is one warning": """
fun even(n : Int) : Bool { return n == 0 or odd(n - 1) }   //! 45 infinite-recursion
fun odd(n : Int) : Bool { return even(n - 1) }
fun ping(n : Int) { if n > 0 { pong(n - 1) } }
fun pong(n : Int) { ping(n) }
fun main() { ping(3) if even(4) { } }
""",
    "a function with an error is not analysed": """
fun f(v : Vec) { putNum(v[#v] + True) }                    //! 33 operand-type
fun g(v : Vec) { while v[0] > 0 { f(v) } putNum(v[#v]) }   //! 49 index-out-of-range
fun main() { }
""",
    "independent mistakes each have a warning": """
fun f(v : Vec, p : Bool) {
  if p { putNum(v[#v]) }                                   //! 17 index-out-of-range
  else { putNum(v[#v]) }                                   //! 17 index-out-of-range
  putNum(v[0 - 1])                                         //! 10 index-out-of-range
}
fun main() { }
""",
}


@pytest.mark.parametrize("name", PROGRAMS)
def test_program(name):
    assert flow(PROGRAMS[name]) == marked(PROGRAMS[name])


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
