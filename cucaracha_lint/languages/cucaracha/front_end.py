"""Cucaracha, as the pipeline sees a language."""

from __future__ import annotations

import re
from collections.abc import Callable
from typing import TYPE_CHECKING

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
from cucaracha_lint.core.text.limits import MAX_DEPTH
from cucaracha_lint.parsing.trees import one_byte_each

from .check import check, unexplored
from .program import NO_RUN, Program
from .rules import JUDGED_BY_RUN, SUGGESTING_WARNINGS
from .syntax import ast
from .syntax.quoting import PRIORITIES

if TYPE_CHECKING:
    from cucaracha_lint.core.model.tokens import Token

_RUN_OF_COMMENTS = rb"//[^\r\n]*+(?>\s++//[^\r\n]*+)*+"


def _read_afresh(text: str, style: Style, budget: RunBudget) -> Program:
    return Program(text, "report", style, budget)


class CucarachaFrontEnd(FrontEnd):
    def __init__(self, read: Callable[[str, Style, RunBudget], Program] = _read_afresh) -> None:
        """An editor has its own way to `read` a text, which reuses the work on the one before."""
        self._read = read

    def find_too_deep(self, text: str) -> int | None:
        if len(text) <= MAX_DEPTH:
            return None
        from cucaracha_lint.parsing.nesting import find_too_deep, may_be_too_deep

        code = one_byte_each(text)
        if b"//" in code:
            code = re.sub(_RUN_OF_COMMENTS, lambda comments: b" " * len(comments[0]), code)
        if not may_be_too_deep(code, b":;"):
            return None
        # A name after `)` starts a statement, unless it is an operator.
        code = re.sub(rb"\)(?=\s*+(?!(?:and|or)\b)\w)", b":", code)
        return find_too_deep(
            code, b":;", {name.encode(): rank for name, rank in PRIORITIES.items()}
        )

    def tokens(self, text: str) -> tuple[list[tuple[str, Token]], list[Finding]]:
        from cucaracha_lint.parsing.errors import classify_tokens

        from .syntax.lexer import CLASSES, LANGUAGE, read_own_tokens

        return classify_tokens(read_own_tokens(text), CLASSES, LANGUAGE)

    def parse(self, text: str) -> tuple[ast.Program, list[Finding]]:
        parsed = Program(text).parsed
        return ast.Program(0, len(text), parsed.functions), parsed.errors

    def check(self, text: str, warnings: Warnings, budget: RunBudget, style: Style) -> Checked:
        program = self._read(
            text, style, NO_RUN if JUDGED_BY_RUN.isdisjoint(warnings.on) else budget
        )
        return Checked(check(program, warnings, text), unexplored(program))

    def check_for_fixes(self, text: str, fixing: Fixing) -> Round:
        program = Program(text, "suggestions" if fixing.is_unsafe else "fixes", fixing.style)
        parsed = program.parsed
        wanted = fixing.warnings & SUGGESTING_WARNINGS
        if parsed.errors or fixing.had_syntax_errors:
            # Its suggestion keeps Cucaracha's grouping, but the text may be another language's.
            wanted -= {"mixed-and-or"}
        program.work_on_causes = fixing.work_on_causes
        findings = check(program, Warnings(wanted), fixing.unfixed_text)
        fixing.work_on_causes = program.work_on_causes
        readings = 2 if fixing.is_unsafe else 1  # Suggestions read the whole text once more.
        return Round(findings, parsed.is_cut_short, parsed.explained * readings)
