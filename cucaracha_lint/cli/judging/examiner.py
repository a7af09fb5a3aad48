"""Giving one trial to a stage's command."""

from __future__ import annotations

import os
from dataclasses import dataclass, replace
from enum import Enum, auto

from cucaracha_lint.cli.io import files
from cucaracha_lint.cli.testing.command import Command
from cucaracha_lint.cli.testing.supervisor import Supervisor
from cucaracha_lint.core.testing.commands import passes, prints_as_expected
from cucaracha_lint.core.testing.complaints import gist, main_complaint, prose_in
from cucaracha_lint.core.testing.endings import CommandResult, Ending
from cucaracha_lint.core.text.decoding import without_mark

from .toolchain import EXECUTABLE, SOURCE, Toolchain, offending_line
from .trials import Stage, Trial

# Once a step has hung, it gets this many times as long as it has ever needed, or at least a second.
_PATIENCE, _LEAST_SECONDS = 20, 1


class Step(Enum):
    COMMAND = auto()
    ASSEMBLER = auto()
    LINKER = auto()
    RUN = auto()


@dataclass(frozen=True, eq=False)
class Failure:
    # The program that it failed on, which for a rejection may be the test's twin.
    trial: Trial
    step: Step
    result: CommandResult
    is_of_twin: bool = False
    # The number and the text of the line that the assembler refused.
    assembly: tuple[int, str] | None = None

    @property
    def complaint(self) -> str:
        """What the failing step said, without names and numbers."""
        case = self.trial.case
        if self.step is Step.RUN:  # What a program prints is its result.
            return ""
        line = main_complaint(self.result, case.expected.clean if case.expected else b"")
        # "Invalid combination of opcode and operands" says little without its instruction.
        is_vague = "`" not in line
        instruction = self.assembly[1].partition(" ")[0] if self.assembly and is_vague else ""
        return gist(f"{line} {instruction}", case.text)

    @property
    def way(self) -> tuple[Step, Ending, str]:
        """Two failures with the same are alike."""
        return self.step, self.result.ending, self.complaint


class Examiner:
    """Several threads may use it at once."""

    def __init__(
        self,
        stage: Stage,
        command: Command,
        supervisor: Supervisor,
        seconds: int,
        toolchain: Toolchain | None,
    ) -> None:
        self.stage = stage
        self.command = command
        # What it says of a program that it rightly accepts, which is therefore no complaint.
        self.usual_remarks: set[str] = set()
        self._supervisor = supervisor
        self._seconds = seconds
        self._toolchain = toolchain
        self._accepted_twins: set[bytes] = set()
        self._slowest: dict[Step, float] = {}
        self._has_hung: set[Step] = set()

    def failure_on(self, trial: Trial) -> Failure | None:
        failure = self._attempt(trial)
        if failure or trial.twin is None or trial.twin.data in self._accepted_twins:
            return failure
        if failure := self._attempt(trial.twin):
            return replace(failure, is_of_twin=True)
        self._accepted_twins.add(trial.twin.data)
        return None

    def note_failure(self, failure: Failure) -> None:
        """For one that happened with nothing else running."""
        if failure.result.ending is Ending.TIME_LIMIT:
            self._has_hung.add(failure.step)

    def _attempt(self, trial: Trial) -> Failure | None:
        with self._supervisor.temporary_folder() as folder:
            result = self._compile(trial, folder)
            if self._toolchain and result.ending is Ending.SUCCESS:
                return self._build_and_run(trial, result, self._toolchain, folder)
        if self._toolchain or not passes(trial.case, trial.rule, result):
            return Failure(trial, Step.COMMAND, result)
        if not trial.rule and not (trial.case.expected and not result.errors):
            remarks = prose_in(result.output + b"\n" + result.errors)
            self.usual_remarks.update(gist(each, trial.case.text) for each in remarks)
        return None

    def _compile(self, trial: Trial, folder: str) -> CommandResult:
        """Every test has the same name, which then shows in no complaint."""
        path = os.path.join(folder, f"test{trial.suffix}")
        files.write_new(path, trial.data)
        limit = self._limit(Step.COMMAND, trial)
        result = self.command.run_on(path, self._supervisor, limit, os.path.join(folder, SOURCE))
        self._note_time(Step.COMMAND, result)
        prefix = os.fsencode(folder + os.sep)
        return result._replace(
            output=result.output.replace(prefix, b""), errors=result.errors.replace(prefix, b"")
        )

    def _build_and_run(
        self, trial: Trial, compiled: CommandResult, toolchain: Toolchain, folder: str
    ) -> Failure | None:
        source = os.path.join(folder, SOURCE)
        assembly = without_mark(compiled.output)
        if self.command.writes_a_file:
            assembly = files.read(source) if os.path.isfile(source) else b""
        elif not os.path.lexists(source):
            files.write_new(source, assembly)
        if not assembly.strip():
            return Failure(trial, Step.COMMAND, compiled)
        for step, command in ((Step.ASSEMBLER, toolchain.assemble), (Step.LINKER, toolchain.link)):
            result = self._run_step(step, command, trial, folder)
            if result.ending is not Ending.SUCCESS:
                return Failure(trial, step, result, assembly=offending_line(assembly, result))
        result = self._run_step(Step.RUN, [os.path.join(folder, EXECUTABLE)], trial, folder)
        if result.status is not None and result.status > 0:
            # No shell stands between, so it is only a status. A wrong output matters more.
            is_right = prints_as_expected(trial.case, result)
            result = result._replace(ending=Ending.REJECTION if is_right else Ending.SUCCESS)
        return None if passes(trial.case, None, result) else Failure(trial, Step.RUN, result)

    def _run_step(self, step: Step, command: list[str], trial: Trial, folder: str) -> CommandResult:
        result = self._supervisor.run(command, self._limit(step, trial), folder)
        self._note_time(step, result)
        return result

    def _note_time(self, step: Step, result: CommandResult) -> None:
        if result.status is not None:
            self._slowest[step] = max(self._slowest.get(step, 0), result.seconds)

    def _limit(self, step: Step, trial: Trial) -> float:
        """Our own programs are all quick, and one bug may make a hundred of them hang."""
        # A compiled program needs next to no time, even if none has ended yet.
        needed = self._slowest.get(step, 0 if step is Step.RUN else None)
        if trial.origin == "own" or step not in self._has_hung or needed is None:
            return self._seconds
        return min(self._seconds, max(round(needed * _PATIENCE), _LEAST_SECONDS))
