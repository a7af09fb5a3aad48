"""What `--fix` and `--diff` do to files."""

import errno
import os

import pytest

from cucaracha_lint.core.pipeline import fixing
from tests.support.samples import CLEAN, FIXABLE, FIXED, git, posix_only


def test_what_remains_is_reported_where_it_now_is(lint, write):
    path = write("a.cuca", "fun main() { x = 1; putNum(x + y) }")
    result = lint("--fix")
    assert path.read_text() == "fun main() { x := 1 putNum(x + y) }"
    assert result.out.startswith("a.cuca:1:32: error: there is no variable called `y`")
    assert (result.status, result.err) == (
        1,
        "Changed a.cuca\nFixed 2 problems. 1 error and 0 warnings in 1 file.\n",
    )


def test_a_file_with_nothing_to_fix_is_not_written(lint, write):
    path = write("a.cuca", CLEAN)
    os.utime(path, (0, 0))
    lint("--fix")
    assert path.stat().st_mtime == 0


@posix_only
def test_permissions_and_links_stay(lint, write):
    target = write("real/a.txt", FIXABLE)
    target.chmod(0o750)
    os.symlink("real/a.txt", "link.cuca")
    assert lint("--fix").status == 0
    assert os.readlink("link.cuca") == "real/a.txt"
    assert (target.read_text(), target.stat().st_mode & 0o777) == (FIXED, 0o750)


@pytest.mark.parametrize(
    ("failure", "status"), [(OSError(errno.ENOSPC, "full"), 2), (KeyboardInterrupt(), 130)]
)
def test_a_failed_write_loses_nothing(lint, write, monkeypatch, failure, status):
    def fail(_):
        raise failure

    path = write("a.cuca", FIXABLE)
    monkeypatch.setattr(os, "fsync", fail)
    assert lint("--fix").status == status
    assert (os.listdir(), path.read_text()) == (["a.cuca"], FIXABLE)


def test_a_file_saved_meanwhile_is_left_alone(lint, write, monkeypatch):
    path = write("a.cuca", FIXABLE)
    monkeypatch.setattr(fixing, "fix", lambda *_, **__: (FIXED, path.write_text(CLEAN)))
    assert "changed while it was being worked on" in lint("--fix").err
    assert path.read_text() == CLEAN


@pytest.mark.parametrize(
    ("data", "flags"),
    [
        (b"\0" * 6_000_000, []),
        (FIXABLE.encode(), ["--stdin-filename=a.cuca", "--exclude=a.cuca", "--force-exclude"]),
    ],
    ids=["refused", "excluded"],
)
def test_standard_input_that_is_not_fixed_comes_back_whole(lint, data, flags):
    assert lint("--fix", "-", *flags, stdin=data).raw == data


SAVED = {
    "plain": lambda text: text.encode(),
    "crlf with a mark": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "latin-1": lambda text: f"// año\n{text}".encode("latin-1"),
    "utf-16": lambda text: text.encode("utf-16"),
    "no final newline": lambda text: text.rstrip().encode(),
    "commands in a comment": lambda text: f"// ##[error] \x1b[2J\n{text}".encode(),
    "long": lambda text: ("//\n" * 3000 + text + "//\n" * 10).encode(),
}


@pytest.mark.parametrize("way", SAVED)
@pytest.mark.parametrize("folder", [".", "tp 1"])
def test_git_applies_the_patch(lint, write, monkeypatch, way, folder):
    git("init")
    paths = [write(name, SAVED[way](FIXABLE)) for name in ("tp 1/año.cuca", "tp 1/b.cuca")]
    monkeypatch.chdir(folder)
    result = lint("--diff")
    assert result.status == 1
    assert b"\x1b" not in result.raw
    assert b"##[" not in result.raw
    assert paths[0].read_bytes() == SAVED[way](FIXABLE)
    git("apply", input=result.raw)
    assert [path.read_bytes() for path in paths] == [SAVED[way](FIXED)] * 2


def test_the_patch(lint, write):
    write("a.cuca", FIXABLE)
    assert lint("--diff").out == (
        "diff --git a/a.cuca b/a.cuca\n--- a/a.cuca\n+++ b/a.cuca\n@@ -1,4 +1,4 @@\n"
        " fun main() {\n-  x = 1;\n+  x := 1\n   putNum(x)\n }\n"
    )
