"""A read that the analysis doubts and the run proves unassigned."""

import json

import pytest

PROGRAM = """fun abs(n : Int) : Int {
  if n < 0 { r := 0 - n }
  return r COMMENT
}
fun main() { putNum(abs(3)) }
"""
CERTAIN, DOUBTFUL = "unassigned-variable", "possibly-unassigned"


def outcome(lint, *arguments, comment=""):
    text = PROGRAM.replace("COMMENT", comment)
    result = lint("--format=json", *arguments, "-", stdin=text.encode())
    return result.status, [each["rule"] for each in json.loads(result.out)["diagnostics"]]


@pytest.mark.parametrize(
    ("arguments", "status", "rules"),
    [
        ("", 0, [CERTAIN]),
        (f"--fail-on {CERTAIN}", 1, [CERTAIN]),
        (f"--fail-on {DOUBTFUL}", 1, [CERTAIN]),
        ("--fail-on long-run", 0, [CERTAIN]),
        (f"--ignore all --fail-on {CERTAIN}", 1, [CERTAIN]),
        (f"--ignore all --fail-on {DOUBTFUL}", 1, [DOUBTFUL]),
        (f"--ignore all --select {DOUBTFUL}", 0, [DOUBTFUL]),
        (f"--ignore {DOUBTFUL} --strict", 0, []),
        (f"--ignore {CERTAIN}", 0, [DOUBTFUL]),
        (f"--run-steps 0 --fail-on {CERTAIN}", 0, [DOUBTFUL]),
    ],
)
def test_flags(lint, arguments, status, rules):
    assert outcome(lint, *arguments.split()) == (status, rules)


@pytest.mark.parametrize("form", ["ignore", "ignore-file"])
@pytest.mark.parametrize("rule", [CERTAIN, DOUBTFUL])
def test_a_comment_with_either_name_silences_it_and_is_used(lint, form, rule):
    assert outcome(lint, comment=f"// cucaracha-lint: {form}[{rule}]") == (0, [])


def test_a_flag_undoes_the_settings_ignore(lint, write):
    write("own.toml", f'ignore = ["{DOUBTFUL}"]')
    assert outcome(lint, "--config=own.toml") == (0, [])
    assert outcome(lint, "--config=own.toml", "--select", DOUBTFUL) == (0, [CERTAIN])
