"""Renaming, which is refused wherever it could change what the program means."""

import re

from cucaracha_lint.core.language.editor import Extent, Offset, RenameRefusedError
from cucaracha_lint.languages.cucaracha.semantics.signatures import BUILTINS
from cucaracha_lint.languages.cucaracha.syntax.lexer import KEYWORDS
from cucaracha_lint.languages.cucaracha.syntax.recovered import BrokenFunction

from . import wording as say
from .incremental import IncrementalFrontEnd
from .names import Use, occurrences, use_at, uses_like


def places_to_rename(
    state: IncrementalFrontEnd, offset: Offset, new_name: str | None
) -> list[Extent]:
    use = use_at(state, offset)
    if use is None:
        raise RenameRefusedError(say.NOT_A_NAME_HERE())
    name = use.node.name
    if use.is_function and name in BUILTINS and not _is_defined(state, name):
        raise RenameRefusedError(say.IS_BUILT_IN(name=name))
    if use.is_function and name == "main":
        raise RenameRefusedError(say.MAIN_STAYS())
    # Broken text may use the name where we cannot see it.
    is_hidden = use.is_function and (state.program.may_define_anything or state.program.outside)
    users = (each.function for each in uses_like(state, use, name))
    if is_hidden or any(isinstance(each, BrokenFunction) for each in users):
        raise RenameRefusedError(say.SYNTAX_FIRST(name=name))
    if new_name is not None and new_name != name:
        _require_free(state, use, new_name)
    return [each.at for each in occurrences(state, use)]


def _require_free(state: IncrementalFrontEnd, use: Use, new: str) -> None:
    if not re.fullmatch("[_a-zA-Z][_a-zA-Z0-9]*", new):
        raise RenameRefusedError(say.NO_VALID_NAME(name=new))
    if new in KEYWORDS:
        raise RenameRefusedError(say.IS_KEYWORD(name=new))
    if new in BUILTINS:
        raise RenameRefusedError(say.IS_BUILT_IN(name=new))
    if use.is_function and _is_defined(state, new):
        raise RenameRefusedError(say.FUNCTION_EXISTS(name=new))
    if not use.is_function and uses_like(state, use, new):
        raise RenameRefusedError(say.VARIABLE_EXISTS(name=new))


def _is_defined(state: IncrementalFrontEnd, name: str) -> bool:
    return any(each.name == name for each in state.functions)
