import os
import signal
import subprocess
import sys

import pytest

from cucaracha_lint import __version__
from cucaracha_lint.core.pipeline import checking
from tests.support.samples import CLEAN, COMMAND, ERROR, WARNING, posix_only


@pytest.mark.parametrize("format", ["gcc", "pretty", "sarif", "github", "json"])
@pytest.mark.parametrize(
    ("text", "flags", "status"),
    [(CLEAN, ["--strict"], 0), (WARNING, [], 0), (WARNING, ["--strict"], 1), (ERROR, [], 1)],
)
def test_exit_status(lint, write, format, text, flags, status):
    write("a.cuca", text)
    assert lint("--format", format, *flags).status == status


def test_the_report_is_sorted_and_the_summary_is_apart(lint, write):
    write("b.cuca", "fun main() {\n  total := 0\n  total := total < 1\n}\n")
    write("a.input", WARNING)
    result = lint("b.cuca", "a.input", "./b.cuca")
    assert result.out.splitlines() == [
        "a.input:2:3: warning: `x` is assigned but never read [unused-variable]",
        "a.input:2:3: note: if that is on purpose, call it `_x`",
        "b.cuca:3:12: error: `total` is an Int, but this value is a Bool [assignment-type]",
        "b.cuca:2:3: note: `total` became an Int here",
        "b.cuca:3:12: note: a variable keeps one type in the whole function; "
        "use another name for this value",
    ]
    assert result.err == "1 error and 1 warning in 2 files.\n"


def test_a_missing_file_does_not_stop_the_others(lint, write):
    write("b.cuca", ERROR)
    result = lint("a.cuca", "b.cuca")
    assert result.status == 2
    assert result.out.startswith("b.cuca:2:10: error:")
    assert result.err.startswith(
        "cucaracha-lint: error: cannot read a.cuca: no such file or folder\n"
    )


def test_an_internal_failure_does_not_stop_the_others(lint, write, monkeypatch):
    real = checking.check
    monkeypatch.setattr(checking, "check", lambda text, *rest: real(text or None, *rest))
    write("a.cuca", "")
    write("b.cuca", ERROR)
    result = lint()
    assert result.status == 2
    assert "internal failure on a.cuca: TypeError" in result.err
    assert result.out.startswith("b.cuca:2:10: error:")


@pytest.mark.parametrize(
    ("arguments", "name"), [(["-"], "<stdin>"), (["--stdin-filename", "tp.cuca"], "tp.cuca")]
)
def test_standard_input(lint, arguments, name):
    assert lint(*arguments, stdin=ERROR.encode()).out.startswith(f"{name}:2:10: error:")


@pytest.mark.parametrize("arguments", [["-a.cuca"], ["--", "-a.cuca"], ["*a.cuca"]])
def test_naming_a_file(lint, write, arguments):
    write("-a.cuca", ERROR)
    assert lint(*arguments).out.startswith("-a.cuca:2:10: error:")


@pytest.mark.parametrize(
    ("arguments", "complaint"),
    [
        (["--fromat", "gcc"], "did you mean `--format`?"),
        (["--format", "xml"], "the choices are gcc, pretty"),
        (["--format"], "`--format` needs a value"),
        (["--output", "--strict"], "`--output` needs a value"),
        (["--strict=yes"], "takes no value"),
        (["--jobs", "0"], "a whole number"),
        (["--fix", "--diff"], "cannot be used together"),
        (["--select", "unused-varible"], "did you mean `unused-variable`?"),
        (["--ignore", "missing-main"], "the language's definition rejects the program"),
        (["--dump-ast"], "needs exactly one file"),
        (["--nope", "--locale", "es"], "no existe la opción"),
    ],
)
def test_wrong_usage(lint, arguments, complaint):
    status, out, err = lint(*arguments)
    assert (status, out, err.count("\n")) == (2, b"", 1)
    assert complaint in err


def test_version_and_help(lint):
    assert lint("--version") == (0, f"cucaracha-lint {__version__}\n".encode(), "")
    assert lint("-h").out.startswith("Usage: cucaracha-lint")


def test_the_format_may_come_from_the_environment(lint, write, monkeypatch):
    write("a.cuca", ERROR)
    monkeypatch.setenv("CUCARACHA_LINT_FORMAT", "github")
    assert lint().out.startswith("::error ")
    assert lint("--format=gcc").out.startswith("a.cuca:")


def test_output_goes_to_a_file_but_never_over_a_program(lint, write):
    program = write("a.input", ERROR)
    other = write("b.cuca", CLEAN)
    assert lint("a.input", "--output", "report.txt")[:2] == (1, b"")
    assert program.with_name("report.txt").read_text().startswith("a.input:2:10: error:")
    assert lint("a.input", "--output", "a.input").status == 2
    assert lint("--output", "b.cuca", "a.input").status == 2
    assert (program.read_text(), other.read_text()) == (ERROR, CLEAN)
    assert "cannot write" in lint("--output", "b.cuca/report.txt").err


def test_a_dump_of_a_broken_file_prints_only_errors(lint):
    status, out, err = lint("--dump-ast", "-", stdin=b"fun main() { x = 1 }")
    assert (status, out) == (1, b"")
    assert err.startswith("<stdin>:1:16: error:")


def test_tokens_have_the_definitions_names(lint):
    status, out, err = lint("--dump-tokens", "-", stdin="x:=007 // año\r\n<= Int#é".encode())
    assert out.decode().splitlines() == [
        *("1:1 ID x", "1:2 ASSIGN :=", "1:4 NUM 007", "2:1 LE <=", "2:4 INT Int", "2:7 HASH #")
    ]
    assert (status, err[:19]) == (1, "<stdin>:2:8: error:")


def test_a_console_that_cannot_show_a_character(write):
    write("año.cuca", ERROR)
    environment = os.environ | {"PYTHONIOENCODING": "ascii", "PYTHONUTF8": "1"}
    done = subprocess.run(COMMAND, capture_output=True, env=environment, check=False)
    assert done.returncode == 1
    assert done.stdout.startswith(rb"a\xf1o.cuca:2:10: error:")


def test_a_closed_pipe_ends_quietly(write):
    write("a.cuca", "fun main() {\n" + "  putNum(True)\n" * 5000 + "}\n")
    with subprocess.Popen(COMMAND, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == b"5000 errors and 0 warnings in 1 file.\n"
    assert process.returncode == 1


@posix_only
def test_ctrl_c_ends_quietly(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    process = subprocess.Popen(
        [*COMMAND, tmp_path / "pipe"],
        stderr=subprocess.PIPE,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    with (tmp_path / "pipe").open("w"):  # This returns once the linter is reading.
        process.send_signal(signal.SIGINT)
    assert (process.communicate()[1], process.returncode) == (b"", 130)


@posix_only
def test_a_terminal_gets_the_pretty_format_in_colour(write):
    write("a.cuca", ERROR)
    ours, theirs = os.openpty()
    subprocess.run(COMMAND, stdout=theirs, check=False)
    shown = os.read(ours, 4096)
    os.close(ours)
    os.close(theirs)
    assert b"\x1b[1;31merror:" in shown
    assert b"2 |   putNum(x)" in shown


def test_a_clean_run_imports_nothing_that_it_does_not_need(write):
    write("a.cuca", CLEAN)
    script = (
        "import sys, tree_sitter; before = set(sys.modules);"
        "from cucaracha_lint.cli.main import main; main(['--force-exclude', 'a.cuca']);"
        "print(*set(sys.modules) - before)"
    )
    imported = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    heavy = ("argparse", "dataclasses", "json", "multiprocessing", "subprocess", "tomllib", "pygls")
    unneeded = (*heavy, "recovery", "tiny.front_end", "formatter", "formatting")
    # The program has no mistake, no fault, no loop and no condition.
    unneeded += ("mistakes", "spelling", "run.faults", "missing_reset", "pointless_condition")
    assert [name for name in imported if "random_programs" in name or "judg" in name] == []
    assert [name for name in imported if name.endswith(unneeded)] == []
    assert "cucaracha_lint.languages.cucaracha.front_end" in imported
