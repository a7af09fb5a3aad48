"""examples/conformance passes a right compiler, and fails each of many wrong ones."""

import re

import pytest

from cucaracha_lint import check

from .planting import REFERENCE, changes_in, planted
from .reference import Rejected
from .suite import FOLDERS, FOLDERS_OF_STAGE, PROGRAMS, SUITE, passes, printed_by

MISTAKES = changes_in("mistakes")
REJECTED = [program for program in PROGRAMS if program.rule]

# Most mends change a token or two. The longest add a whole function: `fun f() : Int { return 1 }`.
MOST_TOKENS_MENDED = 10


def failed_by(compiler):
    return [str(program) for program in PROGRAMS if not passes(compiler, program)]


def rough_tokens_of(text):
    """The reference's lexer will not do, since it refuses some of the rejected programs."""
    code = re.sub(r"//.*", "", text)
    return re.findall(r"\w+|[:<>=!]=|[^ \n]", code)


def tokens_mended_in(program):
    """The fewest tokens to add, drop or replace to reach the twin: their edit distance."""
    twin_tokens = rough_tokens_of(program.twin)
    above = list(range(len(twin_tokens) + 1))
    for token in rough_tokens_of(program.text):
        row = [above[0] + 1]
        for column, twin_token in enumerate(twin_tokens):
            added = row[column] + 1
            dropped = above[column + 1] + 1
            replaced = above[column] + (token != twin_token)
            row.append(min(added, dropped, replaced))
        above = row
    return above[-1]


def test_the_reference_passes():
    assert failed_by(REFERENCE) == []


def test_we_pass(lint):
    result = lint("--test", SUITE)
    assert result.status == 0
    assert f"{len(PROGRAMS)} tests passed" in result.out + result.err


@pytest.mark.parametrize("mistake", MISTAKES, ids=str)
def test_a_planted_mistake_is_noticed(mistake):
    compiler = planted(mistake)
    programs = [each for each in PROGRAMS if each.folder in FOLDERS_OF_STAGE[mistake.stage]]
    assert not all(passes(compiler, program) for program in programs)


@pytest.mark.parametrize("choice", changes_in("choices"), ids=str)
def test_what_the_definition_leaves_open_is_not_tested(choice):
    assert failed_by(planted(choice)) == []


def test_the_reference_rejects_each_program_for_the_rule_that_it_names():
    for program in REJECTED:
        with pytest.raises(Rejected) as rejection:
            printed_by(REFERENCE, program)
        assert rejection.value.args[0] == program.rule, str(program)


def test_a_rejected_program_breaks_one_rule_alone():
    for program in REJECTED:
        findings = check(program.text.replace("cucaracha-lint:", ""), run_steps=0)
        errors = {each.rule for each in findings if each.severity == "error"}
        assert errors == {program.rule}, str(program)


def test_every_rejected_program_has_a_twin_and_nothing_else_has():
    wanted = {SUITE / program.folder / f"{program.name}.twin" for program in REJECTED}
    assert set(SUITE.rglob("*.twin")) == wanted


def test_the_reference_accepts_each_twin():
    for program in REJECTED:
        # Even the twin of a syntax error must get past the checker.
        twin = program._replace(folder="accepted", text=program.twin, rule=None)
        assert passes(REFERENCE, twin), str(program)


def test_we_accept_each_twin():
    for program in REJECTED:
        findings = check(program.twin, run_steps=0)
        errors = [each.rule for each in findings if each.severity == "error"]
        assert errors == [], str(program)


def test_each_twin_is_close_to_its_program():
    for program in REJECTED:
        assert 1 <= tokens_mended_in(program) <= MOST_TOKENS_MENDED, str(program)


def test_most_twins_differ_by_a_token_or_two():
    closest = [program for program in REJECTED if tokens_mended_in(program) <= 2]
    assert len(closest) >= 0.75 * len(REJECTED)


def test_each_twin_is_plain_lines_of_ascii_with_no_comment():
    for program in REJECTED:
        assert re.fullmatch(r"([ -~]*\n)+", program.twin), str(program)
        assert "//" not in program.twin, str(program)


def test_each_program_has_what_its_folder_promises():
    for program in PROGRAMS:
        assert re.fullmatch(r"[a-z0-9]+(-[a-z0-9]+)*", program.name), str(program)
        assert program.text.startswith("// ") or not program.text, str(program)
        assert (program.expected is not None) == (program.folder in ("parser", "run")), str(program)
        assert (program.rule is not None) == program.folder.startswith("rejected"), str(program)


def test_the_readme_counts_are_true():
    readme = (SUITE / "README.md").read_text("utf-8")
    for folder in FOLDERS:
        count = sum(program.folder == folder for program in PROGRAMS)
        assert f"| `{folder}/` | {count} |" in readme
    assert f"{len(MISTAKES)} mistakes" in readme
