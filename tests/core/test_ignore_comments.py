"""What an ignore comment covers, and what was only meant to be one."""

import pytest

from cucaracha_lint import check
from tests.support.samples import found

IGNORE = "// cucaracha-lint: ignore[integer-too-large]"
BIG = "3000000000"


def in_main(body):
    return f"fun main() {{\n{body}\n}}\n"


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("code", "lines"),
    [
        ("\n  \n// Why.\n\nputNum(@)", []),
        ("putNum(\n1 +\n@\n)", []),
        ("x\n:= 1\n+ @\nputNum(x + @)", [6]),
        ("v := [\n1,\n// A row.\n@]\nputNum(#v)", []),
        ("if 1 > 0\nand\n@ > 0 {\nputNum(@)\n}", [6]),
        ("while 0 >\n@ { putNum(@) }", [4]),
        ("putNum(1 +\n@) putNum(@)", [4]),
        ("putNum(@) putNum(@)\nputNum(@)", [4]),
        (f"putNum(@ +\n{IGNORE}\n@ +\n@)", []),
    ],
)
def test_a_comment_alone_covers_the_head_of_the_next_statement(code, lines, line_end):
    text = in_main(f"{IGNORE}\n{code}").replace("@", BIG).replace("\n", line_end)
    assert [(line, rule) for line, _, rule in found(text)] == [
        (line, "integer-too-large") for line in lines
    ]


def test_it_covers_a_functions_header():
    text = "// cucaracha-lint: ignore[duplicate-parameter]\n\nfun f(a : Int,\n  a : Int) { }\n"
    assert found(text + in_main("f(1, 2)")) == []


def test_inside_a_statement_it_covers_one_line():
    text = in_main(f"v := [\n{IGNORE}\n{BIG},\n{BIG}]\nputNum(#v)")
    assert found(text) == [(5, 1, "integer-too-large")]


@pytest.mark.parametrize("tail", ["", "\n", "\n\n// More.\n"])
def test_at_the_end_of_the_file_it_covers_nothing(tail):
    assert found(in_main("") + IGNORE + tail) == [(4, 27, "unused-suppression")]


@pytest.mark.parametrize(
    "comment",
    [
        "cucaracha_lint: ignore[unused-variable]",
        "cucaracha-lint ignore[unused-variable]",
        "Cucaracha-Lint: IGNORE[unused-variable]",
        "cucarachalint:ignore(unused_variable)",
        "cucaracha: ignore[unused-variable]",
        "cucarcha-lint: ignorar[unused-variable]",
        "lint: disable=unused-variable",
        "ignore[unused-variable]",
    ],
)
def test_a_near_miss_is_told_the_form_that_works(comment):
    [unused, near_miss] = check(in_main(f"x := 1 // {comment}"))
    assert (unused.rule, near_miss.rule) == ("unused-variable", "unused-suppression")
    assert check(in_main(f"x := 1 // {near_miss.help.split('`')[1]}")) == []


def test_a_near_miss_is_not_told_to_keep_its_last_comma():
    [_, near_miss] = check(in_main("x := 1 // cucaracha-lint ignore[unused-variable, ]"))
    assert near_miss.help == "write `cucaracha-lint: ignore[unused-variable]`"


@pytest.mark.parametrize(
    "comment",
    [
        "cucaracha-lint ignores this",
        "Cucaracha ignora los espacios",
        "ignore all of the zeros",
        "ignore v[0]",
        "ignorar[i] es 1 si no cuenta",
        "ignore",
    ],
)
def test_prose_is_no_near_miss(comment):
    assert check(in_main(f"putNum(1) // {comment}")) == []


def test_a_line_of_open_brackets_gets_one_warning():
    text = in_main("// cucaracha-lint: ignore[ " * 10_000)
    assert found(text) == [(2, 1, "unused-suppression")]
