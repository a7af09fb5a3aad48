"""A reader who tries the command in the root of a clone sees no error, and changes nothing."""

import shutil

import pytest

from .support.samples import ROOT, git


@pytest.fixture(scope="module")
def copy(tmp_path_factory):
    """A new repository, with the files that a commit of this one would hold."""
    listed = git("ls-files", "-z", "-co", "--exclude-standard", cwd=ROOT, check=False)
    if listed.returncode or not (ROOT / ".git").exists():
        pytest.skip("needs a clone")
    folder = tmp_path_factory.mktemp("clone")
    for name in listed.stdout.decode().split("\0"):
        if (ROOT / name).is_file():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, folder / name)
    for arguments in (["init"], ["add", "."], ["commit", "-m", "Copy"]):
        git(*arguments, cwd=folder)
    return folder


@pytest.mark.parametrize(
    ("options", "summary"),
    [
        ("", "No problems in"),
        ("--fix", "No problems in"),
        ("--fix --unsafe-fixes", "No problems in"),
        ("--reformat", "unchanged"),
        ("--test", "tests passed"),
    ],
)
def test_the_root_is_clean_and_stays_so(lint, copy, monkeypatch, options, summary):
    monkeypatch.chdir(copy)
    result = lint(*options.split())
    assert (result.status, result.out) == (0, "")
    assert summary in result.err
    assert git("status", "--porcelain").stdout == b""
