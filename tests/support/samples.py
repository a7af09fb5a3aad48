"""Small programs and helpers that many tests share."""

import os
import platform
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from cucaracha_lint import check

ROOT = Path(__file__).parent.parent.parent
REALISTIC = sorted((ROOT / "tests" / "corpus" / "realistic").glob("*.cuca"))
COMMAND = (sys.executable, "-m", "cucaracha_lint")
# Seconds in which a small script surely starts. A test of a time limit waits them out.
TIME_TO_START = 5 if os.name == "nt" else 2

CLEAN = "fun main() {\n  putNum(1)\n}\n"
ERROR = "fun main() {\n  putNum(x)\n}\n"
WARNING = "fun main() {\n  x := 1\n}\n"
FIXABLE = "fun main() {\n  x = 1;\n  putNum(x)\n}\n"
FIXED = "fun main() {\n  x := 1\n  putNum(x)\n}\n"
SUGGESTED = "fun main() {\n  v := { 1, 2 }\n  putNum(#v)\n}\n"
AS_SUGGESTED = "fun main() {\n  v := [ 1, 2 ]\n  putNum(#v)\n}\n"

windows_only = pytest.mark.skipif(os.name != "nt", reason="needs Windows")
posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX files or processes")
needs_nasm = pytest.mark.skipif(
    (platform.system(), platform.machine()) != ("Linux", "x86_64")
    or not (shutil.which("nasm") and shutil.which("gcc")),
    reason="needs nasm and gcc, on x86-64 Linux",
)


def found(text, **options):
    return [(each.span.line, each.span.column, each.rule) for each in check(text, **options)]


def marked(text):
    """The findings that a program's `//! column rule, column rule` comments promise."""
    return [
        (number, int(column), rule)
        for number, line in enumerate(text.splitlines(), 1)
        for column, rule in re.findall(r"(\d+) ([\w-]+)", line.partition("//!")[2])
    ]


def git(*arguments, check=True, **options):
    if not shutil.which("git"):
        pytest.skip("needs git")
    identity = ("-c", "user.name=test", "-c", "user.email=test@example.invalid")
    command = ("git", *identity, "-c", "core.autocrlf=false", "-c", "commit.gpgsign=false")
    return subprocess.run([*command, *arguments], capture_output=True, check=check, **options)
