"""Whether this checkout and another install print the same bytes, for a change of layout only.

Run as `python -m scripts.compare_outputs OTHER/bin/cucaracha-lint [FOLDER ...]`. It checks the
programs in `tests/` and in each FOLDER, beside thousands of generated and mutated ones.
"""

import random
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from difflib import unified_diff
from itertools import islice
from pathlib import Path

from cucaracha_lint.languages.cucaracha.random_programs import generator, printing
from tests.support.indexing_programs import indexing_program
from tests.support.mutation import FOREIGN_TOKENS, OWN_TOKENS, mutate
from tests.support.printing import tidy
from tests.support.random_programs import random_program
from tests.support.student_programs import slipped_program, student_program

TESTS = Path(__file__).parent.parent / "tests"
ROUNDS = 500
MODES = (
    *(f"--format={name} --select=all" for name in ("gcc", "pretty", "json", "github", "sarif")),
    "--format=pretty --locale=es",
    "--format=gcc --run-steps=0",
    "--format=gcc --ignore=possibly-unassigned,eager-guard",
    "--diff",
    "--diff --unsafe-fixes",
)
MOST_LINES_SHOWN = 40


def generated(rng: random.Random) -> Iterator[str]:
    for number in range(ROUNDS):
        valid = (student_program(rng, faulty=True), tidy(random_program(rng)))
        yield from (*valid, indexing_program(rng), slipped_program(rng))
        for text in valid:
            yield mutate(text, rng)
            yield mutate(mutate(text, rng, FOREIGN_TOKENS), rng, FOREIGN_TOKENS + OWN_TOKENS)
        if number % 10 == 0:
            for_a_compiler = generator.random_program(1, number + 1)
            yield printing.text_of(for_a_compiler.tree, for_a_compiler.layout)


def written(*folders: str | Path) -> Iterator[bytes]:
    paths = sorted(path for folder in folders for path in Path(folder).rglob("*"))
    return (path.read_bytes() for path in paths if path.suffix in (".cuca", ".input"))


def printed(command: list[str], folder: str) -> list[str]:
    result = subprocess.run([*command, "."], cwd=folder, capture_output=True)
    output = (result.stdout + result.stderr).decode(errors="backslashreplace")
    return [*output.splitlines(keepends=True), f"status {result.returncode}\n"]


def main(other: str, *folders: str) -> int:
    programs = [*map(str.encode, generated(random.Random(1))), *written(TESTS, *folders)]
    differing = 0
    with tempfile.TemporaryDirectory() as folder:
        for number, program in enumerate(programs):
            Path(folder, f"{number}.cuca").write_bytes(program)
        for mode in MODES:
            ours = printed([sys.executable, "-m", "cucaracha_lint", *mode.split()], folder)
            theirs = printed([other, *mode.split()], folder)
            differing += ours != theirs
            verdict = "same" if ours == theirs else "DIFFERENT"
            print(f"{mode}: {len(programs)} files, {len(ours)} lines, {verdict}", flush=True)
            if ours != theirs:
                sys.stdout.writelines(islice(unified_diff(theirs, ours), MOST_LINES_SHOWN))
    return int(differing > 0)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
