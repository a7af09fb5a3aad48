"""Nesting up to the limit needs no more than the 2 MB stack that Windows gives Python.

A recursion through C takes stack in proportion to its depth, so what overflows at full size also
overflows a tenth of the stack at a tenth of the depth, and much sooner.
"""

import json
import os
import subprocess
import sys
from functools import partial

import pytest

from tests.languages.tiny.test_checks import nested as nested_tiny
from tests.support.nesting import SHAPES, programs

STACK_BYTES = 2_000_000
DEPTH = 4990
STEPS = 600_000
SCRIPT = """
import faulthandler, json, sys
from cucaracha_lint.cli.main import main

faulthandler.enable()
for arguments, statuses in json.loads(sys.argv[1]):
    assert main(arguments) in statuses, arguments
"""
CHECK = ["--select=all", "--jobs=1"]
ALWAYS_AT_FULL_SIZE = "indices"

limits_the_stack = pytest.mark.skipif(sys.platform != "linux", reason="needs to limit the stack")


def limit_the_stack(size):
    import resource

    resource.setrlimit(resource.RLIMIT_STACK, (size, size))


def run_all(stack_bytes, *runs):
    done = subprocess.run(
        [sys.executable, "-c", SCRIPT, json.dumps(runs)],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        preexec_fn=partial(limit_the_stack, stack_bytes) if sys.platform == "linux" else None,
        check=False,
    )
    assert done.returncode == 0, done.stderr.decode()[-2000:]


def sizes():
    for shape in SHAPES:
        yield pytest.param(shape, 10, id=f"{shape}, a tenth", marks=limits_the_stack)
        marks = () if shape == ALWAYS_AT_FULL_SIZE else pytest.mark.exhaustive
        yield pytest.param(shape, 1, id=f"{shape}, full size", marks=marks)


@pytest.mark.parametrize(("shape", "divisor"), list(sizes()))
def test_every_mode(write, shape, divisor):
    for name, text in programs(shape, DEPTH // divisor).items():
        write(f"{name}.cuca", text)
    run_all(
        STACK_BYTES // divisor,
        ([*CHECK, f"--run-steps={STEPS // divisor}", "--format=pretty", "--output=report"], [1]),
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
    check = [*CHECK, f"--run-steps={STEPS}"]
    run_all(
        STACK_BYTES,
        (check, [1]),
        ([*check, "--fix"], [0]),
        *((["--dump-ast", name], [0]) for name in valid),
    )
