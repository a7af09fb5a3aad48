"""`--compiler`: one command, which is given every test."""

from __future__ import annotations

import os
from typing import NamedTuple

from cucaracha_lint.cli.io import files
from cucaracha_lint.cli.options.parsing import STDIN
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.pipeline.checking import program_in
from cucaracha_lint.core.testing.case import Case
from cucaracha_lint.core.testing.commands import error_expected_by, explained, passes
from cucaracha_lint.core.testing.endings import CommandResult
from cucaracha_lint.core.testing.judging import unclear_comments
from cucaracha_lint.core.text.decoding import Decoded

from .command import Command
from .supervisor import Supervisor


class Compiler(NamedTuple):
    command: Command
    supervisor: Supervisor
    seconds: int

    def failure_on(self, case: Case, path: str, source: Decoded) -> Finding | None:
        """Raises `InputRefusedError` beyond the input limits."""
        if unclear := unclear_comments(case):
            return unclear
        rule, result = error_expected_by(case), self._run_on(case, path, source)
        return None if passes(case, rule, result) else explained(case, rule, result)

    def _run_on(self, case: Case, path: str, source: Decoded) -> CommandResult:
        program = program_in(case.text, case.language)
        if path != STDIN and program == case.text:
            return self.command.run_on(path, self.supervisor, self.seconds)
        # The command needs a file, and one without the comments that its language lacks.
        with self.supervisor.temporary_folder() as folder:
            copy = os.path.join(folder, f"test{case.language.suffix}")
            files.write_new(copy, source.encode(program))
            return self.command.run_on(copy, self.supervisor, self.seconds)
