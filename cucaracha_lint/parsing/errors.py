"""Syntax errors that read the same in every language."""

import re
import unicodedata
from collections.abc import Container, Mapping, Sequence

from cucaracha_lint.core.messages.phrases import Message
from cucaracha_lint.core.model.findings import Finding, Remark, Replacement
from cucaracha_lint.core.model.tokens import END, Token
from cucaracha_lint.core.text.decoding import legacy_character

from . import wording as say

MOST_ERRORS = 50
# In one round of fixing, where those with a fix escape that cap. This bounds the memory.
MOST_FIXES = 150_000

# What word processors and PDFs put in the place of ASCII.
LOOK_ALIKES = dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2015\u2212", "-") | {
    "\u2264": "<=",
    "\u2265": ">=",
    "\u2260": "!=",
    "\xd7": "*",
    "\u2217": "*",
}

# A PDF may give a soft hyphen for a minus sign, and a formula editor an invisible `*` or `+`.
_UNSEEN_OPERATORS = "\xad\u2061\u2062\u2063\u2064"
# Few texts need these, so they are not compiled beforehand.
_UNDECODED = "[\udc80-\udcff]"
_CONFLICT_MARKER = r"(?<![^\r\n])(<{7}|={7}|>{7}|\|{7})(?: [^\r\n]*)?(?![^\r\n])"


def syntax_error(
    start: int,
    end: int,
    message: Message,
    help: Message | None = None,
    fix: Sequence[Replacement] = (),
    notes: Sequence[Remark] = (),
    suggestion: Sequence[Replacement] = (),
) -> Finding:
    """The suggestion counts only if there is no fix."""
    suggestion = () if fix else suggestion
    return Finding("syntax-error", start, end, message, notes, help, fix, suggestion)


def describe(token: Token, keywords: Container[str]) -> Message:
    """A token in words, for "but found ..."."""
    if token.kind == END:
        return say.FOUND_END()
    if token.text in keywords:
        return say.FOUND_KEYWORD(text=token.text)
    if token.text[0].isalpha() or token.text[0] == "_":
        return say.FOUND_NAME(text=token.text)
    if token.text[-1].isdigit():
        return say.FOUND_NUMBER(text=token.text)
    return say.FOUND_SYMBOL(text=token.text)


def opener_note(opener: Token) -> Remark:
    return opener.start, opener.end, say.OPENED_HERE(opener=opener.text)


def _is_invisible(character: str) -> bool:
    return unicodedata.category(character) in ("Cc", "Cf", "Zs", "Zl", "Zp")


def is_padding(character: str) -> bool:
    """Whether it cannot be seen, and stands for no part of a program."""
    return _is_invisible(character) and character not in _UNSEEN_OPERATORS


def as_meant(text: str) -> str:
    """With each byte that was not valid in the file's encoding as Windows-1252 has it."""
    return re.sub(_UNDECODED, lambda byte: legacy_character(ord(byte[0]) % 0x100), text)


class _UnicodeNamed(Message):
    """Unicode names characters only in English, so other locales do without the name."""

    __slots__ = ("nameless",)

    def __init__(self, named: Message, nameless: Message) -> None:
        self.phrase, self.values = named.phrase, named.values
        self.nameless = nameless

    def word(self, locale: str) -> str:
        return super().word(locale) if locale == "en" else self.nameless.word(locale)


def name_character(character: str) -> Message:
    if character.isascii() and character.isprintable():
        return say.FOUND_SYMBOL(text=character)
    if re.match(_UNDECODED, character):
        meant = as_meant(character)
        shown = say.FOUND_SYMBOL(text=meant) if meant.isalpha() else name_character(meant)
        return say.IN_ANOTHER_ENCODING(character=shown)
    code = f"U+{ord(character):04X}"
    known = say.CHARACTER_NAMES.get(character)
    name = known() if known else unicodedata.name(character, "").lower()
    if _is_invisible(character):
        name = name or say.CONTROL_CODE()
        named, nameless = say.UNSEEN_CHARACTER(name=name, code=code), say.CODE_POINT(code=code)
    else:
        named = say.NAMED_CHARACTER(text=character, name=name, code=code)
        nameless = say.CHARACTER(text=character, code=code)
    if isinstance(name, Message):
        return named
    return _UnicodeNamed(named, nameless) if name else nameless


def stray_character(text: str, start: int, language: str) -> Finding:
    """The error for a character that is in no token, or for a run of odd spaces."""
    character, end = text[0], start + len(text)
    name = name_character(character)
    if is_padding(character):
        message = say.INVISIBLE_CHARACTER(character=name)
        if character.isspace():
            return syntax_error(
                start, end, message, say.PASTED_SPACE_HELP(), [(start, end, " " * len(text))]
            )
        # These can only be left-overs; a control code may be the trace of damage.
        certain = unicodedata.category(character) == "Cf"
        fix = [(start, end, "")] if certain else []
        return syntax_error(start, end, message, say.DELETE_CHARACTER(), fix)
    message = say.STRAY_CHARACTER(character=name, language=language)
    form = LOOK_ALIKES.get(character)
    if form:
        return syntax_error(start, end, message, say.PASTED_HELP(form=form), [(start, end, form)])
    return syntax_error(start, end, message, say.REPLACE_CHARACTER())


def classify_tokens(
    tokens: list[Token], classes: Mapping[str, str], language: str
) -> tuple[list[tuple[str, Token]], list[Finding]]:
    """Each token with its class, and an error for each character that is in none."""
    strays = [token for token in tokens if token.kind not in classes][: MOST_ERRORS + 1]
    return (
        [(classes[token.kind], token) for token in tokens if token.kind in classes],
        capped([stray_character(token.text, token.start, language) for token in strays]),
    )


def merge_conflicts(text: str) -> list[Finding]:
    """One error for each conflict. Both sides are in the text, so nothing else can be trusted."""
    if "<" * 7 not in text and ">" * 7 not in text:
        return []
    markers = list(re.finditer(_CONFLICT_MARKER, text))
    if all(marker[1][0] not in "<>" for marker in markers):
        return []
    found = []
    inside = False
    for marker in markers:
        if not inside or marker[1][0] == "<":
            message, advice = say.MERGE_CONFLICT(), say.MERGE_CONFLICT_HELP()
            found.append(syntax_error(*marker.span(1), message, advice))
        inside = marker[1][0] != ">"
    return found


def capped(errors: list[Finding]) -> list[Finding]:
    """The first errors of a file, with a note on the last if there are more."""
    errors = sorted(errors, key=lambda error: error.start)
    if len(errors) <= MOST_ERRORS:
        return errors
    last, unshown = errors[MOST_ERRORS - 1 : MOST_ERRORS + 1]
    notes = [*last.notes, (unshown.start, unshown.end, say.STOPPED(limit=MOST_ERRORS))]
    return [*errors[: MOST_ERRORS - 1], last._replace(notes=notes)]
