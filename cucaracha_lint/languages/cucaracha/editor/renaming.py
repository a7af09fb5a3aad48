"""Renaming, which is refused wherever it could change what the program means."""

import re

from cucaracha_lint.core.language.editor import Extent, RenameRefusedError
from cucaracha_lint.languages.cucaracha.parser import parse_functions
from cucaracha_lint.languages.cucaracha.scanning.lexer import KEYWORDS
from cucaracha_lint.languages.cucaracha.static_rules.signatures import BUILTINS

from . import wording as say
from .draft import Draft
from .names import Name, function_occurrences, name_at, variable_occurrences


def places_to_rename(draft: Draft, offset: int, new_name: str | None) -> list[Extent]:
    name = name_at(draft, offset)
    if name is None:
        raise RenameRefusedError(say.NOT_A_NAME_HERE())
    if name.is_function and name.text in BUILTINS and not _is_defined(draft, name.text):
        raise RenameRefusedError(say.IS_BUILT_IN(name=name.text))
    if name.is_function and name.text == "main":
        raise RenameRefusedError(say.MAIN_STAYS())
    places = [each.at for each in name.occurrences]
    # In broken text, a word may be part of a string or of another language's comment.
    for start, end in {draft.function_around(start) for start, _ in places}:
        if parse_functions(draft.code, start, end) is None:
            raise RenameRefusedError(say.SYNTAX_FIRST(name=name.text))
    if new_name is not None and new_name != name.text:
        _require_free(draft, name, new_name, offset)
    return places


def _require_free(draft: Draft, old: Name, new: str, offset: int) -> None:
    if not re.fullmatch("[_a-zA-Z][_a-zA-Z0-9]*", new):
        raise RenameRefusedError(say.NO_VALID_NAME(name=new))
    if new in KEYWORDS:
        raise RenameRefusedError(say.IS_KEYWORD(name=new))
    if new in BUILTINS:
        raise RenameRefusedError(say.IS_BUILT_IN(name=new))
    if old.is_function and _is_defined(draft, new):
        raise RenameRefusedError(say.FUNCTION_EXISTS(name=new))
    if not old.is_function and variable_occurrences(draft, new, offset):
        raise RenameRefusedError(say.VARIABLE_EXISTS(name=new))


def _is_defined(draft: Draft, function: str) -> bool:
    return any(each.is_definition for each in function_occurrences(draft, function))
