"""Sharing a big run between processes.

Each file is one process's work. A worker's death is reported, and the remaining files are then
checked one at a time. If workers cannot start, the run goes on without them.
"""

from __future__ import annotations

import gc
from collections.abc import Callable, Iterator

from cucaracha_lint.cli import wording as say
from cucaracha_lint.core.messages.phrases import Whole
from cucaracha_lint.render.run import Trouble

from .job import Job, Outcome, perform_all
from .pool import WorkerDiedError, in_processes

_LARGEST_SHARE = 50
_SHARES_PER_WORKER = 8
# Windows can wait for 63 things at once, and each worker is two.
_MOST_WORKERS = 31


def perform_in_workers(
    jobs: list[Job], workers: int, report: Callable[[Trouble], None]
) -> Iterator[Outcome]:
    """The outcomes, in the order of the jobs, even if workers die."""
    workers = min(workers, len(jobs), _MOST_WORKERS)
    share = max(min(len(jobs) // (workers * _SHARES_PER_WORKER), _LARGEST_SHARE), 1)
    done = 0
    while done < len(jobs):
        try:
            for outcome in _pooled(jobs[done:], workers, share):
                done += 1
                yield outcome
        except WorkerDiedError:
            if (workers, share) == (1, 1):
                path = jobs[done].shown
                done += 1
                yield Outcome(Trouble(say.WORKER_DIED_ON(path=Whole(path)), path))
            else:
                # One file at a time, a second death shows which file is to blame.
                report(Trouble(say.WORKER_DIED()))
                workers = share = 1
        except (OSError, NotImplementedError):  # This system lets us start no processes.
            yield from perform_all(jobs[done:])
            return


def _pooled(jobs: list[Job], workers: int, share: int) -> Iterator[Outcome]:
    shares = [jobs[start : start + share] for start in range(0, len(jobs), share)]
    for outcomes in in_processes(_perform_all, shares, workers):
        yield from outcomes


def _perform_all(jobs: list[Job]) -> list[Outcome]:
    gc.collect(0)
    return list(perform_all(jobs))
