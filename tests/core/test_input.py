"""Files as people save them, and files at the limits."""

import codecs
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from cucaracha_lint import check
from cucaracha_lint.core.text.decoding import decode
from tests.support.samples import found

SOURCE = "// año, cómo\nfun main() {\n\tx = 1 // ¿sí?\n  putNum(x +)\n}\nfun f() { y := z }\n"
SAVED = {
    "utf-8 with a mark": lambda text: text.encode("utf-8-sig"),
    "utf-16 le": lambda text: codecs.BOM_UTF16_LE + text.replace("\n", "\r\n").encode("utf-16-le"),
    "utf-16 be": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "windows-1252": lambda text: text.replace("sí", "\u201csí\u201d").encode("cp1252"),
    "latin-1": lambda text: text.replace("sí", "\x81").encode("latin-1"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "mixed": lambda text: text.replace("{\n", "{\r").replace(")\n", ")\r\n").encode(),
    "no final newline": lambda text: text.rstrip().encode(),
}


def in_main(body):
    return f"fun main() {{ v := [0] p := True x := 0 {body} putNum(x + #v) if p {{ }} }}"


def nested(depth):
    """With the function's own braces, each is `depth` + 1 levels deep."""
    half, odd = divmod(depth, 2)
    return {
        "parentheses": f"x := {'(' * depth}1{')' * depth}",
        "sum": "x := 1" + " + x" * depth,
        "right sum": f"x := {'x + (' * half}{'(1)' if odd else 1}{')' * half}",
        "and": "p := p" + " and p" * depth,
        "not": f"p := {'not ' * depth}p",
        "index": f"x := {'v[' * depth}0{']' * depth}",
        "if": "if p { " * depth + "}" * depth,
        "else": "if p { } else { " * depth + "}" * depth,
        "while": "while p { p := False " * depth + "}" * depth,
    }


@pytest.mark.parametrize("way", SAVED)
def test_the_findings_do_not_depend_on_how_it_was_saved(lint, write, way):
    write("a.cuca", SOURCE)
    expected = lint()
    assert expected.out.count("error:") == 3
    write("a.cuca", SAVED[way](SOURCE))
    assert lint() == expected


@pytest.mark.parametrize("way", SAVED)
def test_a_fix_changes_no_other_byte(lint, write, way):
    path = write("a.cuca", SAVED[way](SOURCE))
    lint("--fix")
    assert path.read_bytes() == SAVED[way](SOURCE.replace("x = 1", "x := 1"))


@pytest.mark.parametrize("mark", [b"", codecs.BOM_UTF8], ids=["no mark", "mark"])
@pytest.mark.parametrize(("comment", "code"), [("cp1252", "utf-8"), ("utf-8", "cp1252")])
@pytest.mark.parametrize("pasted", ["3\xa0- 1", "3 \u2013 1", "3\xa0\u2013\xa01"])
def test_a_file_in_two_encodings_is_read_and_fixed_as_if_in_one(
    lint, write, mark, comment, code, pasted
):
    heading, program = "// año\n", f"fun main() {{ putNum({pasted}) }} // ¿sí?\n"
    write("a.cuca", heading + program)
    expected = lint()
    path = write("a.cuca", mark + heading.encode(comment) + program.encode(code))
    assert lint() == expected
    assert lint("--fix").status == 0
    fixed = program.replace(pasted, "3 - 1")
    assert path.read_bytes() == mark + heading.encode(comment) + fixed.encode(code)


def test_one_letter_in_two_encodings_keeps_both(lint, write):
    data = b"// a\xf1o a\xc3\xb1o\nfun main() { putNum(1); } // a\xc3\xb1o a\xf1o\n"
    path = write("a.cuca", data)
    assert lint("--fix").status == 0
    assert path.read_bytes() == data.replace(b";", b"")


@pytest.mark.parametrize("text", ["\u201cSÍ\u201d", "año := 2 \xd7\xa03", "«así\xa0»"])
def test_windows_1252_that_happens_to_hold_valid_utf8_is_read_as_it_is(text):
    assert decode(text.encode("cp1252")).text == text


@pytest.mark.parametrize(
    ("code", "named"),
    [
        ("año := 1", "a name cannot contain `ñ` (saved as Windows-1252, in a UTF-8 file)"),
        ("putNum(1) ¿", "`¿` (inverted question mark, U+00BF) (saved as Windows-1252"),
    ],
)
def test_a_byte_whose_character_is_also_there_in_utf8_is_named(lint, write, code, named):
    write("a.cuca", "// ¿año?\n".encode() + f"fun main() {{ {code} }}".encode("cp1252"))
    assert named in lint().out


def test_such_a_byte_is_renamed_as_its_letter_would_be(lint, write):
    program = "fun main() { año := 1 putNum(año) }"
    path = write("a.cuca", "// año\n".encode() + program.encode("cp1252"))
    assert lint("--fix", "--unsafe-fixes").status == 0
    assert path.read_text("utf-8") == "// año\n" + program.replace("año", "anio")


def test_a_byte_that_windows_1252_lacks_does_not_change_the_others():
    assert decode(b"\x81 \x96").text == "\x81 \u2013"


@given(st.lists(st.sampled_from(b"a \x81\x93\x94\xa0\xb1\xbb\xbf\xc2\xc3\xcd\xe2\x80\xed\xef\xf1")))
def test_no_mixture_loses_a_byte(codes):
    source = decode(bytes(codes))
    assert source.encode(source.text) == bytes(codes)


def test_columns_count_code_points():
    assert found("fun main() {\t/*ñ😀*/ $ }") == [(1, 14, "syntax-error"), (1, 21, "syntax-error")]


@pytest.mark.parametrize(
    "data",
    [
        b" " * (5 * 1024 * 1024 + 1),
        b"\x89PNG\r\n\x1a\n\0\0",
        bytes(range(1, 256)) * 4,
        b"\xff\xfea",
    ],
    ids=["too large", "zero bytes", "control codes", "half a utf-16 unit"],
)
def test_a_refused_file_gets_one_error(lint, write, data):
    write("a.cuca", data)
    result = lint("--format", "json")
    assert result.status == 1
    assert [each["rule"] for each in json.loads(result.out)["diagnostics"]] == ["input-limit"]


def test_a_character_without_width_after_a_name_is_no_part_of_it():
    assert [each.rule for each in check(in_main("a\u200b := 1 putNum(a)"))] == ["syntax-error"]


def test_a_file_of_exactly_the_limit_is_read(lint, write):
    write("a.cuca", b"fun main() { }".ljust(5 * 1024 * 1024))
    assert lint().status == 0


@pytest.mark.parametrize("shape", nested(0))
def test_the_nesting_limit_is_exact(lint, shape):
    deepest = in_main(nested(4999)[shape]).encode()
    assert lint("--select", "all", "-", stdin=deepest).status == 0
    assert [each.rule for each in check(in_main(nested(5000)[shape]))] == ["input-limit"]


@pytest.mark.parametrize("shape", nested(0))
def test_deep_and_broken(shape):
    text = in_main(nested(4000)[shape])
    middle = text.index(" ", len(text) // 2)
    assert "syntax-error" in [each.rule for each in check(f"{text[:middle]} ; {text[middle:]}")]


def test_stray_closing_braces_hide_no_nesting():
    text = "}" * 6000 + in_main("if True { " * 5500 + "}" * 5500)
    assert [each.rule for each in check(text)] == ["input-limit"]


def test_comments_neither_nest_nor_hide_nesting():
    comments = "// ((( {{{\r\n\n  // )))\n"
    assert check(in_main(f"{comments * 3000}putNum(1)")) == []
    deep = "putNum(" + f"{comments}(" * 5000 + "1" + ")" * 5001
    assert [each.rule for each in check(in_main(deep))] == ["input-limit"]


def test_long_but_flat_is_within_the_limits():
    assert (
        check(in_main(f"v := [{'1 + 1, ' * 6000}0] {'putNum((1)) ' * 6000} // {'(' * 6000}\n"))
        == []
    )


def test_a_deep_tree_is_dumped(lint):
    result = lint("--dump-ast", "-", stdin=in_main(nested(4000)["sum"]).encode())
    assert result.raw.count(b"(ExprAdd") == 4001


def test_a_huge_number():
    assert [each.rule for each in check(in_main(f"x := {'9' * 6000}"))] == ["integer-too-large"]


def test_json_saved_as_a_program():
    text = json.dumps([{"id": number, "tags": ["a", "b"]} for number in range(15_000)])
    assert {each.rule for each in check(text)} <= {"syntax-error", "missing-main"}
    assert 1 <= len(check(text)) <= 51
