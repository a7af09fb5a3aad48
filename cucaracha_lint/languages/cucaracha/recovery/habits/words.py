"""Keywords, comments and semicolons."""

from collections.abc import Iterator

from cucaracha_lint.core.messages.spelling import near_miss
from cucaracha_lint.core.messages.wording import DID_YOU_MEAN
from cucaracha_lint.core.model.tokens import END
from cucaracha_lint.languages.cucaracha.recovery.context import ErrorContext, Repair
from cucaracha_lint.languages.cucaracha.recovery.lexer import KEYWORDS, TYPES
from cucaracha_lint.languages.cucaracha.recovery.wording import COMMENT_HELP
from cucaracha_lint.languages.cucaracha.wording import CASE_MATTERS
from cucaracha_lint.parsing import wording as shared

from .wording import UNKNOWN_TYPE
from .wording import words as say

_BY_LOWER_CASE = {keyword.lower(): keyword for keyword in KEYWORDS}
_TRANSLATIONS = {
    "si": "if",
    "sino": "else",
    "mientras": "while",
    "retornar": "return",
    "devolver": "return",
}
_TOKENS_BACK = 6


def hash_comment(context: ErrorContext) -> Repair | None:
    token, word, tokens = context.token, context.next, context.tokens
    if token.kind != "#" or (context.previous.kind == "#" and not token.starts_line):
        return None
    line_end = tokens.next_line(context.index)
    spaced = word.start > token.end
    if word.text in ("include", "define") and not spaced:
        return Repair(
            context.error(say.PREPROCESSOR(), say.PREPROCESSOR_HELP()), context.index, (), line_end
        )
    is_variable = (tokens.first_use(word.text, context.function) or context.index) < context.index
    is_prose = context.index + 2 < line_end and tokens[context.index + 2].kind == "ID"
    may_be_length = word.kind == "ID" and not word.starts_line and is_variable and not is_prose
    if may_be_length and not token.starts_line and not spaced:
        return None
    certain = not may_be_length or (token.starts_line and spaced)
    fix = [(token.start, token.end, "//")] if certain else []
    return Repair(
        context.error(say.HASH_COMMENT(), COMMENT_HELP(), fix), context.index, (), line_end
    )


def semicolon(context: ErrorContext) -> Repair | None:
    if context.token.kind != ";" or not (context.between_statements or context.between_functions):
        return None
    token, following, text = context.token, context.next, context.tokens.text
    fix = []
    # Without the `;`, anything else would become part of the statement before it.
    if following.kind in ("ID", "if", "while", "return", "else", "fun", "}", ";", "#", END, *TYPES):
        glued = text[token.start - 1 : token.start].strip() and following.start == token.end
        fix = [(token.start, token.end, " " if glued and following.kind not in (";", END) else "")]
    return context.read_as(context.error(say.SEMICOLON(), say.SEMICOLON_HELP(), fix))


def _recent_names(context: ErrorContext) -> Iterator[int]:
    """A misspelt keyword reads as a name, so the parse may stop only some tokens later."""
    places = list(range(context.index, context.index - _TOKENS_BACK, -1))
    if context.statement is not None:
        places.append(context.statement)
    floor = context.parser.floor
    return (place for place in places if place >= floor and context.tokens[place].kind == "ID")


def keyword_case(context: ErrorContext) -> Repair | None:
    for place in _recent_names(context):
        word = context.tokens[place].text
        keyword = _BY_LOWER_CASE.get(word.lower())
        if keyword and context.reach(place, [keyword], place + 1) > context.index:
            if context.tokens[place + 1].kind in (":=", "=") and keyword not in TYPES:
                continue  # A variable of that name.
            phrase = UNKNOWN_TYPE if keyword in TYPES else say.NOT_A_KEYWORD
            message, advice = phrase(word=word), CASE_MATTERS(form=keyword)
            error = context.error(message, advice, [context.respell(place, keyword)], first=place)
            return Repair(error, place, [keyword], place + 1)
    return None


def misspelt_keyword(context: ErrorContext) -> Repair | None:
    for place in _recent_names(context):
        word = context.tokens[place].text
        keyword = _TRANSLATIONS.get(word.lower()) or near_miss(word, KEYWORDS)
        seen_before = (context.tokens.first_use(word, context.function) or place) < place
        if not keyword or (seen_before and context.tokens[place + 1].starts_line):
            continue
        if context.reach(place, [keyword], place + 1) >= context.tokens.next_line(context.index):
            message, advice = say.NOT_A_KEYWORD(word=word), DID_YOU_MEAN(name=keyword)
            return Repair(context.error(message, advice, first=place), place, [keyword], place + 1)
    return None


def keyword_as_name(context: ErrorContext) -> Repair | None:
    place = context.index
    if context.token.kind == ":=" and (
        context.previous.starts_line or context.tokens[place - 2].kind == "{"
    ):
        place -= 1  # `if := 1` gets as far as the `:=`.
    word, following = context.tokens[place], context.tokens[place + 1].kind
    if word.kind not in KEYWORDS:
        return None
    is_named = (
        following == ":="
        or (following == "(" and context.required.owner == "function")
        or (following == ":" and context.required.owner in ("parameters", "more_parameters"))
    )
    if not is_named:
        return None
    message, advice = shared.RESERVED(word=word.text), shared.RESERVED_HELP(word=word.text)
    return Repair(context.error(message, advice, first=place), place, ["ID"], place + 1)
