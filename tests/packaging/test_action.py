"""The steps of action.yml, run as GitHub's runner would run them."""

import json
import os
import re
import subprocess

import pytest
import yaml

from tests.support.runner import commands_in
from tests.support.samples import CLEAN, ERROR, ROOT, WARNING, git, posix_only

pytestmark = [pytest.mark.install, posix_only]

ACTION = yaml.safe_load((ROOT / "action.yml").read_text())
INSTALL, CHECK = ACTION["runs"]["steps"]


def run_step(step, variables, context, folder):
    def evaluate(value):
        return re.sub(r"\$\{\{ (\S+) \}\}", lambda name: context[name[1]], value)

    assert "${{" not in step["run"]
    own = {name: evaluate(value) for name, value in step.get("env", {}).items()}
    command = ["bash", "--noprofile", "--norc", "-eo", "pipefail", "-c", step["run"]]
    environment = os.environ | {"GITHUB_ACTIONS": "true", "GITHUB_WORKSPACE": str(folder)}
    environment |= {name: str(value) for name, value in variables.items()} | own
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True)


@pytest.fixture(scope="module")
def python(repository, tmp_path_factory):
    temporary, workspace, action = map(tmp_path_factory.mktemp, ("runner temp", "work", "action"))
    git("clone", repository.as_uri(), action)
    (workspace / "venv.py").write_text("raise SystemExit('imported from the workspace')")
    variables = {"RUNNER_TEMP": temporary, "GITHUB_ACTION_PATH": action}
    done = run_step(INSTALL, variables | {"GITHUB_OUTPUT": temporary / "output"}, {}, workspace)
    assert done.returncode == 0, done.stderr
    return (temporary / "output").read_text().strip().removeprefix("python=")


@pytest.fixture
def act(python, write, tmp_path):
    def act(**given):
        context = {f"inputs.{name}": each["default"] for name, each in ACTION["inputs"].items()}
        context |= {f"inputs.{name.replace('_', '-')}": value for name, value in given.items()}
        context["steps.install.outputs.python"] = python
        return run_step(CHECK, {"GITHUB_STEP_SUMMARY": tmp_path / "summary"}, context, tmp_path)

    write("json.py", "raise SystemExit('imported from the workspace')")
    return act


def test_annotations_summary_and_sarif(act, write, tmp_path):
    for number in range(12):
        write(f"tp 1/{number}.cuca", ERROR)
    write("left out.cuca", ERROR)
    write("b.cuca", WARNING)
    done = act(paths="tp 1\n b.cuca \n", sarif_file="log.sarif")
    assert done.returncode == 1
    assert [level for level, _, _ in commands_in(done.stdout)] == ["error"] * 12 + ["warning"]
    assert (tmp_path / "summary").read_text().count("\n- ") == 13
    assert len(json.loads((tmp_path / "log.sarif").read_text())["runs"][0]["results"]) == 13


@pytest.mark.parametrize(
    ("text", "inputs", "status"),
    [
        (CLEAN, {"select": "all", "locale": "es"}, 0),
        (WARNING, {}, 0),
        (WARNING, {"strict": "true"}, 1),
        (WARNING, {"strict": "true", "ignore": "unused-variable"}, 0),
        (WARNING, {"fail_on": "unused-variable"}, 1),
        (WARNING, {"fail_on": "index-out-of-range, long-run"}, 0),
        (CLEAN, {"strict": "yes"}, 2),
        (CLEAN, {"config": "gone.toml"}, 2),
    ],
)
def test_the_step_has_our_exit_status(act, write, text, inputs, status):
    write("a.cuca", text)
    assert act(**inputs).returncode == status


def test_checking_nothing_is_a_warning_that_says_what_to_do(act, write, tmp_path):
    write("tests/a.input", ERROR)
    done = act(paths="tests")
    [(level, _, message)] = commands_in(done.stdout)
    assert (done.returncode, level) == (0, "warning")
    assert "*.input" in message
    assert "Nothing was checked" in (tmp_path / "summary").read_text()
    assert act(paths="tests", include="*.txt\n*.input").returncode == 1


def test_tests(act, write, tmp_path):
    write("a.input", WARNING)
    write("a.expected", "")
    done = act(test="true", strict="true")
    assert (done.returncode, "`strict` has no effect" in done.stdout) == (0, True)
    assert "1 test passed." in (tmp_path / "summary").read_text()
    write("a.expected", "1")
    assert act(test="true").returncode == 1


def test_judging(act, write, tmp_path):
    write("a.input", CLEAN)
    done = act(checker="true", random="2", sarif_file="log.sarif")
    assert (done.returncode, commands_in(done.stdout)[0][0]) == (1, "error")
    assert "| checker | 31 | 171 | 28/168 | 1/1 | 2/2 |" in (tmp_path / "summary").read_text()
    assert json.loads((tmp_path / "log.sarif").read_text())["runs"][0]["results"]
    assert act(checker="true", test="true").returncode == 0
    assert act(checker="echo No", test="true", rejects_with="No").returncode == 1
    assert act(judge="true").returncode == 2


@pytest.mark.parametrize("name", ACTION["inputs"])
def test_an_input_is_never_code(act, write, tmp_path, name):
    write("a.cuca", CLEAN)
    done = act(**{name: '--fix"; touch ran; "$(touch ran)`touch ran`'})
    assert done.returncode == (0 if name in ("sarif-file", "include") else 2)
    assert not (tmp_path / "ran").exists()
