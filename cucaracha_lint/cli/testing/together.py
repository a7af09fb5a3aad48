"""Running tests at the same time, without blaming a compiler for the company that it had.

Students' compilers often write every program to one `out.asm`. So a failure counts only once it has
happened with nothing else running, and if it does not, the rest go one at a time.
"""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor, wait
from typing import TypeVar

_Test = TypeVar("_Test")
_Result = TypeVar("_Result")

# With some tests waiting, no core is idle while a slow one is awaited.
_QUEUED_PER_JOB = 2


def results_of(
    tests: Iterable[_Test],
    judge: Callable[[_Test], _Result],
    has_failed: Callable[[_Result], bool],
    jobs: int,
    on_clash: Callable[[], None],
) -> Iterator[_Result]:
    """In the order of the tests."""
    waiting = deque(tests)
    started: deque[tuple[_Test, Future[_Result]]] = deque()
    # Failures come in streaks, and each one that ran in company would have to run again. So tests
    # start together only after one has passed.
    is_failing = True
    pool = ThreadPoolExecutor(jobs)
    try:
        while waiting or started:
            while waiting and jobs > 1 and not is_failing and len(started) < jobs * _QUEUED_PER_JOB:
                test = waiting.popleft()
                started.append((test, pool.submit(judge, test)))
            if not started:
                result = judge(waiting.popleft())
            else:
                test, future = started.popleft()
                result = future.result()
                if has_failed(result):
                    wait([future for _, future in started])
                    result = judge(test)
                    if not has_failed(result):
                        on_clash()
                        jobs = 1
                        waiting.extendleft(test for test, _ in reversed(started))
                        started.clear()
            is_failing = has_failed(result)
            yield result
    finally:
        pool.shutdown(wait=False, cancel_futures=True)
