import json

import pytest

from cucaracha_lint import check, languages
from cucaracha_lint.core.language import pages
from cucaracha_lint.core.messages.phrases import LOCALES
from scripts import rule_table
from scripts.rule_docs import references

from .support.samples import ROOT

RULES = [
    pytest.param(language, rule, id=f"{language.name}-{rule}")
    for language in languages.ALL
    for rule in (*language.errors, *language.warnings)
]
# The rules that only one mode of the command reports.
MODES = {"unformatted": ["--reformat", "--diff"], "test-failed": ["--test"]}


@pytest.mark.parametrize(("language", "rule"), RULES)
@pytest.mark.parametrize("locale", LOCALES)
def test_the_bad_example_fires_and_the_good_one_is_clean(lint, write, language, rule, locale):
    def rules_fired(program):
        if rule not in MODES:
            found = check(program, language=language.name, locale=locale, select=[rule])
            return {each.rule for each in found}
        path = write(f"example{language.suffix}", program)
        report = json.loads(lint(*MODES[rule], "--format=json", "--locale", locale, path).out)
        return {each["rule"] for each in report["diagnostics"]}

    page = pages.load(rule, language, locale)
    fired = rules_fired(page.bad.replace("...", " + ".join("1" * 5000)))
    assert rule in fired
    assert fired & set(language.errors) <= {rule}
    assert rules_fired(page.good) == set()


@pytest.mark.parametrize(("language", "rule"), RULES)
def test_the_page_is_translated(language, rule):
    english, spanish = (pages.load(rule, language, locale) for locale in LOCALES)
    assert english.summary != spanish.summary
    assert english.details != spanish.details


@pytest.mark.parametrize("language", languages.ALL, ids=languages.BY_NAME)
def test_no_page_is_without_a_rule(language):
    folder = ROOT / "cucaracha_lint" / "languages" / language.name / "rules"
    assert {path.stem.replace("_", "-") for path in folder.glob("*.md")} == set(language.rules)


def test_the_table_of_rules_is_up_to_date():
    assert rule_table.PATH.read_text("utf-8") == rule_table.text(), "run `make docs`"


def test_the_docs_are_up_to_date():
    stale = [path.name for path, text in references().items() if path.read_text("utf-8") != text]
    assert not stale, "run `make docs`"


def test_explain_shows_a_page(lint):
    status, out, _ = lint("--explain", "missing-main", "--locale", "es")
    assert status == 0
    assert out.decode().startswith("missing-main (error)\n\nEl programa no tiene")
    assert b"\n    fun main() { putNum(1) }\n" in out


def test_explain_lists_every_rule(lint):
    listed = [line.split()[0] for line in lint("--explain").out.splitlines() if line[:1] == " "]
    assert listed == [each.values[1] for each in RULES]


def test_explain_suggests_the_nearest_rule(lint):
    status, _, err = lint("--explain", "missing-mian")
    assert status == 2
    assert "did you mean `missing-main`?" in err
