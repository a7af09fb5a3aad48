"""Whether one slip of a name or a type gives exactly one error, which shows the slip's own line.

Each kind of slip is planted in each realistic program that has a place for it.
`--failures` prints the programs where that is not so.
"""

import random
import sys
from collections import Counter
from collections.abc import Iterator

from cucaracha_lint import check, parse
from cucaracha_lint.core.text.edits import applied
from tests.support.ordinary_slips import KINDS
from tests.support.samples import REALISTIC

TARGET = 0.9


def measure(rounds: int) -> Iterator[tuple[str, str, bool]]:
    """For each planted slip that makes its program invalid: its kind, the text, and the verdict."""
    rng = random.Random(1)
    for path in REALISTIC:
        text = path.read_text("utf-8")
        program = parse(text)
        for kind, places_in in KINDS.items():
            places = list(places_in(program, text))
            for edits in rng.sample(places, min(rounds, len(places))):
                slipped = applied(text, edits)
                errors = check(slipped, ignore=["all"], run_steps=0)
                if errors:
                    shown = {errors[0].span.line, *(each.span.line for each in errors[0].notes)}
                    line = text.count("\n", 0, edits[0][0]) + 1
                    yield kind, slipped, len(errors) == 1 and line in shown


def main() -> int:
    planted, good = Counter[str](), Counter[str]()
    for kind, text, is_good in measure(rounds=3):
        planted[kind] += 1
        good[kind] += is_good
        if not is_good and "--failures" in sys.argv:
            errors = [
                (each.span.line, each.message, each.help) for each in check(text, ignore=["all"])
            ]
            print(f"--- {kind}", text, *errors, sep="\n")
    for kind, count in planted.items():
        print(f"{kind}: {good[kind]} of {count}")
    share = good.total() / planted.total()
    print(f"All {planted.total()}: {share:.1%} (target {TARGET:.0%})")
    return int(share < TARGET)


if __name__ == "__main__":
    sys.exit(main())
