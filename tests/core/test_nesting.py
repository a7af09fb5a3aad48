"""Nesting up to the limit needs no more than the 2 MB stack that Windows gives Python."""

import json
import os
import subprocess
import sys

import pytest

from tests.languages.tiny.test_checks import nested as nested_tiny
from tests.support.nesting import SHAPES, programs

STACK_BYTES = 2_000_000
SCRIPT = """
import faulthandler, json, sys
from cucaracha_lint.cli.main import main

faulthandler.enable()
for arguments, statuses in json.loads(sys.argv[1]):
    assert main(arguments) in statuses, arguments
"""
CHECK = ["--select=all", "--run-steps=600000", "--jobs=1"]


def limit_the_stack():
    import resource

    resource.setrlimit(resource.RLIMIT_STACK, (STACK_BYTES, STACK_BYTES))


def run_all(*runs):
    done = subprocess.run(
        [sys.executable, "-c", SCRIPT, json.dumps(runs)],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        preexec_fn=limit_the_stack if sys.platform == "linux" else None,
        check=False,
    )
    assert done.returncode == 0, done.stderr.decode()[-2000:]


@pytest.mark.parametrize("shape", SHAPES)
def test_every_mode(write, shape):
    for name, text in programs(shape).items():
        write(f"{name}.cuca", text)
    run_all(
        ([*CHECK, "--format=pretty", "--output=report"], [1]),
        (["--run", "valid.cuca"], [0]),
        (["--run", "run-often.cuca"], [0]),
        (["--run", "out-of-range.cuca"], [0, 1]),
        (["--dump-ast", "valid.cuca"], [0]),
        (["--dump-tokens", "valid.cuca"], [0]),
        (["--reformat", "--diff", "--jobs=1"], [1]),
        (["--fix", "--unsafe-fixes", "--ignore=all", "--jobs=1"], [1]),
    )
    with open("report", encoding="utf-8") as report:
        assert "[input-limit]" not in report.read()


def test_tiny(write):
    for name, value in nested_tiny(5000).items():
        write(f"{name}.tiny", f"num a && a = {value}")
        write(f"broken {name}.tiny", f"num a && a = {value}; ;")
    valid = [name for name in os.listdir() if not name.startswith("broken")]
    run_all(
        (CHECK, [1]), ([*CHECK, "--fix"], [0]), *((["--dump-ast", name], [0]) for name in valid)
    )
