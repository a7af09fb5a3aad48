import pytest

from cucaracha_lint import check
from cucaracha_lint.server.document import Document
from cucaracha_lint.server.titles import title_of
from tests.support.cases import HABIT_CASES


def titles(text, locale="en"):
    found = [each for each in check(text, locale=locale) if each.fix or each.suggestion]
    return [title_of(each, Document(text, "utf-16"), locale) for each in found]


@pytest.mark.parametrize(
    ("statement", "english", "spanish"),
    [
        ("putNum(1);", "Remove `;`", "Quitar `;`"),
        ("x = 1 putNum(x)", "Replace `=` with `:=`", "Reemplazar `=` por `:=`"),
        (
            "v := {1} putNum(#v)",
            "Suggestion: replace `{1}` with `[1]`",
            "Sugerencia: reemplazar `{1}` por `[1]`",
        ),
        ("putNum(1)\u200b", "Remove `\\u200b`", "Quitar `\\u200b`"),
        (
            "for i in range(3) {\n    putNum(i)\n  }",
            "Suggestion: rewrite lines 2 to 4 (Cucaracha has no `for` statement)",
            "Sugerencia: reescribir las líneas 2 a 4 (Cucaracha no tiene la instrucción `for`)",
        ),
    ],
)
def test_a_title_names_the_action(statement, english, spanish):
    text = f"fun main() {{\n  {statement}\n}}\n"
    assert (titles(text), titles(text, "es")) == ([english], [spanish])


def test_every_title_is_one_line_that_starts_with_its_verb():
    for case in HABIT_CASES:
        for title in titles(case.text):
            verb = title.removeprefix("Suggestion: ").split()[0].lower()
            assert verb in ("add", "remove", "replace", "rewrite")
            assert title.isprintable()
