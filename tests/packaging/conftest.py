import shutil

import pytest

from tests.support.samples import ROOT, git

BUILT = shutil.ignore_patterns(
    *(".git", ".venv", ".tools", ".*_cache", ".hypothesis", "__pycache__"),
    *("build", "dist", "*.egg-info", "*.so", "*.pyd"),
)


@pytest.fixture(scope="session")
def repository(tmp_path_factory):
    """This repository; or, where it has changes that git would miss, a copy that has them."""
    status = git("status", "--porcelain", cwd=ROOT, check=False)
    if (ROOT / ".git").exists() and not status.returncode and not status.stdout:
        return ROOT
    copy = tmp_path_factory.mktemp("copy") / "cucaracha-lint"
    shutil.copytree(ROOT, copy, ignore=BUILT)
    for arguments in (["init"], ["add", "."], ["commit", "-m", "Copy"]):
        git(*arguments, cwd=copy)
    return copy


@pytest.fixture
def clone(repository, tmp_path_factory):
    folder = tmp_path_factory.mktemp("clone")
    git("clone", repository.as_uri(), folder)
    return folder
