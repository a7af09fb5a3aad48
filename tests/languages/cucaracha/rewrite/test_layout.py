import pytest

from cucaracha_lint.core.text.edits import applied
from cucaracha_lint.languages.cucaracha.rewrite.layout import Layout, respell


def replaced(text, old, lines):
    start = text.index(old)
    return applied(text, Layout(text, "  ").replace(start, start + len(old), lines))


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_new_lines_take_the_files_margin_and_line_ends(line_end):
    before = "if p {\n\told()\n}\n".replace("\n", line_end)
    after = "if p {\n\ta()\n\n\tb()\n}\n".replace("\n", line_end)
    assert replaced(before, "old()", ["a()", "", "b()"]) == after


def test_lines_after_an_open_brace_are_indented():
    assert replaced("if p { old() }", "old()", ["a()", "b()"]) == "if p { a()\n  b() }"


def test_a_comment_that_the_new_lines_lack_goes_above_them():
    old = "old(1, // lost\n2, // kept\n3)"
    assert replaced(f"{old}\n", old, ["a() // kept"]) == "// lost\na() // kept\n"


def test_a_new_comment_swallows_no_code():
    assert replaced("old() b()", "old()", ["a() // why"]) == "a() // why\n b()"


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("a()\n  old()\nb()", "a()\nb()"),
        ("a() old()\nb()", "a()\nb()"),
        ("  old() // why\n", "  // why\n"),
    ],
)
def test_a_deletion_leaves_no_gap(before, after):
    assert replaced(before, "old()", []) == after


def test_moved_lines_keep_their_nesting():
    text = "    a()\n    if p {\n      b()\n    }\n"
    layout = Layout(text, "\t")
    lines = layout.lines(text.index("a"), len(text))
    assert lines == ["a()", "if p {", "  b()", "}"]
    assert layout.block("if q", ["a()", ""], ["b()"]) == [
        "if q {",
        "\ta()",
        "",
        "} else {",
        "\tb()",
        "}",
    ]


@pytest.mark.parametrize(
    ("text", "spaced", "after"),
    [("p&&q", False, "p and q"), ("(p)&&q", False, "(p)and q"), ("(p)&&q", True, "(p) and q")],
)
def test_a_respelt_word_keeps_clear_of_its_neighbours(text, spaced, after):
    start = text.index("&&")
    assert applied(text, [respell(text, start, start + 2, "and", spaced=spaced)]) == after
