"""The ways in which a command can end. Only here is an exit status given a meaning."""

from __future__ import annotations

import signal
from enum import Enum, auto
from typing import NamedTuple

from cucaracha_lint.core.messages.phrases import Message
from cucaracha_lint.core.text.decoding import as_prose

from . import wording as say

# What a shell gives for a file that it cannot run and one that it cannot find, and `cmd.exe` too.
_NOT_STARTED = (126, 127, 9009)
# What the program `timeout` gives.
_OWN_TIME_LIMIT = 124
# A shell adds this to the number of the signal that ended its child.
_SIGNALS_START = 128
_REPORTED_SIGNALS = range(_SIGNALS_START + 1, _SIGNALS_START + 65)
# Windows gives the code of the exception. Above these is `exit(-1)`, which is no crash.
_NTSTATUS = range(0x8000_0000, 0xF000_0000)


class Ending(Enum):
    SUCCESS = auto()
    REJECTION = auto()
    CRASH = auto()
    COULD_NOT_RUN = auto()
    TIME_LIMIT = auto()
    TOO_MUCH_OUTPUT = auto()


class CommandResult(NamedTuple):
    ending: Ending
    # None if we stopped it. On POSIX it is negative for a signal.
    status: int | None
    output: bytes
    errors: bytes
    # How long it ran, or its limit if it reached that.
    seconds: float

    def with_rejection_by(self, text: str | None) -> CommandResult:
        """A command that prints the text has rejected the program. A crash stays a crash."""
        if text and self.ending is Ending.SUCCESS:
            streams = (self.output, self.errors)
            if any(text in as_prose(each) for each in streams):
                return self._replace(ending=Ending.REJECTION)
        return self


def ending_of(status: int) -> Ending:
    """For a command that ended by itself. It may be a script, which passes on its last status."""
    if status == 0:
        return Ending.SUCCESS
    if status < 0 or status in _REPORTED_SIGNALS or status in _NTSTATUS:
        return Ending.CRASH
    if status in _NOT_STARTED:
        return Ending.COULD_NOT_RUN
    return Ending.TIME_LIMIT if status == _OWN_TIME_LIMIT else Ending.REJECTION


def in_words(status: int) -> Message:
    if status < 0:
        return say.ENDED_BY_SIGNAL(signal=_name_of_signal(-status))
    if status in _REPORTED_SIGNALS:
        return say.SHELL_SAW_SIGNAL(status=status, signal=_name_of_signal(status - _SIGNALS_START))
    if status in _NTSTATUS:
        return say.ENDED_BY_EXCEPTION(code=f"0x{status:08X}")
    return say.ENDED_WITH_STATUS(status=status)


def _name_of_signal(number: int) -> str:
    try:
        return f"{number} ({signal.Signals(number).name})"
    except ValueError:
        return str(number)
