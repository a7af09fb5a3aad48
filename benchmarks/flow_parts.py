"""What each part of the flow analysis adds, where there is no trial run to help.

The realistic programs, and slips planted in them, are checked with one part turned off at a time.
"""

import random
from collections.abc import Callable
from unittest.mock import patch

from cucaracha_lint import check
from cucaracha_lint.languages.cucaracha.rules import FLOW_WARNINGS, JUDGED_BY_RUN
from tests.support.samples import REALISTIC
from tests.support.slips import slips

SLIPS_PER_PROGRAM = 20
FLOW = "cucaracha_lint.languages.cucaracha.flow"

# For each part, the function that does it, and one that does nothing in its place.
PARTS: dict[str, tuple[str, Callable[..., object]]] = {
    "A loop's first and last round": ("engine.loops.Loop.rounds", lambda *_: []),
    "What a callee needs of its arguments": ("engine.summaries._distinct", lambda _: []),
    "Bounds for counters": ("engine.strides.step_of", lambda _: 0),
    "Guards": ("engine.expressions.is_bounds_test", lambda *_: False),
    "Endless loops": ("engine.interpreter.AbstractInterpreter._why_endless", lambda *_: None),
    "Endless recursion": ("recursion.endless_recursions", lambda *_: []),
    "Paths that cannot run": ("path_search.decide", lambda *_: None),
}


def warnings(texts: list[str]) -> set[tuple[int, str, object]]:
    rules = FLOW_WARNINGS & JUDGED_BY_RUN
    return {
        (number, each.rule, each.span)
        for number, text in enumerate(texts)
        for each in check(text, ignore=["all"], select=rules, run_steps=0)
        if each.severity == "warning"
    }


def main() -> None:
    rng = random.Random(1)
    texts = []
    for path in REALISTIC:
        text = path.read_text("utf-8")
        slipped = list(slips(text))
        texts += [text, *rng.sample(slipped, min(SLIPS_PER_PROGRAM, len(slipped)))]
    whole = warnings(texts)
    print(f"{len(texts)} programs, {len(whole)} warnings\n")
    print("| Without | Warnings lost | Warnings gained |\n| --- | --- | --- |")
    for part, (name, nothing) in PARTS.items():
        with patch(f"{FLOW}.{name}", nothing):
            found = warnings(texts)
        print(f"| {part} | {len(whole - found)} | {len(found - whole)} |", flush=True)


if __name__ == "__main__":
    main()
