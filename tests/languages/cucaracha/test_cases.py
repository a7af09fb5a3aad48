"""Runs the command on each case of a habit or a rule.

A case is a program, `NAME.cuca`. `make snapshots` writes its results beside it:

    NAME.report      what the command prints, in English and then in Spanish, if it prints anything
    NAME.fixed       what `--fix` makes of it, if that changes it
    NAME.suggested   what `--fix --unsafe-fixes` makes of it, if that is something else

A habit's case has exactly one error. A rule's case is checked with its folder's rule as the only
warning, and marks each finding by its column and rule: `putNum(x) //! 8 undefined-variable`.
A first line such as `// options: --select all` takes the place of `--ignore all`.
"""

import re

import pytest

from cucaracha_lint import languages
from tests.support.cases import HABIT_CASES, HABIT_FOLDERS, RULE_CASES, RULES_FOLDER

RESULTS = (".report", ".fixed", ".suggested")
HEADING = re.compile(r"^\S+\.cuca:(\d+):(\d+): .* \[([\w-]+)\]$", re.MULTILINE)
# The cases of the first are the habits. The others belong to the core, and are tested with it.
WITHOUT_FOLDER = {"syntax-error", "input-limit", "unmet-expectation", "test-failed", "unformatted"}


class Outcome:
    """What the command makes of a case."""

    def __init__(self, lint, case, options):
        self._lint = lint
        self._arguments = [*options, "--stdin-filename", case.path.name, "-"]
        english = self.run(case.text, "--format=pretty")
        spanish = self.run(case.text, "--format=pretty", "--locale=es")
        self.status = english.status
        self.findings = findings_in(english.out)
        assert findings_in(spanish.out) == self.findings
        self.report = (english.out + spanish.out).removesuffix("\n")
        self.fixed = self.run(case.text, "--fix")
        self.suggested = self.run(case.text, "--fix", "--unsafe-fixes")

    def run(self, text, *options):
        result = self._lint(*options, *self._arguments, stdin=text.encode())
        assert result.status in (0, 1), result.err
        return result


def findings_in(report):
    return [(int(line), int(column), rule) for line, column, rule in HEADING.findall(report)]


def rule_of(case):
    return case.path.parent.name.replace("_", "-")


@pytest.fixture
def compare_results(request):
    def compare_results(case, outcome):
        fixed, suggested = outcome.fixed.out, outcome.suggested.out
        results = {
            ".report": outcome.report or None,
            ".fixed": None if fixed == case.text else fixed,
            ".suggested": None if suggested == fixed else suggested,
        }
        for suffix, text in results.items():
            path = case.path.with_suffix(suffix)
            if not request.config.getoption("--rewrite-results"):
                assert text == case.result(suffix), f"if {path.name} should change: make snapshots"
            elif text is None:
                path.unlink(missing_ok=True)
            else:
                path.write_bytes(text.encode())

    return compare_results


@pytest.mark.parametrize("case", HABIT_CASES, ids=str)
def test_habit(lint, compare_results, case):
    outcome = Outcome(lint, case, ["--ignore", "all"])
    assert len(outcome.findings) == 1
    for result in (outcome.fixed, outcome.suggested):
        has_errors = result.status == 1
        assert has_errors == (result.out == case.text)
    if outcome.suggested.out != outcome.fixed.out:
        windows = case.text.replace("\n", "\r\n")
        assert findings_in(outcome.run(windows, "--format=gcc").out) == outcome.findings
        assert outcome.run(windows, "--fix").out == outcome.fixed.out.replace("\n", "\r\n")
        suggested = outcome.run(windows, "--fix", "--unsafe-fixes")
        assert suggested.out == outcome.suggested.out.replace("\n", "\r\n")
    compare_results(case, outcome)


@pytest.mark.parametrize("case", RULE_CASES, ids=str)
def test_rule(lint, compare_results, case):
    own = re.match(r"// options:(.*)", case.text)
    options = own[1].split() if own else ["--ignore", "all"]
    outcome = Outcome(lint, case, [*options, "--select", rule_of(case)])
    assert outcome.findings == case.marks
    if outcome.status == 0:
        assert (outcome.fixed.status, outcome.suggested.status) == (0, 0), "a fix added an error"
    compare_results(case, outcome)


def test_every_rule_fires_in_its_own_folder():
    firing = {rule for case in RULE_CASES for _, _, rule in case.marks if rule == rule_of(case)}
    assert firing == set(languages.DEFAULT.rules) - WITHOUT_FOLDER


def test_every_file_belongs_to_a_case():
    folders = [*HABIT_FOLDERS, RULES_FOLDER]
    files = {path for folder in folders for path in folder.rglob("[!.]*.*")}
    for case in HABIT_CASES + RULE_CASES:
        files -= {case.path, *(case.path.with_suffix(suffix) for suffix in RESULTS)}
    assert {path for path in files if path.suffix not in (".py", ".pyc")} == set()
