"""GitLab's Code Quality report, JUnit XML, and the JSON writer."""

import gc
import json
import os
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st
from junitparser import Error, Failure, JUnitXml

from cucaracha_lint.render.json_text import json_document
from tests.support.runner import commands_in
from tests.support.samples import CLEAN, ERROR, WARNING, posix_only

TWICE = "fun main() {\n  putChar(True)\n  putChar(True)\n}\n"


def gitlab(lint, *arguments):
    return json.loads(lint("--format", "gitlab", *arguments).out)


def junit(lint, *arguments):
    return JUnitXml.fromstring(lint("--format", "junit", *arguments).raw)


def test_gitlab_items(lint, write, monkeypatch):
    write(".git/HEAD", "")
    write("tp 1/año.cuca", ERROR)
    write("tp 1/b.cuca", WARNING)
    monkeypatch.chdir("tp 1")
    assert [
        (each["check_name"], each["severity"], each["location"])
        for each in gitlab(lint, ".", "gone.cuca")
    ] == [
        ("cucaracha-lint", "blocker", {"path": "tp 1/gone.cuca", "lines": {"begin": 1}}),
        ("undefined-variable", "critical", {"path": "tp 1/año.cuca", "lines": {"begin": 2}}),
        ("unused-variable", "minor", {"path": "tp 1/b.cuca", "lines": {"begin": 2}}),
    ]
    assert gitlab(lint, "b.cuca", "--strict")[0]["severity"] == "major"


def test_fingerprints_are_unique_and_outlast_moved_lines(lint, write):
    write("a.cuca", TWICE)
    write("b.cuca", TWICE)
    write("c.cuca", b"\0")
    before = [each["fingerprint"] for each in gitlab(lint)]
    write("a.cuca", "// One more line.\n" + TWICE.replace("  ", "\t"))
    assert len(set(before)) == 5
    assert [each["fingerprint"] for each in gitlab(lint, "--locale", "es")] == before


def test_junit_fails_what_fails_the_run(lint, write):
    for name, text in (("a.cuca", TWICE), ("b.cuca", WARNING), ("c.cuca", CLEAN)):
        write(name, text)
    report = junit(lint, ".", "gone.cuca")
    assert (report.tests, report.failures, report.errors) == (5, 2, 1)
    cases = [case for suite in report for case in suite]
    assert [
        (case.classname, case.name, [type(each) for each in case.result]) for case in cases
    ] == [
        ("a_cuca", "argument-type 2:11", [Failure]),
        ("a_cuca", "argument-type 3:11", [Failure]),
        ("b_cuca", "unused-variable 2:3", []),
        ("c_cuca", "cucaracha-lint", []),
        ("cucaracha-lint", "gone.cuca", [Error]),
    ]
    assert cases[2].system_out == lint("b.cuca").out.strip()
    assert junit(lint, "b.cuca", "--fail-on", "unused-variable").failures == 1


@posix_only
@pytest.mark.parametrize(
    ("name", "shown"),
    [
        ("<a>&\"'ñ]]>", "<a>&\"'ñ]]>"),
        ("##[error]", "##[error]"),
        ("\x1b\n::error::", "\\x1b\\n::error::"),
        pytest.param(
            "\uffff",
            "\\uffff",
            marks=pytest.mark.skipif(sys.platform == "darwin", reason="macOS refuses the name"),
        ),
    ],
)
def test_odd_names_and_control_characters_stay_text_in_junit(lint, write, name, shown):
    write(f"{name}.cuca", "fun main() { \x01 }")
    [suite] = junit(lint)
    assert suite.name == f"{shown}.cuca"
    assert commands_in(lint("--format", "junit").out) == []


def test_no_property_of_an_annotation_holds_an_old_style_command(lint, write):
    write(os.path.join("##[error]", "a.cuca"), ERROR)
    output = lint("--format", "github").out
    assert (len(commands_in(output)), "##[" in output) == (1, False)


@given(
    st.recursive(
        st.none()
        | st.booleans()
        | st.integers()
        | st.text(st.characters(exclude_characters="#\x7f")),
        lambda inner: st.lists(inner) | st.dictionaries(st.text("aé"), inner),
    )
)
def test_the_json_writer_agrees_with_pythons(value):
    written = "".join(json_document({"items": iter([value]), "none": iter([]), "value": value}))
    assert written == json.dumps({"items": [value], "none": [], "value": value}, indent=2) + "\n"


def test_a_long_json_report_leaves_no_garbage_for_each_item():
    gc.collect()
    gc.disable()  # As in the command.
    try:
        pieces = sum(1 for _ in json_document(iter([{"line": 1}] * 20_000)))
        assert gc.collect() < 1000 < pieces
    finally:
        gc.enable()
