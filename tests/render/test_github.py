import pytest

from cucaracha_lint import check
from cucaracha_lint.core.messages.phrases import LOCALES
from cucaracha_lint.render import step_summary
from cucaracha_lint.render.file_report import FileReport
from cucaracha_lint.render.run import Run
from tests.support.runner import commands_in
from tests.support.samples import ERROR, WARNING


@pytest.mark.parametrize("name", ["tp 1/año,50%.cuca", "tp 1/%0A%25,line=9.cuca"])
@pytest.mark.parametrize("folder", [".", "tp 1"])
def test_the_runner_gets_back_the_file_position_and_message(lint, write, monkeypatch, name, folder):
    write(".git/HEAD", "")
    write(name, "fun main() { putNum(5 % 2) }")
    monkeypatch.chdir(folder)
    [(level, properties, message)] = commands_in(lint("--format", "github").out)
    assert level == "error"
    assert properties == {
        "file": name,
        "line": "1",
        "endLine": "1",
        "col": "23",
        "endColumn": "24",
        "title": "syntax-error",
    }
    first, advice = message.split("\n")
    assert first == f"{name}:1:23: Cucaracha has no `%` operator [syntax-error]"
    assert advice.startswith("note: add a function that gives the remainder")


def test_a_checkout_without_git_starts_at_the_workspace(lint, write, monkeypatch, tmp_path):
    write("tp/a.cuca", ERROR)
    monkeypatch.setenv("GITHUB_WORKSPACE", str(tmp_path))
    monkeypatch.chdir("tp")
    assert commands_in(lint("--format", "github").out)[0][1]["file"] == "tp/a.cuca"


def test_a_finding_over_several_lines_has_no_columns(lint, write):
    write("a.cuca", "fun main() {\n  putNum([1,\n2])\n}")
    [(_, properties, _)] = commands_in(lint("--format", "github").out)
    assert properties == {"file": "a.cuca", "line": "2", "endLine": "3", "title": "argument-type"}


def test_errors_come_before_warnings(lint, write):
    write("a.cuca", WARNING)
    write("b.cuca", ERROR)
    levels = [level for level, _, _ in commands_in(lint("--format", "github", ".", "gone").out)]
    assert levels == ["error", "error", "warning"]


def summary_of(path, diagnostics, locale="en"):
    run = Run([FileReport(path, "cucaracha", diagnostics, "")], [], locale, str)
    return "".join(step_summary.render(run))


def test_the_summary_keeps_a_name_inside_a_code_span():
    summary = summary_of("``[a](b)\n<img>", check(ERROR))
    assert "- **error** ``` ``[a](b)\\n<img>:2:10 ``` `` there is no variable" in summary


@pytest.mark.parametrize("locale", LOCALES)
def test_the_summary_fits_and_says_what_does_not(locale):
    summary = summary_of("año.cuca", check(ERROR) * 20_000, locale)
    assert len(summary.encode()) <= 1024 * 1024
    assert str(20_000 - summary.count("\n- ")) in summary.splitlines()[-1]
