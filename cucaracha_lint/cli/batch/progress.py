"""A line on the terminal that counts the files of a long run."""

from collections.abc import Callable, Iterable, Iterator
from time import monotonic

from cucaracha_lint.cli import wording as say
from cucaracha_lint.cli.io import console

from .job import Outcome

_QUIET_SECONDS = 0.5
_SECONDS_BETWEEN_UPDATES = 0.1


def with_progress(
    outcomes: Iterable[Outcome], total: int, locale: str, clock: Callable[[], float] = monotonic
) -> Iterator[Outcome]:
    due = clock() + _QUIET_SECONDS
    line = ""
    try:
        for done, outcome in enumerate(outcomes, 1):
            if clock() >= due:
                due = clock() + _SECONDS_BETWEEN_UPDATES
                line = say.PROGRESS(done=done, total=total).word(locale)
                console.tell(f"\r{line}")
            yield outcome
    finally:
        if line:
            console.tell(f"\r{' ' * len(line)}\r")
