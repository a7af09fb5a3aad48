"""Real commits, through the real hook managers."""

import json
import os
import re
import subprocess
import sys
import sysconfig
from pathlib import Path

import pytest
import yaml

from cucaracha_lint import dump_ast, parse
from tests.support.samples import CLEAN, ERROR, FIXABLE, FIXED, ROOT, WARNING, git, posix_only

pytestmark = pytest.mark.install


SCRIPTS = Path(sysconfig.get_path("scripts"))


@pytest.fixture(scope="module")
def caches(tmp_path_factory):
    """Shared, since each manager takes a while to build the hooks."""
    return tmp_path_factory.mktemp("caches")


@pytest.fixture
def configure(repository, write, caches, monkeypatch):
    def configure(*hooks, others=()):
        revision = git("rev-parse", "HEAD", cwd=repository).stdout.decode().strip()
        listed = [{"id": each} if isinstance(each, str) else each for each in hooks]
        entry = {"repo": repository.as_uri(), "rev": revision, "hooks": listed}
        write(".pre-commit-config.yaml", json.dumps({"repos": [*others, entry]}) + "\n")

    monkeypatch.setenv("PATH", f"{SCRIPTS}{os.pathsep}{os.environ['PATH']}")
    for variable in ("PRE_COMMIT_HOME", "PREK_HOME"):
        monkeypatch.setenv(variable, str(caches / variable))
    git("init")
    return configure


def commit():
    git("add", ".")
    done = git("commit", "-m", "Work", check=False)
    return done.returncode, (done.stdout + done.stderr).decode()


@pytest.mark.parametrize(
    "manager", ["pre-commit", pytest.param("prek", marks=pytest.mark.exhaustive)]
)
def test_commits(configure, write, manager):
    configure("cucaracha-lint")
    subprocess.run([SCRIPTS / manager, "install"], check=True)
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


def first_configuration(page):
    return re.findall(r"```yaml\n(repos:.*?)```", (ROOT / page).read_text("utf-8"), re.S)[0]


def test_the_readmes_hook_works_as_it_is_pasted(configure, repository, write, monkeypatch):
    own = write("own/.pre-commit-config.yaml", first_configuration("README.md")).parent
    git("clone", repository.as_uri(), "cucaracha-lint")
    write("own/a.cuca", ERROR)
    monkeypatch.chdir(own)
    git("init")
    for command in ("autoupdate", "install"):
        subprocess.run([SCRIPTS / "pre-commit", command], check=True)
    status, output = commit()
    assert (status, "a.cuca:2:10: error:" in output) == (1, True), output


def fixers_as_the_manual_has_them():
    """The same programs as in their own repository, from their package."""
    programs = {"trailing-whitespace": "trailing-whitespace-fixer"}
    repos = yaml.safe_load(first_configuration("docs/ci.md"))["repos"]
    [hooks] = [each["hooks"] for each in repos if each["repo"].endswith("/pre-commit-hooks")]
    for hook in hooks:
        entry = programs.get(hook["id"], hook["id"])
        hook |= {"name": entry, "entry": entry, "language": "system", "types": ["text"]}
    assert len(hooks) == 2
    return {"repo": "local", "hooks": hooks}


def test_odd_tests_commit_unchanged_at_the_first_try(configure, write):
    ours = ("cucaracha-lint", "cucaracha-lint-fix", "cucaracha-format", "cucaracha-test")
    configure(*ours, others=[fixers_as_the_manual_has_them()])
    subprocess.run([SCRIPTS / "pre-commit", "install"], check=True)
    cramped = "fun f(){x:=0 < 1and 2  \n}"
    tests = {"c.cuca": CLEAN, "c.expected": "1"}
    for name in ("a.cuca", "b.input"):
        tests |= {name: cramped, f"{name[0]}.expected": dump_ast(parse(cramped))}
    paths = {write(f"tests/{name}", text): text for name, text in tests.items()}
    status, output = commit()
    assert (status, "3 tests passed." in output) == (0, True), output
    assert {path: path.read_text() for path in paths} == paths


@posix_only
def test_a_push_judges_the_compiler_whatever_has_changed(configure, write, tmp_path_factory):
    def push():
        assert commit()[0] == 0
        done = git("push", remote, "HEAD:refs/heads/main", check=False)
        return done.returncode, (done.stdout + done.stderr).decode()

    remote = tmp_path_factory.mktemp("remote")
    git("init", "--bare", remote)
    arguments = ["--runner", "./cuca", "--random", "0"]
    configure({"id": "cucaracha-judge", "args": arguments, "stages": ["pre-push"]})
    subprocess.run([SCRIPTS / "pre-commit", "install", "--hook-type", "pre-push"], check=True)
    script = f'#!/bin/sh\nexec "{sys.executable}" -S "{ROOT}/tests/conformance/cuca.py" -r "$1"\n'
    write("cuca", script).chmod(0o755)
    assert push()[0] == 0
    write("cuca", "#!/bin/sh\n")
    status, output = push()
    assert (status, "runner: the command's output is wrong" in output) == (1, True)
