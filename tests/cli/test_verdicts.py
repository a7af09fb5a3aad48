"""Which findings fail a run, and counting them."""

import json

import pytest

from tests.support.samples import ERROR, WARNING

OUT_OF_RANGE = "fun main() {\n  v := [1]\n  putNum(v[1])\n}\n"
UNUSED_PARAMETER = "fun f(n : Int) { }\nfun main() { f(1) }\n"


@pytest.mark.parametrize(
    ("text", "rule", "status"),
    [
        (OUT_OF_RANGE, "index-out-of-range", 1),
        (WARNING, "index-out-of-range", 0),
        (ERROR, "index-out-of-range", 1),
        (WARNING, "all", 1),
        (UNUSED_PARAMETER, "unused-parameter", 1),
        (WARNING, "index-out-of-rang", 2),
    ],
)
def test_fail_on(lint, write, text, rule, status):
    write("a.cuca", text)
    assert lint("--fail-on", rule).status == status
    write("cucaracha-lint.toml", f'fail-on = ["{rule}"]')
    assert lint().status == status


def test_exit_zero_excuses_findings_but_no_trouble(lint, write):
    write("a.cuca", ERROR)
    result = lint("--exit-zero", "--strict")
    assert (result.status, result.out) == (0, lint().out)
    assert lint("--exit-zero", "a.cuca", "gone.cuca").status == 2


def test_statistics(lint, write):
    write("a.cuca", ERROR)
    write("b.cuca", WARNING)
    write("c.cuca", "fun main() { x := 1 y := 2 }")
    result = lint("--statistics")
    assert (result.status, result.out.splitlines()) == (
        1,
        ["3  unused-variable     warning  2 files", "1  undefined-variable  error    1 file"],
    )
    assert json.loads(lint("--statistics", "--format", "json").out) == [
        {"rule": "unused-variable", "severity": "warning", "count": 3, "files": 2},
        {"rule": "undefined-variable", "severity": "error", "count": 1, "files": 1},
    ]
    assert lint("--statistics", "--format", "sarif").status == 2
