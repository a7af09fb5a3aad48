"""What stops the tool from doing as asked: wrong usage, bad settings, a path it cannot use."""

import errno
from collections.abc import Collection

from cucaracha_lint.core.messages.phrases import LOCALES, Message

from . import wording as say

_MOST_STEPS = 10**15
_WIDEST_INDENT = 16


class ProblemError(Exception):
    def __init__(self, message: Message) -> None:
        super().__init__(message)
        self.message = message


def require_choice(name: str, value: object, choices: Collection[str]) -> None:
    if not isinstance(value, str) or value not in choices:
        raise ProblemError(say.BAD_CHOICE(name=name, value=str(value), choices=", ".join(choices)))


def locale_of(tag: str) -> str:
    """The language in `es_AR.UTF-8`, `es-419` or `ES`."""
    return tag.replace("-", "_").replace(".", "_").replace("@", "_").partition("_")[0].lower()


def require_locale(name: str, value: object) -> str:
    locale = locale_of(value) if isinstance(value, str) else ""
    if locale not in LOCALES:
        require_choice(name, value, LOCALES)
    return locale


def require_steps(name: str, value: object) -> int:
    if type(value) is not int or not 0 <= value <= _MOST_STEPS:
        raise ProblemError(say.BAD_STEPS(name=name, value=str(value)))
    return value


def require_indent(name: str, value: object) -> str:
    """The text of one level."""
    if value == "tab":
        return "\t"
    if type(value) is not int or not 1 <= value <= _WIDEST_INDENT:
        raise ProblemError(say.BAD_INDENT(name=name, most=_WIDEST_INDENT, value=repr(value)))
    return " " * value


def reason(error: OSError) -> Message | str:
    """The system's own words are in English, or in the system's language, not the user's."""
    phrase = say.OS_ERRORS.get(errno.errorcode.get(error.errno or 0, ""))
    return phrase() if phrase else error.strerror or str(error)
