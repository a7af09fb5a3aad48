"""`--test --compiler`, with small Python scripts as the student's compiler."""

import os
import socket
import sys

import pytest

from tests.support.samples import CLEAN, posix_only, windows_only

from .test_judging import EXPECTS

PYTHON = f'"{sys.executable}"'


@pytest.fixture
def judged(lint, write):
    def judged(script, *options, arguments=""):
        write("my compiler.py", f"import sys\n{script}")
        return lint("--test", "--compiler", f'{PYTHON} "my compiler.py" {arguments}', *options)

    return judged


@pytest.mark.parametrize(
    ("text", "expected", "script", "message"),
    [
        (CLEAN, "1\n", "print(1)", None),
        (CLEAN, "1\n", "sys.stdout.buffer.write(b'1\\r\\n')", None),
        (CLEAN, "1\n", "print(2)", "a.input:2:3: error: the command's output differs"),
        (CLEAN, "", "sys.exit(1)", "it should succeed, and print nothing"),
        (CLEAN, None, "print('anything')", None),
        (CLEAN, None, "sys.exit('no way')", "standard error: no way"),
        (EXPECTS, None, "sys.exit(3)", None),
        (EXPECTS, None, "", "the command accepted this program"),
        (EXPECTS.replace("variable]", "varaible]"), None, "sys.exit(1)", "no rule called"),
        (f"{CLEAN}// cucaracha-lint: expect-file[long-run]", None, "", None),
        (CLEAN, None, "while True: print('x' * 9999)", "longer than 5 MiB"),
        (CLEAN, None, "sys.stderr.write('x' * 9999999)", None),
        (CLEAN, None, "assert sys.stdin.read() == ''", None),
    ],
)
def test_verdicts(judged, write, text, expected, script, message):
    write("a.input", text)
    if expected is not None:
        write("a.expected", expected)
    result = judged(script)
    assert result.status == (1 if message else 0)
    assert (message or "") in result.out


@pytest.mark.parametrize(
    ("arguments", "received"), [("-x", "-x|NAME"), ("--in={} -x", "--in=NAME|-x")]
)
def test_the_path_is_one_argument_and_no_shell_reads_it(judged, write, arguments, received):
    name = "a b; $(x) & 'y'.input"
    write(name, CLEAN).with_suffix(".expected").write_text(received.replace("NAME", name))
    assert judged("sys.stdout.write('|'.join(sys.argv[1:]))", arguments=arguments).status == 0


def test_a_tiny_compiler_does_not_see_our_comments(judged, write):
    write("a.tiny", "num a && a = b // cucaracha-lint: expect[undeclared-variable]")
    assert judged("assert open(sys.argv[1]).read().rstrip() == 'num a && a = b'").status == 0


@pytest.mark.parametrize("ending", ["import time; time.sleep(600)", ""], ids=["hangs", "ends"])
def test_no_child_is_left_running(judged, write, ending):
    """The grandchild holds a connection, which closes when it dies."""
    write("a.input", CLEAN)
    with socket.create_server(("127.0.0.1", 0)) as server:
        connect = f"held = socket.create_connection({server.getsockname()})"
        write("child.py", f"import socket, time\n{connect}\nprint(flush=True)\ntime.sleep(600)")
        start = "subprocess.Popen([sys.executable, 'child.py'], stdout=-1).stdout.readline()"
        result = judged(f"import subprocess\n{start}\n{ending}", "--timeout=5")
        assert ("took more than 5 s" in result.out) == bool(ending)
        server.settimeout(60)
        with server.accept()[0] as connection:
            connection.settimeout(60)
            try:
                assert connection.recv(1) == b""
            except ConnectionResetError:  # As Windows reports the same.
                return


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("no-such-compiler", "there is no such program"),
        ('python "a', "with its quotes closed"),
        (" ", "needs a command"),
        (f"{PYTHON} a.py | cat", "runs no shell"),
        (os.path.join(".", "garbage.exe"), "cannot start"),
    ],
)
def test_a_command_that_cannot_start_is_said_once(lint, write, command, message):
    write("garbage.exe", "\1\2").chmod(0o755)
    write("a.input", CLEAN)
    write("b.input", CLEAN)
    status, out, err = lint("--test", "--compiler", command)
    assert (status, out, err.count(message)) == (2, b"", 1)


def test_settings_cannot_name_a_command(lint, write):
    write("a.input", CLEAN)
    write("cucaracha-lint.toml", 'compiler = "x"')
    assert lint("--test").status == 2


@posix_only
def test_a_script_in_this_folder_needs_its_folder(lint, write):
    write("a.input", CLEAN)
    write("cuca", "#!/bin/sh\n").chmod(0o755)
    assert "write ./cuca" in lint("--test", "--compiler", "cuca").err
    assert lint("--test", "--compiler", "./cuca").status == 0


@windows_only
def test_a_batch_file_never_gets_a_name_that_it_would_run(lint, write):
    write("cuca.bat", "@echo 1\r\n")
    write("a.input", CLEAN)
    write("a.expected", "1\n")
    assert lint("--test", "--compiler", "cuca").status == 0
    write("b&x.input", CLEAN)
    assert lint("--test", "--compiler", "cuca").status == 2
