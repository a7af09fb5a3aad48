"""The test files of the course that defines Cucaracha."""

import pytest

from tests.support.samples import found

REJECTED = {
    0: [(1, "missing-main")],
    4: [(3, "undefined-variable"), (4, "undefined-variable")],
    7: [(line, "assignment-type") for line in range(30, 34)],
}


@pytest.mark.parametrize("number", range(11))
def test_parser_file(shared, lint, number):
    source = shared / "course" / "parser" / f"test{number:02}.input"
    assert lint("--dump-ast", source) == (0, source.with_suffix(".expected").read_bytes(), "")
    errors = found(source.read_text(encoding="utf-8"), ignore=["all"])
    assert [(line, rule) for line, _, rule in errors] == REJECTED.get(number, [])


def test_every_program_is_accepted(shared, lint):
    result = lint("--ignore", "all", *(shared / "course" / "programs").glob("*.input"))
    assert result == (0, b"", "No problems in 28 files.\n")
