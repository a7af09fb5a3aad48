"""What `--judge` prints, in each format, and what it saves."""

import json
import os
import re
import shlex
from xml.etree import ElementTree

import jsonschema
import pytest

from cucaracha_lint.cli.io import console
from cucaracha_lint.cli.judging.examiner import Examiner
from cucaracha_lint.core.testing.endings import CommandResult, Ending
from tests.support.runner import commands_in

SUBTRACTS_WRONGLY = "text = text.replace(' - ', ' + ')\nshow('-r')"
HAS_NO_CHECKER = "printed('-a')"


def test_a_compiler_with_no_type_checker_gets_a_short_report(lint, stand_in, monkeypatch):
    accepted = CommandResult(Ending.SUCCESS, 0, b"", b"", 0)
    monkeypatch.setattr(Examiner, "_compile", lambda *_: accepted)
    out = lint("--judge", "--checker", stand_in("")).out
    assert len(out.splitlines()) < 150
    assert (out.count("To repeat it"), out.count("[test-failed]")) == (8, 20)
    assert "Not judged, since they have no command: --parser, --assembly, --runner." in out


def test_one_complaint_is_one_cause_whatever_its_names_and_numbers(judged):
    script = """
if "put" in text:
    name = text.split()[1].partition("(")[0]
    sys.exit(f"{sys.argv[1]}:{len(text)}: cannot compile {name} or '{len(text) * 'x'}' yet")
"""
    out = judged("runner", script, "--random=10").out
    assert (out.count("[test-failed]"), "15 tests fail this way" in out) == (1, True)


@pytest.mark.skipif(os.name == "nt", reason="reads the command as a POSIX shell would")
@pytest.mark.parametrize(
    ("stage", "script", "options"),
    [
        ("checker", HAS_NO_CHECKER, []),
        ("runner", SUBTRACTS_WRONGLY, ["--keep=kept"]),
        (
            "runner",
            "assert 'putChar(32)\\n  putChar(10)' not in text or '/' in text\nshow('-r')",
            ["--random=2", "--seed=5"],
        ),
    ],
)
def test_the_command_shown_repeats_the_failure(judged, lint, stage, script, options):
    out = judged(stage, script, *options).out
    _, *arguments = shlex.split(out.partition("To repeat it: ")[2].partition("\n")[0])
    status, again, _ = lint(*arguments)
    program = re.findall(r"(?m)^ +\d+ \| .*", out.partition("To repeat it")[0])
    assert (status, len(program) > 0) == (1, True)
    assert all(line in again.decode() for line in program)


def test_a_failure_is_shrunk_and_kept(judged, lint, tmp_path):
    out = judged("runner", SUBTRACTS_WRONGLY, "--random=8", "--keep=kept").out
    assert "   1 | fun main() {\n   2 |   putNum(0 - 1)\n" in out
    assert 'expected: "-1"\n  found:    "1"' in out
    kept = {path.suffix: path.read_text() for path in (tmp_path / "kept").iterdir()}
    assert kept == {".input": "fun main() {\n  putNum(0 - 1)\n}\n", ".expected": "-1"}
    judged("checker", HAS_NO_CHECKER, "--keep=kept")
    assert lint("--test", "kept").err == "5 tests passed.\n"


def test_a_failure_that_needs_an_odd_layout_keeps_it(judged):
    out = judged("parser", "assert '\\t' not in text\nshow('-a')", "--random=12", "--keep=kept").out
    assert (out.count("[test-failed]"), "1 | fun main" in out.replace("    ", " ")) == (1, True)


def test_ctrl_c_while_shrinking_shows_the_smallest_so_far(judged, monkeypatch):
    def failure_on(examiner, trial):
        failure = real(examiner, trial)
        if failure and trial.specimen and len(trial.data.splitlines()) < 9:
            if interrupted:
                raise KeyboardInterrupt
            interrupted.append(trial.case.text)
        return failure

    real, interrupted = Examiner.failure_on, []
    monkeypatch.setattr(Examiner, "failure_on", failure_on)
    status, out, err = judged("runner", SUBTRACTS_WRONGLY)
    assert (status, "Interrupted" in err) == (130, True)
    assert all(line.encode() in out for line in interrupted[0].splitlines())


def test_in_spanish(judged):
    out = judged("checker", HAS_NO_CHECKER, "--locale=es").out
    assert "La prueba: Regla" in out
    assert [word for word in ("the ", " test ", "Rule", "Stage") if word in out] == []


def test_junit_has_a_suite_for_each_stage(judged, stand_in):
    parser = stand_in("show('-a')", "parser.py")
    result = judged("runner", SUBTRACTS_WRONGLY, "--parser", parser, "--format=junit")
    suites = ElementTree.fromstring(result.out)
    counts = [(each.get("name"), each.get("tests"), each.get("failures")) for each in suites]
    assert counts == [("parser", "9", "0"), ("runner", "5", str(len(suites.findall(".//failure"))))]
    assert 'expected: "-1"' in suites.find(".//failure").text
    assert "Passed" in result.err


@pytest.mark.parametrize("form", ["gcc", "pretty", "json", "github", "gitlab", "sarif"])
def test_every_format_has_the_smallest_program(judged, form):
    status, out, _ = judged("runner", SUBTRACTS_WRONGLY, "--format", form)
    assert (status, b"putNum(0 - 1)" in out) == (1, True)


def test_the_sarif_is_valid(judged, shared):
    schema = json.loads((shared / "sarif-schema-2.1.0.json").read_text("utf-8"))
    jsonschema.validate(json.loads(judged("checker", HAS_NO_CHECKER, "--format=sarif").out), schema)


def test_what_a_compiler_prints_stays_text(judged):
    out = judged("runner", "sys.exit('::error::a\\r::error::b ##[error]c \\x07')").out
    assert (commands_in(out), "\x07" in out) == ([], False)


def test_a_terminal_gets_a_progress_bar(judged, monkeypatch):
    assert "\r" not in judged("runner", "show('-r')").err
    monkeypatch.setattr(console, "is_terminal", lambda _: True)
    err = judged("runner", "show('-r')").err
    assert err.startswith("\r[####----------------] runner: 1 of 5")
    assert err.endswith(" \r")


def test_generate(lint, tmp_path):
    def files(name):
        return {path.name: path.read_bytes() for path in (tmp_path / name).iterdir()}

    assert lint("--generate", "a", "--random=12").status == 0
    assert lint("--test", "a").err == "12 tests passed.\n"
    lint("--judge", "--generate", "b", "--random=12", "--seed=2")
    first = files("a")
    assert (len(first), first.keys() == files("b").keys(), first == files("b")) == (24, True, False)
    (tmp_path / "a" / "random-001.input").unlink()
    del first["random-001.input"]
    assert (lint("--generate", "a", "--seed=2").status, files("a")) == (2, first)
