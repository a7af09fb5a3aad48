"""`expect` comments, in every mode."""

import json

import pytest

from cucaracha_lint import check
from tests.support.samples import FIXABLE, FIXED, found

EXPECT = "// cucaracha-lint: expect"
UNMET = "unmet-expectation"


def program(*lines):
    return "fun main() {\n" + "".join(f"  {line}\n" for line in lines) + "}\n"


def rules(text, **options):
    return [rule for _, _, rule in found(text, **options)]


@pytest.mark.parametrize(
    "text",
    [
        program(f"putNum(True) {EXPECT}[argument-type]"),
        program(f"{EXPECT}[argument-type]", "", "// why", "putNum(", "True)"),
        program(f"putNum(-2) {EXPECT}[syntax-error]"),
        program(f"putChar(300) {EXPECT}[char-out-of-range]"),
        program(f"putNum(1 + True) f() {EXPECT}[operand-type, undefined-function]"),
        program(f"if True {{ }} {EXPECT}[constant-condition]"),
        program(f"x := 1 {EXPECT}[unused-variable] // cucaracha-lint: ignore[unused-variable]"),
        f"{EXPECT}-file[missing-main]\n",
        f"fun main() {{\n{EXPECT}-file[syntax-error]",
        program(f"putNum(True) {EXPECT}[argument-type]").replace("\n", "\r\n"),
    ],
)
def test_an_expected_finding_is_not_reported(text):
    assert found(text) == []


def test_an_expected_warning_is_looked_for_even_if_ignored_but_only_there():
    text = program(f"x := 1 {EXPECT}[unused-variable]", "y := 1")
    assert found(text, ignore=["unused-variable"]) == []
    assert found(text) == [(3, 3, "unused-variable")]


def test_any_other_error_still_fails():
    text = program(f"putNum(True) f() {EXPECT}[argument-type]", "putNum(True)")
    assert found(text) == [(2, 16, "undefined-function"), (3, 10, "argument-type")]


@pytest.mark.parametrize(
    ("comment", "message"),
    [
        ("[operand-type]", "expects `operand-type`, which does not occur here"),
        ("-file[long-run]", "expects `long-run`, which does not occur in this file"),
        ("[operand-tipe]", "no rule called `operand-tipe`"),
        ("[all]", "names no rule"),
        ("[]", "names no rule"),
        (" operand-type", "names no rule"),
        ("s[operand-type]", "names no rule"),
        ("[operand-type", "names no rule"),
    ],
)
def test_a_comment_that_is_not_true_is_an_error(comment, message):
    [unmet] = check(program(f"putNum(1) {EXPECT}{comment}"))
    assert (unmet.rule, unmet.severity) == (UNMET, "error")
    assert message in unmet.message


def test_a_finding_on_another_line_is_pointed_out():
    unmet, _ = check(program(f"putNum(1) {EXPECT}[argument-type]", "putNum(True)"))
    assert [note.span.line for note in unmet.notes] == [3]
    assert "expect-file[argument-type]" in unmet.help


def test_no_comment_silences_an_unmet_expectation_or_a_refusal():
    assert rules(program(f"putNum(1) {EXPECT}[long-run, {UNMET}]")) == [UNMET, UNMET]
    assert rules(f"\0 {EXPECT}-file[input-limit]") == ["input-limit"]


def test_what_only_a_run_finds_is_not_unmet_without_one():
    text = program("i := 1", f"while i > 0 {{ i := i + 1 }} {EXPECT}-file[long-run]")
    assert UNMET not in rules(text, run_steps=0)


def test_ignoring_an_error_points_to_expect():
    _, comment = check(program("putNum(True) // cucaracha-lint: ignore[argument-type]"))
    assert "write `expect[argument-type]`" in comment.help


def test_tiny_has_them_though_it_has_no_comments(lint, write):
    assert found(f"num a && a = 1 + {EXPECT}-file[syntax-error]", language="tiny") == []
    valid = f"num a &&\n{EXPECT}[undeclared-variable]\na = a + b\n"
    assert found(valid, language="tiny") == []
    assert rules(valid.replace("+ b", "+ 1"), language="tiny") == [UNMET]
    assert "syntax-error" in rules("num a && a = a // a comment", language="tiny")
    for dump in ("--dump-ast", "--dump-tokens"):
        assert lint(dump, write("a.tiny", valid)).status == 0


def test_run_and_the_dumps_answer_as_a_compiler_would(lint, write):
    path = write("a.cuca", program(f"putNum(-2) {EXPECT}[syntax-error]"))
    for mode in ("--run", "--dump-ast"):
        status, out, err = lint(mode, path)
        assert (status, out, "[syntax-error]" in err) == (1, b"", True)
    write("a.cuca", program(f"putNum(2) {EXPECT}[syntax-error]"))
    assert lint("--run", path)[:2] == (0, b"2")


@pytest.mark.parametrize("mode", [["--fix"], ["--fix", "--unsafe-fixes"], ["--diff"]])
def test_fixing_leaves_tests_alone_and_says_so(lint, write, mode):
    commented = f"{EXPECT}-file[syntax-error]\n{FIXABLE}"
    tests = {write("a.cuca", commented): commented, write("b.cuca", FIXABLE): FIXABLE}
    write("b.expected", "1")
    result = lint(*mode)
    assert {path: path.read_text() for path in tests} == tests
    assert "2 programs were not fixed, since they are tests." in result.err
    assert "+" not in result.out.replace("`", "").split("b.cuca:")[0]
    plain = write("c.cuca", FIXABLE)
    lint(*mode)
    assert plain.read_text() == (FIXABLE if "--diff" in mode else FIXED)


def test_a_test_that_is_piped_in_comes_out_whole(lint):
    text = f"{EXPECT}-file[syntax-error]\n{FIXABLE}".encode()
    assert lint("--fix", "-", stdin=text)[:2] == (0, text)


def test_no_fix_is_offered_for_a_test(lint, write):
    write("a.cuca", FIXABLE)
    write("a.expected", "1")
    result = lint("--format=json")
    assert [each["fix"] for each in json.loads(result.out)["diagnostics"]] == [[], []]


def test_the_formatter_passes_over_an_expected_syntax_error(lint, write):
    text = f"fun main() {{\nputNum(-2) {EXPECT}[syntax-error]\n}}\n"
    path = write("a.cuca", text)
    assert lint("--reformat") == (0, b"", "Left 1 file unchanged.\n")
    assert path.read_text() == text
    write("a.cuca", f"{text}fun f(\n")
    assert lint("--reformat").status == 1
