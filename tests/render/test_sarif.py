import json
import os
import subprocess

import jsonschema
import pytest

from cucaracha_lint import languages
from cucaracha_lint.core.language import pages
from tests.support.cases import HABIT_CASES
from tests.support.samples import CLEAN, COMMAND, ERROR, FIXABLE, FIXED


@pytest.fixture
def sarif(lint):
    return lambda *arguments: json.loads(lint("--format", "sarif", *arguments).out)["runs"][0]


@pytest.fixture(params=["clean", "faulty", "partly unreadable", "empty"])
def log(request, lint, write, tmp_path):
    write(".git/HEAD", "")
    if request.param != "empty":
        write("clean.cuca", CLEAN)
    if request.param == "partly unreadable":
        write("faulty.cuca", FIXABLE)
    if request.param == "faulty":
        for case in HABIT_CASES:
            write(f"tp 1/{case.name}, año 50%.cuca", case.text)
        for language in languages.ALL:
            for rule in (*language.errors, *language.warnings):
                write(rule + language.suffix, pages.load(rule, language, "en").bad)
    missing = ["gone {0}.cuca"] * (request.param == "partly unreadable")
    lint("--format=sarif", "--select=all", "--output=log.sarif", ".", *missing)
    return tmp_path / "log.sarif"


def test_the_official_schema(shared, log):
    schema = json.loads((shared / "sarif-schema-2.1.0.json").read_text(encoding="utf-8"))
    errors = jsonschema.Draft4Validator(schema).iter_errors(json.loads(log.read_text()))
    assert [error.message for error in errors] == []


@pytest.mark.skipif("SARIF_MULTITOOL" not in os.environ, reason="`make check-sarif` runs this")
def test_githubs_rules(log):
    def errors():
        command = [os.environ["SARIF_MULTITOOL"], "validate", log, "--rule-kind", "Gh"]
        environment = os.environ | {"DOTNET_SYSTEM_GLOBALIZATION_INVARIANT": "1"}
        output = subprocess.run(command, capture_output=True, text=True, env=environment).stdout
        # It reports success whatever it finds.
        assert "Analysis completed successfully" in output
        return [line for line in output.splitlines() if ": error " in line]

    assert errors() == []
    # The validator must be able to fail.
    log.write_text(log.read_text().replace('"$schema"', '"schema"'))
    assert errors() != []


def test_what_code_scanning_requires(log):
    [run] = json.loads(log.read_text())["runs"]
    rules = run["tool"]["driver"]["rules"]
    assert len({rule["id"] for rule in rules}) == len(rules) > 0
    for rule in rules:
        assert rule["shortDescription"]["text"]
        assert rule["help"]["text"]
        assert 0 < len(rule["fullDescription"]["text"]) <= 1024
    for result in run["results"]:
        assert rules[result["ruleIndex"]]["id"] == result["ruleId"]
        region = result["locations"][0]["physicalLocation"]["region"]
        assert len(region) == 4
        assert min(region.values()) >= 1
    assert run["columnKind"] == "unicodeCodePoints"


def test_the_place_from_a_subfolder(sarif, write, monkeypatch):
    write(".git/HEAD", "")
    write("tp 1/año.cuca", "\ufefffun main() { ñ := $ }")
    monkeypatch.chdir("tp 1")
    assert sarif()["results"][1]["locations"][0]["physicalLocation"] == {
        "artifactLocation": {"uri": "tp%201/a%C3%B1o.cuca"},
        "region": {"startLine": 1, "startColumn": 19, "endLine": 1, "endColumn": 20},
    }


def test_an_unreadable_file_is_a_notification(sarif, write):
    write("a.cuca", CLEAN)
    assert sarif()["invocations"][0]["executionSuccessful"] is True
    run = sarif(".", "[a](b){0}")
    [invocation] = run["invocations"]
    [notification] = invocation["toolExecutionNotifications"]
    assert (invocation["executionSuccessful"], run["results"]) == (False, [])
    assert notification["message"]["text"].startswith(r"cannot read \[a\](b){{0}}: ")


def test_a_suppressed_finding_is_left_out(sarif, write):
    write("a.cuca", "fun main() { x := 1 } // cucaracha-lint: ignore[unused-variable]")
    assert sarif()["results"] == []


def test_notes_are_related_locations(sarif, write):
    write("a.cuca", "fun main() { }\nfun main() { }")
    [related] = sarif()["results"][0]["relatedLocations"]
    assert related["message"] == {"text": "`main` was first defined here"}
    assert related["physicalLocation"]["region"]["startLine"] == 1


def test_the_fixes_can_be_applied(sarif, write):
    write("a.cuca", FIXABLE)
    lines = FIXABLE.splitlines(keepends=True)
    for result in reversed(sarif()["results"]):
        [replacement] = result["fixes"][0]["artifactChanges"][0]["replacements"]
        row, start, _, end = (value - 1 for value in replacement["deletedRegion"].values())
        lines[row] = lines[row][:start] + replacement["insertedContent"]["text"] + lines[row][end:]
    assert "".join(lines) == FIXED


@pytest.mark.parametrize("log", ["faulty"], indirect=True)
def test_the_same_input_gives_the_same_bytes(log, write):
    write("a.cuca", ERROR)
    logs = {
        subprocess.run(
            [*COMMAND, "--format=sarif", "--select=all"],
            capture_output=True,
            env=os.environ | {"PYTHONHASHSEED": seed},
        ).stdout
        for seed in "12"
    }
    assert len(logs) == 1
    assert b"undefined-variable" in logs.pop()
