"""`--reformat`."""

import pytest

from cucaracha_lint.cli.io import files
from tests.support.samples import ERROR, FIXABLE, SUGGESTED, git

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


SLIPPED = "fun main(){\n\n\nx = 1;\nputNum( x )\n      y := 2}"
MENDED = "fun main() {\n  x := 1\n  putNum(x)\n  y := 2 }\n"


def test_with_fix_there_is_one_write_and_one_report(lint, write, monkeypatch):
    program, writes, rewrite = write("a.cuca", SLIPPED), [], files.rewrite
    monkeypatch.setattr(files, "rewrite", lambda *given: writes.append(rewrite(*given)))
    result = lint("--fix", "--reformat")
    assert (result.status, program.read_text(), len(writes)) == (0, MENDED, 1)
    assert result.out.startswith("a.cuca:4:3: warning")
    assert result.err.startswith("Changed a.cuca\nFixed 2 problems. Reformatted 1 file. 0 errors")
    assert lint("--fix", "--reformat", "--strict").status == 1
    assert len(writes) == 1


def test_with_fix_and_diff_there_is_one_patch(lint, write):
    program = write("a.cuca", SLIPPED)
    result = lint("--fix", "--reformat", "--diff")
    assert (result.status, program.read_text()) == (1, SLIPPED)
    assert result.err.startswith("The patch fixes 2 problems. The patch reformats 1 file.")
    git("apply", input=result.raw)
    assert program.read_text() == MENDED
    assert lint("--fix", "--reformat", "--diff")[:2] == (0, b"")


def test_with_fix_it_is_a_filter_and_takes_suggestions(lint):
    result = lint("--fix", "--reformat", "--unsafe-fixes", "-", stdin=SUGGESTED.encode())
    assert result == (0, b"fun main() {\n  v := [1, 2]\n  putNum(#v)\n}\n", "")


def test_with_fix_a_file_that_stays_broken_keeps_its_fixes(lint, write):
    program = write("a.cuca", "fun main(){\nx = 1\nputNum(x +)\n}")
    result = lint("--fix", "--reformat")
    assert (result.status, program.read_text()) == (1, "fun main(){\nx := 1\nputNum(x +)\n}")
    assert (result.out.count("[syntax-error]"), "Could not reformat 1" in result.err) == (1, True)


def test_with_fix_a_test_is_not_fixed_and_tiny_is_still_checked(lint, write):
    program = write("a.cuca", SLIPPED)
    write("a.expected", "1")
    write("b.tiny", "num num")
    result = lint("--fix", "--reformat")
    assert (program.read_text(), "b.tiny:1:" in result.out) == (SLIPPED, True)


@pytest.mark.parametrize("flag", ["--unsafe-fixes", "--statistics", "--run"])
def test_it_goes_with_no_other_mode(lint, flag):
    assert "cannot be used together" in lint("--reformat", flag).err
