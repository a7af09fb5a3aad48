"""Text for the user, kept in every locale until a report chooses one."""

from __future__ import annotations

LOCALES = ("en", "es")

_LONGEST_VALUE = 120
_LEAST_GROUPED = 10_000


class Message:
    """A phrase with its blanks filled in. Calling a `Phrase` makes one."""

    __slots__ = ("phrase", "values")

    phrase: Phrase
    values: dict[str, Value]

    def word(self, locale: str) -> str:
        template = self.phrase.es if locale == "es" else self.phrase.en
        words = {}
        for name, value in self.values.items():
            is_plain = type(value) is str and len(value) <= _LONGEST_VALUE and value.isprintable()
            words[name] = value if is_plain else _word(value, locale)
        return template.format_map(words)


class Phrase:
    """One `str.format` template in each locale."""

    __slots__ = ("en", "es")

    def __init__(self, en: str, es: str) -> None:
        self.en = en
        self.es = es

    def __call__(self, **values: Value) -> Message:
        message = Message()  # An `__init__` would add a third, and a file may have millions.
        message.phrase, message.values = self, values
        return message


class Whole(str):
    """A value that must not be shortened, such as a path."""

    __slots__ = ()


class Number(int):
    """A count, shown with its digits in groups. Never a program's value: `1.234` is no Int."""

    __slots__ = ()


Value = str | int | Message


def _word(value: Value, locale: str) -> str:
    if isinstance(value, Message):
        return value.word(locale)
    if isinstance(value, Whole):
        return value
    if isinstance(value, Number) and abs(value) >= _LEAST_GROUPED:
        return f"{value:,}".replace(",", "." if locale == "es" else ",")
    text = str(value)
    if "\n" in text or "\r" in text:
        text = " ".join(text.split())
    if len(text) <= _LONGEST_VALUE:
        return text
    words, space, cut_word = text[: _LONGEST_VALUE // 2].rpartition(" ")
    return f"{words + space or cut_word}..."
