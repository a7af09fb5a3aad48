"""`--reformat`."""

import pytest

from tests.support.samples import ERROR, FIXABLE, git

UNTIDY = "fun main(){\nputNum( x ) // año\n}"
TIDY = "fun main() {\n  putNum(x) // año\n}\n"


def test_it_names_what_it_changed_and_minds_no_type_error(lint, write):
    program, tiny = write("a.cuca", UNTIDY), write("c.tiny", "  num   a")
    write("b.cuca", ERROR)
    result = lint("--reformat")
    assert result == (0, b"", "Changed a.cuca\nReformatted 1 file. Left 1 file unchanged.\n")
    assert (program.read_text("utf-8"), tiny.read_text()) == (TIDY, "  num   a")
    assert "Tiny files are passed over" in lint("--reformat", "c.tiny").err


def test_diff_changes_nothing_and_fails_if_there_is_a_patch(lint, write):
    program = write("a.cuca", UNTIDY)
    result = lint("--reformat", "--diff")
    assert (result.status, program.read_text("utf-8")) == (1, UNTIDY)
    git("apply", input=result.raw)
    assert program.read_text("utf-8") == TIDY
    assert lint("--reformat", "--diff")[:2] == (0, b"")


def test_a_syntax_error_is_reported_and_stops_only_its_file(lint, write):
    broken, other = write("a.cuca", f"  {FIXABLE}"), write("b.cuca", UNTIDY)
    patched = lint("--reformat", "--diff")
    assert ("[syntax-error]" in patched.err, "[syntax-error]" in patched.out) == (True, False)
    result = lint("--reformat")
    assert (result.status, "a.cuca:2:5: error" in result.out) == (1, True)
    assert (broken.read_text(), other.read_text("utf-8")) == (f"  {FIXABLE}", TIDY)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_the_encoding_and_line_ends_stay(lint, write, encoding):
    program = write("a.cuca", UNTIDY.replace("\n", "\r\n").encode(encoding))
    lint("--reformat")
    assert program.read_bytes() == TIDY.replace("\n", "\r\n").encode(encoding)


@pytest.mark.parametrize(
    ("name", "text", "status", "output"),
    [
        ("a.cuca", UNTIDY, 0, TIDY),
        ("a.cuca", TIDY, 0, TIDY),
        ("a.cuca", FIXABLE, 1, FIXABLE),
        ("a.tiny", " num a", 0, " num a"),
    ],
)
def test_standard_input_always_comes_back(lint, name, text, status, output):
    result = lint("--reformat", "--stdin-filename", name, stdin=text.encode())
    assert (result.status, result.out) == (status, output)


def test_the_indent_setting(lint, write):
    program = write("a.cuca", UNTIDY)
    write("cucaracha-lint.toml", 'indent = "tab"')
    lint("--reformat")
    assert program.read_text("utf-8") == TIDY.replace("  ", "\t")
    write("cucaracha-lint.toml", "indent = 0")
    assert lint("--reformat").status == 2


def test_fixing_does_not_reformat(lint, write):
    program = write("a.cuca", "fun main(){x=1 putNum( x )}")
    lint("--fix")
    assert "putNum( x )}" in program.read_text()


@pytest.mark.parametrize("flag", ["--fix", "--unsafe-fixes", "--statistics", "--run"])
def test_it_goes_with_no_other_mode(lint, flag):
    assert "cannot be used together" in lint("--reformat", flag).err
