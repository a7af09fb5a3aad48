"""Settings that were meant for us are never passed over in silence."""

import pytest

from tests.support.samples import CLEAN, ERROR, WARNING


@pytest.mark.parametrize(
    "table",
    [
        "tool.cucaracha_lint",
        "tool.cucarachalint",
        "tool.Cucaracha-Lint",
        "tool.cucaracha",
        "tool.cucaracha.lint",
        "tool.cucarcha-lint",
        "tools.cucaracha-lint",
        "cucaracha-lint",
    ],
)
def test_a_misspelt_table(lint, write, table):
    write("a.cuca", WARNING)
    write("pyproject.toml", f"[{table}]\nstrict = true\n")
    result = lint()
    assert result.status == 2
    assert table in result.err
    assert "[tool.cucaracha-lint]" in result.err


@pytest.mark.parametrize(
    "name", [".cucaracha-lint.toml", "cucaracha_lint.toml", "cucaracha-lint.toml.txt"]
)
def test_a_misnamed_file(lint, write, name):
    write("a.cuca", CLEAN)
    write(name, "strict = true")
    result = lint()
    assert (result.status, name in result.err) == (0, True)


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ('[project]\ndependencies = ["cucaracha-lint"\nbroken', 0),
        ("[tool.cucaracha-compiler]\ntarget = 'x86'", 0),
        ("[tool.cucaracha-lint]\nbroken", 2),
    ],
)
def test_only_our_own_table_makes_a_pyproject_our_problem(lint, write, text, status):
    write("pyproject.toml", text)
    write("tp/a.cuca", CLEAN)
    assert lint("tp").status == status


@pytest.mark.parametrize("locale", ["ES", "es_AR", "es-419", "es_ES.UTF-8"])
def test_any_spelling_of_a_locale(lint, write, locale):
    write("a.cuca", ERROR)
    spanish = lint("--locale", "es")
    assert lint("--locale", locale) == spanish != lint()
    write("cucaracha-lint.toml", f'locale = "{locale}"')
    assert lint() == spanish
