"""Finding files, and the settings that apply to each."""

import json
import os

import pytest

from tests.support.samples import CLEAN, ERROR, WARNING, git, posix_only

UNUSED_PARAMETER = "fun f(n : Int) { }\nfun main() { f(1) x := 1 }\n"


def test_a_folder_is_searched(checked, write):
    for name in ("b.cuca", "tp/A.CUCA", "tp/notes.txt", ".hidden/c.cuca", "._b.cuca", "d.cuca/e"):
        write(name, CLEAN)
    assert checked() == ["b.cuca", "tp/A.CUCA"]
    assert checked(".hidden", "tp/notes.txt") == [".hidden/c.cuca", "tp/notes.txt"]


@posix_only
def test_links_are_followed_once_and_loops_are_not(checked, write):
    for name in ("top/tp/a.cuca", "elsewhere/b.cuca", "outside.cuca"):
        write(name, CLEAN)
    for link, target in {"alias": "tp", "tp/loop": "..", "up": "..", "self": "self"}.items():
        os.symlink(target, f"top/{link}")
    os.symlink("../elsewhere", "top/other")
    os.mkfifo("top/pipe.cuca")
    assert checked("top") == ["top/other/b.cuca", "top/tp/a.cuca"]


def test_gitignore_is_honoured(checked, write, monkeypatch):
    git("init")
    write(".gitignore", "\ufeffout/\r\n*.gen.cuca\r\n/top.cuca\r\n!\r\n")
    write("tp/.gitignore", "!keep.gen.cuca\n")
    for name in ("out/a", "top", "tp/top", "tp/x.gen", "tp/keep.gen", "tp/out/b"):
        write(f"{name}.cuca", CLEAN)
    assert checked() == ["tp/keep.gen.cuca", "tp/top.cuca"]
    assert checked("out", "top.cuca") == ["out/a.cuca", "top.cuca"]
    monkeypatch.chdir("tp")
    assert checked() == ["keep.gen.cuca", "top.cuca"]


@pytest.mark.parametrize("pattern", ["old", "old/", "./old", "/old/*.cuca", "**/a.cuca"])
def test_excludes(checked, write, monkeypatch, pattern):
    write("old/a.cuca", ERROR)
    write("b.cuca", CLEAN)
    assert checked("--exclude", pattern) == ["b.cuca"]
    write("cucaracha-lint.toml", f'exclude = ["{pattern}"]')
    assert checked() == ["b.cuca"]
    assert checked("old/a.cuca") == ["old/a.cuca"]
    assert checked("--force-exclude", "--force-exclude", "old/a.cuca", "b.cuca") == ["b.cuca"]
    monkeypatch.chdir("old")
    assert checked("--force-exclude", "a.cuca") == []


def test_an_absolute_exclude(checked, write, tmp_path):
    write("old/a.cuca", ERROR)
    write("tp/old/b.cuca", CLEAN)
    assert checked("--exclude", tmp_path / "old") == ["tp/old/b.cuca"]


def test_finding_nothing_is_said(lint, write):
    assert lint().status == 0
    assert "no source files" in lint().err
    write("a.cuca", ERROR)
    assert "after the excludes" in lint("--exclude", "a.cuca").err


@pytest.mark.parametrize(
    ("config", "flags", "rules"),
    [
        ("", [], ["unused-variable"]),
        ("", ["--select", "unused-parameter"], ["unused-parameter", "unused-variable"]),
        ("", ["--ignore=all", "--select=unused-parameter"], ["unused-parameter"]),
        ("", ["--select=all", "--ignore=unused-variable, mixed-and-or"], ["unused-parameter"]),
        ('ignore = ["unused-variable"]', [], []),
        ('ignore = ["unused-variable"]', ["--select=unused-variable"], ["unused-variable"]),
        ('select = ["unused-parameter"]', ["--ignore=all"], []),
    ],
)
def test_selection(lint, write, config, flags, rules):
    write("cucaracha-lint.toml", config)
    write("a.cuca", UNUSED_PARAMETER)
    assert [
        each["rule"] for each in json.loads(lint("--format=json", *flags).out)["diagnostics"]
    ] == rules


def test_each_file_has_the_nearest_settings(lint, write):
    write("pyproject.toml", '[tool.cucaracha-lint]\nignore = ["all"]')
    write("one/pyproject.toml", "[tool.other]\nbroken =")
    write("two/cucaracha-lint.toml", 'strict = true\nlocale = "es"'.encode("utf-16"))
    write("two/pyproject.toml", '[tool.cucaracha-lint]\nignore = ["all"]')
    write("one/a.cuca", WARNING)
    write("two/b.cuca", WARNING)
    result = lint()
    assert (result.status, result.out.count("warning:")) == (1, 1)
    assert "b.cuca:2:3: warning: `x` recibe un" in result.out
    assert lint("--config", "pyproject.toml")[:2] == (0, b"")


@pytest.mark.parametrize(
    ("config", "complaint"),
    [
        ("ignroe = []", "the nearest is `ignore`, among select, ignore"),
        ('select = ["unused"]', "did you mean `unused-"),
        ('ignore = ["return-type"]', "cannot be ignored"),
        ('ignore = "all"', "must be a list of strings"),
        ('strict = "true"', "without quotes"),
        ('locale = "fr"', "the choices are en, es"),
        ('exclude = ["!"]', "not a valid pattern"),
        ("strict =", "not valid TOML"),
    ],
)
def test_bad_settings_stop_only_the_files_that_they_rule(lint, write, config, complaint):
    path = write("bad/cucaracha-lint.toml", config)
    for name in ("bad/a.cuca", "bad/b.cuca", "c.cuca"):
        write(name, ERROR)
    result = lint()
    assert (result.status, result.out.count("error:"), result.err.count(complaint)) == (2, 1, 1)
    assert str(path) in result.err


@pytest.mark.parametrize(
    ("environment", "flags", "spanish"),
    [
        ({"LANG": "es_AR.UTF-8"}, [], True),
        ({"LANG": "es_AR.UTF-8", "LC_MESSAGES": "C"}, [], False),
        ({"LC_MESSAGES": "en_US", "LC_ALL": "es"}, [], True),
        ({"LANG": "es_ES"}, ["--locale", "en"], False),
        ({"LANG": "et_EE"}, [], False),
    ],
)
def test_locale(lint, write, monkeypatch, environment, flags, spanish):
    write("a.cuca", CLEAN)
    for name, value in environment.items():
        monkeypatch.setenv(name, value)
    assert lint(*flags).err == (
        "Sin problemas en 1 archivo.\n" if spanish else "No problems in 1 file.\n"
    )
