"""`--test --compiler`, with small Python scripts as the student's compiler."""

import json
import os
import sys

import pytest

from tests.support.samples import CLEAN, ERROR, TIME_TO_START, posix_only, windows_only

from .test_judging import EXPECTS

PYTHON = f'"{sys.executable}"'
CRASH = "import os; os._exit(-0x3FFFFFFB) if os.name == 'nt' else os.kill(os.getpid(), 11)"
COMPLAINT = "Compilation error: this takes more than twenty-four characters to say"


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
        (CLEAN, "", "sys.exit(1)", "the command failed, but this test expects no error"),
        (CLEAN, "1", "print(1, end=''); sys.exit(1)", "the output is right, but"),
        (CLEAN, "1", f"print(1, end='', flush=True); {CRASH}", "the command crashed"),
        (CLEAN, "1", "print(1, end=''); sys.exit(127)", "could not run a program"),
        (EXPECTS, None, CRASH, "a crash is not a rejection"),
        (EXPECTS, None, "sys.exit(139)", "how a shell reports signal 11"),
        (EXPECTS, None, "sys.exit(126)", "could not run a program"),
        (EXPECTS, None, "sys.exit(124)", "a time limit of its own"),
        (EXPECTS, None, "sys.exit(-1)", None),
        (EXPECTS.replace("lint:", "lint"), None, "", "this comment expects nothing"),
        (f"{ERROR}// cucaracha-lint: expect-file[undefined-variable]", None, "", "a.input:2:10: e"),
        (CLEAN, "1", f"print('{COMPLAINT}'); sys.exit(1)", f"standard output: {COMPLAINT}"),
        (CLEAN, "1", f"print('{COMPLAINT}')", f"standard output: {COMPLAINT}"),
        ("", "(Program\n)\n", "print('(Program \\n) \\n')", None),
        (CLEAN, "1\n", "print(1, end='')", "`end-of-file-fixer`"),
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
    ("arguments", "received"),
    [("-x", "-x|NAME"), ("--in={} -x", "--in=NAME|-x"), ("'>' a;b", ">|a;b|NAME")],
)
def test_the_path_is_one_argument_and_no_shell_reads_it(judged, write, arguments, received):
    name = "a b; $(x) & 'y'.input"
    write(name, CLEAN).with_suffix(".expected").write_text(received.replace("NAME", name))
    assert judged("sys.stdout.write('|'.join(sys.argv[1:]))", arguments=arguments).status == 0


def test_a_tiny_compiler_does_not_see_our_comments(judged, write):
    write("a.tiny", "num a && a = b // cucaracha-lint: expect[undeclared-variable]")
    assert judged("assert open(sys.argv[1]).read().rstrip() == 'num a && a = b'").status == 0


def test_a_compiler_that_drops_a_newline_is_not_excused_by_the_fixers(judged, write):
    write("a.input", "fun main() { putNum(1) putChar(10) }")
    write("a.expected", "1\n")
    status, out, _ = judged("print(1, end='')")
    assert (status, b"fixer" in out) == (1, False)


def test_at_a_time_limit_it_shows_what_was_printed(judged, write):
    write("a.input", CLEAN)
    write("a.expected", "1")
    script = "print('so far', flush=True)\nimport time\ntime.sleep(600)"
    result = judged(script, f"--timeout={TIME_TO_START}")
    assert f"took more than {TIME_TO_START} s" in result.out
    assert "standard output: so far" in result.out


@pytest.mark.parametrize("form", ["gcc", "pretty", "github", "json", "sarif", "gitlab", "junit"])
@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "cp850"])
def test_a_complaint_is_readable_in_any_encoding(judged, write, form, encoding):
    write("a.input", CLEAN)
    complaint = "\x1b[31merror\x1b[0m en la línea 2".encode(encoding)
    result = judged(f"sys.stderr.buffer.write({complaint})\nsys.exit(1)", "--format", form)
    assert result.status == 1, result.err
    out = str(json.loads(result.out)) if form in ("json", "sarif", "gitlab") else result.out
    assert "error en la línea 2" in out.replace("&#237;", "í")


def test_no_test_to_run_is_trouble_unless_the_excludes_took_them(judged, write):
    assert judged("").status == 2
    write("notes/a.txt", "")
    assert judged("", "--exclude=notes").status == 2
    write("a.input", CLEAN)
    assert judged("", "--exclude=*.input").status == 0
    assert judged("", "--exclude=*.input", "--force-exclude", "a.input").status == 0


@posix_only
@pytest.mark.parametrize(
    ("script", "mode", "cause"),
    [
        ("#!/bin/sh\r\n", 0o755, "Windows line end (CRLF)"),
        ("#!/usr/bin/env sh\r\n", 0o755, "Windows line end (CRLF)"),
        ("echo 1\n", 0o755, "it has no `#!` line"),
        ("\ufeff#!/bin/sh\n", 0o755, "byte-order mark"),
        ("#!/no/python3 -u\n", 0o755, "names /no/python3, which does not exist"),
        ("#!/bin/sh\n", 0o644, "chmod +x ./cc.sh"),
        ("MZ\0\0", 0o755, "not a program for this system"),
    ],
)
def test_a_script_that_cannot_start_gets_the_true_cause(lint, write, script, mode, cause):
    write("a.input", CLEAN)
    write("cc.sh", script).chmod(mode)
    status, _, err = lint("--test", "--compiler", "./cc.sh")
    assert (status, "cannot start ./cc.sh: " in err, cause in err) == (2, True, True)


@windows_only
@pytest.mark.parametrize(("name", "advice"), [("cc.sh", "`bash cc.sh`"), ("c.py", "`python c.py`")])
def test_a_script_that_windows_cannot_start(lint, write, name, advice):
    write("a.input", CLEAN)
    write(name, "#!/bin/sh\n")
    status, _, err = lint("--test", "--compiler", name)
    assert (status, advice in err) == (2, True)


@windows_only
@pytest.mark.parametrize("command", ["build/cuca.bat", "./build/cuca", r"build\cuca.bat"])
def test_a_batch_file_in_a_folder(lint, write, command):
    write("build/cuca.bat", "@echo 1\r\n")
    write("a.input", CLEAN)
    write("a.expected", "1\n")
    assert lint("--test", "--compiler", command).status == 0


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("no-such-compiler", "there is no such program"),
        ('python "a', "with its quotes closed"),
        (" ", "needs a command"),
        (f"{PYTHON} a.py | cat", "runs no shell"),
        (f"{PYTHON} a.py {{}} >out.s", "`>out.s` cannot be used"),
        (f"{PYTHON} a.py {{}}>out.s", "`>out.s` cannot be used"),
        (f"{PYTHON} a.py 2>/dev/null", "`2>/dev/null` cannot be used"),
        (f"{PYTHON} a.py&&b", "`&&` cannot be used"),
        (".", "it is a folder"),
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
