"""A rule's page. One file holds it in every locale, with examples that the locales share."""

import re
from collections.abc import Iterator
from importlib.resources import files
from typing import NamedTuple

from cucaracha_lint.core.messages import wording as say

from .definition import Language


class Page(NamedTuple):
    rule: str
    language: Language
    locale: str
    # What the rule finds, in one sentence, and then why that matters.
    summary: str
    details: str
    bad: str
    good: str

    def kind(self) -> str:
        if self.rule in self.language.errors:
            return say.KIND_ERROR().word(self.locale)
        default = self.rule in self.language.default_warnings
        return (say.KIND_WARNING() if default else say.KIND_OPTIONAL()).word(self.locale)

    def examples(self) -> Iterator[tuple[str, str]]:
        """Each with its caption."""
        yield say.BAD_EXAMPLE().word(self.locale), self.bad
        yield say.GOOD_EXAMPLE().word(self.locale), self.good


def load(rule: str, language: Language, locale: str) -> Page:
    folder = files(f"cucaracha_lint.languages.{language.name}") / "rules"
    source = folder / f"{rule.replace('-', '_')}.md"
    _, *parts = re.split(r"^## (\w+)\n", source.read_text(encoding="utf-8"), flags=re.MULTILINE)
    sections = {name: text.strip() for name, text in zip(parts[::2], parts[1::2], strict=True)}
    summary, details = sections[locale].split("\n\n", 1)
    bad, good = (sections[name].strip("`").strip("\n") + "\n" for name in ("bad", "good"))
    return Page(rule, language, locale, summary, details, bad, good)
