"""Keywords, comments and semicolons."""

from collections.abc import Iterator

from .....core.spelling import near_miss
from .....core.wording import DID_YOU_MEAN
from .....parsing import wording as shared
from .....parsing.tokens import END
from ...checks.wording import CASE_MATTERS
from ..lexer import KEYWORDS, TYPES
from ..site import Repair, Site
from ..wording import COMMENT_HELP
from . import wording as say

_BY_LOWER_CASE = {keyword.lower(): keyword for keyword in KEYWORDS}
_TRANSLATIONS = {
    "si": "if",
    "sino": "else",
    "mientras": "while",
    "retornar": "return",
    "devolver": "return",
}
_TOKENS_BACK = 6


def hash_comment(site: Site) -> Repair | None:
    token, word, layout = site.token, site.next, site.layout
    if token.kind != "#" or (site.previous.kind == "#" and not token.starts_line):
        return None
    line_end = layout.next_line(site.index)
    spaced = word.start > token.end
    if word.text in ("include", "define") and not spaced:
        return Repair(
            site.error(say.PREPROCESSOR(), say.PREPROCESSOR_HELP()), site.index, (), line_end
        )
    is_variable = (layout.first_use(word.text, site.function) or site.index) < site.index
    is_prose = site.index + 2 < line_end and layout[site.index + 2].kind == "ID"
    may_be_length = word.kind == "ID" and not word.starts_line and is_variable and not is_prose
    if may_be_length and not token.starts_line and not spaced:
        return None
    certain = not may_be_length or (token.starts_line and spaced)
    fix = [(token.start, token.end, "//")] if certain else []
    return Repair(site.error(say.HASH_COMMENT(), COMMENT_HELP(), fix), site.index, (), line_end)


def semicolon(site: Site) -> Repair | None:
    if site.token.kind != ";" or not (site.between_statements or site.between_functions):
        return None
    token, following, text = site.token, site.next, site.layout.text
    fix = []
    # Without the `;`, anything else would become part of the statement before it.
    if following.kind in ("ID", "if", "while", "return", "else", "fun", "}", ";", "#", END, *TYPES):
        glued = text[token.start - 1 : token.start].strip() and following.start == token.end
        fix = [(token.start, token.end, " " if glued and following.kind not in (";", END) else "")]
    return site.read_as(site.error(say.SEMICOLON(), say.SEMICOLON_HELP(), fix))


def _recent_names(site: Site) -> Iterator[int]:
    """A misspelt keyword reads as a name, so the parse may stop only some tokens later."""
    places = list(range(site.index, site.index - _TOKENS_BACK, -1))
    if site.statement is not None:
        places.append(site.statement)
    floor = site.parser.floor
    return (place for place in places if place >= floor and site.layout[place].kind == "ID")


def keyword_case(site: Site) -> Repair | None:
    for place in _recent_names(site):
        word = site.layout[place].text
        keyword = _BY_LOWER_CASE.get(word.lower())
        if keyword and site.reach(place, [keyword], place + 1) > site.index:
            if site.layout[place + 1].kind in (":=", "=") and keyword not in TYPES:
                continue  # A variable of that name.
            phrase = say.UNKNOWN_TYPE if keyword in TYPES else say.NOT_A_KEYWORD
            message, advice = phrase(word=word), CASE_MATTERS(form=keyword)
            error = site.error(message, advice, [site.respell(place, keyword)], first=place)
            return Repair(error, place, [keyword], place + 1)
    return None


def misspelt_keyword(site: Site) -> Repair | None:
    for place in _recent_names(site):
        word = site.layout[place].text
        keyword = _TRANSLATIONS.get(word.lower()) or near_miss(word, KEYWORDS)
        seen_before = (site.layout.first_use(word, site.function) or place) < place
        if not keyword or (seen_before and site.layout[place + 1].starts_line):
            continue
        if site.reach(place, [keyword], place + 1) >= site.layout.next_line(site.index):
            message, advice = say.NOT_A_KEYWORD(word=word), DID_YOU_MEAN(name=keyword)
            return Repair(site.error(message, advice, first=place), place, [keyword], place + 1)
    return None


def keyword_as_name(site: Site) -> Repair | None:
    place = site.index
    if site.token.kind == ":=" and (
        site.previous.starts_line or site.layout[place - 2].kind == "{"
    ):
        place -= 1  # `if := 1` gets as far as the `:=`.
    word, following = site.layout[place], site.layout[place + 1].kind
    if word.kind not in KEYWORDS:
        return None
    is_named = (
        following == ":="
        or (following == "(" and site.required.owner == "function")
        or (following == ":" and site.required.owner in ("parameters", "more_parameters"))
    )
    if not is_named:
        return None
    message, advice = shared.RESERVED(word=word.text), shared.RESERVED_HELP(word=word.text)
    return Repair(site.error(message, advice, first=place), place, ["ID"], place + 1)
