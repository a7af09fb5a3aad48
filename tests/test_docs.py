"""What the docs show is what the product does."""

import doctest
import re
from collections import Counter
from pkgutil import resolve_name

import pytest

from benchmarks import flow_parts
from benchmarks.planted_faults import compiled
from cucaracha_lint import check, dump_ast, parse
from cucaracha_lint.cli.judging.examiner import Examiner
from cucaracha_lint.cli.options.table import OPTIONS

from .conformance.planting import REFERENCE, change_named, planted
from .conformance.suite import SUITE
from .support.samples import ROOT, needs_nasm
from .support.sweeps import EVERYTHING

PAGES = [ROOT / "README.md", SUITE / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text("utf-8"), re.DOTALL)


@pytest.mark.parametrize(("page", "locale"), [("README.md", "en"), ("docs/inicio-rapido.md", "es")])
def test_the_output_shown_is_real(lint, monkeypatch, page, locale):
    monkeypatch.chdir(ROOT)
    result = lint("--format=pretty", "--locale", locale, "examples/faulty.cuca")
    assert blocks(page, "text")[0] in result.out + result.err


@pytest.mark.parametrize(
    ("page", "language"),
    [("command-line", "cucaracha"), ("language", "cucaracha"), ("reference", "tiny")],
)
def test_the_programs_shown_are_clean(page, language):
    [program] = blocks(f"docs/{page}.md", language)
    assert check(program, language=language) == []


def test_the_tree_shown_is_real():
    assert blocks("docs/language.md", "text")[1] == dump_ast(parse("fun main() { }"))


@pytest.mark.parametrize("page", ["testing", "inicio-rapido"])
def test_the_invalid_test_shown_passes(lint, write, page):
    write("a.input", blocks(f"docs/{page}.md", "cucaracha")[0])
    assert lint("--test").err == "1 test passed.\n"


def test_the_failure_shown_is_real(lint, write):
    write("sum.input", "fun main() {\n  putNum(1) putChar(10)\n  putNum(2 + 1)\n}\n")
    write("sum.expected", "1\n4")
    assert blocks("docs/testing.md", "text")[0] in lint("--test", "--format=pretty").out


@needs_nasm
def test_the_judgement_shown_is_real(lint, write, monkeypatch):
    """The back end runs in this process, which is many times quicker than a script."""
    fault = change_named(
        "subtle_mistakes", "A not is moved inside an and without turning it into an or"
    )
    compiler, failure_on = planted(fault), Examiner.failure_on

    def failure_if_touched(examiner, trial):
        """Assembly that the fault has not touched is right, and need not be built."""
        is_touched = compiled(compiler, trial) != compiled(REFERENCE, trial)
        return failure_on(examiner, trial) if is_touched else None

    if not EVERYTHING:
        monkeypatch.setattr(Examiner, "failure_on", failure_if_touched)
    monkeypatch.setattr(Examiner, "_compile", lambda _, trial, folder: compiled(compiler, trial))
    write("cuca", "#!/bin/sh\n").chmod(0o755)
    out = lint("--judge", "--assembly", "./cuca -c").out
    assert out.startswith(blocks("README.md", "console")[0]), out


def test_the_settings_shown_are_valid(lint, write):
    write("cucaracha-lint.toml", blocks("docs/command-line.md", "toml")[0])
    assert lint().status == 0


def test_the_api_example_runs():
    assert doctest.testfile(str(ROOT / "docs" / "reference.md"), module_relative=False) == (0, 6)


def test_every_option_is_documented():
    page = (ROOT / "docs" / "command-line.md").read_text("utf-8")
    assert set(re.findall(r"`(--[A-Za-z-]+)", page)) == set(OPTIONS)


def test_the_static_rules_have_the_numbers_that_the_suite_cites():
    page = (ROOT / "docs" / "language.md").read_text("utf-8")
    tests = b"".join(path.read_bytes() for path in SUITE.rglob("*.input"))
    cited = {int(number) for number in re.findall(rb"// Rule (\d+)", tests)}
    assert [int(number) for number in re.findall(r"(?m)^(\d+)\. ", page)] == sorted(cited)


@pytest.mark.parametrize("part", flow_parts.PARTS)
def test_each_part_that_a_figure_turns_off_exists(part):
    name, _ = flow_parts.PARTS[part]
    assert callable(resolve_name(f"{flow_parts.FLOW}.{name}"))


def test_both_quick_starts_set_up_the_same_hook():
    assert blocks("docs/inicio-rapido.md", "yaml") == blocks("README.md", "yaml")


def prose(page):
    """Without its code blocks, where `#` starts no heading and brackets make no link."""
    return re.sub(r"(?ms)^```.*?^```", "", page.read_text("utf-8"))


def anchors(page):
    """The names that GitHub gives to the page's headings. It numbers those that repeat."""
    headings = re.findall(r"(?m)^#+ (.*)", prose(page))
    counts = Counter(re.sub(r"[^\w -]", "", each.lower()).replace(" ", "-") for each in headings)
    return {f"{name}-{n}" if n else name for name, count in counts.items() for n in range(count)}


def dead_links(page):
    def is_alive(link):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        return target.exists() and (not anchor or anchor in anchors(target))

    return [link for link in re.findall(r"\]\(([^):]+)\)", prose(page)) if not is_alive(link)]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    assert dead_links(page) == []


def test_a_link_to_a_missing_page_or_heading_is_dead(tmp_path):
    (tmp_path / "b.md").write_text("# Qué `.x` hace?\n## Two\n## Two\n```\n# Code\n```\n", "utf-8")
    alive = ["b.md", "b.md#qué-x-hace", "b.md#two-1", "#own"]
    dead = ["c.md", "b.md#own", "b.md#two-2", "b.md#code", "#two"]
    page = tmp_path / "a.md"
    page.write_text("# Own\n" + " ".join(f"[link]({each})" for each in alive + dead), "utf-8")
    assert dead_links(page) == dead
