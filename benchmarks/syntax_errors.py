"""How well one damaged token is reported: on the right line, and only once."""

import random
import sys
from collections import Counter

from cucaracha_lint import Diagnostic, check
from tests.support.mutation import mutate
from tests.support.printing import tidy
from tests.support.random_programs import random_program
from tests.support.reference_parser import first_impossible_token, tokens_of
from tests.support.student_programs import student_program

MUTANTS = 5000
TARGETS = {"right line": 0.98, "exactly one error": 0.90}


def is_on_right_line(text: str, impossible: int, errors: list[Diagnostic]) -> bool:
    offsets = [0, *(token.start() for token in tokens_of(text)), len(text)]
    lines = {text.count("\n", 0, offset) + 1 for offset in offsets[impossible : impossible + 2]}
    return any(error.rule == "syntax-error" and error.span.line in lines for error in errors)


def measure(source: str, rng: random.Random) -> Counter[str]:
    counts: Counter[str] = Counter()
    while counts["invalid"] < MUTANTS:
        valid = student_program(rng) if source == "exercises" else tidy(random_program(rng))
        text = mutate(valid, rng)
        impossible = first_impossible_token(text)
        if impossible is not None:
            errors = check(text, ignore=["all"])
            counts["invalid"] += 1
            counts["right line"] += is_on_right_line(text, impossible, errors)
            counts["exactly one error"] += len(errors) == 1
    return counts


def main() -> int:
    missed = False
    for source in ("exercises", "random programs"):
        counts = measure(source, random.Random(1))
        for name, target in TARGETS.items():
            share = counts[name] / MUTANTS
            missed |= share < target
            print(f"{source}, {MUTANTS} invalid mutants: {name} {share:.1%} (target {target:.0%})")
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
