"""Whole processes, timed in turn with their baseline. Needs a POSIX system.

The floor is a Python process that imports tree-sitter and the grammar, parses, and exits.

Each figure is the median of the ratios. The server's rows time an edit until its diagnostics
arrive, against a full check without start-up or trial run.
"""

import os
import platform
import random
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from statistics import median
from typing import NamedTuple

from tests.support.student_programs import student_program

from .editing import edit_against_full_check
from .endless_shapes import SHAPES
from .realistic import PROGRAMS, joined

LINTER = str(Path(sys.executable).with_name("cucaracha-lint"))
FLOOR = (
    "import sys, tree_sitter, tree_sitter_cucaracha as grammar\n"
    "tree_sitter.Parser(tree_sitter.Language(grammar.language()))"
    ".parse(open(sys.argv[1], 'rb').read())"
)
MOST_MEGABYTES = 500
# The course's files are not ours to keep here.
SHARED = os.environ.get("CUCARACHA_SHARED") and os.path.abspath(os.environ["CUCARACHA_SHARED"])


class Sample(NamedTuple):
    seconds: float
    megabytes: float
    output: bytes


class Row(NamedTuple):
    work: str
    figure: str
    target: str
    is_met: bool


class Comparison:
    """Two commands, run in turn so that a busy moment slows both."""

    def __init__(self, first: Sequence[str], second: Sequence[str], turns: int) -> None:
        pairs = [(run(first), run(second)) for _ in range(turns + 1)][1:]
        self.time = median(one.seconds / other.seconds for one, other in pairs)
        self.memory = median(one.megabytes / other.megabytes for one, other in pairs)
        self.megabytes = max(one.megabytes for one, _ in pairs)
        self.output = pairs[0][0].output
        self.same_output = all(one.output == other.output for one, other in pairs)
        one, other = (median(pair[side].seconds for pair in pairs) * 1000 for side in (0, 1))
        self.figure = f"{self.time:.2f}x ({one:.0f} ms against {other:.0f} ms)"


def run(command: Sequence[str]) -> Sample:
    # A child's peak memory starts at its parent's, so a small process does the measuring.
    script = Path(__file__).with_name("stopwatch.py")
    done = subprocess.run(
        [sys.executable, "-IS", script, *command], capture_output=True, check=True
    )
    seconds, megabytes = map(float, done.stderr.split())
    return Sample(seconds, megabytes, done.stdout)


def saved(name: str, text: str) -> str:
    Path(name).write_text(text, encoding="utf-8")
    return name


def against_the_floor(_: random.Random) -> Iterator[Row]:
    small = saved("small.cuca", min(PROGRAMS, key=lambda text: abs(text.count("\n") - 50)))
    medium, large = saved("medium.cuca", joined(10_000)), saved("large.cuca", joined(100_000))
    for work, arguments, turns, target in (
        ("One 50-line file", [small], 60, 1.4),
        ("One 10,000-line file, `--ignore all`", ["--ignore=all", medium], 15, 2.1),
        ("The same, default rules", [medium], 15, 5.5),
        ("One 100,000-line file, `--ignore all`", ["--ignore=all", large], 5, 3.5),
        ("The same, default rules", [large], 5, 9),
        ("The same, `--reformat`", ["--reformat", "--diff", large], 5, 4),
    ):
        floor = [sys.executable, "-c", FLOOR, arguments[-1]]
        result = Comparison([LINTER, *arguments], floor, turns)
        is_met = result.time <= target and result.megabytes < MOST_MEGABYTES
        yield Row(
            work, f"{result.figure}, {result.megabytes:.0f} MB", f"{target}x the floor", is_met
        )


def the_courses_tests(rng: random.Random) -> Iterator[Row]:
    work, target = "`--test` on the course's tests", "15x the floor of a 50-line file"
    if not SHARED:
        yield Row(work, "not run: set CUCARACHA_SHARED", target, True)
        return
    command = [LINTER, "--test", "--jobs=1", os.path.join(SHARED, "course")]
    floor = [sys.executable, "-c", FLOOR, saved("small.cuca", student_program(rng, 50))]
    result = Comparison(command, floor, 15)
    yield Row(work, result.figure, target, result.time < 15 and not result.output)


def judging(_: random.Random) -> Iterator[Row]:
    """The command passes every test, so each runs once."""
    count = 200
    os.mkdir("judged")
    for number in range(count):
        saved(f"judged/{number}.input", "fun main() { }\n")
    Path(saved("slow", "#!/bin/sh\nexec sleep 0.05\n")).chmod(0o755)
    judge = [LINTER, "--test", "judged", "--checker", "./slow"]
    loop = ["/bin/sh", "-c", 'for test in judged/*; do ./slow "$test"; done']
    work = f"Judging {count} tests with a command of 50 ms"
    result = Comparison([*judge, "--jobs=1"], loop, 2)
    yield Row(f"{work}, 1 job", result.figure, "1.15x a shell loop", result.time <= 1.15)
    result = Comparison([*judge, "--jobs=1"], [*judge, "--jobs=2"], 2)
    yield Row(f"{work}, 1 job against 2", result.figure, "at least 1.6x", result.time >= 1.6)


def generating(rng: random.Random) -> Iterator[Row]:
    generate = ["/bin/sh", "-c", 'exec "$0" --generate "generated/$$"', LINTER]
    floor = [sys.executable, "-c", FLOOR, saved("small.cuca", student_program(rng, 50))]
    result = Comparison(generate, floor, 9)
    target = "40x the floor of a 50-line file"
    yield Row("Generating 200 programs with their outputs", result.figure, target, result.time < 40)


def whole_budget(_: random.Random) -> Iterator[Row]:
    for name, text in SHAPES.items():
        path = saved("endless.cuca", text)
        result = Comparison([LINTER, path], [sys.executable, "-c", FLOOR, path], 3)
        is_met = result.time <= 20 and result.megabytes < 300 and b"[long-run]" in result.output
        figure = f"{result.figure}, {result.megabytes:.0f} MB"
        yield Row(f"The whole budget: {name}", figure, "20x the floor, 300 MB", is_met)


def on_two_cores(rng: random.Random) -> Iterator[Row]:
    os.mkdir("many")
    for number in range(5000):
        saved(f"many/{number}.cuca", student_program(rng, 50, faulty=number % 10 == 0))
    result = Comparison([LINTER, "--jobs=1", "many"], [LINTER, "--jobs=2", "many"], 5)
    figure = f"{result.figure}, {'same' if result.same_output else 'DIFFERENT'} output"
    is_met = result.time >= 1.6 and result.same_output
    yield Row("5,000 files, 1 job against 2", figure, "at least 1.6x", is_met)


def scaling(rng: random.Random) -> Iterator[Row]:
    def one_function(size: int) -> str:
        lines = (
            f"x{n + 1} := x{n} + v[0]\nif x{n} > 9 {{ putNum(x{n + 1}) }}\n"
            for n in range(size // 2)
        )
        return f"fun main() {{ v := [1] x0 := 0\n{''.join(lines)}}}\n"

    def many_findings(size: int) -> str:
        mistakes = (
            "putNum(True)",
            "putNum(v[#v])",
            "putChar(300)",
            "if False { x := 1 } putNum(x)",
        )
        lines = (f"fun f{n}(v : Vec) {{ {rng.choice(mistakes)} }}\n" for n in range(size // 2))
        return f"{''.join(lines)}fun main() {{ }}\n"

    shapes: dict[str, Callable[[int], str]] = {
        "lines, in one function": one_function,
        "functions": lambda size: student_program(rng, size),
        "findings": many_findings,
    }
    for name, write in shapes.items():
        more, fewer = saved("more.cuca", write(100_000)), saved("fewer.cuca", write(10_000))
        result = Comparison([LINTER, more], [LINTER, fewer], 5)
        figure = f"{result.figure}, {result.memory:.1f}x the memory"
        yield Row(f"Ten times the {name}", figure, "12x", max(result.time, result.memory) <= 12)


def after_an_edit(rng: random.Random) -> Iterator[Row]:
    text = student_program(rng, 10_000, faulty=True)
    for work, line in (
        ("a one-line edit", "  putNum({})\n"),
        ("one that breaks it", "  putNum({} +\n"),
    ):
        edit, full = edit_against_full_check(LINTER, text, line, rng)
        figure = f"{edit / full:.3f}x ({edit * 1000:.1f} ms against {full * 1000:.0f} ms)"
        yield Row(
            f"10,000 lines in the server: {work}", figure, "0.1x a full check", edit <= full / 10
        )


def main() -> int:
    print(f"Python {platform.python_version()} on {platform.system()}, {os.cpu_count()} cores\n")
    print("| Work | Measured | Target |\n| --- | --- | --- |")
    missed = False
    start = os.getcwd()
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        for part in (
            against_the_floor,
            the_courses_tests,
            judging,
            generating,
            whole_budget,
            on_two_cores,
            scaling,
            after_an_edit,
        ):
            if sys.argv[1:] in ([], [part.__name__]):
                for row in part(random.Random(1)):
                    missed |= not row.is_met
                    verdict = "" if row.is_met else " **missed**"
                    print(f"| {row.work} | {row.figure} | {row.target}{verdict} |", flush=True)
        os.chdir(start)
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
