"""A folder search takes the files that git lists, and the hook agrees with it."""

import os
import random
import sys
from pathlib import Path

import pytest

from tests.support.samples import CLEAN, ERROR, FIXABLE, git, posix_only

FOLDERS = ("a", "b", "tp1", "build", "año", "A b")
FILES = ("a.cuca", "b.cuca", "keep.cuca", "B1.cuca", "[x].cuca", "ñ.cuca", "t.tiny", ".h.cuca")
PARTS = (*FOLDERS, *FILES[:4], "*", "*", "**", "*.cuca", "?.cuca", "[ab]*", "[!a]*", "t*", "b?ild")
# Not `a**`: right after plain text, git 2.39 lets `**` cross folders, against its own manual.
ODD_PARTS = ("[[:alpha:]].cuca", "[[:upper:]]*", "\\[x].cuca", "**a", "[a-", "??.cuca", "a ")


def random_paths(rng):
    folders = [rng.choices(FOLDERS, k=rng.randrange(4)) for _ in range(8)]
    return sorted({"/".join([*rng.choice(folders), rng.choice(FILES)]) for _ in range(20)})


def random_patterns(rng, parts=PARTS):
    return [
        rng.choice(("", "", "!"))
        + rng.choice(("", "", "", "/"))
        + "/".join(rng.choices(parts, k=rng.choice((1, 1, 1, 2, 3))))
        + rng.choice(("", "", "/"))
        for _ in range(rng.randrange(1, 6))
    ]


def ignore_file(rng):
    return rng.choice(("\n", "\r\n")).join(random_patterns(rng, PARTS + ODD_PARTS))


def listed_by_git():
    listed = git("ls-files", "-z", "--cached", "--others", "--exclude-standard").stdout.decode()
    return sorted(
        path
        for path in listed.split("\0")
        if path.endswith((".cuca", ".tiny")) and "/." not in f"/{path}" and os.path.exists(path)
    )


@pytest.mark.parametrize("seed", range(int(os.environ.get("CUCARACHA_TREES", 60))))
def test_the_search_takes_what_git_lists(checked, write, tmp_path, monkeypatch, seed):
    rng = random.Random(seed)
    git("init", "main")
    top = "main"
    if seed % 3 == 0:
        git("-C", "main", "commit", "--allow-empty", "-m", "Start")
        git("-C", "main", "worktree", "add", "../linked")
        top = "linked"
    monkeypatch.chdir(top)
    paths = random_paths(rng)
    for path in paths:
        write(f"{top}/{path}", "")
    tracked = rng.sample(paths, 3)
    git("--literal-pathspecs", "add", "--", *tracked)
    os.remove(tracked[0])
    for folder in {"", *(os.path.dirname(each) for each in rng.sample(paths, 2))}:
        write(f"{top}/{folder}/.gitignore", ignore_file(rng))
    if rng.random() < 0.4:
        write("main/.git/info/exclude", ignore_file(rng))
    if rng.random() < 0.4:
        personal = write("personal", ignore_file(rng)).as_posix()
        configuration = write("gitconfig", f"[core]\nexcludesFile = {personal}\n")
        monkeypatch.setenv("GIT_CONFIG_GLOBAL", str(configuration))
    if rng.random() < 0.2:
        git("config", "core.ignorecase", "true")
    assert sorted(checked()) == listed_by_git()


@pytest.mark.parametrize("seed", range(40))
def test_exclude_follows_the_rules_of_git(checked, write, seed):
    rng = random.Random(seed)
    for path in random_paths(rng):
        write(path, "")
    patterns = random_patterns(rng)
    taken = sorted(checked(*(f"--exclude={each}" for each in patterns)))
    write(".gitignore", "\n".join(patterns))
    outside_a_repository = sorted(checked())
    git("init")
    assert taken == outside_a_repository == listed_by_git()


@pytest.mark.parametrize("seed", range(60))
def test_a_folder_run_and_the_hook_choose_the_same_files(checked, write, seed):
    rng = random.Random(seed)
    paths = [each for each in random_paths(rng) if ".h." not in each]
    for path in paths:
        write(path, "")
    for folder in {"", *(os.path.dirname(each) for each in rng.sample(paths, 3))}:
        write(os.path.join(folder, "cucaracha-lint.toml"), f"exclude = {random_patterns(rng)}")
    flags = [f"--exclude={rng.choice(PARTS)}"] * (seed % 2)
    assert checked(*flags) == checked(*flags, "--force-exclude", *paths)


@pytest.mark.parametrize(
    ("patterns", "path"),
    [
        (["*", "!*/", "!*.cuca"], "tp1/a.cuca"),
        (["build/**", "!build/keep.cuca"], "build/keep.cuca"),
    ],
)
def test_a_file_that_is_taken_back_is_checked(lint, write, patterns, path):
    write(path, ERROR)
    assert lint(*(f"--exclude={each}" for each in patterns)).status == 1
    write(".gitignore", "\n".join(patterns))
    assert lint().status == 1


def test_a_submodule_is_entered_under_its_own_rules(checked, write, monkeypatch, tmp_path):
    for path in ("sub/a.cuca", "sub/out/tracked.cuca", "sub/out/b.cuca", "a.cuca"):
        write(path, CLEAN)
    git("init")
    git("init", "sub")
    git("-C", "sub", "add", "a.cuca", "out/tracked.cuca")
    git("-C", "sub", "commit", "-m", "Start")
    git("add", "sub")
    write(".gitignore", "a.cuca\nsub/")
    write("sub/.gitignore", "out/")
    monkeypatch.setenv("GIT_DIR", str(tmp_path / ".git"))  # As in a hook.
    assert checked() == ["sub/a.cuca", "sub/out/tracked.cuca"]


def test_without_git_the_run_says_that_tracked_files_may_be_missing(lint, write, monkeypatch):
    write(".git/HEAD", "")
    write(".gitignore", "out/")
    write("out/a.cuca", ERROR)
    write("b.cuca", CLEAN)
    monkeypatch.setenv("PATH", "")
    assert "git could not be asked" in lint().err


def test_the_hook_leaves_alone_what_an_outer_file_excludes(lint, write):
    write("cucaracha-lint.toml", 'exclude = ["vendor/"]')
    write("vendor/p/cucaracha-lint.toml", "strict = true")
    program = write("vendor/p/a.cuca", FIXABLE)
    assert lint("--force-exclude", "--fix", "vendor/p/a.cuca").status == 0
    assert program.read_text() == FIXABLE


def test_include(checked, write):
    for path in ("tests/a.input", "tests/a.expected", "tests/old/b.input", "c.cuca"):
        write(path, CLEAN)
    assert checked("tests", "--include", "*.input", "--exclude", "old/") == ["tests/a.input"]
    write("cucaracha-lint.toml", 'include = ["tests/*.input"]')
    assert checked() == ["c.cuca", "tests/a.input"]


def test_a_run_that_checks_nothing_says_why_and_what_to_do(lint, write):
    for path in ("out/a.cuca", "out/b.cuca", "old/c.cuca", ".d/e.cuca", "f.input", "f.expected"):
        write(path, CLEAN)
    write(".gitignore", "out/")
    said = lint("--exclude", "old").err
    assert "2 programs are ignored by git: name them" in said
    assert "1 program is excluded" in said
    assert "1 program is hidden" in said
    assert "1 file has another extension" in said
    assert '--include "*.input"' in said


@posix_only
@pytest.mark.parametrize("is_repository", [False, True])
def test_a_pipe_called_gitignore_is_not_read(checked, write, is_repository):
    write("a.cuca", CLEAN)
    if is_repository:
        git("init")
    os.mkfifo(".gitignore")
    assert checked() == ["a.cuca"]


@pytest.mark.skipif(sys.platform != "linux", reason="needs a path of over 1,024 bytes")
def test_folders_nested_deeper_than_python_recurses(checked, write):
    folder = Path()
    for _ in range(800):
        folder /= "d"
        folder.mkdir()
    (folder / "a.cuca").write_text(CLEAN)
    try:
        assert checked() == [str(folder / "a.cuca")]
    finally:  # pytest's own clearing up recurses.
        (folder / "a.cuca").unlink()
        os.removedirs(folder)
