"""`--update` and `--create`."""

import re

import pytest

from cucaracha_lint import dump_ast, parse
from tests.support.samples import CLEAN, ERROR, posix_only

from .test_judging import EXPECTS, FAULTS


def expected_files(folder):
    return {path.stem: path.read_bytes().decode() for path in folder.glob("*.expected")}


@pytest.fixture
def programs(write):
    texts = {"good": CLEAN, "wrong": ERROR, "faults": FAULTS, "meant": EXPECTS, "broken": "fun"}
    for name, text in texts.items():
        write(f"{name}.input", text)
    return texts


def test_create_output(lint, programs, tmp_path):
    status, _, err = lint("--test", "--create", "output")
    assert expected_files(tmp_path) == {"good": "1"}
    assert (status, "Wrote good.expected\nTests: 2 passed, 3 failed." in err) == (1, True)
    assert re.findall(r"Skipped (\w+)", err) == ["broken", "faults", "meant", "wrong"]


def test_create_ast_needs_only_a_program_that_parses(lint, programs, tmp_path):
    lint("--test", "--create", "ast")
    written = ("good", "wrong", "faults")
    assert expected_files(tmp_path) == {name: dump_ast(parse(programs[name])) for name in written}


def test_update_keeps_what_a_bad_program_should_have_printed(lint, write, programs, tmp_path):
    for name in programs:
        write(f"{name}.expected", "old")
    assert lint("--test", "--update").status == 1
    assert expected_files(tmp_path) == dict.fromkeys(programs, "old") | {"good": "1"}


def test_update_keeps_the_kind_and_touches_nothing_that_passes(lint, write):
    for name in "abc":
        write(f"{name}.input", CLEAN)
    stale, right = write("a.expected", "(Program\n)\n"), write("b.expected", "1".encode("utf-16"))
    status, _, err = lint("--test", "--update")
    assert (status, err.startswith("Wrote a.expected\n3 tests passed.")) == (0, True)
    assert stale.read_bytes().decode() == dump_ast(parse(CLEAN))
    assert right.read_bytes() == "1".encode("utf-16")
    assert not right.with_name("c.expected").exists()


def test_update_keeps_an_ast_with_a_merge_conflict_an_ast(lint, write):
    write("a.input", CLEAN)
    ours, theirs = dump_ast(parse(ERROR)), dump_ast(parse(""))
    path = write("a.expected", f"<<<<<<< HEAD\n{ours}=======\n{theirs}>>>>>>> other\n")
    assert lint("--test", "--update").status == 0
    assert path.read_bytes().decode() == dump_ast(parse(CLEAN))


@pytest.mark.parametrize(
    ("text", "old"),
    [
        (CLEAN, "AST:\n" + dump_ast(parse(CLEAN))),
        (CLEAN, dump_ast(parse(CLEAN)).partition("\n")[2]),
        (f"fun main() {{ {' '.join(f'putChar({code})' for code in b'(Program')} }}", "1"),
    ],
    ids=["banner", "first line lost", "prints the root"],
)
def test_update_never_changes_a_kind(lint, write, text, old):
    write("a.input", text)
    path = write("a.expected", old)
    assert (lint("--test", "--update").status, path.read_bytes().decode()) == (2, old)


@pytest.mark.parametrize("name", ["a.input", "a.INPUT", "a.expected", "a.prog", "a.twin"])
@pytest.mark.parametrize(
    "mode", ["", "--fix", "--diff", "--reformat", "--test", "--dump-ast", "--explain=no-effect"]
)
def test_no_report_is_written_over_a_test(lint, write, mode, name):
    write("cucaracha-lint.toml", 'include = ["*.prog"]')
    write("b.cuca", CLEAN)
    path = write(name, "mine")
    status = lint(*mode.split(), "--output", name, "b.cuca").status
    is_wanted = (mode, name) == ("--dump-ast", "a.expected")
    assert (status, path.read_text() == "mine") == ((0, False) if is_wanted else (2, True))


def test_create_replaces_nothing(lint, write):
    write("a.input", CLEAN)
    old = write("a.expected", "2")
    assert (lint("--test", "--create=output").status, old.read_text()) == (1, "2")


def test_one_file_is_not_written_for_two_programs(lint, write, tmp_path):
    write("a.input", CLEAN)
    write("a.cuca", CLEAN.replace("1", "2"))
    assert lint("--test", "--create=output").status == 2
    assert expected_files(tmp_path) == {}


@posix_only
def test_nothing_is_written_through_a_link_or_over_a_read_only_file(lint, write):
    precious = write("notes", "mine")
    write("a.input", CLEAN).with_suffix(".expected").symlink_to(precious)
    write("b.input", CLEAN)
    locked = write("b.expected", "mine")
    locked.chmod(0o444)
    assert lint("--test", "--update").status == 2
    assert precious.read_text() == locked.read_text() == "mine"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--update"], "`--update` needs `--test`"),
        (["--create=ast"], "`--create` needs `--test`"),
        (["--test", "--timeout=3"], "`--timeout` needs `--compiler`"),
        (["--test", "--update", "--compiler=x"], "cannot be used together"),
        (["--test", "--create=ast", "-"], "cannot be used together"),
        (["--test", "--fix"], "cannot be used together"),
        (["--test", "--output=a.expected"], "would be taken for a test's result"),
        (["--test", "--output=a.input"], "would overwrite the program"),
    ],
)
def test_wrong_usage(lint, arguments, message):
    status, _, err = lint(*arguments)
    assert (status, message in err) == (2, True)
