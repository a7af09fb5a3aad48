"""The manual's recipe, in Helix itself."""

import re

import pytest

from cucaracha_lint import check

from . import programs
from .palette import Palette
from .recipes import PROGRAMS, follow_recipe

CAPTURES = {
    "// A @remark": "comment.line",
    "@fun size": "keyword.function",
    "fun @size": "function",
    "(@size : Vec": "variable.parameter",
    "size @: Vec": "punctuation.delimiter",
    "@Vec": "type.builtin",
    "@count := 0": "variable",
    "count @:= 0": "operator",
    "count := @0": "constant.numeric.integer",
    "@while": "keyword.control.repeat",
    "#@size": "variable.parameter",
    "@if flag": "keyword.control.conditional",
    "if @flag": "variable.parameter",
    "@and True": "keyword.operator",
    "@True": "constant.builtin.boolean",
    ":= @size(size": "function",
    ":= size(@size": "variable.parameter",
    "@putNum(7)": "function.builtin",
    "putNum@(7)": "punctuation.bracket",
    "@return": "keyword.control.return",
}
PALETTE = Palette(set(CAPTURES.values()))


@pytest.fixture(scope="module")
def environment(tmp_path_factory):
    home = tmp_path_factory.mktemp("home")
    environment = follow_recipe("Helix", home)
    colours = PALETTE.colours | {"ui.selection": "#ffffff"}
    theme = home / ".config" / "helix" / "themes" / "palette.toml"
    theme.parent.mkdir()
    theme.write_text("".join(f'"{name}" = "{value}"\n' for name, value in colours.items()))
    return environment


@pytest.fixture
def command():
    return ["hx"]


def test_the_capture_names_are_in_helixs_own_queries(environment):
    queries = PROGRAMS.parent.glob("libexec/helix/runtime/queries/*/highlights.scm")
    used = {name for path in queries for name in re.findall(r"@([\w.]+)", path.read_text("utf-8"))}
    assert set(PALETTE.colours) - used == set()


def test_colours(edit):
    editor = edit(programs.EVERY_TOKEN)
    editor.type(":theme palette<Enter>")
    PALETTE.expect(editor, CAPTURES)


def test_a_program_is_indented_as_it_is_typed(edit):
    editor = edit("")
    # Helix closes each bracket by itself, on the line below, so the typist moves past it.
    past = "<Down><End>"
    editor.type(
        f"ifun main() {{<Enter>v := [<Enter>1,<Enter>2{past}<Enter>while v[0] < 3 {{<Enter>"
        f"if v[0] == 1 {{<Enter>putNum(1){past} else {{<Enter>putNum(2){past}<Enter>"
        "v[0] := v[0] + 1<Escape>"
    )
    editor.expect_saved(programs.NESTED.replace(" // {", ""))


@pytest.mark.parametrize("command", [["hx", "--config", "unpaired.toml"]])
def test_a_program_is_indented_as_it_is_typed_with_no_automatic_brackets(edit, write):
    write("unpaired.toml", "editor.auto-pairs = false")
    editor = edit("")
    editor.type("ifun main() {<Enter>x := 1<Enter>if x > 0 {<Enter>putNum(x)<Escape>")
    editor.expect_saved("fun main() {\n  x := 1\n  if x > 0 {\n    putNum(x)\n")


@pytest.mark.parametrize("statement", ["x := 1 +", "v[0] := 1 +", "return 1 +"])
def test_a_continued_line_does_not_shift_the_next(edit, statement):
    editor = edit("")
    editor.type(f"ifun f() {{<Enter>{statement}<Enter>2<Enter>y := 3<Escape>")
    editor.expect_saved(f"fun f() {{\n  {statement}\n  2\n  y := 3\n}}\n")


def test_a_line_is_commented_out_and_back(edit):
    editor = edit(programs.TIDY)
    editor.type("j<C-c>")
    editor.expect_saved(programs.TIDY.replace("x :=", "// x :="))
    editor.type("<C-c>")
    editor.expect_saved(programs.TIDY)


@pytest.mark.parametrize(
    ("keys", "selected"),
    [
        ("jmaf", "fun f(a : Int, b : Int) { f(a + 1, b) }"),
        ("jfamaa", "a : Int,"),
        ("jf+mif", "{ f(a + 1, b) }"),
        ("jf+mia", "a + 1"),
        ("jf+maa", "a + 1,"),
        ("mac", "// A remark."),
    ],
)
def test_text_objects(edit, keys, selected):
    program = "// A remark.\nfun f(a : Int, b : Int) { f(a + 1, b) }\n"
    editor = edit(program)
    editor.type(f"{keys}d")
    editor.expect_saved(program.replace(selected, ""))


def test_a_finding_is_shown_until_it_is_corrected(edit):
    message = next(each.message for each in check(programs.MISSPELT) if each.span.line == 3)
    editor = edit(programs.MISSPELT)
    editor.expect_text("●")
    editor.type("jjfl;")
    editor.expect_text(message)
    editor.type("ia<Escape>")
    editor.expect_text("putNum(total)")
    editor.expect(lambda: "●" in editor.screen(), False)


def test_formatting(edit):
    editor = edit(programs.UNTIDY + "fun f() { y := 1 }\n")
    editor.expect_text("●")
    editor.type(":format<Enter>")
    editor.expect_text("putNum(x)")
    editor.expect_saved(programs.TIDY + "\nfun f() { y := 1 }\n")


def test_tiny_gets_the_server(edit):
    [finding] = [
        each for each in check(programs.UNDECLARED_IN_TINY, language="tiny") if each.span.line == 3
    ]
    editor = edit(programs.UNDECLARED_IN_TINY, "a.tiny")
    editor.type("jj")
    editor.expect_text(finding.message)
