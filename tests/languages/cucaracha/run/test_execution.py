"""`--run`, judged by expected outputs and by the tests' own interpreter."""

import json
import random
import signal
import subprocess

import pytest

from cucaracha_lint import parse
from cucaracha_lint.core.text.lines import Lines
from cucaracha_lint.languages.cucaracha.run import compiler
from tests.core.test_input import in_main, nested
from tests.support.indexing_programs import indexing_program
from tests.support.interpreter import Run
from tests.support.printing import tidy
from tests.support.random_programs import random_program
from tests.support.samples import COMMAND, ERROR, REALISTIC, posix_only

RULES = {"index": "index-out-of-range", "unassigned": "unassigned-variable"}
ENDLESS = "fun main() {\n  i := 0\n  while True { putChar(65) i := i + 1 }\n}\n"


@pytest.mark.usefixtures("engine")
def test_the_courses_programs(shared, lint):
    sources = sorted((shared / "course" / "programs").glob("*.input"))
    assert len(sources) == 28
    for source in sources:
        assert lint("--run", source) == (0, source.with_suffix(".expected").read_bytes(), "")


@pytest.mark.usefixtures("engine")
def test_the_realistic_programs(lint):
    for source in REALISTIC:
        assert lint("--run", source) == (0, source.with_suffix(".out").read_bytes(), "")


@pytest.fixture(scope="module")
def reference_runs():
    rng = random.Random(1)
    texts = [tidy(random_program(rng, 7)) if n % 3 else indexing_program(rng) for n in range(900)]
    return [(text, Run(parse(text), fuel=2000)) for text in texts]


@pytest.mark.usefixtures("engine")
def test_it_agrees_with_the_tests_interpreter(lint, reference_runs):
    endings = set()
    for text, expected in reference_runs:
        stop, output = expected.stop, expected.output.encode("latin-1")
        endings.add(stop and stop.kind)
        if stop and stop.kind in ("fuel", "character"):
            continue  # We would go on, perhaps for ever.
        result = lint("--run", "--format=json", "-", stdin=text.encode())
        assert (result.status, result.raw) == (bool(stop), output), text
        if stop:
            [fault] = json.loads(result.err)["diagnostics"]
            line = Lines(text).number(stop.node.start)
            assert (fault["rule"], fault["line"]) == (RULES[stop.kind], line), text
    assert endings >= {None, *RULES}


@pytest.mark.usefixtures("engine")
@pytest.mark.parametrize(
    ("body", "output"),
    [
        ("putNum(9223372036854775807 + 1)", b"-9223372036854775808"),
        ("putNum(4294967296 * 4294967296 + 7)", b"7"),
        (f"putNum(1{'0' * 5000}3)", b"3"),
        ("putChar(200) putChar(0) putChar(10)", b"\xc8\0\n"),
        (
            "m := 1 f := 2 t := 3 w0 := 4 len := 5 None := 6 putNum(m + f + t + w0 + len + None)",
            b"21",
        ),
    ],
    ids=["sum", "product", "literal", "bytes", "Python's names"],
)
def test_output(lint, body, output):
    assert lint("--run", "-", stdin=f"fun main() {{ {body} }}".encode()) == (0, output, "")


@pytest.mark.usefixtures("engine")
@pytest.mark.parametrize("shape", nested(0))
def test_nesting_at_the_limit(lint, shape):
    result = lint("--run", "-", stdin=in_main(nested(4999)[shape]).encode())
    assert (result.status, result.err) == (0, "")


@pytest.mark.usefixtures("engine")
def test_no_text_of_the_program_reaches_python(lint, monkeypatch):
    sources = []
    monkeypatch.setattr(
        compiler,
        "exec",
        lambda code, names: (sources.append(code), exec(code, names)),
        raising=False,
    )
    text = "fun secret1(secret2 : Vec) { secret2[0] := #secret2 } // secret3\n"
    text += "fun main() { secret4 := [0] while secret4[0] < 1 { secret1(secret4) } i := 0"
    text += " while i < 20000 { secret1(secret4) i := i + 1 } }"
    assert lint("--run", "-", stdin=text.encode()).status == 0
    assert sources
    assert "secret" not in "".join(sources)


def test_a_bad_character_prints_its_low_byte_and_the_program_goes_on(lint):
    result = lint("--run", "-", stdin=b"fun main() { putChar(321) putChar(66) }")
    assert (result.status, result.raw) == (1, b"AB")
    assert "the code is 321 [char-out-of-range]" in result.err


def test_a_program_with_an_error_is_not_run(lint):
    result = lint("--run", "-", stdin=ERROR.replace("putNum", "putNum(1) putNum").encode())
    assert (result.status, result.raw) == (1, b"")
    assert "[undefined-variable]" in result.err


def test_an_endless_recursion_is_stopped(lint):
    result = lint(
        "--run", "-", stdin=b"fun f(n : Int) { if n != 0 { f(n - 2) } } fun main() { f(7) }"
    )
    assert result.status == 1
    assert "[infinite-recursion]" in result.err


@pytest.mark.parametrize(
    "arguments", [["a.tiny"], ["a.cuca", "a.cuca"], ["."], ["a.cuca", "--fix"]]
)
def test_wrong_usage(lint, write, arguments):
    write("a.tiny", "num a && a = 1")
    write("a.cuca", ERROR)
    assert lint("--run", *arguments).status == 2


def started(write):
    write("a.cuca", ENDLESS)
    pipe = subprocess.PIPE
    process = subprocess.Popen([*COMMAND, "--run", "a.cuca"], stdout=pipe, stderr=pipe)
    assert process.stdout.read(3) == b"AAA"
    return process


@posix_only
def test_output_streams_and_ctrl_c_says_where(write):
    with started(write) as process:
        process.send_signal(signal.SIGINT)
        _, err = process.communicate(timeout=60)
    assert process.returncode == 130
    assert err.startswith(b"a.cuca:3:3: warning: the program was interrupted during this loop")


def test_an_editors_stop_file_acts_as_ctrl_c(write, tmp_path, monkeypatch):
    monkeypatch.setenv("CUCARACHA_LINT_STOP_FILE", str(tmp_path / "año"))
    with started(write) as process:
        write("año", "")
        _, err = process.communicate(timeout=60)
    assert process.returncode == 130
    assert err.startswith(b"a.cuca:3:3: warning: the program was interrupted during this loop")


def test_it_stops_when_its_reader_does(write):
    with started(write) as process:
        process.stdout.close()
        assert (process.wait(60), process.stderr.read()) == (0, b"")


def test_a_long_block_with_no_statement_runs(lint, write):
    write("a.cuca", "fun main() { if True {" + "// a note\n" * 1000 + "} putNum(1) }")
    assert lint("--run", "a.cuca").out == "1"
