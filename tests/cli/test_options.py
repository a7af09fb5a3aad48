"""No option is dropped in silence, and what the command says of itself is short."""

import json
from xml.etree import ElementTree

import pytest

from cucaracha_lint.cli.options.table import OPTIONS
from cucaracha_lint.cli.options.unused import _USED_BY
from cucaracha_lint.render import MACHINE_FORMATS
from tests.support.samples import CLEAN, ERROR, FIXABLE, FIXED, SUGGESTED, WARNING

UNTIDY = "fun main() {\n  putNum(1)\nputNum(2)\n}\n"


@pytest.mark.parametrize(
    ("mode", "idle"),
    [
        ("--diff a.cuca", "--format=json --color=always"),
        ("--reformat a.cuca", "--select=all --ignore=all --strict --fail-on=all --run-steps=9"),
        ("--run a.cuca", "--select=all --strict --include=*.x --exclude=b --jobs=2"),
        ("--dump-ast a.cuca", "--ignore=all --run-steps=9 --force-exclude --jobs=2"),
        ("--dump-tokens a.cuca", "--fail-on=all --include=*.x"),
        ("--explain=missing-main", "--format=json --select=all --exit-zero --stdin-filename=a"),
        ("--completions=bash", "--output=out.txt --language=tiny"),
        ("--version", "--fix --output=out.txt"),
    ],
)
def test_an_option_that_a_mode_does_not_use_is_named_and_changes_nothing(lint, write, mode, idle):
    write("a.cuca", CLEAN)
    alone = lint(*mode.split())
    mode_name = mode.split()[0].partition("=")[0]
    for option in idle.split():
        notice = f"Warning: `{option.partition('=')[0]}` has no effect with `{mode_name}`.\n"
        assert lint(*mode.split(), option) == (alone.status, alone.raw, notice + alone.err)


@pytest.mark.parametrize("mode", [name for name, each in OPTIONS.items() if each.is_mode])
def test_every_mode_knows_which_options_it_uses(mode):
    assert _USED_BY[mode] <= set(OPTIONS)


@pytest.mark.parametrize(
    ("arguments", "notice"),
    [
        ("--dump-ast --format=json a.cuca", "`--dump-ast` always prints text"),
        ("--explain=missing-main a.cuca", "`--explain` reads no files"),
        ("--stdin-filename=b.cuca a.cuca", "`--stdin-filename` has no effect"),
        ("--color=always --format=json a.cuca", "`--color` has no effect with `--format json`"),
    ],
)
def test_other_arguments_without_effect_are_named(lint, write, arguments, notice):
    write("a.cuca", CLEAN)
    result = lint(*arguments.split())
    assert result.status == 0
    assert result.err.startswith(f"Warning: {notice}")


def test_the_errors_of_a_dump_stay_readable_by_a_machine(lint, write):
    write("a.cuca", FIXABLE)
    assert json.loads(lint("--dump-ast", "--format=json", "a.cuca").err)["diagnostics"]


@pytest.mark.parametrize("name", MACHINE_FORMATS)
def test_a_layout_check_gives_findings_in_a_format_for_machines(lint, write, name):
    program = write("a.cuca", UNTIDY)
    result = lint("--reformat", "--diff", "--format", name, "--output", "report")
    report = program.with_name("report").read_text()
    assert (result.status, program.read_text()) == (1, UNTIDY)
    assert "unformatted" in report
    assert "+++" not in report
    assert result.err.startswith("a.cuca:3:1: warning: the formatter would change this file")
    assert result.err.endswith("`--reformat` would change 1 file.\n")


@pytest.mark.parametrize(
    ("text", "lines"),
    [(CLEAN, []), (UNTIDY, [3]), (CLEAN.rstrip(), [3]), (CLEAN + "\n\n", [4]), ("\n" + CLEAN, [1])],
)
def test_unformatted_is_at_the_first_line_that_would_change(lint, write, text, lines):
    write("a.cuca", text)
    result = lint("--reformat", "--diff", "--format=json")
    assert [each["line"] for each in json.loads(result.out)["diagnostics"]] == lines
    assert result.status == len(lines)


def test_a_format_from_the_environment_does_not_replace_the_patch(lint, write, monkeypatch):
    write("a.cuca", UNTIDY)
    monkeypatch.setenv("CUCARACHA_LINT_FORMAT", "json")
    assert "\n+  putNum(2)\n" in lint("--reformat", "--diff").out


@pytest.mark.parametrize("name", ["gcc", *MACHINE_FORMATS])
def test_with_a_report_in_a_file_the_log_lists_the_findings_too(lint, write, name):
    write("a.cuca", ERROR)
    plain = lint()
    assert lint("--format", name, "--output", "report") == (1, b"", plain.out + plain.err)


@pytest.mark.parametrize(
    ("mode", "text", "changed"),
    [("--reformat", "fun main(){\nputNum(1)\n}", CLEAN), ("--fix", FIXABLE, FIXED)],
)
def test_a_filter_that_succeeds_prints_only_the_program(lint, mode, text, changed):
    assert lint(mode, "-", stdin=text.encode()) == (0, changed.encode(), "")


@pytest.mark.parametrize("flag", ["-q", "--quiet"])
def test_quiet_leaves_the_findings_and_the_troubles(lint, write, flag):
    write("a.cuca", FIXABLE)
    write("b.cuca", WARNING)
    assert lint(flag, "--fix", "a.cuca") == (0, b"", "")
    result = lint(flag, "b.cuca", "missing.cuca")
    assert "[unused-variable]" in result.out
    assert result.err.startswith("cucaracha-lint: error: cannot read missing.cuca")
    assert result.err.count("\n") == 1


def test_quiet_still_says_that_nothing_was_checked(lint):
    assert lint("--quiet").err.startswith("Nothing was checked")


def test_the_summary_has_one_next_step(lint, write):
    write("a.cuca", "fun main() { putchar(1) }")
    write("b.cuca", SUGGESTED)
    assert lint().err == "2 errors and 0 warnings in 2 files. `--fix` can correct 1.\n"
    assert lint("b.cuca").err.endswith("file. `--diff --unsafe-fixes` shows 1 suggestion.\n")


@pytest.mark.parametrize(
    ("typed", "guess"),
    [
        ("--fixx", "--fix"),
        ("-fix", "--fix"),
        ("--Strict", "--strict"),
        ("--formato", "--format"),
        ("--stat", "--statistics"),
        ("--check", "--reformat --diff"),
        ("--ayuda", "--help"),
        ("--syntax-only", None),
        ("--verbose", None),
        ("--dump", None),
        ("-x", None),
    ],
)
def test_an_option_is_guessed_only_when_it_is_close(lint, typed, guess):
    question = f" did you mean `{guess}`?" if guess else ""
    message = f"there is no option `{typed}`;{question} `--help` lists them"
    assert lint(typed) == (2, b"", f"cucaracha-lint: error: {message}\n")


@pytest.mark.parametrize(("name", "label"), [("pretty", "advertencia"), ("gcc", "warning")])
def test_only_pretty_translates_its_labels(lint, write, name, label):
    write("a.cuca", WARNING)
    assert lint("--locale=es", "--format", name).out.startswith(f"a.cuca:2:3: {label}: ")
    assert label in lint("--locale=es", "--format", name, "--statistics").out.split()


def test_jenkins_reads_the_folder_as_the_package_and_the_file_as_the_class(lint, write):
    write("tp1.2/sum.cuca", ERROR)
    [case] = ElementTree.fromstring(lint("--format=junit").out).iter("testcase")
    assert case.get("classname").split(".")[-2:] == ["tp1_2", "sum_cuca"]


def test_a_junit_report_of_no_files_has_a_skipped_case(lint):
    report = ElementTree.fromstring(lint("--format=junit").out)
    [case] = report.iter("testcase")
    assert report.get("tests") == "1"
    assert case.find("skipped").get("message").startswith("Nothing was checked")
