"""examples/conformance passes a right compiler, and fails each of many wrong ones."""

import re

import pytest

from cucaracha_lint import check

from .planting import REFERENCE, changes_in, planted
from .reference import Rejected
from .suite import FOLDERS, FOLDERS_OF_STAGE, PROGRAMS, SUITE, passes, printed_by

MISTAKES = changes_in("mistakes")
REJECTED = [program for program in PROGRAMS if program.rule]


def failed_by(compiler):
    return [str(program) for program in PROGRAMS if not passes(compiler, program)]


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
