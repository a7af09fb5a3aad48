import json
import shutil
import sys

import pytest

from cucaracha_lint.cli.judging import suite
from tests.support.samples import ROOT

FEW = """
    parser/associativity-sum parser/comment-holds-anything parser/expression-vector
    parser/function-order parser/statement-while
    rejected/syntax/character-semicolon rejected/syntax/else-if rejected/syntax/index-twice
    rejected/syntax/operator-unary-minus
    accepted/call-arguments accepted/main-empty accepted/operator-logic accepted/vector-empty
    rejected/static/condition-if-int rejected/static/index-read-bool rejected/static/main-missing
    rejected/static/operand-not-int rejected/static/operand-plus-left
    run/if run/put-num run/vector-length run/while run/arithmetic
"""
# `printed(action)` is what a right compiler prints, and raises `Rejected`.
PRELUDE = f"""
import os, sys
sys.path.insert(0, {str(ROOT)!r})
from tests.conformance import cuca
from tests.conformance.reference import Rejected
with open(sys.argv[1], "rb") as file:
    text = file.read().decode()
def printed(action):
    return cuca.printed_by(cuca.Unchanged(), action, text)
def show(action):
    sys.stdout.write(printed(action))
"""


@pytest.fixture(scope="session")
def few_tests(tmp_path_factory):
    folder = tmp_path_factory.mktemp("suite").resolve()
    shutil.copy(suite.FOLDER / "about.es.txt", folder)
    for name in FEW.split():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        for path in suite.FOLDER.glob(f"{name}.*"):
            shutil.copy(path, (folder / name).parent)
    return folder


@pytest.fixture
def small_suite(few_tests, monkeypatch):
    """Each test starts a Python, so the whole suite would take too long."""
    monkeypatch.setattr(suite, "FOLDER", few_tests)


@pytest.fixture
def stand_in(write):
    """Writes a student's compiler, and gives its command."""

    def stand_in(script, name="cuca.py"):
        write(name, PRELUDE + script)
        return f'"{sys.executable}" -S {name.rpartition("/")[2]}'

    return stand_in


@pytest.fixture
def judged(lint, stand_in, small_suite):
    def judged(stage, script, *options, after=""):
        return lint("--judge", "--random=0", f"--{stage}", stand_in(script) + after, *options)

    return judged


@pytest.fixture
def score(judged):
    """Passed and total, and all that the report says."""

    def score(*arguments, **options):
        report = json.loads(judged(*arguments, "--format=json", **options).out)
        [stage] = report["stages"]
        return stage["passed"], stage["total"], str(report)

    return score
