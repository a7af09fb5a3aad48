"""An `include` that matches nothing is named, and one is offered only for what may be programs."""

import pytest

from tests.support.samples import CLEAN, ERROR

ONE_FILE = "No problems in 1 file.\n"


@pytest.fixture
def project(write):
    write("tp/a.cuca", CLEAN)
    write("tests/deep/b.input", ERROR)


@pytest.mark.parametrize(
    ("pattern", "advice"),
    [
        ("*.inptu", "in the search."),
        ("[a-", "in the search."),
        (".input", "write `*.input`"),
        ("*.{input,txt}", "give each pattern by itself"),
        ("*.input,*.txt", "give each pattern by itself"),
        ("tests/", "as in `tests/**/*.input`"),
        ("tests", "as in `tests/**/*.input`"),
    ],
)
def test_a_pattern_that_matches_nothing_is_named(lint, write, project, pattern, advice):
    by_flag = lint("--include", pattern)
    write("cucaracha-lint.toml", f'include = ["{pattern}"]')
    for name, result in (("--include", by_flag), ("include", lint())):
        notice, _ = result.err.splitlines()
        assert result.status == 0
        assert notice.startswith(f"Warning: the `{name}` pattern `{pattern}` matches no file")
        assert advice in notice


def test_the_advice_for_a_folder_works(checked, project):
    assert checked("--include", "tests/**/*.input") == ["tests/deep/b.input", "tp/a.cuca"]


def test_each_pattern_is_judged_by_itself_over_all_the_folders(lint, project):
    patterns = ("*.input", "b.*", "*.cuca", "!*.old", "*.txt")
    said = lint("tp", "tests", *(f"--include={each}" for each in patterns)).err
    assert (said.count("Warning"), "`*.txt`" in said) == (1, True)


def test_a_pattern_whose_files_git_ignores_is_named(lint, write, project):
    write(".gitignore", "tests/")
    assert "`*.input` matches no file" in lint("--include", "*.input").err


def test_a_pattern_that_the_shell_expanded_is_named(lint, write):
    write("a.input", ERROR)
    write("b.input", CLEAN)
    assert "`a.input` adds nothing" in lint("--include", "a.input", "b.input").err
    assert lint("--include", "*.input", "b.input").err == ONE_FILE


@pytest.mark.parametrize(
    "arguments",
    [
        ["--force-exclude", "--include=*.txt", "tp/a.cuca"],
        ["tp/a.cuca"],
        ["tp"],
        ["--exclude=tests/"],
    ],
    ids=["the hook", "one file", "part of the project", "excluded"],
)
def test_a_run_that_saw_only_some_files_says_nothing(lint, write, project, arguments):
    write("cucaracha-lint.toml", 'include = ["*.input"]')
    assert lint(*arguments).err == ONE_FILE


def test_copies_of_one_settings_file_get_one_notice_or_none(lint, write):
    for group in "abc":
        write(f"{group}/cucaracha-lint.toml", 'include = ["*.input"]')
        write(f"{group}/a.cuca", CLEAN)
    assert lint().err.count("Warning") == 1
    write("b/a.input", CLEAN)
    assert "Warning" not in lint().err


@pytest.mark.parametrize(
    "name",
    [
        *("cucaracha-lint.toml", "pyproject.toml", "cucaracha-lint.toml.txt", "a.expected"),
        *("README.md", "LICENSE.txt", "requirements.txt", "tp.PDF", "parser.py"),
    ],
)
def test_no_include_is_offered_for_what_is_plainly_no_program(lint, write, name):
    write(name, "")
    assert "--include" not in lint().err
    write("a.prog", CLEAN)
    assert '--include "*.prog"' in lint().err
