"""How many planted faults the random programs find, and how well their failures shrink.

    python -m benchmarks.planted_faults [FOLDER [SEED]]

FOLDER, under `tests/conformance`, has faults for the tests' NASM back end. Each is planted alone,
and then three at a time. The back end runs in this process; nasm, gcc and the programs are real.
"""

import sys
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from statistics import median
from typing import Any, NamedTuple

from cucaracha_lint.cli.judging.causes import causes_of
from cucaracha_lint.cli.judging.examiner import Examiner, Failure
from cucaracha_lint.cli.judging.shrinking import Workshop
from cucaracha_lint.cli.judging.sitting import Sitting
from cucaracha_lint.cli.judging.toolchain import find_toolchain
from cucaracha_lint.cli.judging.trials import ASSEMBLY, Trial, random_trials
from cucaracha_lint.cli.testing.command import Command
from cucaracha_lint.cli.testing.supervisor import Supervisor, supervised
from cucaracha_lint.core.testing.endings import CommandResult, Ending
from cucaracha_lint.core.text.limits import room_to_recurse
from cucaracha_lint.languages.cucaracha.random_programs.generator import random_program
from tests.conformance.planting import REFERENCE, changes_in, planted

PROGRAMS, SECONDS = 200, 2


class PlantedExaminer(Examiner):
    def __init__(self, faults: Sequence[Any], supervisor: Supervisor) -> None:
        nothing = Command("", "", [], None, None)
        super().__init__(ASSEMBLY, nothing, supervisor, SECONDS, find_toolchain(supervisor))
        self._compiler = planted(*faults)

    def failure_on(self, trial: Trial) -> Failure | None:
        """Assembly that no fault has touched is right, and need not be built."""
        if compiled(self._compiler, trial) == compiled(REFERENCE, trial):
            return None
        return super().failure_on(trial)

    def _compile(self, trial: Trial, folder: str) -> CommandResult:
        return compiled(self._compiler, trial)


def compiled(compiler: Any, trial: Trial) -> CommandResult:
    tree = compiler.parser.parse(compiler.lexer.tokens_of(trial.case.text))
    try:
        assembly = compiler.backend.assembly_of(tree)
    except Exception as error:
        return CommandResult(Ending.REJECTION, 1, b"", repr(error).encode(), 0)
    return CommandResult(Ending.SUCCESS, 0, assembly.encode(), b"", 0)


class Outcome(NamedTuple):
    failures: int
    # The program of each entry in the report.
    programs: list[str]
    # The runs that each shrink took.
    runs: list[int]
    # How many of the faults would each alone fail on one of those programs.
    reported: int


def outcome_of(faults: Sequence[Any], seed: int) -> Outcome:
    runs: list[int] = []

    def count(so_far: int, _lines: int) -> None:
        if so_far == 1:
            runs.append(0)
        runs[-1] = so_far

    programs = [random_program(seed, number + 1) for number in range(PROGRAMS)]
    sitting = Sitting(ASSEMBLY, list(random_trials(programs, ASSEMBLY.demand)))
    with room_to_recurse, supervised() as supervisor:
        examiner = PlantedExaminer(faults, supervisor)
        sitting.take(examiner, 1, lambda: None, lambda _: None)
        causes = causes_of(sitting.results, examiner, Workshop(examiner, count))
        shown = [each.smallest.trial for each in causes]
        alone = (PlantedExaminer([fault], supervisor) for fault in faults)
        reported = sum(any(map(each.failure_on, shown)) for each in alone)
    return Outcome(PROGRAMS - sitting.passed, [each.case.text for each in shown], runs, reported)


def main(folder: str = "subtle_mistakes", seed: str = "1") -> None:
    faults = changes_in(folder)
    with ProcessPoolExecutor() as pool:
        print("| Fault | Failures | Lines of each entry | Runs of each shrink |\n|" + " --- |" * 4)
        found, lines, runs, entries = [], [], [], []
        singly = pool.map(outcome_of, ([each] for each in faults), [int(seed)] * len(faults))
        for fault, outcome in zip(faults, singly, strict=True):
            own_lines = [len(each.splitlines()) for each in outcome.programs]
            print(
                f"| {fault.title} | {outcome.failures} | {own_lines} | {outcome.runs} |", flush=True
            )
            if outcome.failures:
                found.append(fault)
                lines += own_lines
                runs.append(outcome.runs)
                entries.append(len(own_lines))
        print(f"\nFound {len(found)} of {len(faults)}.")
        print(f"Median lines of an entry: {median(lines)}.")
        print(f"Median runs: {median(each for own in runs for each in own)} for a shrink, ", end="")
        print(f"{median(map(sum, runs))} for a fault.")
        print(f"Entries for a fault: {sorted(entries)}.", flush=True)
        count = len(found) // 3
        triples = [found[start::count][:3] for start in range(count)]
        outcomes = list(pool.map(outcome_of, triples, [int(seed)] * count))
        print(f"Of three faults at once, reported: {[each.reported for each in outcomes]}.")
        print(f"Their entries: {[len(each.programs) for each in outcomes]}.")


if __name__ == "__main__":
    main(*sys.argv[1:])
