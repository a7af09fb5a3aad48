"""A student's command: reading it as a shell would, and running it without one."""

from __future__ import annotations

import os
import re
import shlex
from typing import NamedTuple

from cucaracha_lint.cli.batch.job import FatalProblemError
from cucaracha_lint.core.messages.phrases import Whole
from cucaracha_lint.core.testing.endings import CommandResult
from cucaracha_lint.settings.problems import ProblemError

from . import wording as say
from .programs import find_program, is_batch_file, why_it_did_not_start
from .supervisor import Supervisor

DEFAULT_SECONDS = 10
PLACEHOLDER = "{}"
# Where `--assembly` is to write.
OUTPUT_PLACEHOLDER = "{out}"

_QUOTED = r"""'[^']*'|"[^"]*"|\\[<>|&;]"""
# A `;` or an `&` inside a word may be part of it, as in Java's class path on Windows.
_SHELL_OPERATOR = r"[0-9&]?[<>]+\S*|\|+|&&|(?<!\S)[;&](?!\S)"
# Windows gives a batch file's arguments to cmd.exe, where these would act, even in quotes.
_SPECIAL_IN_BATCH = frozenset('&|<>^%!"()')


class Command(NamedTuple):
    # As it was typed, and its absolute path.
    name: str
    program: str
    arguments: list[str]
    # Where it runs. None is the current folder.
    folder: str | None
    rejects_with: str | None

    @property
    def writes_a_file(self) -> bool:
        return any(OUTPUT_PLACEHOLDER in each for each in self.arguments)

    def run_on(
        self, path: str, supervisor: Supervisor, seconds: float, out: str = OUTPUT_PLACEHOLDER
    ) -> CommandResult:
        if path.startswith("-"):  # It must not be taken for an option.
            path = os.path.join(os.curdir, path)
        if is_batch_file(self.program) and not _SPECIAL_IN_BATCH.isdisjoint(path):
            raise ProblemError(say.UNSAFE_FOR_BATCH(path=Whole(path)))
        values = {PLACEHOLDER: path, OUTPUT_PLACEHOLDER: out}
        arguments = [
            re.sub(r"\{(out)?\}", lambda blank: values[blank[0]], each) for each in self.arguments
        ]
        try:
            result = supervisor.run([self.program, *arguments], seconds, self.folder)
        except OSError as error:
            raise FatalProblemError(why_it_did_not_start(self.name, self.program, error)) from None
        return result.with_rejection_by(self.rejects_with)


def words_of(option: str, command: str) -> list[str]:
    """Raises `ProblemError` for a command that needs a shell, or that no shell could read."""
    lexer = shlex.shlex(command, posix=True)
    lexer.whitespace_split, lexer.commenters = True, ""
    if os.name == "nt":
        lexer.escape = ""  # There a backslash separates folders.
    try:
        name, *arguments = lexer
    except ValueError:
        raise ProblemError(say.BAD_COMMAND(option=option, command=command)) from None
    unquoted = re.sub(_QUOTED, "_", command.replace('\\"', "_") if lexer.escape else command)
    if operator := re.search(_SHELL_OPERATOR, unquoted):
        raise ProblemError(say.NO_SHELL(option=option, operator=operator[0]))
    # `--compiler` has always passed such a word on as it is.
    for word in arguments if option != "--compiler" else ():
        is_known = option == "--assembly" and word == OUTPUT_PLACEHOLDER
        if re.fullmatch(r"\{\w+\}", word) and not is_known:
            raise ProblemError(say.UNKNOWN_PLACEHOLDER(option=option, word=word))
    if not any(PLACEHOLDER in each for each in arguments):
        arguments.append(PLACEHOLDER)
    return [name, *arguments]


def read_command(
    option: str, command: str, rejects_with: str | None, folder: str | None = None
) -> Command:
    """Raises `ProblemError` for a command that cannot be understood, found or started."""
    name, *arguments = words_of(option, command)
    return Command(name, find_program(name, folder), arguments, folder, rejects_with)
