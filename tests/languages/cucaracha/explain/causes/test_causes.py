"""An ordinary slip is one error, whose help names its cause."""

import os
import subprocess
import sys
from typing import NamedTuple

import pytest

from benchmarks.causes import TARGET, measure
from cucaracha_lint import check, languages
from cucaracha_lint.core.messages.phrases import LOCALES
from cucaracha_lint.core.pipeline.fixing import fix
from tests.support.samples import CLEAN, found


class Slip(NamedTuple):
    """In the program, `«typed|meant»` is the slip."""

    program: str
    rule: str
    help: str

    def text(self, side):
        text = self.program
        while "«" in text:
            before, _, rest = text.partition("«")
            both, _, after = rest.partition("»")
            text = before + both.split("|")[side] + after
        return text


SUM = "i := 0 s := 0 while i < #v { s := s + v[i] i := i + 1 }"
SLIPS = {
    "first value": Slip(
        "fun f(n : Int) : Bool {\n  seen := «0|False»\n  if n > 0 and not seen { seen := True }\n"
        "  return seen\n}\nfun main() { if f(1) { putNum(1) } }",
        "operand-type",
        "start it as `False`",
    ),
    "result type": Slip(
        "fun even(n : Int) : «Int|Bool» { return n == 2 }\n"
        "fun main() { if even(1) { putNum(1) } p := even(2) if not p { putNum(2) } }",
        "return-type",
        "declare it `: Bool`",
    ),
    "needless result": Slip(
        "fun show(n : Int)« : Int|» { putNum(n) }\nfun main() { show(1) show(2) }",
        "missing-return",
        "remove `: Int`",
    ),
    "parameter type": Slip(
        f"fun sum(v : «Int|Vec») : Int {{ {SUM} return s }}\nfun main() {{ putNum(sum([1])) }}",
        "not-a-vector",
        "declare it `v : Vec`",
    ),
    "variable of main": Slip(
        "fun over(n : Int«|, limit : Int») : Bool { return n > limit }\n"
        "fun main() { limit := 3 if over(4«|, limit») { putNum(1) } }",
        "undefined-variable",
        "each function has its own variables; pass `limit` from `main`",
    ),
    "forgotten parameter": Slip(
        "fun add(«|a : Int, »v : Vec) { putNum(a + #v) }\nfun main() { add(1, [2]) }",
        "undefined-variable",
        "`fun add(a : Int, v : Vec)`",
    ),
    "renamed parameter": Slip(
        "fun last(data : Vec) : Int { return «v|data»[#data - 1] }\n"
        "fun main() { putNum(last([1])) }",
        "undefined-variable",
        "`data`, the only Vec in `last`",
    ),
    "the caller's name": Slip(
        "fun f(a : Int, b : Int) { putNum(a * b + «y|b») }\nfun main() { y := 2 f(1, y) }",
        "undefined-variable",
        "the caller's `y` is called `b`",
    ),
    "unread variable": Slip(
        "fun main() { suma := 3 putNum(«total|suma») }", "undefined-variable", "never read"
    ),
    "misspelt assignment": Slip(
        "fun main() { «totl|total» := 0 total := total + 1 putNum(total) }",
        "undefined-variable",
        "did you mean `total` there?",
    ),
    "renamed function": Slip(
        "fun findMin(v : Vec) : Int { return v[0] }\n"
        "fun main() { putNum(«findMinimum|findMin»([1])) }",
        "undefined-function",
        "`findMin`, which is never called",
    ),
    "copied function": Slip(
        "fun twice(n : Int) : Int { return n * 2 }\n"
        "fun «twice|thrice»(n : Int) : Int { return n * 3 }\n"
        "fun main() { putNum(twice(1) + thrice(1)) }",
        "duplicate-function",
        "`thrice` is called but not defined",
    ),
    "dropped result": Slip(
        "fun f(n : Int) : Int {\n  if n < 1 { r := 0 } else { «|r := »f(n - 1) }\n  return r\n}\n"
        "fun main() { putNum(f(2)) }",
        "discarded-result",
        "`r := f(...)`",
    ),
    "lost target": Slip(
        "fun f() : Int { return 1 }\nfun main() { «|mid := »f() putNum(mid) }",
        "discarded-result",
        "`mid := f(...)`",
    ),
    "order": Slip(
        "fun f(v : Vec, i : Int, j : Int) { putNum(v[i + j]) }\n"
        "fun main() { w := [1] f(«0, 1 - 1, w|w, 0, 1 - 1») }",
        "argument-type",
        "write `f(w, 0, 1 - 1)`",
    ),
    "missing vector": Slip(
        "fun f(v : Vec, i : Int) { if i < #v { f(«|v, »i + 1) } }\nfun main() { f([1], 0) }",
        "argument-count",
        "write `f(v, i + 1)`",
    ),
    "flags": Slip(
        f"fun main() {{ v := [{'«False|0», ' * 9}«False|0»] v[0] := «True|1» putNum(v[0]) }}",
        "element-type",
        "write `0` for `False`",
    ),
    "forgotten return": Slip(
        f"fun sum(v : Vec) : Int {{\n  {SUM} // all«|\n  return s»\n}}\n"
        "fun main() { putNum(sum([1])) }",
        "missing-return",
        "end the function with `return s`",
    ),
    "forgotten length": Slip(
        "fun main() { v := [1] i := 0 while i < «|#»v { putNum(v[i]) i := i + 1 } }",
        "operand-type",
        "write `#v`",
    ),
}


def suggested(text):
    return fix(text, languages.DEFAULT, unsafe=True)[0]


@pytest.mark.parametrize("name", SLIPS)
def test_one_error_with_no_warning_whose_suggestion_is_what_was_meant(name):
    slip = SLIPS[name]
    [error] = check(slip.text(0))
    assert (error.rule, slip.help in error.help) == (slip.rule, True), error.help
    assert fix(slip.text(0), languages.DEFAULT)[1] == 0
    assert suggested(slip.text(0)) == slip.text(1)
    assert check(slip.text(1)) == []


@pytest.mark.parametrize("locale", LOCALES)
@pytest.mark.parametrize("name", SLIPS)
def test_the_code_in_the_help_is_the_programs(name, locale):
    [error] = check(SLIPS[name].text(0), locale=locale)
    texts = SLIPS[name].text(0) + SLIPS[name].text(1)
    assert all(code.removesuffix("...)") in texts for code in error.help.split("`")[1::2])


def test_the_other_errors_are_notes_and_can_still_be_expected():
    text = SLIPS["first value"].text(0)
    [error] = check(text)
    assert [note.span.line for note in error.notes] == [2, 3, 4]
    assert found(f"{text}\n// cucaracha-lint: expect-file[operand-type, return-type]") == []


def errors_in(text):
    return [
        (each.rule, each.message, each.help, len(each.notes))
        for each in check(text, run_steps=0)
        if each.severity == "error"
    ]


COMMENTS = "// Some words about the program, which do not change it.\n" * 1000
HELPERS = "".join(f"fun help{n}(a : Int) : Int {{ return a + {n} }}\n" for n in range(1000))
CALLS = "".join(f"putNum(help{n}(1)) " for n in range(1000))
PADDINGS = {
    "comments above": lambda text: COMMENTS + text,
    "comments inside": lambda text: text.replace("{", "{\n" + COMMENTS),
    "functions": lambda text: (
        HELPERS + text.replace("fun main() {", f"fun all() {{ {CALLS} }}\nfun main() {{ all()")
    ),
}


@pytest.mark.parametrize("padding", PADDINGS)
@pytest.mark.parametrize("name", SLIPS)
def test_comments_and_functions_with_no_error_change_no_error(name, padding):
    text = SLIPS[name].text(0)
    assert errors_in(PADDINGS[padding](text)) == errors_in(text)


@pytest.mark.parametrize(("uses", "errors"), [(1000, 1), (1001, 1001)])
def test_no_cause_is_sought_among_more_than_a_thousand_errors(uses, errors):
    text = "fun main() { seen := 0\n" + "seen := True\n" * uses + "}"
    assert len(errors_in(text)) == errors


def test_a_header_stays_if_a_caller_with_no_error_needs_it():
    text = "fun f() : Int { return 1 < 2 }\nfun g() { if f() { } }\nfun main() { g() putNum(f()) }"
    assert [each.rule for each in check(text)] == ["return-type", "condition-type"]


HANOI = """fun mover(n : Int, desde : Int, hasta : Int, libre : Int) {
  if n > 0 { mover(n - 1, desde, libre, hasta) putNum(n) mover(n - 1, libre, hasta) }
}
fun main() { mover(3, 1, 3, 2) }"""


@pytest.mark.parametrize(
    ("text", "parameters"),
    [
        (HANOI, "`n`, `desde`, `hasta` and `libre`"),
        ("fun f(n : Int) { if n > 0 { f() } }\nfun main() { f(1) }", "for `n`"),
        (
            "fun f(a : Vec, b : Vec) { a[0] := #b }\nfun main() { a := [1] c := a f(c) }",
            "`a` and `b`",
        ),
    ],
)
def test_where_several_arguments_would_fit_the_help_names_the_parameters(text, parameters):
    [error] = check(text, ignore=["all"])
    assert (error.help.endswith(parameters), error.suggestion) == (True, ()), error.help


def test_a_recursive_call_is_not_made_to_pass_its_own_parameters():
    text = (
        "fun f(v : Vec, a : Int, b : Int) { if a > b { f(b, a, v) } }\nfun main() { f([], 2, 1) }"
    )
    assert suggested(text) == text


def test_a_tie_names_both_and_edits_nothing():
    [error] = check("fun f(a : Int, b : Int) { putNum(c) }\nfun main() { f(1, 2) }")
    assert ("`a`" in error.help, "`b`" in error.help, error.suggestion) == (True, True, ())


@pytest.mark.parametrize(
    "text",
    [
        "fun maximo(a : Int) : Int { return a }\nfun main() { putNum(maximo(1) + minimo(1)) }",
        "fun maximo(a : Int) : Int { return a }\nfun main() { putNum(minimo(1)) }",
        "fun esPar(n : Int) : Bool { return n == 2 }\nfun main() { if esPar(1) or esImpar(1) { } }",
        "fun main() { nota1 := 1 nota2 := 2 putNum(nota1 + nota2 + nota3) }",
        "fun twice(n : Int) : Int { return n * 2 }\nfun main() { x := 1 twice(x) putNum(x) }",
        "fun count() { n := n + 1 }\nfun main() { n := 0 count() putNum(n) }",
    ],
)
def test_a_name_that_may_not_be_written_yet_gets_no_edit(text):
    assert suggested(text) == text


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("p := Verdadero f(2)", "p := True _ok := f(2)"),
        ("f(2) p := Verdadero", "_ok := f(2) p := True"),
        ("f(2) p := true", "_ok := f(2) p := True"),
        ("found := True f(2) p := fuond", "found := True _ok := f(2) p := found"),
        ("p := other f(2)", "p := other _ok := f(2)"),
    ],
)
def test_a_dropped_result_is_not_given_to_a_name_that_is_another_slip(written, meant):
    frame = "fun f(n : Int) : Bool { putNum(n) return n > 1 }\nfun main() { %s if p { } }"
    assert suggested(frame % written) == frame % meant


def test_a_duplicate_is_fixed_though_its_body_is_not_checked_yet():
    text = "fun f() { }\nfun f() { x = 1 putNum(x) }\nfun main() { f() }\n"
    assert suggested(text) == text.replace("=", ":=")


def test_a_valid_program_loads_none_of_it(write):
    script = "import sys, cucaracha_lint; cucaracha_lint.check(sys.argv[1]); print(*sys.modules)"
    done = subprocess.run([sys.executable, "-c", script, CLEAN], capture_output=True, check=True)
    assert b"front_end" in done.stdout
    assert b"causes" not in done.stdout


def test_planted_slips_give_one_error():
    results = [is_good for _, _, is_good in measure(rounds=1)]
    assert sum(results) >= TARGET * len(results) > 0


@pytest.mark.parametrize(
    ("program", "advice"),
    [
        (
            "fun f(n : Int) : Int { while n < 9 { n := n + 1 return n } }"
            "fun main() { putNum(f(1)) }",
            "move it below the brace",
        ),
        ("fun main() { n := 3 putNum(n (n + 1)) }", "put `*` before"),
        ("fun main() { putNum(1 < 2) }", "test it with `if`"),
    ],
)
def test_a_slip_with_no_sure_edit_gets_help_alone(program, advice):
    [error] = check(program)
    assert advice in error.help
    assert not error.suggestion


@pytest.mark.parametrize("seed", range(6))
def test_a_syntax_error_is_never_folded_into_another(seed):
    text = "fun change(a : Int) : Int { return a } fun main() { putNum(\\u00f1(1)) }"
    script = f"import cucaracha_lint; print(cucaracha_lint.check('{text}')[0].rule)"
    # The order of a set of strings depends on this seed.
    environment = {**os.environ, "PYTHONHASHSEED": str(seed)}
    done = subprocess.run([sys.executable, "-c", script], env=environment, capture_output=True)
    assert done.stdout.strip() == b"syntax-error"
