"""Suggestions that add a function for `/`, `abs` and the like, and call it."""

import random
import re
import subprocess
import sys

import pytest

from cucaracha_lint import check, format_source, parse
from cucaracha_lint.core.language.front_end import RunBudget, Style, Warnings
from cucaracha_lint.core.messages.phrases import LOCALES
from cucaracha_lint.core.pipeline import checking
from cucaracha_lint.core.pipeline.fixing import fix
from cucaracha_lint.core.text.edits import applied
from cucaracha_lint.languages.cucaracha import LANGUAGE
from tests.support.fixed_programs import fixed, prints

WARNINGS = frozenset(LANGUAGE.default_warnings)
OPENING = "fun main() {\n  a := 17 b := 5 v := [4, 9]\n  "
LOUD = "fun loud(n : Int) : Int { putNum(n) return n }\n"


def main(body):
    return f"{OPENING}{body}\n}}\n"


def suggested(text):
    return fixed(text, "suggested")


def functions(text):
    return sorted(each.name for each in parse(text).functions)


REWRITTEN = {
    "a := (a + b) / 2": "a := div(a + b, 2)",
    "a := a + b / 2": "a := a + div(b, 2)",
    "a := a * b / 2 * 3": "a := div(a * b, 2) * 3",
    "a := a / b % 2 / 1": "a := div(mod(div(a, b), 2), 1)",
    "a := (a / b) * (a % (b + 1))": "a := div(a, b) * mod(a, b + 1)",
    "a := a div b + a MOD b": "a := div(a, b) + mod(a, b)",
    "a := 2 * a ** 3": "a := 2 * pow(a, 3)",
    "a := (2 ** b) ** 2": "a := pow(pow(2, b), 2)",
    "a := 2 ^ b": "a := pow(2, b)",
    "a := -a / 2": "a := div(0 - a, 2)",
    "b := -7 a := a / 2": "b := 0 - 7 a := div(a, 2)",
    "b := -7 a := b // 2": "b := 0 - 7 a := div(b, 2)",
    "b := -7 a := b ** 3": "b := 0 - 7 a := pow(b, 3)",
    "b := -7 a := abs(b) / 2": "b := 0 - 7 a := div(abs(b), 2)",
    "b := -7 if b % 2 == 0 { }": "b := 0 - 7 if mod(b, 2) == 0 { }",
    "a /= b + 1": "a := div(a, b + 1)",
    "v[0]%=3": "v[0] := mod(v[0], 3)",
    "a //= 2": "a := div(a, 2)",
    "a := (a + b) // 2 // the middle": "a := div(a + b, 2) // the middle",
    "a := a // 10 % 10": "a := mod(div(a, 10), 10)",
    "a := a % b // 2": "a := div(mod(a, b), 2)",
    "a = a // 2": "a := div(a, 2)",
    "putNum(a // 2)": "putNum(div(a, 2))",
    "putNum(a / 5) // 3": "putNum(div(a, 5)) // 3",
    "if a // 2 == 8 {\n  }": "if div(a, 2) == 8 {\n  }",
    "if(a)%2 == 1 { }": "if mod(a, 2) == 1 { }",
    "h := a / 2 a := h / 2": "h := div(a, 2) a := div(h, 2)",
    "a := (a // why\n  ) / b": "a := div((a // why\n  ), b)",
    "a := len(v) / 2": "a := div(#v, 2)",
}


@pytest.mark.parametrize("written", REWRITTEN)
def test_the_operator_becomes_a_call(written):
    after = suggested(main(written))
    assert after.startswith(main(REWRITTEN[written]))
    assert check(after, ignore=["unused-variable"]) == []


@pytest.mark.parametrize(
    "written",
    [
        "a := a / 2.5",
        "x := 0.5 y := x + 1 a := y % 2",
        "float x = a / 2",
        'a := "%d items" % b',
        "a := True / 2",
        "p := a < b a := p % 2",
        "a := v / 2",
        "a := unknown / 2",
        "a := a / 0",
        "a := a rem b",
        "a := 2 ** 3 ** 2",
        "a := -a ** 3",
        "a := a ** -1",
        "a := a ^ v[0]",
        "a := a / 2(b + 1)",
        "a := 010 / 2",
        "c := a % b // 2",
        "a := max(a, b) // 2",
        "v[loud(0)] /= 2",
        "a := max(v)",
        "a := max(a, b, 3)",
        "a := max(a, b) + max(a)",
        "a := abs(True)",
        "abs(a)",
        "c = b * 2 // 10",
    ],
)
def test_what_is_not_sure_gets_no_function(written):
    diagnostics = check(main(written) + LOUD, ignore=["all"])
    assert diagnostics
    assert not any("fun " in edit.text for each in diagnostics for edit in each.suggestion)


@pytest.mark.parametrize(
    "text",
    [
        main("a := (0 - 7) / 2"),
        main("a := a % -7"),
        main("b := 0 - 7 c := b + 1 a := c div 2"),
        main("a := 0 - 7 a /= 2"),
        main("v[0] := -7 if v[0] % 2 == 1 { }"),
        main("v := [1, -7]\n  for x in v { putNum(x / 2) }"),
        main("for i in range(-7, 3) { putNum(i mod 2) }"),
        main("putNum(half(-7))") + "fun half(n : Int) : Int { return n / 2 }\n",
        main("putNum(low() / 2)") + "fun low() : Int { return 0 - 7 }\n",
        "def half(n : Int) -> Int:\n    return n / 2\nputNum(half(-7))\n",
    ],
)
def test_a_negative_number_is_not_rounded_for_its_writer(text):
    after = suggested(text)
    assert "fun div" not in after
    assert "fun mod" not in after
    notes = [note for each in check(after) for note in each.notes]
    assert any("-7 by 2 is -3 in C" in note.message for note in notes)


def random_expression(rng, depth):
    if not depth:
        return rng.choice(["a", "b", "v[1]", "3", "10", "(b - a)"])
    left, right = (random_expression(rng, rng.randrange(depth)) for _ in range(2))
    forms = ["{} / {}", "{} % {}", "{} * {}", "{} - {}", "({} + {})", "({} / {})", "min({}, {})"]
    return rng.choice([*forms, "max({}, {})", "abs({} - {})", "(({}) ** 3 - {})"]).format(
        left, right
    )


def test_random_expressions_give_pythons_result():
    rng, tried = random.Random(1), 0
    while tried < 60:
        code = random_expression(rng, 4)
        try:
            expected = eval(code.replace("/", "//"), {"a": 17, "b": 5, "v": [4, 9]})
        except ZeroDivisionError:
            continue
        tried += 1
        assert prints(suggested(main(f"putNum({code})")), str(expected)), code


def test_operands_run_once_and_in_order():
    assert prints(suggested(main("putNum(loud(7) / loud(2) % loud(5))") + LOUD), "7253")


MANY = (
    "fun half(n : Int) : Int { return n / 2 + abs(n) }\n"
    "fun third(n : Int) : Int {\n  return n//3\n}\n"
    + main("putNum(half(a) / third(a) % 4 + mod(a, b) + abs(b / 2)) putNum(v[0])")
)
ADDED_ONCE = ["abs", "div", "half", "main", "mod", "third"]


def test_the_note_that_errors_are_left_out_does_not_pass_for_a_division():
    errors = check(main("putNum(a // 2)\n  " * 51))
    assert len(errors) == 50
    assert all("`div(a, 2)`" in each.help for each in errors)


def test_one_run_adds_each_function_once():
    after = suggested(MANY)
    assert (functions(after), check(after)) == (ADDED_ONCE, [])
    assert prints(after, "54")
    assert fixed(MANY, "certain") == MANY


@pytest.mark.parametrize("seed", range(6))
def test_an_editor_adds_each_function_once_in_any_order(seed):
    rng, text, front_end = random.Random(seed), MANY, LANGUAGE.editor().front_end
    for _ in range(20):
        style = Style(rng.choice(LOCALES), rng.choice(["  ", "\t"]))
        found, _ = checking.check_expecting(
            text, LANGUAGE, Warnings(WARNINGS), RunBudget(0), front_end, style
        )
        if offered := [each.suggestion for each in found if each.suggestion]:
            text = applied(text, rng.choice(offered))
    assert (functions(text), check(text)) == (ADDED_ONCE, [])
    assert prints(text, "54")


@pytest.mark.parametrize(
    ("change", "name"),
    [
        (lambda text: format_source(text, indent="tab"), "div"),
        (lambda text: " ".join(re.sub("//.*", "", text).split()) + "\n", "div"),
        (lambda text: re.sub(r"\bq\b", "c", text.replace("div(", "cociente(")), "cociente"),
    ],
)
def test_an_added_function_is_used_again(change, name):
    earlier, _ = fix(main("putNum(a / b)"), LANGUAGE, unsafe=True, style=Style("es"))
    text = change(earlier) + "fun _f(n : Int) : Int { return n / 2 }\n"
    [error] = check(text, ignore=["all"])
    assert error.help == f"write `{name}(n, 2)`"
    assert suggested(text) == text.replace("n / 2", f"{name}(n, 2)")


def test_a_function_that_was_changed_is_the_writers_own():
    text = suggested(main("putNum(a / b)")).replace("q + 1", "q + 2")
    assert "return div2(n, 2)" in suggested(text + "fun _f(n : Int) : Int { return n / 2 }\n")


@pytest.mark.parametrize(
    ("text", "call"),
    [
        (main("a := a % b") + "fun mod(a : Int, b : Int) : Int { return 0 }", "mod2(a, b)"),
        (main("mod := 7 mod2 := 1 a := a % b"), "mod3(a, b)"),
        (main("a := a % b c := mod(v)"), "mod2(a, b)"),
    ],
)
def test_the_name_is_a_free_one(text, call):
    assert f"a := {call}" in suggested(text)


@pytest.mark.parametrize("locale", LOCALES)
@pytest.mark.parametrize("written", ["a := (a + b) / 2", "a %= b", "a := b ** a", "a := a // 2"])
def test_the_help_shows_what_the_suggestion_writes(written, locale):
    [found] = check(main(written), ignore=["unused-variable"], locale=locale)
    [call] = re.findall("`(.*?)`", found.help)
    assert call in suggested(main(written)).splitlines()[2]


@pytest.mark.parametrize("ending", ["", "\r\n", "\r\n\r\n  ", " // end"])
def test_the_function_goes_at_the_end_with_the_files_line_ends(ending):
    text = "fun main() {\r\n  putNum(abs(1))\r\n}"
    after = suggested(text + ending)
    assert after.startswith(f"{text}{ending.rstrip()}\r\n\r\n// a without")
    assert format_source(after) == after


def test_the_command_follows_the_settings(lint, write):
    write("cucaracha-lint.toml", 'indent = "tab"\nlocale = "es"')
    path = write("a.cuca", "fun main() {\n\tputNum(7 / 2)\n}\n")
    assert "\\tq := 0" in lint("--format", "json", path).out
    assert lint("--fix", "--unsafe-fixes", path)[0] == 0
    after = path.read_text("utf-8")
    assert "// Si b es 0, da 0.\n" in after
    assert format_source(after, indent="tab") == after


def test_the_api_takes_the_style():
    [error] = check("fun main() { putNum(abs(1)) }", locale="es", indent=3)
    [edit] = error.suggestion
    assert "// a sin su signo" in edit.text
    assert "\n   r := a\n" in edit.text
    with pytest.raises(ValueError, match="indent"):
        check("", indent=0)


@pytest.mark.parametrize(("value", "is_loaded"), [("1", False), ("1;", False), ("1 / 2", True)])
def test_it_is_loaded_only_when_needed(value, is_loaded):
    script = "import sys, cucaracha_lint; cucaracha_lint.check(sys.argv[1]); print(*sys.modules)"
    command = [sys.executable, "-c", script, main(f"a := {value}")]
    assert ("arithmetic.functions" in subprocess.check_output(command, text=True)) == is_loaded
