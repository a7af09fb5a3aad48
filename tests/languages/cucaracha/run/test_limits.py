"""What bounds a real run, and what its caller learns of how it ended."""

import subprocess
import sys

import pytest

from cucaracha_lint import check
from cucaracha_lint.core.language.execution import AMPLE_STEPS_PER_STATEMENT, Ending, StopRunError
from cucaracha_lint.languages.cucaracha import LANGUAGE
from cucaracha_lint.languages.cucaracha.run import execution

COUNTING = "fun main() {\n  i := 0\n  while i < 5000 { i := i + 1 }\n  putNum(i)\n}\n"
MAIN = "fun main() { putNum(f(5)) }"
ELEMENTS = ", ".join(["n + 1000"] * 100)


def run(text, steps=0):
    output, findings = bytearray(), []
    ending = LANGUAGE.execute(text, output.extend, findings.append, steps)
    return ending, bytes(output), findings


def unproved(statements):
    """Endless, by a condition that no proof sees through."""
    return f"fun f(n : Int) : Int {{ r := 0 if n * n > 0 {{ {statements} }} return r }} {MAIN}"


@pytest.mark.parametrize(
    "functions",
    [
        "fun f(n : Int) : Int { return n * f(n - 1) }",
        f"fun f(n : Int) : Int {{ v := [{ELEMENTS}] return v[0] * f(n - 1) }}",
        "fun f(n : Int) : Int { return g(n) } fun g(n : Int) : Int { return f(n - 1) }",
        "fun f(n : Int) : Int { if n > 9 { r := f(n - 1) } else { r := f(n - 2) } return r }",
        "fun f(n : Int) : Int { r := 1 if n != 0 { r := f(n - 2) } return r }",
    ],
    ids=["plain", "vector", "mutual", "two ways", "missed"],
)
def test_an_endless_recursion_is_stopped_early_with_the_advice_of_linting(functions):
    text = f"{functions} {MAIN}"
    ending, _, [finding] = run(text, steps=300_000)
    [warning] = check(text, run_steps=50_000)
    assert (ending, finding.rule) == (Ending.FAULT, "infinite-recursion")
    assert (finding.message.word("en"), finding.help.word("en")) == (warning.message, warning.help)


def test_an_endless_call_that_is_not_made_stops_nothing():
    body = "r := 0 if n < 0 { r := f(n) } if n > 0 { r := 1 + f(n - 1) } return r"
    text = f"fun f(n : Int) : Int {{ {body} }} fun main() {{ putNum(f(100000)) }}"
    assert run(text) == (Ending.FINISHED, b"100000", [])


HUNGRY = {
    "calls": "r := f(n + 1)",
    "vector": f"v := [{ELEMENTS}] r := f(n + 1)",
    "unfinished vector": f"v := [{ELEMENTS}, f(n + 1)]",
    "replaced vector": f"v := [{ELEMENTS}] while r == 0 {{ v := [] r := f(n + 1) }}",
    "variables": " ".join(f"a{place} := n + 1000" for place in range(100)) + " r := f(n + 1)",
    "operands": f"r := {'(n + 999) * (' * 50}f(n + 1){')' * 50}",
}
# Prints by how many kilobytes a run with a limit of 20 MB raises its process's peak.
GROWTH = """
import sys
from cucaracha_lint.languages.cucaracha import LANGUAGE
from cucaracha_lint.languages.cucaracha.run import execution

def peak_after_run(megabytes):
    execution._MOST_MEGABYTES = megabytes
    assert LANGUAGE.execute(sys.argv[1], print, list, 0).name == "OUT_OF_MEMORY"
    return int(open("/proc/self/status").read().partition("VmHWM:")[2].split()[0])

loaded = peak_after_run(0)
print(peak_after_run(20) - loaded)
"""


@pytest.mark.parametrize("shape", HUNGRY)
def test_a_run_stops_at_its_memory_limit(shape, monkeypatch):
    monkeypatch.setattr(execution, "_MOST_MEGABYTES", 2)
    text = unproved(HUNGRY[shape])
    ending, _, [finding] = run(text)
    assert ending is Ending.OUT_OF_MEMORY
    assert finding.message.word("en").endswith("calls deep, at its memory limit of 2 MB")
    assert text[finding.start : finding.end] == "f(n + 1)"


@pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's /proc")
@pytest.mark.parametrize("shape", HUNGRY)
def test_that_limit_bounds_the_real_memory(shape):
    growth = subprocess.check_output([sys.executable, "-c", GROWTH, unproved(HUNGRY[shape])])
    assert int(growth) < 40_000


def test_a_vector_that_is_passed_down_counts_once(monkeypatch):
    monkeypatch.setattr(execution, "_MOST_MEGABYTES", 5)
    text = "fun f(v : Vec, n : Int) { if n < #v { f(v, n + 1) } }"
    text += f"fun main() {{ f([{', '.join('0' * 3000)}], 0) }}"
    assert run(text) == (Ending.FINISHED, b"", [])


@pytest.mark.usefixtures("engine")
def test_the_flag_bounds_a_run(lint, write):
    write("a.cuca", COUNTING)
    result = lint("--run", "--run-steps", "1000", "a.cuca")
    assert (result.status, result.raw) == (1, b"")
    assert result.err.startswith(
        "a.cuca:3:3: warning: the program reached its step limit of 1000 during this loop"
    )
    assert "use `--run-steps 10000`" in result.err
    assert lint("--run", "--run-steps", "10000", "a.cuca") == (0, b"5000", "")


def test_neither_zero_nor_the_setting_bounds_a_run(lint, write):
    write("a.cuca", COUNTING)
    write("own.toml", "run-steps = 1000")
    assert lint("--run", "--run-steps", "0", "a.cuca") == (0, b"5000", "")
    assert lint("--run", "--config", "own.toml", "a.cuca") == (0, b"5000", "")


def test_a_budget_that_is_ample_for_calls():
    body = "r := n if n > 1 { r := f(n - 1) + f(n - 2) } return r"
    text = f"fun f(n : Int) : Int {{ {body} }} fun main() {{ putNum(f(15)) }}"
    calls = 1973
    statements = 3 * calls + calls // 2 + 1
    assert run(text, statements * AMPLE_STEPS_PER_STATEMENT) == (Ending.FINISHED, b"610", [])
    assert run(text, statements)[0] is Ending.OUT_OF_STEPS


@pytest.mark.parametrize("body", ["putChar(300)", "v := [] putNum(v[0])"])
def test_any_fault_is_the_ending(body):
    assert run(f"fun main() {{ {body} }}")[0] is Ending.FAULT


@pytest.mark.parametrize("body", ["putNum(1)", "while True { putNum(1) }"])
def test_the_writer_can_stop_the_run(body):
    def refuse(_output):
        raise StopRunError

    assert LANGUAGE.execute(f"fun main() {{ {body} }}", refuse, pytest.fail) is Ending.STOPPED


@pytest.mark.usefixtures("engine")
def test_the_call_that_printed_a_byte():
    text = "fun main() { i := 10 while i < 12 { putNum(i) putChar(32) i := i + 1 } }"
    spans = [LANGUAGE.find_printer(text, offset) for offset in range(7)]
    one_round = ["putNum(i)", "putNum(i)", "putChar(32)"]
    assert [span and text[span[0] : span[1]] for span in spans] == [*one_round, *one_round, None]


@pytest.mark.parametrize("locale", ["en", "es"])
@pytest.mark.parametrize(
    ("body", "value"),
    [
        ("i := 0 - 50834 v := [1] putNum(v[i])", "-50834"),
        ("i := 50834 putChar(i)", "50834"),
        ("i := 4000000000 putNum(i * i)", "16000000000000000000"),
        ("i := 4000000000 putNum(i * i)", "9223372036854775807"),
        ("i := 50834 while i > 0 { i := i + 1 }", "50834"),
    ],
)
def test_a_programs_integers_are_not_grouped(body, value, locale):
    warnings = check(f"fun main() {{ {body} }}", locale=locale, run_steps=1000)
    words = " ".join(
        f"{each.message} {each.help} {[note.message for note in each.notes]}" for each in warnings
    )
    grouped = f"{int(value):,}"
    assert value in words
    assert grouped not in words.replace(".", ",")
