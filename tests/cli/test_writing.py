"""Nothing is written that the user did not ask for."""

import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.samples import CLEAN, COMMAND, ERROR, FIXABLE, FIXED, git, posix_only


@posix_only
@pytest.mark.parametrize(("target", "link"), [("other", "tp/in"), ("other/a.cuca", "tp/a.cuca")])
def test_a_link_out_of_the_folder_is_checked_but_fixed_only_when_named(lint, write, target, link):
    program = write("other/a.cuca", FIXABLE)
    write("tp/b.cuca", CLEAN)
    os.symlink(f"../{target}", link)
    result = lint("--fix", "tp")
    assert (result.status, program.read_text()) == (1, FIXABLE)
    assert "was not changed" in result.err
    assert lint("--diff", "tp").out == ""
    assert (lint("--fix", link).status, program.read_text()) == (0, FIXED)


@posix_only
def test_a_link_does_not_bring_back_an_excluded_file(checked, write):
    write("cucaracha-lint.toml", 'exclude = ["vendor/"]')
    program = write("vendor/a.cuca", FIXABLE)
    os.symlink("vendor", "in")
    os.symlink("vendor/a.cuca", "b.cuca")
    assert checked("--fix") == checked("--fix", "--force-exclude", "b.cuca") == []
    assert program.read_text() == FIXABLE


@posix_only
def test_a_linked_file_goes_by_its_real_path_in_the_repository(checked, write):
    write("other/a.cuca", ERROR)
    os.mkdir("tp")
    os.symlink("../other", "tp/in")
    git("init")
    assert checked("tp") == ["other/a.cuca"]


@posix_only
@pytest.mark.parametrize("name", ["/dev/stdout", "/dev/fd/1", "link"])
def test_output_to_standard_output_adds_to_a_log(write, name):
    write("a.cuca", ERROR)
    os.symlink("/dev/stdout", "link")
    log = write("ci.log", "earlier\n")
    with log.open("ab") as stream:
        subprocess.run([*COMMAND, "--output", name], stdout=stream, check=False)
    assert log.read_text().startswith("earlier\na.cuca:2:10: error")


@posix_only
@pytest.mark.parametrize("name", ["b.cuca", "b.input"])
def test_output_through_a_link_never_empties_a_program(lint, write, name):
    write("cucaracha-lint.toml", 'include = ["*.input"]')
    write("a.cuca", CLEAN)
    program = write(name, CLEAN)
    os.symlink(name, "report.txt")
    assert (lint("--output", "report.txt", "a.cuca").status, program.read_text()) == (2, CLEAN)


def test_output_makes_its_folders(lint, write):
    write("a.cuca", ERROR)
    lint("--output", "new/dir/report.txt")
    assert Path("new/dir/report.txt").read_text() == lint().out


@posix_only
@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP"])
def test_being_stopped_in_a_write_leaves_nothing_behind(write, name):
    program = write("a.cuca", FIXABLE)
    script = (
        "import os, signal; from cucaracha_lint.cli.main import main;"
        f"os.fsync = lambda _: os.kill(os.getpid(), signal.{name}); main(['--fix'])"
    )
    done = subprocess.run([sys.executable, "-c", script], check=False)
    assert done.returncode == -getattr(signal, name)
    assert (os.listdir(), program.read_text()) == (["a.cuca"], FIXABLE)


def test_not_even_root_fixes_a_read_only_file(lint, write):
    program = write("a.cuca", FIXABLE)
    program.chmod(0o444)
    result = lint("--fix")
    assert (result.status, program.read_text()) == (2, FIXABLE)
    assert "cannot write a.cuca" in result.err
