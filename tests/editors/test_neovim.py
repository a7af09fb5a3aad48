"""The manual's recipe, in Neovim itself."""

import pytest

from cucaracha_lint import check, format_source
from tests.support.samples import REALISTIC

from . import programs
from .palette import Palette
from .recipes import PROGRAMS, follow_recipe

CAPTURES = {
    "@// A remark": "comment",
    "@fun size": "keyword.function",
    "fun @size": "function",
    "(@size : Vec": "variable.parameter",
    "size @: Vec": "punctuation.delimiter",
    "@Vec": "type.builtin",
    "@count := 0": "variable",
    "count @:= 0": "operator",
    "count := @0": "number",
    "@while": "keyword.repeat",
    "@if flag": "keyword.conditional",
    "@and True": "keyword.operator",
    "@True": "boolean",
    ":= @size(size": "function.call",
    "@putNum(7)": "function.builtin",
    "putNum@(7)": "punctuation.bracket",
    "@return": "keyword.return",
}
PALETTE = Palette(set(CAPTURES.values()))

CONTINUED = """\
fun sum(
  a : Int,
  b : Int
) : Int {
  return a +
    // The other one.
    b
}

fun main() {
  if sum(
    1,
    2 +
    3
  ) > 0 and
    True {
    x := 1
      + 2
    putNum(x)
  }
}
"""


@pytest.fixture(scope="module")
def environment(tmp_path_factory):
    return follow_recipe("Neovim", tmp_path_factory.mktemp("home"))


@pytest.fixture
def command():
    # No swap file: each test ends the editor by closing its terminal.
    return ["nvim", "-n"]


def colour(editor, group, value):
    editor.type(f":highlight {group} guifg={value}<Enter>")


def with_server(edit, program):
    """Opens the program, and waits until the server has seen a fault come and go."""
    editor = edit(program)
    editor.type("O?<Escape>")
    editor.expect_text("■")
    editor.type("u")
    editor.expect(lambda: "■" in editor.screen(), False)
    return editor


def test_the_capture_names_are_in_neovims_manual(environment):
    manual = (PROGRAMS.parent / "share/nvim/runtime/doc/treesitter.txt").read_text("utf-8")
    assert [name for name in PALETTE.colours if f"@{name}" not in manual.split()] == []


def test_colours_stay_once_the_server_has_answered(edit):
    editor = with_server(edit, programs.EVERY_TOKEN)
    editor.type(":set termguicolors<Enter>")
    for name, value in PALETTE.colours.items():
        colour(editor, f"@{name}", value)
    PALETTE.expect(editor, CAPTURES)


@pytest.mark.parametrize("program", [programs.NESTED, programs.EVERY_TOKEN])
def test_a_program_is_indented_as_it_is_typed(edit, program):
    editor = edit("")
    editor.type("i" + programs.without_indentation(program).strip().replace("\n", "<Enter>"))
    editor.type("<Escape>")
    editor.expect_saved(program)


def test_an_unclosed_function_does_not_indent_the_next(edit):
    editor = edit("fun f() {\nif True {\nfun main() {\nputNum(1)\n}\n")
    editor.type("gg=G")
    editor.expect_saved("fun f() {\n  if True {\nfun main() {\n  putNum(1)\n}\n")


def test_indenting_agrees_with_the_formatter(edit):
    texts = [CONTINUED, *(path.read_text("utf-8") for path in REALISTIC)]
    formatted = "".join(map(format_source, texts))
    editor = edit(programs.without_indentation(formatted))
    editor.type(":silent normal gg=G<Enter>")
    editor.expect_saved(formatted)


def test_tab_is_two_spaces(edit):
    editor = edit("")
    editor.type("i<Tab>x<Escape>")
    editor.expect_saved("  x\n")


def test_a_line_is_commented_out_and_back(edit):
    editor = edit(programs.TIDY)
    editor.type("jgcc")
    editor.expect_saved(programs.TIDY.replace("x :=", "// x :="))
    editor.type("gcc")
    editor.expect_saved(programs.TIDY)


@pytest.mark.parametrize(
    ("line", "fold"),
    [(1, "14 lines: fun main"), (3, "4 lines: v :="), (8, "5 lines: if"), (12, "8 lines: while")],
)
def test_folds_start_open_and_close(edit, line, fold):
    editor = edit(programs.NESTED)
    editor.expect_text("putNum(2)")
    editor.type(f"{line}Gzc")
    editor.expect_text(fold)


def test_a_long_file_has_folds_at_once(edit):
    editor = edit(programs.NESTED * 500)
    editor.type("zc")
    editor.expect_text("14 lines: fun main")


def test_a_finding_is_shown_until_it_is_corrected(edit):
    message = next(each.message for each in check(programs.MISSPELT) if each.span.line == 3)
    editor = edit(programs.MISSPELT)
    editor.expect_text(message)
    editor.type("3Gflia<Escape>")
    editor.expect_text("putNum(total)")
    editor.expect(lambda: "■" in editor.screen(), False)


def test_tiny_gets_the_server(edit):
    [finding] = [
        each for each in check(programs.UNDECLARED_IN_TINY, language="tiny") if each.span.line == 3
    ]
    edit(programs.UNDECLARED_IN_TINY, "a.tiny").expect_text(finding.message)


def test_signature_help_highlights_the_parameter_being_typed(edit):
    editor = edit("fun main() {\n}\n\nfun pair(a : Int, b : Bool) {}\n")
    editor.expect_text("■")
    editor.type(":set termguicolors<Enter>")
    active = "#fe0000"
    colour(editor, "LspSignatureActiveParameter", active)
    # The help is above the definition, so it is the first place with this text.
    signature = "pair(a : Int, b : Bool)"

    def highlighted():
        cells = zip(signature, editor.colours(signature), strict=False)
        return "".join(character for character, colour in cells if colour == active)

    editor.type("ggopair(<C-s>")
    editor.expect(highlighted, "a : Int")
    editor.type("1, <C-s>")
    editor.expect(highlighted, "b : Bool")


@pytest.mark.parametrize("line", ["  putNum(x)", "putNum( x )"], ids=["tidy", "untidy"])
def test_formatting_keeps_a_mark_and_the_cursor(edit, line):
    untidy = f"fun main() {{\n\n\nx:=1\n{line}\n\n\n\n{line.replace('Num', 'Char')}\n   }}\n"
    editor = with_server(edit, untidy)
    editor.type("5G^ma9Gfx:lua vim.lsp.buf.format({ timeout_ms = 30000 })<Enter>")
    editor.expect_saved("fun main() {\n  x := 1\n  putNum(x)\n\n  putChar(x)\n}\n")
    editor.type("icursor_<Escape>'aimark_<Escape>")
    editor.expect_saved("fun main() {\n  x := 1\n  mark_putNum(x)\n\n  putChar(cursor_x)\n}\n")


def test_gq_formats(edit):
    editor = with_server(edit, programs.UNTIDY)
    editor.type("gggqG")
    editor.expect_saved(programs.TIDY)
