"""`--test`: which programs it takes, and what makes each pass."""

import json
from xml.etree import ElementTree

import pytest

from cucaracha_lint import dump_ast, parse
from tests.support.samples import CLEAN, ERROR, WARNING, git, posix_only

TWO_LINES = "fun main() {\n  putNum(12) putChar(10)\n  putNum(2 + 1) putChar(10)\n}\n"
SILENT = "fun main() { }\n"
EXPECTS = "fun main() { putNum(x) } // cucaracha-lint: expect[undefined-variable]\n"
FAULTS = "fun main() {\n  putNum(1)\n  v := []\n  putNum(v[0])\n}\n"


def ast(text):
    return dump_ast(parse(text))


@pytest.fixture
def failure(lint, write):
    """That of one test, or None."""

    def failure(text, expected=None, *options):
        write("a.input", text)
        if expected is not None:
            write("a.expected", expected)
        result = lint("--test", "--format=json", *options)
        report = json.loads(result.out)
        assert report["files"] == ["a.input"]
        assert [each["rule"] for each in report["diagnostics"]] == ["test-failed"] * result.status
        return next(iter(report["diagnostics"]), None)

    return failure


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (ERROR, ast(ERROR)),
        ("", "(Program\n)\n"),
        (TWO_LINES, "12\n3\n"),
        (SILENT, ""),
        ("fun main() { putChar(200) putChar(0) }", b"\xc8\0"),
        ("fun main() { putChar(13) putChar(10) }", "\r\n"),
        (EXPECTS, None),
        (EXPECTS, ast(EXPECTS)),
        (WARNING, None),
        (FAULTS, None),
    ],
)
def test_passing(failure, text, expected):
    assert failure(text, expected) is None


@pytest.mark.parametrize(
    ("text", "expected", "message"),
    [
        ("fun main( {", ast(SILENT), "the program has no AST"),
        (CLEAN, ast(SILENT), "the AST differs from a.expected at line 6"),
        (ERROR, "1", "the program is rejected: there is no variable"),
        (EXPECTS, "", "the program is rejected"),
        (SILENT, "1", "the output is empty, but a.expected is not"),
        (CLEAN, "", "the output goes on past the end"),
        (CLEAN, "12", "the output ends too soon"),
        (CLEAN, "1\n", "only the final newline differs: a.expected ends with one"),
        (TWO_LINES, "12\n3", "only the final newline differs: the output ends with one"),
        (FAULTS, "1", "the run went wrong"),
        (EXPECTS.replace("(x)", "(1)"), None, "which does not occur here"),
        (EXPECTS.replace("(x)", "(1)"), "1", "which does not occur here"),
        (f"{EXPECTS}fun f() {{ g() }}", None, "the test does not expect this error"),
        (ERROR, None, "the program is rejected"),
        ("fun main() { while True { putNum(1) } }", "11", "goes on past the end"),
    ],
)
def test_failing(failure, text, expected, message):
    assert message in failure(text, expected)["message"]


@pytest.mark.parametrize("expected", ["12\n3\n", ast(TWO_LINES)], ids=["output", "ast"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-32"])
def test_an_expected_file_saved_on_windows(failure, expected, encoding):
    saved = expected.replace("\n", "\r\n")
    assert failure(TWO_LINES, saved.encode(encoding)) is None
    assert failure(TWO_LINES, saved.replace("12", "13").encode(encoding))


def test_it_points_at_the_call_that_printed_the_wrong_character(failure):
    found = failure(TWO_LINES, "12\n3 \n")
    assert (found["line"], found["column"]) == (3, 17)
    shown = [note["message"] for note in found["notes"]]
    assert shown == [r'expected: "12\n3·\n"', r'found:    "12\n3\n"']


@pytest.mark.parametrize("rounds", [2, 9000], ids=["interpreted", "compiled"])
def test_it_shows_the_calls_that_led_there(failure, rounds):
    show = "fun show(n : Int) { putNum(n) }"
    loop = f"i := 0 while i < {rounds} {{ show(0) i := i + 1 }}"
    found = failure(f"{show}\nfun main() {{ {loop}\nshow(7) }}", "0" * rounds + "8")
    assert (found["line"], found["notes"][-1]["line"]) == (1, 3)
    assert "`n` = 7" in found["notes"][-1]["message"]


@pytest.mark.parametrize("ending", ["", "\n", "\n\n\n", " \n"])
def test_an_ast_is_the_same_whatever_ends_its_lines(failure, ending):
    assert failure(CLEAN, ast(CLEAN).rstrip().replace("\n", " \t\n") + ending) is None
    assert failure(CLEAN, ast(CLEAN).replace("\n  ", "\n") + ending)


@pytest.mark.parametrize(
    ("codes", "saved", "cause"),
    [
        ("49", "1\n", "`end-of-file-fixer`"),
        ("49 10 10", "1\n", "`end-of-file-fixer`"),
        ("49 32 10 50 10", "1\n2\n", "`trailing-whitespace`"),
        ("49 32", "1\n", r"exclude: '\.(cuca|input|expected)$'"),
        ("49 10", "1", "if the program is right"),
        ("97 241", "añ".encode(), "in another encoding, UTF-8"),
        ("241", "ñ".encode("cp850"), "in another encoding, CP850"),
        ("241", "é".encode(), "if the program is right"),
        ("49", "<<<<<<< HEAD\n1\n=======\n2\n>>>>>>> other\n", "merge conflict"),
    ],
)
def test_the_help_names_what_damaged_an_output(failure, codes, saved, cause):
    calls = " ".join(f"putChar({code})" for code in codes.split())
    assert cause in failure(f"fun main() {{ {calls} }}", saved)["help"]


def test_a_misspelt_expect_comment_does_not_turn_a_test_round(failure):
    found = failure(EXPECTS.replace("(x)", "(1)").replace("lint:", "lint"))
    assert found["help"] == "write `cucaracha-lint: expect[undefined-variable]`"


def test_any_other_near_miss_is_a_warning(lint, write):
    write("a.input", f"{EXPECTS}// expect[long-run]\n// cucaracha-lint format-off\n")
    status, _, err = lint("--test")
    assert (status, "a.input:2: this" in err, "a.input:3: this" in err) == (0, True, True)


@pytest.mark.parametrize(
    "name", ["a.expected.txt", "a.input.expected", "a.Expected.TXT", "a.expeted", "a.esperado"]
)
@pytest.mark.parametrize("named", [".", "a.input", "the result"])
def test_a_misnamed_result_is_named(lint, write, name, named):
    write("a.input", CLEAN)
    write(name, "2")
    status, _, err = lint("--test", name if named == "the result" else named)
    assert (status, err.count(f"{name} was not used"), "to a.expected" in err) == (0, 1, True)


@posix_only
@pytest.mark.parametrize("is_repository", [False, True])
def test_a_linked_program_is_judged_by_each_result_beside_a_link(lint, write, is_repository):
    if is_repository:
        git("init")
    program = write("programs/a.input", CLEAN)
    for folder, result in (("parser", ast(SILENT)), ("run", "2")):
        write(f"{folder}/a.expected", result).with_suffix(".input").symlink_to(program)
    for paths in ([], ["parser", "run"], ["parser/a.input", "run/a.expected"]):
        failures = json.loads(lint("--test", "--format=json", *paths).out)["diagnostics"]
        assert [each["path"] for each in failures] == ["parser/a.input", "run/a.input"]


def test_expected_and_found_are_where_ci_services_show_them(lint, write):
    write("a.input", CLEAN)
    write("a.expected", "2")
    [result] = json.loads(lint("--test", "--format=sarif").out)["runs"][0]["results"]
    [issue] = json.loads(lint("--test", "--format=gitlab").out)
    [body] = ElementTree.fromstring(lint("--test", "--format=junit").out).iter("failure")
    for text in (result["message"]["text"], issue["description"], body.text):
        assert 'expected: "2"' in text
        assert 'found:    "1"' in text


def test_it_points_at_the_node_that_differs(failure):
    found = failure(TWO_LINES, ast(TWO_LINES.replace("+", "-")))
    assert (found["line"], found["column"], found["end_column"]) == (3, 10, 15)


@pytest.mark.parametrize("text", [ERROR, "", "fun main() {\n  putNum(-2)\n}\n"])
def test_the_help_makes_an_invalid_test_pass(failure, text):
    found = failure(text)
    lines = text.split("\n")
    lines[found["line"] - 1] += " " + found["help"].split("`")[1]
    assert failure("\n".join(lines)) is None


def test_the_budget(failure):
    text = "fun main() { i := 0 while i < 2000000 { i := i + 1 } putNum(i) }"
    assert failure(text, "2000000") is None
    assert "used up its budget" in failure(text, "2000000", "--run-steps=1000")["message"]


def test_tiny(lint, write):
    path = write("a.tiny", "num a && a = 1")
    write("a.expected", lint("--dump-ast", path).out)
    assert lint("--test").status == 0
    write("a.expected", "1")
    assert "Tiny programs cannot be run" in lint("--test").out


def test_naming_an_expected_file_means_its_program(checked, write):
    for name in ("a.input", "a.expected", "b.input", "-c.cuca", "-c.expected"):
        write(name, "")
    assert checked("--test", "a.expected", "a.input", "-c.expected") == ["-c.cuca", "a.input"]


def test_an_expected_file_with_no_program_is_named(lint, write):
    write("a.cuca", CLEAN)
    write("b.expected", "1")
    for paths in ([], ["b.expected"]):
        assert "b.expected has no program beside it" in lint("--test", *paths).err
    assert lint("--test", "gone.expected").status == 2


def test_an_unreadable_expected_file_is_no_pass(lint, write):
    write("a.cuca", CLEAN).with_suffix(".expected").mkdir()
    status, _, err = lint("--test", "a.cuca")
    assert (status, "not an ordinary file" in err) == (2, True)


def test_a_line_for_each_folder(lint, write):
    write("ana/a.input", CLEAN)
    write("benito/a.input", CLEAN)
    write("benito/a.expected", "1")
    write("benito/b.input", ERROR)
    write("benito/b.expected", "1")
    write("carla/notes", "")
    assert lint("--test", "ana", "benito", "carla").err.splitlines()[-4:] == [
        "ana:    1 test passed. Compared with a result: 0 of 1; the rest have no `.expected`.",
        "benito: Tests: 1 passed, 1 failed.",
        "carla:  No tests.",
        "Tests: 2 passed, 1 failed. Compared with a result: 2 of 3; the rest have no `.expected`.",
    ]


def test_a_students_settings_do_not_override_the_teachers(checked, write):
    write("teacher.toml", "")
    write("ana/cucaracha-lint.toml", 'exclude = ["*.input"]')
    write("ana/a.input", ERROR)
    assert checked("--test", "ana") == []
    assert checked("--test", "--config", "teacher.toml", "ana") == ["ana/a.input"]


def test_in_junit_each_program_is_one_case_with_a_lasting_name(lint, write):
    write("a.input", CLEAN)
    write("b.input", "fun main() { f() g() }")
    cases = ElementTree.fromstring(lint("--test", "--format=junit").out).iter("testcase")
    assert [(each.get("name"), len(each)) for each in cases] == [("a.input", 0), ("b.input", 1)]


@pytest.mark.parametrize("form", ["gcc", "pretty", "github", "sarif", "gitlab", "junit"])
def test_every_format(lint, write, form):
    write("a.input", CLEAN)
    write("a.expected", "2")
    status, out, _ = lint("--test", "--format", form)
    assert (status, b"the output differs" in out) == (1, True)


def test_workers_give_the_same_report(lint, write):
    for number in range(4):
        write(f"{number}.input", CLEAN + "// padding\n" * 10_000)
        write(f"{number}.expected", str(number))
    assert lint("--test", "--jobs=2") == lint("--test", "--jobs=1")


def test_the_course_passes(lint, shared):
    status, _, err = lint("--test", shared / "course")
    assert (status, err) == (0, "39 tests passed.\n")
