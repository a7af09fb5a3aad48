"""Assembling and linking with the real `nasm` and `gcc`."""

from __future__ import annotations

import os
import platform
import re
from typing import NamedTuple

from cucaracha_lint.cli.io import files
from cucaracha_lint.cli.testing.command import DEFAULT_SECONDS
from cucaracha_lint.cli.testing.programs import on_the_path
from cucaracha_lint.cli.testing.supervisor import Supervisor
from cucaracha_lint.core.messages.phrases import Whole
from cucaracha_lint.core.testing.complaints import main_complaint
from cucaracha_lint.core.testing.endings import CommandResult, Ending
from cucaracha_lint.core.text.decoding import as_prose
from cucaracha_lint.settings.problems import ProblemError

from . import wording as say

SOURCE, _OBJECT, EXECUTABLE = "program.asm", "program.o", "program"
_SURELY_RIGHT = (
    b"global main\nextern exit\nsection .text\nmain:\n  push rax\n  xor edi, edi\n  call exit\n"
)
_SECONDS_TO_TRY = 6 * DEFAULT_SECONDS


class Toolchain(NamedTuple):
    """Its commands run in the folder that holds `SOURCE`."""

    assemble: list[str]
    link: list[str]


def find_toolchain(supervisor: Supervisor) -> Toolchain:
    """Raises `ProblemError` unless it works: else every test would fail, and blame the compiler."""
    if platform.system() != "Linux" or platform.machine() != "x86_64":
        raise ProblemError(say.NEEDS_WSL() if os.name == "nt" else say.NEEDS_LINUX())
    nasm, gcc = on_the_path("nasm"), on_the_path("gcc")
    if not (nasm and gcc):
        missing = " ".join(name for name, path in (("nasm", nasm), ("gcc", gcc)) if not path)
        raise ProblemError(say.MISSING_TOOLS(tools=missing))
    toolchain = Toolchain(
        [nasm, "-felf64", SOURCE, "-o", _OBJECT],
        [gcc, "-no-pie", "-z", "noexecstack", _OBJECT, "-o", EXECUTABLE],
    )
    with supervisor.temporary_folder() as folder:
        files.write_new(os.path.join(folder, SOURCE), _SURELY_RIGHT)
        for command in (*toolchain, [os.path.join(folder, EXECUTABLE)]):
            if reason := _why_it_fails(command, supervisor, folder):
                name = os.path.basename(command[0])
                raise ProblemError(say.BROKEN_TOOL(tool=name, reason=Whole(reason)))
    return toolchain


def _why_it_fails(command: list[str], supervisor: Supervisor, folder: str) -> str | None:
    try:
        result = supervisor.run(command, _SECONDS_TO_TRY, folder)
    except OSError as error:  # The temporary folder may not allow programs to run.
        return str(error)
    return None if result.ending is Ending.SUCCESS else main_complaint(result) or str(result.status)


def offending_line(assembly: bytes, result: CommandResult) -> tuple[int, str] | None:
    """The line of the assembler's first error, with its number."""
    error = re.search(rf"{SOURCE}:(\d+): (?:error|fatal)", as_prose(result.errors))
    lines = as_prose(assembly).split("\n")
    if error is None or not 0 < int(error[1]) <= len(lines):
        return None
    return int(error[1]), lines[int(error[1]) - 1].strip()
