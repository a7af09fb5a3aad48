"""What the warnings about wrong answers have in common."""

import pytest

from cucaracha_lint import check
from cucaracha_lint.languages.cucaracha.rules import INTENT_WARNINGS
from tests.support.samples import REALISTIC

LOST = "fun f(n : Int) {\n  n := n + 1\n}\nfun main() { f(1) }\n"


def rules_of(text, **options):
    return [each.rule for each in check(text, **options)]


def test_correct_programs_get_none():
    fired = {rule for path in REALISTIC for rule in rules_of(path.read_text("utf-8"))}
    assert fired.isdisjoint(INTENT_WARNINGS)


def test_the_courses_programs_get_none(shared):
    paths = list((shared / "course").rglob("*.input"))
    fired = {rule for path in paths for rule in rules_of(path.read_text("utf-8"))}
    assert paths
    assert fired.isdisjoint(INTENT_WARNINGS)


def test_a_program_with_an_expected_file_is_spared(lint, write):
    write("a.cuca", LOST)
    assert "lost-value" in lint().out
    write("a.expected", "")
    assert lint().out == ""


def test_a_program_with_an_expect_comment_gets_only_those_that_it_expects():
    assert rules_of(f"{LOST}fun g() {{ }} // cucaracha-lint: expect[unused-function]") == []
    assert rules_of(f"{LOST}// cucaracha-lint: expect-file[lost-value]") == []
    assert rules_of(f"{LOST}// cucaracha-lint: expect-file[no-effect]") == ["unmet-expectation"]


def test_an_optional_rule_lends_its_name():
    assert rules_of(LOST, select=["dead-store"]) == ["dead-store"]
    test = "fun f(n : Int) { if n == n { putNum(n) } } fun main() { f(1) }"
    assert rules_of(test) == ["pointless-condition"]
    assert rules_of(test, select=["constant-condition"]) == ["constant-condition"]


@pytest.mark.parametrize("rule", ["dead-store", "lost-value"])
def test_either_name_silences_it(rule):
    text = f"// cucaracha-lint: ignore-file[{rule}]\n{LOST}"
    assert rules_of(text, select=["dead-store"]) == []


def test_a_surer_warning_on_its_line_takes_its_place():
    assert rules_of("fun main() { i := 1 while i > 0 { i := i + 1 } }") == ["infinite-loop"]


@pytest.mark.parametrize(("depth", "rules"), [(20, ["no-effect"]), (100, [])])
def test_a_function_that_nests_very_deep_is_left_alone(depth, rules):
    body = "if n > 0 { " * depth + "n := n putNum(n)" + " }" * depth
    assert rules_of(f"fun f(n : Int) {{ {body} }} fun main() {{ f(1) }}") == rules
