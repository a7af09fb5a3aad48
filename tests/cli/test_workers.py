"""Big runs: processes and progress."""

import itertools
import multiprocessing
import os
import random

import pytest

from cucaracha_lint.cli.batch import job, pool, workers
from cucaracha_lint.cli.batch.job import perform
from cucaracha_lint.cli.batch.progress import with_progress
from tests.support.samples import ERROR
from tests.support.student_programs import student_program


@pytest.fixture
def many(write):
    rng = random.Random(1)
    for number in range(30):
        write(f"{number:02}.cuca", student_program(rng, faulty=True) + f"// {'.' * 10_000}\n")


@pytest.fixture
def pools(monkeypatch):
    started = []
    real = workers.in_processes
    monkeypatch.setattr(
        workers, "in_processes", lambda *given: started.append(given[-1]) or real(*given)
    )
    return started


def test_workers_give_the_same_output(lint, many, pools):
    assert lint("--jobs=2", "--format=pretty") == lint("--jobs=1", "--format=pretty")
    assert pools == [2]


def test_a_small_run_starts_no_workers(lint, write, pools):
    for number in range(30):
        write(f"{number}.cuca", ERROR)
    assert lint("--jobs=2").status == 1
    assert pools == []


@pytest.mark.skipif(
    multiprocessing.get_start_method() != "fork", reason="workers must inherit a patch"
)
def test_a_worker_that_dies_is_reported_and_the_rest_is_checked(lint, many, monkeypatch):
    expected = lint("--exclude=07.cuca", "--jobs=1").out
    monkeypatch.setattr(
        job,
        "perform",
        lambda each: os._exit(9) if each.path == "07.cuca" else perform(each),
    )
    result = lint("--jobs=2")
    assert (result.status, result.out) == (2, expected)
    assert "a worker process died on 07.cuca" in result.err


def leave_at_once(*_):
    os._exit(9)


def test_workers_that_cannot_start_leave_the_work_to_the_parent(lint, many, monkeypatch):
    monkeypatch.setattr(pool, "_serve", leave_at_once)
    assert lint("--jobs=2") == lint("--jobs=1")


def test_a_death_with_more_tasks_waiting_than_a_pipe_holds_is_no_hang():
    with pytest.raises(pool.WorkerDiedError):
        list(pool.in_processes(leave_at_once, ["a" * 200_000] * 8, 2))


@pytest.mark.parametrize(
    ("tick", "shown"), [(0, ""), (1, "\rChecked 1 of 2 files\rChecked 2 of 2 files")]
)
def test_only_a_long_run_shows_progress(capsys, tick, shown):
    assert list(with_progress("ab", 2, "en", itertools.count(0, tick).__next__)) == ["a", "b"]
    assert capsys.readouterr().err == (shown and f"{shown}\r{' ' * 20}\r")
