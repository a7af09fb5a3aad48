import gc
import io
import json
import os
import sys
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

from cucaracha_lint.cli.main import main
from cucaracha_lint.settings.repository import root_above
from tests.support.sweeps import EVERYTHING

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_configure():
    # Without saved bytecode, each of the many Pythons that the tests start compiles the package.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    sys.dont_write_bytecode = False


@pytest.hookimpl(optionalhook=True, wrapper=True)
def pytest_xdist_auto_num_workers():
    """One more than there are cores, since some tests only wait for a time limit."""
    return (yield) + 1


def pytest_collection_modifyitems(config, items):
    if not EVERYTHING:
        left_out = [each for each in items if each.get_closest_marker("exhaustive")]
        config.hook.pytest_deselected(items=left_out)
        items[:] = [each for each in items if not each.get_closest_marker("exhaustive")]


def pytest_collection_finish():
    # Spares the collector from walking through thousands of tests again and again.
    gc.freeze()


class Result(NamedTuple):
    status: int
    raw: bytes
    err: str

    @property
    def out(self):
        return self.raw.decode()


@pytest.fixture(scope="session", autouse=True)
def _plain_environment(tmp_path_factory):
    """Neither the developer's settings nor those of a git hook that runs the tests may leak in."""
    with pytest.MonkeyPatch.context() as patch:
        unwanted = ("LC_", "LANG", "GITHUB_", "CUCARACHA_LINT_", "NO_COLOR", "TERM")
        for name in list(os.environ):
            if name.startswith((*unwanted, "GIT_DIR", "GIT_INDEX_FILE", "GIT_WORK_TREE")):
                patch.delenv(name)
        patch.setenv("LANG", "C")
        nowhere = tmp_path_factory.mktemp("configuration")
        patch.setenv("XDG_CONFIG_HOME", str(nowhere))
        patch.setenv("GIT_CONFIG_GLOBAL", str(nowhere / "git"))
        yield


@pytest.fixture(scope="session")
def shared():
    folder = os.environ.get("CUCARACHA_SHARED")
    if not folder:
        pytest.skip("CUCARACHA_SHARED does not name the folder with the course's files")
    return Path(folder)


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Writes files into an empty folder, which is the current one."""
    monkeypatch.chdir(tmp_path)

    def write(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write


@pytest.fixture
def lint(write, capsysbinary, monkeypatch):
    """Runs the command in this process."""

    def lint(*arguments, stdin=b""):
        root_above.cache_clear()
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        status = main(list(map(str, arguments)))
        out, err = capsysbinary.readouterr()
        return Result(status, out, err.decode())

    return lint


@pytest.fixture
def checked(lint):
    """The files that a run with these arguments reads."""

    def checked(*arguments):
        report = json.loads(lint("--format", "json", *arguments).out)
        return [path.replace(os.sep, "/") for path in report["files"]]

    return checked


def pytest_addoption(parser):
    parser.addoption(
        "--rewrite-results", action="store_true", help="write the result files beside each case"
    )
