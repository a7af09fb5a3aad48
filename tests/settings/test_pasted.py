"""Settings that were copied from a web page are told what came with them, and where."""

import pytest

from tests.support.samples import CLEAN


@pytest.fixture(autouse=True)
def _program(write):
    write("a.cuca", CLEAN)


@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("text", "column", "english", "spanish"),
    [
        ("strict =\xa0true", 9, "no-break space", "espacio de no separación"),
        ("\u200bstrict = true", 1, "zero width space", "espacio de ancho cero"),
        ("locale = \u201ces\u201d", 10, 'write `"`', 'escribir `"`'),
        ("locale = \xabes\xbb", 10, "first of 2", "primero de 2"),
        ('locale = "es\u201d', 13, 'write `"`', 'escribir `"`'),
        ("locale = 'es\u2019", 13, "write `'`", "escribir `'`"),
        ('exclude = ["a\u201d, "b"]', 14, 'write `"`', 'escribir `"`'),
        ("fail\u2011on = []", 5, "write `-`", "escribir `-`"),
        ('ignore = ["dead\u2013store"]', 16, "en dash", "semirraya"),
        ('locale = "es\xa0"', 13, "no-break space", "espacio de no separación"),
        ('locale = "\uff45s"', 11, "write `e`", "escribir `e`"),
        ("```toml\nstrict = true\n```", 1, "Markdown fence", "bloque de Markdown"),
        ("Copiar código\nstrict = true", 1, "label", "rótulo"),
        ("locale = &quot;es&quot;", 10, "`&quot;` is HTML", "`&quot;` es HTML"),
        ("strict = true<br>", 14, "`<br>` is HTML", "`<br>` es HTML"),
    ],
)
def test_the_cause_and_its_place_are_named(lint, write, text, column, english, spanish, ending):
    write("cucaracha-lint.toml", f"# \u201cTP\xa01\u201d\n{text}\n".replace("\n", ending))
    status, _, said = lint()
    assert status == 2
    assert f"line 2, column {column}: " in said
    assert english in said
    said = lint("--locale=es").err
    assert f"línea 2, columna {column}: " in said
    assert spanish in said


@pytest.mark.parametrize("header", ["\xa0[tool.cucaracha-lint]", "[tool.cucaracha\u2011lint]"])
def test_a_pasted_header_is_still_ours(lint, write, header):
    write("pyproject.toml", f"{header}\nstrict = true\n")
    status, _, said = lint()
    assert (status, "stray character" in said) == (2, True)


@pytest.mark.parametrize("patterns", ['"old/\u200b"', '"old/\u201d, \u201cdrafts/"'])
def test_a_valid_pattern_with_such_a_character_gets_a_warning(lint, write, patterns):
    write("cucaracha-lint.toml", f"exclude = [{patterns}]")
    status, _, said = lint()
    assert (status, "line 1, column 17: there is a stray character" in said) == (0, True)


def test_what_may_be_meant_is_left_alone(lint, write):
    write("cucaracha-lint.toml", 'exclude = ["TP \u2013 1/", "a\\u00a0b"] # \u201cold\u201d ```')
    assert lint().err == "No problems in 1 file.\n"


@pytest.mark.parametrize("text", ['exclude = ["\u2013"] x', "strict = yes\nlocale =\xa0'es'"])
def test_another_fault_is_not_blamed_on_pasting(lint, write, text):
    write("cucaracha-lint.toml", text)
    said = lint("--locale=es").err
    assert "línea 1, columna " in said
    assert "no es TOML válido" in said
