"""Inputs of odd shapes, each timed in turn with an ordinary program of its size.

Both get the same options. With an argument, only the rows whose names hold it are run.
"""

import os
import platform
import random
import signal
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import chdir
from functools import cache
from pathlib import Path
from statistics import median
from typing import NamedTuple

from cucaracha_lint.core.text.limits import MAX_BYTES
from tests.support.student_programs import student_program

from . import odd_programs as odd
from .speed import LINTER, Row, Sample

MOST_MEGABYTES = 1000

_USUAL_SIZE = 600_000
# A cost that grows too fast shows most just under the length at which a budget cuts it off: that of
# a function for `rewrite/exits`, of a file for `rewrite/source`, and of a tree for `syntax/parser`.
_OTHER_SIZES, _LONGEST_TREE = (3000, 24_900, 30_000, 49_900), 2_490_000
_MOST_TIMES_ORDINARY, _MOST_AT_OTHER_SIZES = 4, 10
_LARGEST_SIZE = MAX_BYTES - 10_000
# A run is ended once it has taken this many times the ordinary program.
_PATIENCE = 20
_TURNS = 3


class Shape(NamedTuple):
    name: str
    # Writes the input into the current folder, and returns its path and its size.
    prepare: Callable[[], tuple[str, int]]
    options: Sequence[str] = ()
    most_times_ordinary: int = _MOST_TIMES_ORDINARY


def _file(write: odd.Writer, size: int, suffix: str = "cuca") -> Callable[[], tuple[str, int]]:
    def prepare() -> tuple[str, int]:
        Path(f"odd.{suffix}").write_text(write(size), encoding="utf-8")
        return f"odd.{suffix}", size

    return prepare


def _long_gitignore() -> tuple[str, int]:
    patterns = "".join(f"build{number}/**/*.o{number}\n" for number in range(10_000))
    Path("project/.git").mkdir(parents=True)
    Path("project/.gitignore").write_text(patterns, encoding="utf-8")
    programs = [student_program(random.Random(number)) for number in range(200)]
    for number, text in enumerate(programs):
        Path(f"project/{number}.cuca").write_text(text, encoding="utf-8")
    return "project", len(patterns) + sum(map(len, programs))


def _nested_folders() -> tuple[str, int]:
    folder, text = Path(), student_program(random.Random(1))
    for _ in range(800):
        folder /= "d"
        folder.mkdir()
        (folder / "a.cuca").write_text(text, encoding="utf-8")
    return "d", 800 * len(text)


def _group(
    title: str, writers: Mapping[str, odd.Writer], *options: str, suffix: str = "cuca"
) -> Iterator[Shape]:
    for name, write in writers.items():
        yield Shape(f"{title}: {name}", _file(write, _USUAL_SIZE, suffix), options)
        for size in _OTHER_SIZES:
            prepare = _file(write, size, suffix)
            yield Shape(f"{title}: {name}, {size:,} bytes", prepare, options, _MOST_AT_OTHER_SIZES)


def shapes() -> Iterator[Shape]:
    yield from _group("Valid", odd.VALID)
    yield from _group("Rejected", odd.REJECTED)
    yield from _group("`--fix`", odd.FIXED, "--fix")
    yield from _group("`--unsafe-fixes`", odd.REWRITTEN, "--fix", "--unsafe-fixes")
    yield from _group("Tiny", odd.TINY, suffix="tiny")
    for name in odd.HUNGRIEST:
        write = (odd.VALID | odd.REJECTED)[name]
        yield Shape(f"2.5 MB: {name}", _file(write, _LONGEST_TREE), (), _MOST_AT_OTHER_SIZES)
        yield Shape(f"5 MiB: {name}", _file(write, _LARGEST_SIZE))
    findings = _file(odd.in_main("putNum(p)\n"), 400_000 * len("putNum(p)\n"))
    for form in ("sarif", "json"):
        yield Shape(f"400,000 findings as `{form}`", findings, [f"--format={form}"])
    opening = "// cucaracha-lint: ignore[ "
    comment = _file(odd.in_main(opening, end="\n"), 10_000 * len(opening))
    yield Shape("10,000 unclosed ignore comments on a line", comment)
    yield Shape("A `.gitignore` of 10,000 lines", _long_gitignore)
    yield Shape("800 nested folders", _nested_folders)


@cache
def _ordinary(size: int) -> str:
    """Just under that size, which may be near the limit."""
    lines = size // 10
    while len(text := str(student_program(random.Random(1), lines))) > size:
        lines = lines * size // len(text) * 99 // 100
    return text


def _run(arguments: Sequence[str], most_seconds: float | None = None) -> Sample | None:
    """None if it broke off, or had to be ended."""
    script = Path(__file__).with_name("stopwatch.py")
    command = [sys.executable, "-IS", str(script), LINTER, "--jobs=1", *arguments]
    with subprocess.Popen(
        command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, start_new_session=True
    ) as process:
        try:
            figures = process.communicate(timeout=most_seconds)[1]
        except subprocess.TimeoutExpired:
            return None
        finally:
            if process.poll() is None:
                os.killpg(process.pid, signal.SIGKILL)
    seconds, megabytes = map(float, figures.split())
    return None if process.returncode else Sample(seconds, megabytes, b"")


def _one_turn(shape: Shape) -> tuple[Sample | None, Sample]:
    """In a fresh folder, since a fix changes its input."""
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        path, size = shape.prepare()
        Path("ordinary.cuca").write_text(_ordinary(size), encoding="utf-8")
        ordinary = _run([*shape.options, "ordinary.cuca"])
        assert ordinary
        return _run([*shape.options, path], ordinary.seconds * _PATIENCE), ordinary


def measure(shape: Shape) -> Row:
    most = shape.most_times_ordinary
    target = f"{most}x, {MOST_MEGABYTES} MB"
    ratios: list[float] = []
    megabytes = 0.0
    # Only a ratio near its target is worth more turns.
    while not ratios or (len(ratios) < _TURNS and 0.75 < ratios[0] / most < 1.5):
        sample, ordinary = _one_turn(shape)
        if sample is None:
            return Row(shape.name, f"broke off, or over {_PATIENCE}x", target, False)
        ratios.append(sample.seconds / ordinary.seconds)
        megabytes = max(megabytes, sample.megabytes)
    is_met = median(ratios) <= most and megabytes <= MOST_MEGABYTES
    return Row(shape.name, f"{median(ratios):.1f}x, {megabytes:.0f} MB", target, is_met)


def main() -> int:
    print(f"Python {platform.python_version()} on {platform.system()}, {os.cpu_count()} cores\n")
    print("| Shape | Against an ordinary program | Target |\n| --- | --- | --- |")
    missed = False
    for shape in shapes():
        if not sys.argv[1:] or any(part in shape.name for part in sys.argv[1:]):
            row = measure(shape)
            missed |= not row.is_met
            verdict = "" if row.is_met else " **missed**"
            print(f"| {row.work} | {row.figure} | {row.target}{verdict} |", flush=True)
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
