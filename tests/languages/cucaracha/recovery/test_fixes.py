import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cucaracha_lint import check, dump_ast, languages, parse
from cucaracha_lint.core.language.front_end import Round
from cucaracha_lint.core.pipeline.fixing import fix
from cucaracha_lint.languages.cucaracha.front_end import CucarachaFrontEnd
from cucaracha_lint.parsing.errors import syntax_error
from cucaracha_lint.parsing.wording import WRITE
from tests.support.mutation import FOREIGN_TOKENS, OWN_TOKENS, mutate
from tests.support.printing import scattered, tidy
from tests.support.random_programs import random_program
from tests.support.snippets import in_main
from tests.support.student_programs import student_program

randoms = st.randoms(use_true_random=True)

# Each turns Cucaracha into something that means the same in another language.
ACCENTS = (
    (r":=", "="),
    (r"(?<=[\w)\]])$", ";"),
    (r"\bTrue\b", "true"),
    (r"\bputChar\b", "putchar"),
    (r"\b(\w+) := \1 \+ 1(?=;?$)", r"\1++"),
    (r"\b(\w+) := \1 - (\w+)(?=;?$)", r"\1 -= \2"),
    (r"\bfun\b", "def"),
    (r"\) : ", ") -> "),
    (r"(\w+) : Int", r"int \1"),
    # Where the right side indexes or calls, `&&` means something else.
    (r" and (?=[^(\[]*$)", " && "),
    (r"\bwhile\b", "While"),
    (r"^( *)// ", r"\1# "),
    (r" - ", " \u2013 "),
)


def fixed(text):
    return fix(text, languages.DEFAULT)[0]


def syntax_errors(text):
    return sum(each.rule == "syntax-error" for each in check(text))


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("p := p || q && p || q && !p", "p := p or (q and p) or (q and not p)"),
        ("p := p && q || p", "p := p and q or p"),
        ("p := p or q && p", "p := p or (q and p)"),
        ("a := -a * -b", "a := (0 - a) * (0 - b)"),
        ("a := a - -b", "a := a - (0 - b)"),
        ("a -= -b", "a := a - (0 - b)"),
        ("a *= a + b", "a := a * (a + b)"),
        ("pass := 0 pass++", "pass := 0 pass := pass + 1"),
        ("a += a * b;", "a := a + a * b"),
        ("if p { } elif q { } else if p { }", "if p { } else { if q { } else { if p { } } }"),
        ("a\t=\t1 // = ;", "a\t:=\t1 // = ;"),
        ("v[len(v) - 1] = a;", "v[#v - 1] := a"),
        ("p := a < len(v)and q", "p := a < #v and q"),
        ("p := a < #(v)or q", "p := a < #v or q"),
        ("a := #(v)_b := 1", "a := #v _b := 1"),
        ("While #(v) > a { }", "while #v > a { }"),
        ("While #w > a { } # is unknown", "while #w > a { } // is unknown"),
        ("if p { } elif # v > 0 { }", "if p { } else { if # v > 0 { } }"),
        ("a = b // the half", "a := b // the half"),
        ("a := v.size()_b := 1", "a := #v _b := 1"),
    ],
)
def test_a_fix_keeps_the_meaning(written, meant):
    before, after = in_main(written, meant)
    assert fixed(before) == after


@pytest.mark.parametrize(
    "written",
    [
        *("v[f()] += 1", "a := b++", "putNum('7')", "var a := 1", "f(a = 1)", "a /= 2"),
        *("h = a // 2", "h += a // b", "int h = (a + b) // 2", "a <- v[0]//10"),
        *("a = 5 // 5", "h = 123//10", "h = a  //  2", "h = a\t// (b + 1)", "a = 010"),
        *("d = a // 10 % 10", "d = a // 10 ** b", "d = a // -2"),
        *("a := 2 #(v)", "a := a # b", "# a", "a := a -- b", "if a # b { }"),
        *("if a = f() { }", "a -= 1 if p else 2", "print('a', 'b')", "if\u200bp { }"),
    ],
)
def test_a_guess_is_not_applied(written):
    text, _ = in_main(written)
    assert fixed(text) == text


@pytest.mark.parametrize(
    "written",
    [
        "h = a * 2 // 2",
        # C and Python would read these bodies differently.
        *("if (q) a = 2; b = 3;", "if q then a := 2; b := 3;", "if q\n  a := 2\n  b := 3"),
        *("c = 'x'\nprint(c)", "static int n = 0", "int n = 010", "var w : array[1..3] of int"),
        *('print("n=%d", a)', 'printf("%u", a)', "a := v[-a - 1]", "if a != 1 and b { }"),
        "if a != 1 or 2 { }",
        "if a & 1 { }",
        "if a == 0 or b { }",
        *('print(a, end="")', "Escribir a Sin Saltar", 'printf("%s", "a")'),
        "print(v)",
        "print(p)",
        'printf("%5d", a)',
        "if p {\n  int a = 5\n}\nputNum(a)",
        "for (int a = 0; a < 3; a++) { }\nputNum(a)",
        "for i in range(0, 9, b) { }",
        "switch (a) { case 1: b := 1 case 2: b := 2 }",
        "número := 1 numero := 2",
        "putNum((a + b * 2)",
    ],
)
def test_where_the_meaning_could_change_nothing_is_suggested(written):
    text, _ = in_main(written)
    assert not any(each.suggestion for each in check(text, ignore=["all"]))


def test_what_may_be_a_comment_is_not_corrected_as_code():
    text, _ = in_main("if p { }  # if !(a <= b) {")
    assert "# if !(a <= b) {" in fix(text, languages.DEFAULT, unsafe=True)[0]


@pytest.mark.parametrize(
    "text",
    [
        "fun f() : Int ",
        "procedure f a, b) {",
        "fun main() {\n  while\n  putChar(10)\n",
        'fun f() { }\n"a", b',
    ],
)
def test_suggestions_end_on_a_text_that_is_cut_short(text):
    assert fix(text, languages.DEFAULT, unsafe=True)[1] < 5


@pytest.mark.parametrize(
    ("written", "meant"),
    [
        ("if (q) a = 2; else a = 3;", "if (q) { a := 2 } else { a := 3 }"),
        ("while (a < 3) a++;\nputNum(a);", "while (a < 3) { a := a + 1 }\nputNum(a)"),
        ("if q: a = 2; b = 3", "if q { a := 2 b := 3 }"),
    ],
)
def test_a_fix_keeps_what_a_later_suggestion_needs_to_know(written, meant):
    before, after = in_main(written, meant)
    assert fix(fixed(before), languages.DEFAULT, unsafe=True)[0] == after


@pytest.mark.parametrize(
    ("written", "rule"),
    [
        ("if p or q and q:\n  a = 2", "syntax-error"),
        ("if p OR q AND q { }", "syntax-error"),
        ("if p or q and q { a = 2 }", "mixed-and-or"),
    ],
)
def test_a_foreign_grouping_is_left_for_its_writer_to_settle(written, rule):
    text, _ = fix(in_main(written)[0], languages.DEFAULT, unsafe=True, warnings={"mixed-and-or"})
    assert "if p or q and q" in text.lower()
    assert rule in {each.rule for each in check(text)}


def test_the_fix_that_a_report_offers_keeps_words_apart_too():
    [error] = check(in_main("p := a < len(v)and q")[0], ignore=["all"])
    assert [edit.text for edit in error.fix] == ["#v "]


def test_indentation_pasted_from_a_pdf_is_one_error():
    text, after = in_main("\xa0" * 8 + "a := 1", " " * 8 + "a := 1")
    assert (syntax_errors(text), fixed(text)) == (1, after)


def test_more_fixes_than_errors_shown():
    text, after = in_main("a = 1;\n" * 300, "a := 1\n" * 300)
    assert fixed(text) == after


@given(randoms)
def test_a_file_without_findings_is_untouched(rng):
    text = scattered(random_program(rng), rng)
    assert fix(text, languages.DEFAULT) == (text, 0)


@settings(max_examples=200)
@given(randoms, st.sampled_from(["\n", "\r\n", "\r"]))
def test_an_accent_is_fixed_back_to_the_same_program(rng, line_end):
    text = original = student_program(rng, 30)
    for pattern, foreign in rng.sample(ACCENTS, rng.randint(1, len(ACCENTS))):
        text = re.sub(pattern, foreign, text, flags=re.MULTILINE)
    assert dump_ast(parse(fixed(text.replace("\n", line_end)))) == dump_ast(parse(original))


@settings(max_examples=600)
@given(randoms, st.integers(1, 2))
def test_fixes_converge_and_add_no_syntax_error(rng, mutations):
    text = tidy(random_program(rng, 3))
    for _ in range(mutations):
        text = mutate(text, rng, FOREIGN_TOKENS * 3 + OWN_TOKENS)
    once = fixed(text)
    assert fixed(once) == once
    assert syntax_errors(once) <= syntax_errors(text)


def test_rounds_that_gain_nothing_are_dropped(monkeypatch):
    """This front end's suggestion adds a line, and mends nothing."""

    def check_for_fixes(_, text, fixing):
        error = syntax_error(0, 1, WRITE(form="x"), suggestion=[(0, 0, "more\n")])
        semicolon = [syntax_error(0, 1, WRITE(form=""), fix=[(len(text) - 1, len(text), "")])]
        return Round([error, *semicolon] if text.endswith(";") else [error], False)

    monkeypatch.setattr(CucarachaFrontEnd, "check_for_fixes", check_for_fixes)
    assert fix("x;", languages.DEFAULT, unsafe=True) == ("x", 1)
