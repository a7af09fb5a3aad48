"""What the docs show is what the product does."""

import doctest
import re

import pytest

from cucaracha_lint import check
from cucaracha_lint.cli.options import NAMES

from .support.samples import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text("utf-8"), re.DOTALL)


@pytest.mark.parametrize(("page", "locale"), [("README.md", "en"), ("docs/inicio-rapido.md", "es")])
def test_the_output_shown_is_real(lint, monkeypatch, page, locale):
    monkeypatch.chdir(ROOT)
    result = lint(
        "--format=pretty", "--locale", locale, "examples/good.cuca", "examples/faulty.cuca"
    )
    assert blocks(page, "text")[0] in result.out + result.err


@pytest.mark.parametrize(("page", "language"), [("settings", "cucaracha"), ("tiny", "tiny")])
def test_the_programs_shown_are_clean(page, language):
    [program] = blocks(f"docs/{page}.md", language)
    assert check(f"{program}\n{'fun f() { }' * (page == 'settings')}", language=language) == []


def test_the_settings_shown_are_valid(lint, write):
    write("cucaracha-lint.toml", blocks("docs/settings.md", "toml")[0])
    assert lint().status == 0


def test_the_api_example_runs():
    assert doctest.testfile(str(ROOT / "docs" / "api.md"), module_relative=False) == (0, 6)


def test_every_option_is_documented():
    page = (ROOT / "docs" / "command-line.md").read_text("utf-8")
    assert set(re.findall(r"`(--[a-z-]+)", page)) == set(NAMES)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\(([^)#:]+)[#)]", page.read_text("utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []
