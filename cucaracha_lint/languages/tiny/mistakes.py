"""Naming the cause of a syntax error."""

from collections.abc import Callable, Sequence

from cucaracha_lint.core.messages.phrases import Message
from cucaracha_lint.core.model.findings import Finding, Replacement
from cucaracha_lint.core.model.tokens import END, Token
from cucaracha_lint.parsing import wording as shared
from cucaracha_lint.parsing.errors import describe, opener_note, stray_character, syntax_error

from . import wording as say
from .grammar import GRAMMAR
from .lexer import COMPARISONS, KEYWORDS, LANGUAGE, TYPES
from .recogniser import Recogniser

_WANTED = {
    "program": say.WANT_DECLARATION,
    "declaration": say.WANT_DECLARATION,
    "VAR": say.WANT_NAME,
    "&&": say.WANT_DECLARATION_END,
    "assignment": say.WANT_ASSIGNMENT,
    "=": say.WANT_EQUALS,
    ")": say.WANT_GROUP_END,
    END: say.WANT_ASSIGNMENT_END,
}


class Stop:
    """Where the recogniser stopped, in the item that starts at the token `item`."""

    def __init__(self, recogniser: Recogniser, item: int, in_assignments: bool) -> None:
        self._tokens = recogniser.tokens
        self.index = recogniser.index
        self.item = item
        self.in_assignments = in_assignments
        self.token, self.previous = self[self.index], self[self.index - 1]
        self.expected = GRAMMAR.expected(recogniser.stack)
        self.required = GRAMMAR.required(recogniser.stack)
        self.is_complete = ";" in self.expected
        self.after_value = "*" in self.expected

    def __getitem__(self, index: int) -> Token:
        return self._tokens[index if 0 <= index < len(self._tokens) else -1]

    def starts_item(self, index: int) -> bool:
        first, second = self[index].kind, self[index + 1].kind
        return (first in TYPES and second == "VAR") or (first, second) == ("VAR", "=")

    def next_item(self) -> int:
        """The first token past the broken item: a separator, or the start of a line's item."""
        previous_line = self.previous.starts_line and self.starts_item(self.index - 1)
        if previous_line and self.index - 1 > self.item:
            return self.index - 1
        index = self.index
        ends = (";", END) if self.in_assignments else (";", "&&", END)
        while self[index].kind not in ends:
            if self[index].starts_line and self.starts_item(index) and index > self.item:
                break
            index += 1
        return index

    def error(
        self, message: Message, advice: Message | None = None, fix: Sequence[Replacement] = ()
    ) -> Finding:
        return syntax_error(self.token.start, self.token.end, message, advice, fix)

    def error_after_previous(self, message: Message, advice: Message | None = None) -> Finding:
        return syntax_error(self.previous.end, self.previous.end, message, advice)


def explain(stop: Stop) -> Finding:
    return next(filter(None, (mistake(stop) for mistake in _MISTAKES)), None) or _unexpected(stop)


def _bare_point(stop: Stop) -> Finding | None:
    point, before, after = stop.token, stop.previous, stop[stop.index + 1]
    if point.text != ".":
        return None
    if before.kind == "NUMR" and before.end == point.start:
        if not before.text.lstrip("+-").isdigit():
            return None
        advice = shared.WRITE(form=f"{before.text}.0")
        return stop.error(say.NO_DIGIT_AFTER(), advice, [(point.end, point.end, "0")])
    if after.text[:1].isdigit() and after.start == point.end and "NUMR" in stop.expected:
        advice = shared.WRITE(form=f"0.{after.text}")
        return stop.error(say.NO_DIGIT_BEFORE(), advice, [(point.start, point.start, "0")])
    return None


def _comment(stop: Stop) -> Finding | None:
    for first in (stop.index, stop.index - 1):
        one, other = stop[first], stop[first + 1]
        if one.text == "#" or (one.text + other.text in ("//", "/*") and one.end == other.start):
            return syntax_error(one.start, one.end, say.NO_COMMENTS())
    return None


def _character(stop: Stop) -> Finding | None:
    token, after = stop.token, stop[stop.index + 1]
    if token.kind != "character":
        return None
    if token.text == ":" and after.text == "=" and "=" in stop.expected:
        return stop.error(
            say.COLON_EQUALS(), shared.WRITE(form="="), [(token.start, token.end, "")]
        )
    error = stray_character(token.text, token.start, LANGUAGE)
    return error._replace(help=_help_for_character(stop) or error.help)


def _help_for_character(stop: Stop) -> Message | None:
    character, after = stop.token.text, stop[stop.index + 1]
    if character.isalpha() or character == "_":
        return say.NAME_HELP()
    if character in "!&|":
        return say.LOGIC_HELP()
    if character == "," and stop.previous.kind == after.kind == "NUMR":
        return say.DECIMAL_COMMA_HELP(form=f"{stop.previous.text}.{after.text}")
    if character == "," and not stop.in_assignments:
        return say.ONE_NAME_HELP()
    if character.isascii() and character.isprintable():
        return shared.HERE_BELONGS(wanted=_wanted(stop))
    return None


def _signed_number(stop: Stop) -> Finding | None:
    token = stop.token
    if token.kind != "NUMR" or token.text[0] not in "+-" or not stop.after_value:
        return None
    sign, digits = token.text[0], token.text[1:]
    advice = say.SIGN_HELP(form=f"{stop.previous.text} {sign} {digits}")
    gap = " " if stop.previous.end == token.start else ""
    fix = [(token.start, token.start + 1, f"{gap}{sign} ")]
    return stop.error(say.SIGNED_NUMBER(number=token.text), advice, fix)


def _chain(stop: Stop) -> Finding | None:
    kind = stop.token.kind
    if stop.after_value and kind in COMPARISONS:
        return stop.error(shared.CHAINED(), shared.WRITE(form="a < b and b < c"))
    if stop.after_value and kind in ("and", "or"):
        return stop.error(say.AFTER_OR(operator=kind), shared.WRITE(form=f"(a or b) {kind} c"))
    if stop.previous.kind == "not" and kind in ("not", "-"):
        form = f"not ({kind} a)"
        return stop.error(say.AFTER_NOT(operator=kind), shared.WRITE(form=form))
    return None


def _separator(stop: Stop) -> Finding | None:
    kind, previous = stop.token.kind, stop.previous
    if previous.kind == ";" and (kind in (";", "&&") or (kind == END and stop.in_assignments)):
        message = {"&&": say.BEFORE_SECTION, ";": say.TWO_SEMICOLONS, END: say.AT_THE_END}[kind]()
        fix = [] if kind == "&&" and stop.in_assignments else [(previous.start, previous.end, "")]
        return syntax_error(previous.start, previous.end, message, say.SEMICOLON_HELP(), fix)
    if kind == "&&" and stop.in_assignments:
        return stop.error(say.SECOND_SECTION(), say.LOGIC_HELP() if stop.after_value else None)
    is_assignment = stop.starts_item(stop.index) and kind == "VAR"
    between = stop.is_complete or previous.kind == ";"
    if not stop.in_assignments and between and (is_assignment or kind == END):
        return stop.error_after_previous(say.MISSING_SECTION(), say.MISSING_SECTION_HELP())
    if stop.starts_item(stop.index) and stop.is_complete:
        return stop.error_after_previous(say.MISSING_SEMICOLON())
    if stop.starts_item(stop.index) and stop.index == stop.item and stop.in_assignments:
        return stop.error(say.LATE_DECLARATION())
    return None


def _keyword(stop: Stop) -> Finding | None:
    word = stop.token.text
    is_named = stop.required.symbol == "VAR" or stop[stop.index + 1].kind == "="
    if word not in KEYWORDS or not is_named:
        return None
    return stop.error(shared.RESERVED(word=word), shared.RESERVED_HELP(word=word))


_MISTAKES: tuple[Callable[[Stop], Finding | None], ...] = (
    *(_bare_point, _comment, _character, _signed_number, _chain, _separator, _keyword),
)


def _wanted(stop: Stop) -> Message:
    return _WANTED.get(stop.required.symbol, shared.VALUE_AFTER)(previous=stop.previous.text)


def _unexpected(stop: Stop) -> Finding:
    message = shared.EXPECTED(wanted=_wanted(stop), found=describe(stop.token, KEYWORDS))
    is_missing = stop.token.starts_line and stop.index > stop.item
    error = stop.error_after_previous(message) if is_missing else stop.error(message)
    if stop.required.symbol == ")":
        return error._replace(notes=[opener_note(stop[stop.required.origin])])
    return error
