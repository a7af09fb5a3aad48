"""How many of the index faults that runs really hit were warned of, and the false alarms."""

import random
import sys

from cucaracha_lint import Diagnostic, check, parse
from cucaracha_lint.languages.cucaracha.rules import FLOW_WARNINGS
from tests.support.interpreter import Run
from tests.support.student_programs import student_program

PROGRAMS = 3000
TARGET = 0.85


def flow_warnings(text: str) -> list[Diagnostic]:
    return [each for each in check(text) if each.rule in FLOW_WARNINGS]


def main() -> int:
    rng = random.Random(1)
    faults = warned = 0
    for _ in range(PROGRAMS):
        text = student_program(rng, faulty=True)
        stop = Run(parse(text)).stop
        if stop and stop.kind == "index":
            line = text.count("\n", 0, stop.node.start) + 1
            faults += 1
            warned += any(
                each.span.line == line and each.rule in ("index-out-of-range", "eager-guard")
                for each in flow_warnings(text)
            )
    alarms = sum(len(flow_warnings(student_program(rng))) for _ in range(PROGRAMS))
    print(f"{PROGRAMS} programs with one index mistake: runs hit {faults} faults")
    print(f"warned of at that line: {warned}, {warned / faults:.1%} (target {TARGET:.0%})")
    print(f"{PROGRAMS} programs that cannot fault: {alarms} warnings (target 0)")
    return int(warned / faults < TARGET or alarms > 0)


if __name__ == "__main__":
    sys.exit(main())
