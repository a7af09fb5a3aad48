"""`--unsafe-fixes`, and what the summary says of suggestions and of changed files."""

import pytest

from cucaracha_lint.core.language.front_end import Round
from cucaracha_lint.core.messages.wording import DID_YOU_MEAN
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.front_end import CucarachaFrontEnd
from tests.support.runner import commands_in
from tests.support.samples import AS_SUGGESTED, CLEAN, FIXABLE, SUGGESTED, posix_only

ONE = "`--diff --unsafe-fixes` shows 1 suggestion.\n"


@pytest.fixture
def two_warnings_share_a_suggestion(monkeypatch):
    def findings(text):
        at = text.find("(1)") + 1
        message, edits = DID_YOU_MEAN(name="2"), [(at, at + 1, "2")]
        return [
            Finding("dead-store", at, at + size, message, suggestion=edits) for size in (1, 2) if at
        ]

    real = CucarachaFrontEnd.check

    def check(self, text, *rest):
        checked = real(self, text, *rest)
        checked.findings += findings(text)
        return checked

    monkeypatch.setattr(CucarachaFrontEnd, "check", check)
    monkeypatch.setattr(
        CucarachaFrontEnd, "check_for_fixes", lambda _, text, *__: Round(findings(text), False)
    )


@pytest.mark.parametrize("flags", [[], ["--fix"], ["--diff"]])
def test_a_suggestion_is_counted_and_not_applied(lint, write, flags):
    path = write("a.cuca", SUGGESTED)
    assert lint(*flags).err == f"1 error and 0 warnings in 1 file. {ONE}"
    assert path.read_text() == SUGGESTED


def test_unsafe_fixes_applies_it(lint, write):
    path = write("a.cuca", SUGGESTED)
    summary = "Changed a.cuca\nFixed 1 problem. No problems in 1 file.\n"
    assert lint("--fix", "--unsafe-fixes") == (0, b"", summary)
    assert path.read_text() == AS_SUGGESTED


def test_the_patch_shows_it(lint, write):
    path = write("a.cuca", SUGGESTED)
    result = lint("--diff", "--unsafe-fixes")
    assert "-  v := { 1, 2 }\n+  v := [ 1, 2 ]\n" in result.out
    assert result.err == "The patch fixes 1 problem. 1 error and 0 warnings in 1 file.\n"
    assert path.read_text() == SUGGESTED


def test_standard_input_is_no_changed_file(lint):
    result = lint("--fix", "--unsafe-fixes", "-", stdin=SUGGESTED.encode())
    assert (result.out, result.err) == (AS_SUGGESTED, "")


@pytest.mark.parametrize("flags", [[], ["--lsp"], ["--run"]])
def test_unsafe_fixes_alone_is_wrong_usage(lint, write, flags):
    write("a.cuca", SUGGESTED)
    result = lint("--unsafe-fixes", *flags, "a.cuca")
    assert (result.status, result.out) == (2, "")
    assert "`--unsafe-fixes` needs `--fix`" in result.err


def test_help_is_still_given(lint):
    assert lint("--unsafe-fixes", "--help").status == 0


@pytest.mark.usefixtures("two_warnings_share_a_suggestion")
def test_only_a_warning_that_is_on_has_its_suggestion_applied(lint, write):
    path = write("a.cuca", CLEAN)
    lint("--fix", "--unsafe-fixes")
    assert path.read_text() == CLEAN
    lint("--fix", "--unsafe-fixes", "--select=dead-store")
    assert path.read_text() == CLEAN.replace("1", "2")


@pytest.mark.usefixtures("two_warnings_share_a_suggestion")
def test_a_shared_suggestion_counts_once_in_each_file(lint, write):
    write("a.cuca", CLEAN)
    assert lint("--select=dead-store").err == f"0 errors and 2 warnings in 1 file. {ONE}"
    write("b.cuca", CLEAN)
    assert "muestra 2 sugerencias." in lint("--select=dead-store", "--locale=es").err


def test_suggestions_come_back_from_workers(lint, write):
    for name in "ab":
        write(f"{name}.cuca", SUGGESTED + "\n" * 150_000)
    assert "shows 2 suggestions." in lint("--jobs=2").err


@posix_only
def test_only_the_changed_files_are_named_and_their_names_stay_text(lint, write):
    for name, text in {"::error::\x1b": FIXABLE, "b": CLEAN, "c/d": FIXABLE}.items():
        write(f"{name}.cuca", text)
    err = lint("--fix").err
    assert err.splitlines()[:-1] == ["Changed ::error::\\x1b.cuca", "Changed c/d.cuca"]
    assert commands_in(err) == []


@pytest.mark.parametrize(
    "line", ['putNum(1 " )', 'v := [ " 1, 2]', 'while " i < 3 {', 'if p { x := " }', 'f(""" 1)']
)
def test_no_bracket_is_added_inside_an_unclosed_string(lint, write, line):
    text = f"fun main() {{\n  {line}\n}}\n"
    program = write("a.cuca", text)
    assert (lint("--fix", "--unsafe-fixes").status, program.read_text()) == (1, text)
