"""The languages that we read. Each is one sub-package, and this is the only list of them."""

from cucaracha_lint.core.language.definition import Language

from . import cucaracha, tiny

ALL = (cucaracha.LANGUAGE, tiny.LANGUAGE)
DEFAULT = cucaracha.LANGUAGE
BY_NAME = {language.name: language for language in ALL}
SUFFIXES = tuple(language.suffix for language in ALL)


def of_path(path: str) -> Language:
    name = path.lower()
    return next((language for language in ALL if name.endswith(language.suffix)), DEFAULT)
