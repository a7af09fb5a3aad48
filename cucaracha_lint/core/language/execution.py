"""What a language offers to run a program."""

from collections.abc import Callable
from enum import Enum, auto
from typing import NamedTuple, Protocol

from cucaracha_lint.core.model.findings import Finding, Remark

# A budget of this many steps for each statement is ample. Most take one or two, and a call four.
AMPLE_STEPS_PER_STATEMENT = 5


class Ending(Enum):
    """After `FAULT`, `OUT_OF_STEPS` or `OUT_OF_MEMORY`, the last finding says where it was."""

    FINISHED = auto()
    # Also for a fault that let the program go on, and for a recursion that is proved endless.
    FAULT = auto()
    OUT_OF_STEPS = auto()
    OUT_OF_MEMORY = auto()
    STOPPED = auto()


class StopRunError(Exception):
    """Raised by a run's `write` that wants no more output. The run ends as `STOPPED`."""


class Executor(Protocol):
    def __call__(
        self,
        text: str,
        write: Callable[[bytes], None],
        report: Callable[[Finding], None],
        steps: int = 0,
    ) -> Ending:
        """Runs a text without errors, for at most `steps`, or with 0 for as long as it takes.

        On Ctrl-C it reports where the program was, and raises again.
        """


class Printer(NamedTuple):
    """A call that prints, and how the run got there."""

    start: int
    end: int
    route: list[Remark]


class PrinterFinder(Protocol):
    def __call__(self, text: str, offset: int, steps: int = 0) -> Printer | None:
        """The call that prints the output's byte at `offset`, if one does.

        It runs the program again, as far as that byte.
        """
