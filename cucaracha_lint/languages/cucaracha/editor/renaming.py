"""Renaming, which is refused wherever it could change what the program means."""

import re

from cucaracha_lint.core.language.editor import Extent, RenameRefusedError
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.semantics.signatures import BUILTINS
from cucaracha_lint.languages.cucaracha.syntax.lexer import KEYWORDS
from cucaracha_lint.languages.cucaracha.syntax.recovered import BrokenFunction

from . import wording as say
from .names import Use, occurrences, use_at, uses_like


def places_to_rename(program: Program, offset: int, new_name: str | None) -> list[Extent]:
    use = use_at(program, offset)
    if use is None:
        raise RenameRefusedError(say.NOT_A_NAME_HERE())
    name = use.node.name
    if use.is_function and name in BUILTINS and not _is_defined(program, name):
        raise RenameRefusedError(say.IS_BUILT_IN(name=name))
    if use.is_function and name == "main":
        raise RenameRefusedError(say.MAIN_STAYS())
    # Broken text may use the name where we cannot see it.
    is_hidden = use.is_function and (program.parsed.may_define_anything or program.parsed.outside)
    users = (each.function for each in uses_like(program, use, name))
    if is_hidden or any(isinstance(each, BrokenFunction) for each in users):
        raise RenameRefusedError(say.SYNTAX_FIRST(name=name))
    if new_name is not None and new_name != name:
        _require_free(program, use, new_name)
    return [each.at for each in occurrences(program, use)]


def _require_free(program: Program, use: Use, new: str) -> None:
    if not re.fullmatch("[_a-zA-Z][_a-zA-Z0-9]*", new):
        raise RenameRefusedError(say.NO_VALID_NAME(name=new))
    if new in KEYWORDS:
        raise RenameRefusedError(say.IS_KEYWORD(name=new))
    if new in BUILTINS:
        raise RenameRefusedError(say.IS_BUILT_IN(name=new))
    if use.is_function and _is_defined(program, new):
        raise RenameRefusedError(say.FUNCTION_EXISTS(name=new))
    if not use.is_function and uses_like(program, use, new):
        raise RenameRefusedError(say.VARIABLE_EXISTS(name=new))


def _is_defined(program: Program, name: str) -> bool:
    return any(each.name == name for each in program.parsed.functions)
