"""Writes the rule reference in docs/ from the pages that `--explain` shows."""

from pathlib import Path

from cucaracha_lint import languages
from cucaracha_lint.core.language import pages
from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.messages.phrases import LOCALES, Phrase
from cucaracha_lint.render.pages import as_markdown

FOLDER = Path(__file__).parent.parent / "docs" / "rules"

_HEAD = Phrase(
    "# {language}'s rules\n\n| Rule | Kind | Fires when |\n| --- | --- | --- |\n",
    "# Reglas de {language}\n\n| Regla | Tipo | Cuándo aparece |\n| --- | --- | --- |\n",
)


def reference(language: Language, locale: str) -> str:
    loaded = [pages.load(rule, language, locale) for rule in language.rules]
    rows = (
        f"| [`{each.rule}`](#{each.rule}) | {each.kind()} | {each.summary} |\n" for each in loaded
    )
    origin = (
        f"<!-- `make docs` writes this from cucaracha_lint/languages/{language.name}/rules. -->\n"
    )
    head = _HEAD(language=language.name.title()).word(locale)
    return "\n".join([origin, head + "".join(rows), *map(as_markdown, loaded)])


def references() -> dict[Path, str]:
    return {
        FOLDER / f"{language.name}.{locale}.md": reference(language, locale)
        for language in languages.ALL
        for locale in LOCALES
    }


if __name__ == "__main__":
    FOLDER.mkdir(parents=True, exist_ok=True)
    for path, text in references().items():
        path.write_text(text, encoding="utf-8", newline="\n")
