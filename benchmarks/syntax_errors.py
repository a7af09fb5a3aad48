"""How well one damaged token is reported: on the right line, once, and hiding no type error."""

import argparse
import random
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from functools import cache, partial
from itertools import islice
from typing import NamedTuple

from cucaracha_lint import Diagnostic, check, parse
from tests.support.mutation import mutate
from tests.support.printing import tidy
from tests.support.random_programs import random_program
from tests.support.reference_parser import first_impossible_token, tokens_of
from tests.support.samples import REALISTIC
from tests.support.student_programs import student_program
from tests.support.type_slips import KINDS, type_slip

MUTANTS = 5000
TARGETS = {"right line": 0.98, "exactly one error": 0.96, "both slips reported": 0.90}


class Mutant(NamedTuple):
    text: str
    planted: str
    errors: list[Diagnostic]
    # Whether it meets each of the targets that apply to it.
    verdicts: dict[str, bool]


@cache
def realistic_programs() -> list[str]:
    return [path.read_text("utf-8") for path in REALISTIC]


def lines_around(text: str, token: int) -> set[int]:
    """The token's own line, and that of the one before it."""
    offsets = [0, *(each.start() for each in tokens_of(text)), len(text)]
    return {text.count("\n", 0, offset) + 1 for offset in offsets[token : token + 2]}


def with_one_slip(draw: Callable[[random.Random], str], rng: random.Random) -> Iterator[Mutant]:
    while True:
        text = mutate(draw(rng), rng)
        impossible = first_impossible_token(text)
        if impossible is None:
            continue
        errors, lines = check(text, ignore=["all"]), lines_around(text, impossible)
        reported = {each.span.line for each in errors if each.rule == "syntax-error"}
        verdicts = {"right line": bool(lines & reported), "exactly one error": len(errors) == 1}
        yield Mutant(text, f"stops parsing on line {max(lines)}", errors, verdicts)


def with_two_slips(rng: random.Random) -> Iterator[Mutant]:
    """A type slip and a syntax slip in one function, which may fall in the same statement."""
    while True:
        valid, kind = rng.choice(realistic_programs()), rng.choice(list(KINDS))
        function = rng.choice(parse(valid).functions)
        slip = type_slip(valid, function, kind, rng)
        if slip is None:
            continue
        start, end = function.start, function.end + len(slip.text) - len(valid)
        text = slip.text[:start] + mutate(slip.text[start:end], rng) + slip.text[end:]
        # A mutation of the type slip itself would leave only one slip to report.
        has_both = text.startswith(slip.text[: slip.end]) or text.endswith(slip.text[slip.start :])
        if not has_both or first_impossible_token(text) is None:
            continue
        errors = check(text, ignore=["all"])
        has_syntax_error = any(each.rule == "syntax-error" for each in errors)
        has_type_error = (slip.rule, slip.line) in {(each.rule, each.span.line) for each in errors}
        verdicts = {"both slips reported": has_syntax_error and has_type_error}
        yield Mutant(text, f"{slip.rule} on line {slip.line} ({kind})", errors, verdicts)


SOURCES: dict[str, Callable[[random.Random], Iterator[Mutant]]] = {
    "exercises": partial(with_one_slip, student_program),
    "random programs": partial(with_one_slip, lambda rng: tidy(random_program(rng))),
    "realistic programs": partial(with_one_slip, lambda rng: rng.choice(realistic_programs())),
    "realistic programs with a type slip": with_two_slips,
}


def show(mutant: Mutant, heading: str) -> None:
    print(f"--- {heading}; {mutant.planted}")
    for number, line in enumerate(mutant.text.splitlines(), 1):
        print(f"{number:4} {line}")
    for error in mutant.errors:
        print(f"{error.span.line}:{error.span.column} {error.rule}: {error.message}")


def measure(source: str, mutants: int, shows_failures: bool) -> Counter[str]:
    counts: Counter[str] = Counter()
    for mutant in islice(SOURCES[source](random.Random(1)), mutants):
        for name, is_met in mutant.verdicts.items():
            counts[name] += is_met
            if shows_failures and not is_met:
                show(mutant, f"{source}: fails '{name}'")
    return counts


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("mutants", nargs="?", type=int, default=MUTANTS, help="of each source")
    parser.add_argument("--failures", action="store_true", help="print each mutant that fails")
    options = parser.parse_args()
    if options.mutants < 1:
        parser.error("there must be at least one mutant")
    missed = False
    for source in SOURCES:
        for name, count in measure(source, options.mutants, options.failures).items():
            share, target = count / options.mutants, TARGETS[name]
            missed |= share < target
            print(
                f"{source}, {options.mutants} invalid mutants: "
                f"{name} {share:.1%} (target {target:.0%})"
            )
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
