"""Where a name is used. A function and a variable may share one: only the function has a `(`."""

import re
from itertools import pairwise
from typing import NamedTuple

from cucaracha_lint.core.language.editor import Occurrence

from .draft import Draft


class Name(NamedTuple):
    text: str
    is_function: bool
    occurrences: list[Occurrence]


def name_at(draft: Draft, offset: int) -> Name | None:
    pairs = list(pairwise(draft.tokens(*draft.function_around(offset))))
    for token, following in pairs:
        if token.kind == "ID" and token.start <= offset <= token.end:
            if following.kind == "(":
                return Name(token.text, True, function_occurrences(draft, token.text))
            return Name(token.text, False, variable_occurrences(draft, token.text, offset))
    return None


def function_occurrences(draft: Draft, name: str) -> list[Occurrence]:
    # No space need part a number from the statement after it, as in `x := 1f()`.
    pattern = rf"\b(?:(fun)\s++|[0-9]*+)({name})\s*+\("
    return [Occurrence(each.span(2), bool(each[1])) for each in re.finditer(pattern, draft.code)]


def variable_occurrences(draft: Draft, name: str, offset: int) -> list[Occurrence]:
    """In the function around the offset."""
    occurrences = []
    is_defined = False
    for token, following in pairwise(draft.tokens(*draft.function_around(offset))):
        if token.text == name and following.kind != "(":
            defines = not is_defined and following.kind in (":", ":=")
            occurrences.append(Occurrence((token.start, token.end), defines))
            is_defined |= defines
    return occurrences
