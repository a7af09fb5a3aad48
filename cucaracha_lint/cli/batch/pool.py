"""A pool of processes that cannot hang on a dead one.

Before Python 3.11.5, `ProcessPoolExecutor` waits for ever to write to a worker that has died.
Here a task goes only to a worker that has just asked for one.

Without a pool, 5,000 files take 1.9 times as long on two cores: see `make bench`.
"""

from __future__ import annotations

import gc
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import chdir, suppress
from multiprocessing.connection import wait
from typing import Any, TypeVar

_Task = TypeVar("_Task")
_Result = TypeVar("_Result")

# A new Python imports from the folder that it starts in, and ours may hold a student's `struct.py`.
# PYTHONSAFEPATH would not be enough: pipx runs us with `-E`, which workers inherit.
_SAFE_FOLDER = os.path.dirname(os.path.abspath(threading.__file__))


class WorkerDiedError(Exception):
    pass


class _Worker:
    def __init__(self, work: Callable[[Any], object]) -> None:
        folder = os.getcwd()
        os.chdir(folder)  # Raises now, and not after we have left, if we could not come back.
        self.connection, theirs = multiprocessing.Pipe()
        self.process = _context().Process(target=_serve, args=(work, theirs, folder), daemon=True)
        # None until it has said that it is ready.
        self.task_number: int | None = None
        # Windows writes the command line to the new process, and pre-commit's may be too long.
        arguments, sys.argv = sys.argv, sys.argv[:1]
        try:
            with chdir(_SAFE_FOLDER):
                self.process.start()
        finally:
            sys.argv = arguments
            theirs.close()

    def receive(self) -> Any:
        with suppress(EOFError, OSError):
            if self.connection.poll():
                return self.connection.recv()
        raise ChildProcessError if self.task_number is None else WorkerDiedError

    def send(self, number: int, task: object) -> None:
        self.task_number = number
        with suppress(OSError):  # Its death shows when its answer is awaited.
            self.connection.send(task)


def in_processes(
    work: Callable[[_Task], _Result], tasks: Sequence[_Task], count: int
) -> Iterator[_Result]:
    """The results, in order. Raises `WorkerDiedError`, or `OSError` if a worker cannot start."""
    workers: list[_Worker] = []
    try:
        workers.extend(_Worker(work) for _ in range(count))
        busy, unsent = set(workers), enumerate(tasks)
        # A worker's first message only says that it is ready, and is filed under None.
        results: dict[int | None, _Result] = {}
        for number in range(len(tasks)):
            while number not in results:
                signs: dict[Any, _Worker] = {
                    sign: each for each in busy for sign in (each.connection, each.process.sentinel)
                }
                for worker in {signs[sign] for sign in wait(signs)}:
                    results[worker.task_number] = worker.receive()
                    if task := next(unsent, None):
                        worker.send(*task)
                    else:
                        busy.remove(worker)
            yield results.pop(number)
    finally:
        for worker in workers:
            worker.process.terminate()
        for worker in workers:
            worker.process.join()
            worker.connection.close()


def _context() -> Any:
    """A fork server would leave a folder behind, and we have no threads to make forking unsafe."""
    method = multiprocessing.get_start_method()
    return multiprocessing.get_context("fork" if method == "forkserver" else method)


def _serve(work: Callable[[Any], object], connection: Any, folder: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # The parent handles Ctrl-C.
    # The parent stops it by this signal, even if the parent was told to ignore it.
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    gc.disable()
    threading.Thread(target=_end_with_parent, daemon=True).start()
    with suppress(EOFError, OSError):
        os.chdir(folder)
        connection.send(None)
        while True:
            connection.send(work(connection.recv()))


def _end_with_parent() -> None:
    parent = multiprocessing.parent_process()
    if parent:
        parent.join()
        signal.raise_signal(signal.SIGTERM)  # So that a half-written file is removed.
