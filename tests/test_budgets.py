"""Where work is cut short on an input of an odd shape, and what is still reported."""

import pytest

from cucaracha_lint import check, languages
from cucaracha_lint.core.messages.spelling import SPARE_WORK, Speller
from cucaracha_lint.core.pipeline import fixing
from cucaracha_lint.languages.cucaracha.recovery import sections
from cucaracha_lint.languages.cucaracha.syntax.cst_to_ast import GRAMMAR
from cucaracha_lint.languages.tiny import top_down
from cucaracha_lint.parsing import trees


def numbered(line, count):
    return "".join(line.replace("@", f"{number:04}") for number in range(count))


def of_rule(rule, text, **options):
    return [each for each in check(text, **options) if each.rule == rule]


def test_a_speller_stops_guessing_once_its_work_is_used_up():
    speller = Speller(1)
    assert [speller.near_miss("totl", ["total"]) for _ in range(2)] == ["total", None]
    assert Speller(SPARE_WORK).near_miss("totl", ["total"]) == "total"


def test_every_unknown_function_is_an_error_though_the_last_get_no_guess():
    text = numbered("fun helper_@() { }\n", 200) + numbered("fun f@() { helper_x@() }\n", 200)
    errors = of_rule("undefined-function", text)
    assert len(errors) == 200
    assert "helper_0000" in errors[0].help
    assert errors[-1].help is None


def test_every_undeclared_name_in_tiny_is_reported_though_the_last_get_no_guess():
    text = numbered("num counter_@;", 200) + "num x &&" + numbered("x = counter_x@;", 200) + "x = 1"
    warnings = of_rule("undeclared-variable", text, language="tiny")
    assert len(warnings) == 200
    assert "counter_0000" in warnings[0].help
    assert "counter_0199" not in warnings[-1].help


def test_past_the_allowance_a_path_is_taken_to_be_possible():
    body = numbered("if n == @ { x := 2 }\n", 300) + numbered("if n == 9@ { putNum(x) }\n", 300)
    text = f"fun f(n : Int) {{\n{body}if False {{ y := 1 }} putNum(y) }} fun main() {{ }}"
    possible = of_rule("possibly-unassigned", text, run_steps=0)
    assert len(possible) == 300
    assert len(possible[0].notes) > len(possible[-1].notes) == 1
    assert len(of_rule("unassigned-variable", text, run_steps=0)) == 1


def test_past_the_allowance_for_calls_a_function_keeps_its_own_warnings():
    callee = f"fun f(v : Vec, n : Int) {{ {numbered('putNum(v[n + @]) ', 16)} }}\n"
    calls = f"w := [{'0, ' * 20}0] {'f(w, 0) ' * 500}"
    text = f"{callee}fun main() {{ {calls}\nputNum(w[21]) }}"
    assert [each.span.line for each in of_rule("index-out-of-range", text, run_steps=0)] == [3]


def test_every_early_return_is_an_error_though_the_last_get_no_suggestion():
    text = numbered("fun f@(n : Int) : Int { if n == 0 { return 1 } return 0 }\n", 200)
    errors = of_rule("misplaced-return", text)
    assert len(errors) == 200
    assert errors[0].suggestion
    assert not errors[-1].suggestion


def test_a_parse_stops_soon_after_errors_that_tree_sitter_mends_silently(monkeypatch):
    offsets, should_stop = [], trees._Lookout.should_stop

    def watched(lookout, offset, has_error):
        offsets.append(offset)
        return should_stop(lookout, offset, has_error)

    monkeypatch.setattr(trees._Lookout, "should_stop", watched)
    data = b"fun main() { " + b"if a putChar(10) } " * 20_000 + b"}"
    assert trees.parse(GRAMMAR, data) is None
    assert max(offsets) < len(data) / 4


@pytest.mark.parametrize(
    ("language", "text", "fixed"),
    [
        ("cucaracha", f"fun f() {{ {'x = 1 ' * 9}}}", f"fun f() {{ {'x := 1 ' * 9}}}"),
        ("tiny", f"num x && {'x = 1.; ' * 9}x = 1", f"num x && {'x = 1.0; ' * 9}x = 1"),
    ],
)
def test_the_next_run_goes_on_where_fixing_stopped(monkeypatch, language, text, fixed):
    monkeypatch.setattr(sections, "FIXES", sections.FIXES._replace(most_errors=2))
    monkeypatch.setattr(top_down, "MOST_FIXES", 3)
    monkeypatch.setattr(fixing, "_LEAST_WORK", 0)
    halfway, count = fixing.fix(text, languages.BY_NAME[language])
    assert count == 6
    assert fixing.fix(halfway, languages.BY_NAME[language]) == (fixed, 3)


@pytest.mark.parametrize(("lines", "errors"), [(100, 1), (20_000, 2)])
def test_a_cause_is_not_looked_for_in_a_function_longer_than_the_whole_budget(lines, errors):
    filling = "putNum(1000)\n" * lines
    text = f"fun main() {{ seen := 0 seen := True if seen {{ }}\n{filling}}}"
    assert len(check(text, ignore=["all"])) == errors
