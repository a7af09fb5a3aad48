"""What becomes of the processes that a command starts, and of a run that is stopped."""

import os
import shutil
import signal
import socket
import subprocess
import sys
import threading
from contextlib import suppress

import pytest

from cucaracha_lint.cli.testing import process_tree
from cucaracha_lint.cli.testing.supervisor import Supervisor
from cucaracha_lint.cli.testing.together import results_of
from tests.support.samples import CLEAN, COMMAND, TIME_TO_START, posix_only

from .test_compiler import PYTHON

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's /proc")
SLEEP = "import time; time.sleep(600)"


@pytest.fixture
def sleeper(write):
    """`sleeper.py` holds a connection to this server, which closes when it dies."""
    with socket.create_server(("127.0.0.1", 0)) as server:
        server.settimeout(60)
        connect = f"held = socket.create_connection({server.getsockname()})"
        write("sleeper.py", f"import socket\n{connect}\nprint(flush=True)\n{SLEEP}")
        yield server


def assert_it_dies(connection):
    with connection, suppress(ConnectionResetError):  # As Windows reports the same.
        connection.settimeout(60)
        assert connection.recv(1) == b""


def starting(before="", options=""):
    arguments = f"[{before} sys.executable, 'sleeper.py'], stdout=-1, {options}"
    return f"import subprocess, sys\nsubprocess.Popen({arguments}).stdout.readline()\n"


@pytest.mark.parametrize(
    "script",
    [
        pytest.param(starting(), id="ends"),
        pytest.param(starting() + SLEEP, id="hangs"),
        pytest.param(starting(options="process_group=0"), id="own group", marks=posix_only),
        pytest.param(starting("'timeout', '600',") + SLEEP, id="timeout", marks=linux_only),
        pytest.param(starting(options="start_new_session=True"), id="daemon", marks=linux_only),
        pytest.param(
            starting(options="start_new_session=True, env={}") + SLEEP,
            id="no environment",
            marks=posix_only,
        ),
    ],
)
def test_no_process_is_left_running(lint, write, sleeper, script):
    write("a.input", CLEAN)
    write("cuca.py", script)
    result = lint("--test", "--compiler", f"{PYTHON} cuca.py", f"--timeout={TIME_TO_START}")
    assert (f"took more than {TIME_TO_START} s" in result.out) == (SLEEP in script)
    assert_it_dies(sleeper.accept()[0])


@posix_only
@pytest.mark.skipif(not shutil.which("/bin/ps"), reason="needs ps")
def test_nor_where_there_is_no_proc(lint, write, sleeper, monkeypatch):
    monkeypatch.setattr(process_tree, "_PROCESSES", "/no-such-folder")
    write("a.input", CLEAN)
    write("cuca.py", starting(options="process_group=0"))
    assert lint("--test", "--compiler", f"{PYTHON} cuca.py").status == 0
    assert_it_dies(sleeper.accept()[0])


def test_a_process_that_the_command_did_not_start_is_spared():
    tree = process_tree.ProcessTree([sys.executable, "-c", SLEEP], None)
    with tree.root, subprocess.Popen([sys.executable, "-c", "input()"], stdin=-1) as other:
        tree.end()
        tree.root.wait(60)
        other.communicate(b"\n")
    assert other.returncode == 0


def test_after_ctrl_c_the_failures_so_far_are_shown(lint, write, monkeypatch):
    def run(supervisor, arguments, *rest):
        if arguments[-1] == "b.input":
            raise KeyboardInterrupt
        return real_run(supervisor, arguments, *rest)

    real_run = Supervisor.run
    monkeypatch.setattr(Supervisor, "run", run)
    for name in "abc":
        write(f"{name}.input", CLEAN)
    status, out, err = lint("--test", "--compiler", f"{PYTHON} -c 1/0")
    assert (status, out.count(b": error: "), "Interrupted" in err) == (130, 1, True)


@posix_only
@pytest.mark.parametrize("jobs", [1, 2])
@pytest.mark.parametrize(("name", "status"), [("SIGINT", 130), ("SIGTERM", -15)])
def test_a_signal_leaves_nothing_behind(write, sleeper, tmp_path, jobs, name, status):
    write("a.input", CLEAN)
    (tmp_path / "temporary").mkdir()
    with subprocess.Popen(
        [
            *COMMAND,
            "--test",
            f"--jobs={jobs}",
            "--compiler",
            f"{PYTHON} sleeper.py",
            "--timeout=600",
        ],
        env=os.environ | {"TMPDIR": str(tmp_path / "temporary")},
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        connection = sleeper.accept()[0]
        process.send_signal(getattr(signal, name))
        assert process.wait(60) == status
    assert_it_dies(connection)
    assert list((tmp_path / "temporary").iterdir()) == []


def test_tests_run_together_and_come_back_in_order():
    both = threading.Barrier(2, timeout=60)

    def judge(test):
        if test > 0:
            both.wait()
        return test

    assert list(results_of(range(9), judge, lambda _: False, 2, pytest.fail)) == list(range(9))


def test_a_failure_in_company_is_not_believed():
    both, clashes = threading.Barrier(2, timeout=60), []

    def judge(test):
        is_in_company = threading.current_thread() is not threading.main_thread()
        if is_in_company:
            both.wait()
        return "failed" if is_in_company or test == 5 else "passed"

    results = results_of(range(8), judge, "failed".__eq__, 2, lambda: clashes.append(1))
    assert list(results) == ["passed"] * 5 + ["failed"] + ["passed"] * 2
    assert clashes == [1]
