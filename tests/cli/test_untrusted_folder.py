"""A teacher checks the students' folders, so nothing in a checked folder may ever be run."""

import multiprocessing
import os
import subprocess
import sys
from importlib.util import find_spec

import pytest

from cucaracha_lint.cli.batch import results
from tests.support.samples import git

PROGRAM = "fun main() {}\n"
# It is the installed command, but for the choice of how Python starts processes.
LAUNCHER = """\
import multiprocessing, sys
from cucaracha_lint.cli.batch import workers
from cucaracha_lint.cli.start import start

if __name__ == "__main__":
    multiprocessing.set_start_method(sys.argv.pop(1))
    workers.perform_all = None  # The parent must not do the workers' work in their place.
    workers._perform_all = __import__("worker_side").perform_all
    start()
"""
WORKER_SIDE = """\
from cucaracha_lint.cli.batch import job

def perform_all(jobs):
    return list(job.perform_all(jobs))
"""


@pytest.fixture
def folder(tmp_path):
    """Programs enough for workers, beside a Python file for each module that could be imported."""
    folder = tmp_path / "class"
    folder.mkdir()
    for name in ("a", "b", "c"):
        (folder / f"{name}.cuca").write_text(PROGRAM + "//" + "." * results._BYTES_WORTH_WORKERS)
    ours = ("cucaracha_lint", "tree_sitter", "pygls", "sitecustomize", "usercustomize")
    for module in (*sys.stdlib_module_names, *ours):
        (folder / f"{module}.py").write_text(f"open({str(tmp_path / 'ran')!r}, 'w').close()\n")
    return folder


def run(command, folder, **environment):
    return subprocess.run(
        command,
        cwd=folder,
        env=os.environ | environment,
        input=b"",
        capture_output=True,
        check=False,
    )


@pytest.mark.parametrize("method", multiprocessing.get_all_start_methods())
# pipx starts its commands with `-E`, under which Python does not read PYTHONSAFEPATH.
@pytest.mark.parametrize("flags", [[], ["-E"]], ids=["pip", "pipx"])
def test_workers_import_nothing_from_it_and_leave_nothing(folder, tmp_path, method, flags):
    (tmp_path / "launcher.py").write_text(LAUNCHER)
    (tmp_path / "worker_side.py").write_text(WORKER_SIDE)
    temporary = tmp_path / "t"
    temporary.mkdir()
    command = [sys.executable, *flags, tmp_path / "launcher.py", method, "--jobs=2", "."]
    done = run(command, folder, TMPDIR=str(temporary))
    assert not (tmp_path / "ran").exists()
    assert (done.returncode, done.stderr.decode().strip()) == (0, "No problems in 3 files.")
    assert list(temporary.iterdir()) == []


@pytest.mark.parametrize(
    "arguments",
    ["--fix", "--reformat --diff", "--format=sarif", "--run a.cuca", "--dump-ast a.cuca", "--lsp"],
)
def test_no_mode_imports_anything_from_it(folder, tmp_path, arguments):
    if arguments == "--lsp" and not find_spec("pygls"):
        pytest.skip("the `lsp` extra is not installed")
    done = run([sys.executable, "-P", "-m", "cucaracha_lint", *arguments.split()], folder)
    assert not (tmp_path / "ran").exists()
    assert done.returncode in (0, 1), done.stderr


@pytest.fixture
def repository(write, tmp_path):
    """It has an ignored program, so git is asked which files it tracks."""
    write("here/ignored.cuca", PROGRAM)
    write("elsewhere/other.cuca", PROGRAM)
    git("init")
    git("add", ".")
    git("commit", "-m", "First")
    write(".gitignore", "ignored.cuca\n")
    return tmp_path


def test_git_does_not_run_the_repositorys_monitor(repository, checked):
    git("config", "core.fsmonitor", "touch ran; false")
    assert "here/ignored.cuca" in checked()
    assert not (repository / "ran").exists()


def test_git_does_not_run_the_repositorys_command_for_fetching(repository, checked):
    """To list a sparse index, git fetches the folders that a partial clone lacks."""
    git("sparse-checkout", "set", "--cone", "--sparse-index", "here")
    tree = git("rev-parse", "HEAD:elsewhere").stdout.decode().strip()
    stored = repository / ".git" / "objects" / tree[:2] / tree[2:]
    stored.chmod(0o600)
    stored.unlink()
    git("config", "core.repositoryformatversion", "1")
    git("config", "extensions.partialClone", "origin")
    git("config", "protocol.file.allow", "always")
    git("config", "remote.origin.url", str(repository))
    git("config", "remote.origin.uploadpack", "touch ran; false")
    assert checked() == ["here/ignored.cuca"]
    assert not (repository / "ran").exists()
