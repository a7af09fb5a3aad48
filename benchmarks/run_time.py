"""How many real faults are reported, in realistic programs with one slip each.

The tests' interpreter is the judge. It shares no code with the trial run.
"""

import random
import sys
from collections import Counter, deque
from concurrent.futures import ProcessPoolExecutor

from cucaracha_lint import Diagnostic, check, parse
from cucaracha_lint.core.language.front_end import DEFAULT_RUN_STEPS
from cucaracha_lint.core.text.limits import room_to_recurse
from cucaracha_lint.core.text.lines import Lines
from cucaracha_lint.languages.cucaracha.rules import JUDGED_BY_RUN
from cucaracha_lint.languages.cucaracha.syntax.queries import name_span
from tests.support.interpreter import Run, Stop
from tests.support.samples import REALISTIC
from tests.support.slips import slips

SLIPS_PER_PROGRAM = 60
# In blocks entered. The longest of the correct programs takes under half of the first.
FUEL, MORE_FUEL = 30_000, 3_000_000
RULES = {
    "index": {"index-out-of-range", "eager-guard", "char-out-of-range"},
    "unassigned": {"unassigned-variable", "possibly-unassigned"},
    "fuel": {"infinite-loop", "infinite-recursion", "long-run", "integer-overflow"},
}
ROWS = {
    "index": ("Index or character code out of range", 0.99),
    "unassigned": ("Unassigned read", 0.99),
    "fuel": ("Endless run", 0.97),
}
MODES = {"default": DEFAULT_RUN_STEPS, "analysis alone": 0}


def run_time_warnings(text: str, mode: str) -> list[Diagnostic]:
    return [each for each in check(text, run_steps=MODES[mode]) if each.rule in JUDGED_BY_RUN]


def judge(text: str) -> Counter[tuple[str, str]]:
    warnings = {mode: run_time_warnings(text, mode) for mode in MODES}
    claims_endless = any(each.rule in RULES["fuel"] for each in warnings["default"])
    with room_to_recurse:
        stop = Run(parse(text), fuel=FUEL, deepest=20_000, events=deque(maxlen=0)).stop
        if stop and stop.kind == "fuel" and not claims_endless:
            stop = Run(parse(text), fuel=MORE_FUEL, deepest=200_000, events=deque(maxlen=0)).stop
    if stop is None:
        # The analysis may rightly call a loop endless that this run never enters.
        places = {each.span for each in warnings["analysis alone"]}
        wrong = [each for each in warnings["default"] if each.span not in places]
        return Counter(
            {
                ("none", "all"): 1,
                ("none", "warned"): any(each.rule != "integer-overflow" for each in wrong),
            }
        )
    kind = "index" if stop.kind == "character" else stop.kind
    counts = Counter([(kind, "all")])
    for mode, found in warnings.items():
        rules = sorted(
            each.rule for each in found if each.rule in RULES[kind] and is_at(each, stop, text)
        )
        counts[kind, mode] += bool(rules)
        if kind == "fuel" and mode == "default":
            counts.update(("endless", rule) for rule in rules[:1])
        if not rules and mode == "default":
            print(
                f"Missed ({stop.kind}); reported:", [each.rule for each in found], file=sys.stderr
            )
    return counts


def is_at(warning: Diagnostic, stop: Stop, text: str) -> bool:
    """An endless run has no one place."""
    if stop.node is None:
        return True
    node = stop.node.arguments[0] if stop.kind == "character" else stop.node
    start = name_span(node)[0] if stop.kind == "unassigned" else node.start
    return warning.span[:2] == Lines(text).span(start, start)[:2]


def main() -> int:
    rng = random.Random(1)
    programs = [path.read_text("utf-8") for path in REALISTIC]
    mutants = []
    for text in programs:
        valid = [each for each in slips(text) if not check(each, ignore=["all"])]
        mutants += rng.sample(valid, min(SLIPS_PER_PROGRAM, len(valid)))
    with ProcessPoolExecutor() as pool:
        counts = sum(pool.map(judge, mutants, chunksize=20), Counter[tuple[str, str]]())
    print(f"{len(programs)} programs, {len(mutants)} slips\n")
    print("| First fault | Runs | Reported | By the analysis alone |\n| --- | --- | --- | --- |")
    missed = False
    for kind, (title, target) in ROWS.items():
        total = counts[kind, "all"]
        cells = [f"{counts[kind, mode]} ({counts[kind, mode] / total:.1%})" for mode in MODES]
        missed |= counts[kind, "default"] < target * total
        print(f"| {title} | {total} | {' | '.join(cells)} |")
    print(
        "\nEndless runs by rule:",
        {rule: n for (row, rule), n in counts.items() if row == "endless"},
    )
    print(f"No fault in {counts['none', 'all']} runs; the run warns in {counts['none', 'warned']}")
    for mode in MODES:
        alarms = [each.rule for text in programs for each in run_time_warnings(text, mode)]
        missed |= mode == "default" and bool(alarms)
        print(f"Warnings in the correct programs, {mode}: {dict(Counter(alarms))}")
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
