"""An accented name is the same name, whether its accent is stored in the letter or after it."""

import itertools
import os

import pytest

from tests.support.samples import CLEAN, FIXABLE, git

COMPOSED, DECOMPOSED = "c\xe1tedra", "ca\u0301tedra"
either_way = pytest.mark.parametrize(
    ("stored", "written"), list(itertools.permutations([COMPOSED, DECOMPOSED]))
)


@either_way
@pytest.mark.parametrize("shape", ["{}/", "/{}/*.cuca", "{}/**"])
@pytest.mark.parametrize("source", ["flag", "settings", ".gitignore"])
def test_an_excluded_folder_is_not_fixed(lint, write, stored, written, shape, source):
    program = write(f"{stored}/a.cuca", FIXABLE)
    pattern = shape.format(written)
    flags = ["--exclude", pattern] if source == "flag" else []
    if source == "settings":
        write("cucaracha-lint.toml", f'exclude = ["{pattern}"]')
    if source == ".gitignore":
        write(".gitignore", pattern)
    else:
        lint("--fix", "--force-exclude", *flags, program)
    lint("--fix", *flags)
    assert program.read_text() == FIXABLE


@either_way
def test_include(checked, write, stored, written):
    write(f"{stored}.input", CLEAN)
    assert len(checked("--include", f"{written}.*")) == 1


@either_way
def test_a_full_path_from_an_accented_folder(
    checked, write, tmp_path, monkeypatch, stored, written
):
    write(f"{stored}/old/a.cuca", CLEAN)
    write(f"{stored}/b.cuca", CLEAN)
    monkeypatch.chdir(stored)
    assert checked("--exclude", tmp_path / written / "old") == ["b.cuca"]


def test_an_accented_letter_is_one_character(checked, write):
    write(f"{DECOMPOSED}/a.cuca", CLEAN)
    assert checked("--exclude", "c?tedra") == []


def test_a_tracked_file_is_checked_though_git_lists_it_composed(checked, write):
    write(f"{COMPOSED}/a.cuca", CLEAN)
    git("init")
    git("add", ".")
    os.rename(COMPOSED, DECOMPOSED)
    write(".gitignore", "*.cuca")
    assert len(checked()) == 1
