"""Whether this checkout and another install print the same bytes, for a change of layout only.

Run as `python -m scripts.compare_outputs OTHER/bin/cucaracha-lint [FOLDER ...]`. The files in each
FOLDER are checked too, beside thousands of generated and mutated programs.
"""

import random
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from tests.support.indexing_programs import indexing_program
from tests.support.mutation import FOREIGN_TOKENS, OWN_TOKENS, mutate
from tests.support.printing import tidy
from tests.support.random_programs import random_program
from tests.support.student_programs import slipped_program, student_program

ROUNDS = 500
MODES = (
    *(f"--format={name} --select=all" for name in ("gcc", "pretty", "json", "github", "sarif")),
    "--format=pretty --locale=es",
    "--diff",
    "--diff --unsafe-fixes",
)


def programs(rng: random.Random) -> Iterator[str]:
    for _ in range(ROUNDS):
        valid = (student_program(rng, faulty=True), tidy(random_program(rng)))
        yield from (*valid, indexing_program(rng), slipped_program(rng))
        for text in valid:
            yield mutate(text, rng)
            yield mutate(mutate(text, rng, FOREIGN_TOKENS), rng, FOREIGN_TOKENS + OWN_TOKENS)


def main(other: str, *folders: str) -> int:
    named = [path.resolve() for each in folders for path in Path(each).rglob("*") if path.is_file()]
    differing = 0
    with tempfile.TemporaryDirectory() as folder:
        texts = list(programs(random.Random(1)))
        for number, text in enumerate(texts):
            Path(folder, f"{number}.cuca").write_bytes(text.encode())
        for mode in MODES:
            ours, theirs = (
                subprocess.run(
                    [*command, *mode.split(), ".", *named], cwd=folder, capture_output=True
                )
                for command in ([sys.executable, "-m", "cucaracha_lint"], [other])
            )
            same = all(
                getattr(ours, at) == getattr(theirs, at)
                for at in ("stdout", "stderr", "returncode")
            )
            differing += not same
            verdict = "same" if same else "DIFFERENT"
            print(f"{mode}: {len(texts) + len(named)} files, {len(ours.stdout)} bytes, {verdict}")
    return int(differing > 0)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
