"""Tiny's stages, in order."""

import re

from cucaracha_lint.core.language.front_end import (
    Checked,
    Fixing,
    FrontEnd,
    Round,
    RunBudget,
    Style,
    Warnings,
)
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.model.tokens import Token
from cucaracha_lint.core.text.limits import MAX_DEPTH
from cucaracha_lint.parsing.errors import classify_tokens
from cucaracha_lint.parsing.nesting import find_too_deep
from cucaracha_lint.parsing.trees import one_byte_each

from . import ast
from .checks import warnings_of
from .lexer import CLASSES, COMPARISONS, LANGUAGE, NUMBER, read_tokens
from .parser import parse_program

_PRIORITIES = (
    dict.fromkeys((b"+", b"-"), 0)
    | dict.fromkeys((b"and", b"or"), 1)
    | dict.fromkeys(map(str.encode, COMPARISONS), 2)
    | dict.fromkeys((b"*", b"/"), 3)
    | {b"not": 4}
)
# Names are matched only so that their digits are not taken for numbers.
_NAME_NUMBER_OR_EQUALS = rb"[a-zA-Z]\w*|[<>=!]=|(?P<number>%s)|(?P<equals>=)" % NUMBER.encode()


class TinyFrontEnd(FrontEnd):
    def find_too_deep(self, text: str) -> int | None:
        def plain(token: re.Match[bytes]) -> bytes:
            """A number's signs are no operators, and an expression starts after `=`."""
            if token["number"]:
                return b"0" * len(token[0])
            return b";" if token["equals"] else token[0]

        start = 0
        for item in one_byte_each(text).replace(b"\b", b" ").split(b";"):
            if len(item) > MAX_DEPTH:
                code = re.sub(_NAME_NUMBER_OR_EQUALS, plain, item)
                offset = find_too_deep(code, b";&", _PRIORITIES)
                if offset is not None:
                    return start + offset
            start += len(item) + 1
        return None

    def tokens(self, text: str) -> tuple[list[tuple[str, Token]], list[Finding]]:
        return classify_tokens(read_tokens(text), CLASSES, LANGUAGE)

    def parse(self, text: str) -> tuple[ast.Program, list[Finding]]:
        parsed = parse_program(text)
        return parsed.program, parsed.errors

    def check(self, text: str, warnings: Warnings, budget: RunBudget, style: Style) -> Checked:
        parsed = parse_program(text)
        return Checked(parsed.errors + warnings_of(parsed, text) if warnings.on else parsed.errors)

    def check_for_fixes(self, text: str, fixing: Fixing) -> Round:
        errors = parse_program(text, fixing=True).errors
        # A statement shows only its first error, so a round may gain and leave as many.
        return Round(errors, is_cut_short=bool(errors), explained=len(text) if errors else 0)
