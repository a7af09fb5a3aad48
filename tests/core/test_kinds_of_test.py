"""Every mode has the same idea of what a test is."""

import pytest

from cucaracha_lint import check, dump_ast, parse
from tests.support.samples import CLEAN, posix_only

CRAMPED = "fun f(){x:=0 < 1and 2 while True{}}"


@pytest.fixture
def parser_test(write):
    write("a.expected", dump_ast(parse(CRAMPED)))
    return write("a.cuca", CRAMPED)


@pytest.mark.parametrize("mode", ["--strict", "--fix", "--reformat", "--fix --reformat", "--test"])
def test_a_parsers_test_passes_unchanged(lint, parser_test, mode):
    status, out, err = lint(*mode.split())
    assert (status, out, parser_test.read_text()) == (0, b"", CRAMPED)
    assert ("1 parser test keeps its layout" in err) == ("--reformat" in mode)


def test_as_a_filter_too(lint, parser_test):
    result = lint("--reformat", "--stdin-filename=a.cuca", stdin=CRAMPED.encode())
    assert result == (0, CRAMPED.encode(), "")


def test_it_must_still_parse(lint, write, parser_test):
    write("a.cuca", CRAMPED.replace(":=", "="))
    assert lint().out.count("[syntax-error]") == lint().out.count(": error:") == 1


def test_a_test_of_output_must_be_well_typed_and_is_formatted(lint, write, parser_test):
    write("a.expected", "")
    assert (lint().status, lint("--reformat").status) == (1, 0)
    assert "1 and 2" in parser_test.read_text()


@posix_only
def test_a_link_makes_its_target_a_test(lint, write):
    program = write("a/a.cuca", CRAMPED)
    write("b/a.expected", dump_ast(parse(CRAMPED))).with_suffix(".cuca").symlink_to(program)
    assert (lint("--reformat").status, program.read_text()) == (0, CRAMPED)


@pytest.mark.parametrize(
    "comment",
    [
        "cucaracha-lint expect[argument-type]",
        "cucaracha_lint: expect[argument-type]",
        "cucaracha-lint: Expect[argument-type]",
        "cucaracha-lint: except[argument-type]",
        "cucaracha-lint; expects(argument_type)",
        "cucaracha: expect-file[argument-type]",
        "expect[argument-type]",
        "expected: argument-type, since True is no number",
        "espera[argument-type]",
        "cucaracha-lint: expcet[argument-type]",
        "cucaracha-lint: allow[argument-type]",
        "cucaracha-lint: [argument-type]",
    ],
)
def test_a_misspelt_expect_comment_is_told_the_form_that_works(comment):
    [error, near_miss] = check(f"fun main() {{ putNum(True) }} // {comment}")
    assert (error.rule, near_miss.severity) == ("argument-type", "warning")
    assert check(f"fun main() {{ putNum(True) }} // {near_miss.help.split('`')[1]}") == []


@pytest.mark.parametrize(
    "comment", ["cucaracha-lint format-off", "cucaracha-lint: format off", "format-off", "fmt: off"]
)
def test_a_misspelt_switch_is_reported_and_costs_no_layout(lint, write, comment):
    text = f"// {comment}\nfun main(){{ }}"
    path = write("a.cuca", text)
    for mode in ([], ["--reformat"]):
        result = lint(*mode)
        assert result.status == 0
        assert (result.out + result.err).count("write `cucaracha-lint: format-off`") == 1
    assert path.read_text() == text


@pytest.mark.parametrize(
    "comment",
    [
        "expected: 3",
        "expect[0] is 1",
        "except v[0]",
        "espera un entero",
        "format on one line",
        "example: operand-type",
        "cucaracha-lint explains",
    ],
)
def test_prose_is_no_near_miss(comment):
    assert check(f"{CLEAN}// {comment}") == []
