"""The user's language, where the settings name none."""

import os
import sys
from functools import cache

from cucaracha_lint.core.messages.phrases import LOCALES

from .problems import locale_of

_SPANISH_ON_WINDOWS = 0x0A
_LANGUAGE_WITHOUT_COUNTRY = 0x3FF


def system_locale() -> str:
    named = (os.environ.get(name) for name in ("LC_ALL", "LC_MESSAGES", "LANG"))
    return supported_locale(next(filter(None, named), None) or display_language())


def supported_locale(tag: str) -> str:
    language = locale_of(tag)
    return language if language in LOCALES else LOCALES[0]


@cache
def display_language() -> str:
    """Windows sets no `LANG`, and neither does macOS outside a terminal."""
    if sys.platform == "win32":
        return _windows_language()
    return _macos_language() if sys.platform == "darwin" else ""


def _windows_language() -> str:
    import ctypes

    language = ctypes.CDLL("kernel32").GetUserDefaultUILanguage() & _LANGUAGE_WITHOUT_COUNTRY
    return "es" if language == _SPANISH_ON_WINDOWS else ""


def _macos_language() -> str:
    import plistlib

    try:
        with open(
            os.path.expanduser("~/Library/Preferences/.GlobalPreferences.plist"), "rb"
        ) as file:
            preferred = plistlib.load(file)["AppleLanguages"]
        return next((each for each in preferred if locale_of(each) in LOCALES), "")
    except Exception:  # Whatever is wrong with another program's file, English will do.
        return ""
