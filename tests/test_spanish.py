"""The Spanish serves readers in Argentina and in Spain alike, and has no English left in it."""

import re
import unicodedata

import pytest

from cucaracha_lint import check, languages
from cucaracha_lint.core.language import pages
from cucaracha_lint.parsing.errors import LOOK_ALIKES
from cucaracha_lint.parsing.wording import CHARACTER_NAMES

from .support.samples import ROOT
from .test_wording import PHRASES

# The stems of the verbs that advice is given with.
_AR = (
    "(?:agreg|asign|borr|busc|cambi|clon|compar|conserv|cre|dej|ejecut|guard|llam|mir|modific"
    "|multiplic|pas|quit|renombr|rest|revis|sac|silenci|us)"
)
_IR = "(?:añad|divid|escrib|recib)"
_PRONOUN = "(?:l[aeo]s?)"
_ALWAYS_PERSONAL = re.compile(
    r"\b(?:tú|vos|usted(?:es)?|vosotr[oa]s|te|ti|tus?|tuy[oa]s?|contigo"
    r"|quieres|querés|quieras|querías|quisiste|puedes|podés|tienes|tenés|debes|debés|necesit[aá]s"
    rf"|ejecutes|(?:pon|poné|haz|hacé|ten|tené|mové|leé){_PRONOUN}?|dale"
    rf"|elegí|probá|comprobá|contá|empezá|{_AR}á|{_IR}í|{_AR}a{_PRONOUN}|{_IR}[ei]{_PRONOUN})\b"
)
# These are also the third person, so they count only where no subject comes before them.
_OPENS_WITH_ORDER = re.compile(
    r"(?:^|[.;:,#]\s+)(?:[yo]\s+)?"
    rf"({_AR}[ae]|{_IR}[ae]|elige|elija|comprueba|cuenta|mueve|ponga)\b"
)
# The stress that shows an order with its pronoun: `quítalo`, `muévela`.
_ORDER_WITH_PRONOUN = re.compile(rf"\b\w*[áéíóú][^\Waeiou]+[iuy]?[ae]{_PRONOUN}\b")


def personal_forms(text):
    prose = re.sub(r"`[^`\n]+`", "CODE", text.lower())
    patterns = (_ALWAYS_PERSONAL, _OPENS_WITH_ORDER, _ORDER_WITH_PRONOUN)
    return [found for pattern in patterns for found in pattern.findall(prose)]


@pytest.mark.parametrize(
    "text",
    [
        *("escribe `x`", "escribí `x`", "escriba `x`", "para eso, usa `x`", "para eso, usá `x`"),
        *("quítalo", "quitalo", "muévela", "exclúyelo", "ponle llaves", "poné llaves"),
        *("¿quisiste decir `x`?", "si querés", "en tu programa", "No sirve. Cambia el valor"),
    ],
)
def test_a_personal_form_is_noticed(text):
    assert personal_forms(text)


@pytest.mark.parametrize("text", ["escribir `x`", "quitarlo", "se escribe `x`", "`f` no usa `tu`"])
def test_an_impersonal_form_passes(text):
    assert personal_forms(text) == []


def test_no_phrase_addresses_the_reader():
    found = [(name, form) for each, name in PHRASES.items() for form in personal_forms(each.es)]
    assert found == []


@pytest.mark.parametrize("language", languages.ALL, ids=languages.BY_NAME)
def test_no_page_addresses_the_reader(language):
    loaded = [pages.load(rule, language, "es") for rule in language.rules]
    texts = [(page.rule, text) for page in loaded for text in (page.summary, page.details)]
    assert [(rule, form) for rule, text in texts for form in personal_forms(text)] == []


def test_the_quick_start_does_not_address_the_reader():
    text = (ROOT / "docs" / "inicio-rapido.md").read_text("utf-8")
    assert [form for each in text.split("\n\n") for form in personal_forms(each)] == []


def test_every_look_alike_has_a_spanish_name():
    assert set(LOOK_ALIKES) <= set(CHARACTER_NAMES)


@pytest.mark.parametrize(
    ("character", "spanish"),
    [
        ("\xd7", "`\xd7` (signo de multiplicación, U+00D7)"),
        ("\u2009", "invisible: espacio fino (U+2009)"),
        ("\u2603", "`\u2603` (U+2603)"),
        ("\u2066", "invisible: U+2066"),
    ],
)
def test_only_english_shows_unicode_names(character, spanish):
    source = f"fun main() {{ putNum(2 {character} 3) }}"
    name = unicodedata.name(character).lower()
    assert name in check(source)[0].message
    message = check(source, locale="es")[0].message
    assert spanish in message
    assert name not in message
