"""The command of `--compiler`: reading it as a shell would, and running it without one."""

from __future__ import annotations

import os
import shlex
from typing import NamedTuple

from cucaracha_lint.cli.batch.job import FatalProblemError
from cucaracha_lint.core.messages.phrases import Whole
from cucaracha_lint.core.testing.commands import CommandResult
from cucaracha_lint.core.text.limits import MAX_BYTES
from cucaracha_lint.settings.problems import ProblemError, reason

from . import wording as say
from .child import run_child

_PLACEHOLDER = "{}"
_SHELL_OPERATORS = ("|", "||", "&", "&&", ";", "<", ">", ">>", "2>", "2>&1")
# Windows gives a batch file's arguments to cmd.exe, where these would act, even in quotes.
_BATCH_SUFFIXES = (".bat", ".cmd")
_SPECIAL_IN_BATCH = frozenset('&|<>^%!"()')


class Compiler(NamedTuple):
    program: str
    arguments: list[str]
    seconds: int

    def run_on(self, path: str) -> CommandResult:
        if path.startswith("-"):  # It must not be taken for an option.
            path = os.path.join(os.curdir, path)
        is_batch = os.name == "nt" and self.program.lower().endswith(_BATCH_SUFFIXES)
        if is_batch and not _SPECIAL_IN_BATCH.isdisjoint(path):
            raise ProblemError(say.UNSAFE_FOR_BATCH(path=Whole(path)))
        arguments = [each.replace(_PLACEHOLDER, path) for each in self.arguments]
        try:
            return run_child([self.program, *arguments], self.seconds, MAX_BYTES)
        except OSError as error:
            message = say.CANNOT_START(program=Whole(self.program), reason=reason(error))
            raise FatalProblemError(message) from None


def read_command(command: str, seconds: int) -> Compiler:
    """Raises `ProblemError` for a command that cannot be understood, or found."""
    lexer = shlex.shlex(command, posix=True)
    lexer.whitespace_split, lexer.commenters = True, ""
    if os.name == "nt":
        lexer.escape = ""  # There a backslash separates folders.
    try:
        name, *arguments = lexer
    except ValueError:
        raise ProblemError(say.BAD_COMMAND(command=command)) from None
    for word in arguments:
        if word in _SHELL_OPERATORS:
            raise ProblemError(say.NO_SHELL(operator=word))
    if not any(_PLACEHOLDER in each for each in arguments):
        arguments.append(_PLACEHOLDER)
    return Compiler(_find(os.path.expanduser(name)), arguments, seconds)


def _find(name: str) -> str:
    """The PATH comes first: Windows would prefer a `python.bat` in the folder under test."""
    folders = [] if os.path.dirname(name) else filter(os.path.isabs, os.get_exec_path())
    places = [os.path.join(folder, name) for folder in folders]
    if os.path.dirname(name) or os.name == "nt":
        places.append(os.path.join(os.curdir, name))
    suffixes = [".exe", ".com", *_BATCH_SUFFIXES, ""] if os.name == "nt" else [""]
    for place in places:
        for suffix in suffixes:
            if os.path.isfile(place + suffix) and os.access(place + suffix, os.X_OK):
                return place + suffix
    if not os.path.isfile(name):
        raise ProblemError(say.NO_SUCH_COMMAND(program=Whole(name)))
    phrase = say.NEEDS_ITS_FOLDER if os.access(name, os.X_OK) else say.NOT_EXECUTABLE
    raise ProblemError(phrase(program=Whole(name)))
