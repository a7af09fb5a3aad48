"""Real commits, through the real hook managers."""

import json
import os
import subprocess
import sysconfig
from pathlib import Path

import pytest

from cucaracha_lint import dump_ast, parse
from tests.support.samples import CLEAN, ERROR, FIXABLE, FIXED, WARNING, git

pytestmark = pytest.mark.install


@pytest.mark.parametrize("manager", ["pre-commit", "prek"])
def test_commits(repository, write, tmp_path_factory, monkeypatch, manager):
    def configure(*hooks):
        revision = git("rev-parse", "HEAD", cwd=repository).stdout.decode().strip()
        entry = {
            "repo": repository.as_uri(),
            "rev": revision,
            "hooks": [{"id": id} for id in hooks],
        }
        write(".pre-commit-config.yaml", json.dumps({"repos": [entry]}))

    def commit():
        git("add", ".")
        done = git("commit", "-m", "Work", check=False)
        return done.returncode, (done.stdout + done.stderr).decode()

    scripts = Path(sysconfig.get_path("scripts"))
    monkeypatch.setenv("PATH", f"{scripts}{os.pathsep}{os.environ['PATH']}")
    for variable in ("PRE_COMMIT_HOME", "PREK_HOME"):
        monkeypatch.setenv(variable, str(tmp_path_factory.mktemp("cache")))
    git("init")
    configure("cucaracha-lint")
    subprocess.run([scripts / manager, "install"], check=True)
    write("cucaracha-lint.toml", 'exclude = ["old"]')
    write("old/a.cuca", ERROR)
    write("notes.txt", ERROR)
    write("a.tiny", "num a; num b && a = 1")
    write("-a.CUCA", ERROR.encode("utf-16"))

    status, output = commit()
    assert status == 1
    assert "-a.CUCA:2:10: error: there is no variable called `x`" in output
    assert output.count(": error:") == 1

    write("-a.CUCA", WARNING)
    status, output = commit()
    assert status == 0
    assert "-a.CUCA:2:3: warning:" in output
    assert "a.tiny:1:12: warning:" in output

    configure("cucaracha-lint-fix")
    write("-a.CUCA", CLEAN)
    path = write("b.cuca", FIXABLE)
    assert commit()[0] == 1
    assert path.read_text() == FIXED
    assert commit()[0] == 0

    configure("cucaracha-format")
    path = write("c.cuca", CLEAN.replace("  ", ""))
    status, output = commit()
    assert (status, "Changed c.cuca" in output, path.read_text()) == (1, True, CLEAN)
    assert commit()[0] == 0

    git("rm", "a.tiny")
    configure("cucaracha-lint", "cucaracha-lint-fix", "cucaracha-format", "cucaracha-test")
    tests = {
        "valid.cuca": CLEAN,
        "valid.expected": "1",
        "minus.cuca": "fun main() {\nputNum(-2) // cucaracha-lint: expect[syntax-error]\n}",
        "typed.cuca": CLEAN.replace("(1)", "(True) // cucaracha-lint: expect[argument-type]"),
        "parser.input": ERROR,
        "parser.expected": dump_ast(parse(ERROR)),
    }
    paths = {write(f"tests/{name}", text): text for name, text in tests.items()}
    status, output = commit()
    assert (status, "4 tests passed." in output) == (0, True), output
    assert {path: path.read_text() for path in paths} == paths

    write("tests/valid.expected", "2")
    status, output = commit()
    assert (status, "the output differs from valid.expected" in output) == (1, True)
