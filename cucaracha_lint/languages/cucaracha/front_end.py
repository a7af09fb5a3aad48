"""Cucaracha's stages, in order."""

from __future__ import annotations

import re
from collections.abc import Set
from typing import TYPE_CHECKING

from ...core.findings import Finding
from ...core.language import FrontEnd
from ...core.limits import MAX_DEPTH
from ...parsing.trees import one_byte_each
from . import FLOW_WARNINGS, ast
from .checks.body import Body
from .checks.reachability import unused_functions
from .checks.signatures import FunctionTable
from .names import PRIORITIES
from .syntax.parser import Parsed, parse_program

if TYPE_CHECKING:
    from ...parsing.tokens import Token


class CucarachaFrontEnd(FrontEnd):
    def find_too_deep(self, text: str) -> int | None:
        if len(text) <= MAX_DEPTH:
            return None
        from ...parsing.nesting import find_too_deep, may_be_too_deep

        code = re.sub(rb"//[^\r\n]*", lambda comment: b" " * len(comment[0]), one_byte_each(text))
        if not may_be_too_deep(code, b":"):
            return None
        # A name after `)` starts a statement, unless it is an operator.
        code = re.sub(rb"\)(?=\s*+(?!(?:and|or)\b)\w)", b":", code)
        return find_too_deep(code, b":", {name.encode(): rank for name, rank in PRIORITIES.items()})

    def tokens(self, text: str) -> tuple[list[tuple[str, Token]], list[Finding]]:
        from ...parsing.errors import classify_tokens
        from .syntax.flaws import LANGUAGE
        from .syntax.lexer import CLASSES, read_own_tokens

        return classify_tokens(read_own_tokens(text), CLASSES, LANGUAGE)

    def parse(self, text: str) -> tuple[ast.Program, list[Finding]]:
        program = parse_program(text)
        return ast.Program(0, len(text), program.functions), program.errors

    def check(self, text: str, warnings: Set[str]) -> list[Finding]:
        return self._check_program(parse_program(text), warnings)

    def check_for_fixes(self, text: str) -> list[Finding]:
        return self._check_program(parse_program(text, fixing=True), frozenset())

    def _check_program(self, program: Parsed, warnings: Set[str]) -> list[Finding]:
        table, bodies = self._check_types(program)
        findings = program.errors + table.findings
        for body in bodies:
            findings += body.errors
            findings += body.warnings
        if "unused-function" in warnings:
            findings += unused_functions(program, table, bodies)
        if not FLOW_WARNINGS.isdisjoint(warnings):
            findings += self._analyse_flow(bodies, table, warnings)
        return findings

    def _check_types(self, program: Parsed) -> tuple[FunctionTable, list[Body]]:
        table = FunctionTable(program)
        return table, [Body(function, table) for function in program.functions]

    def _analyse_flow(
        self, bodies: list[Body], table: FunctionTable, warnings: Set[str]
    ) -> list[Finding]:
        from .flow.analysis import analyse, analyse_group

        return analyse(bodies, table, warnings, analyse_group)
