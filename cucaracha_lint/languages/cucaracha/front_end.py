"""Cucaracha's stages, in order."""

from __future__ import annotations

import re
from collections.abc import Set
from typing import TYPE_CHECKING

from cucaracha_lint.core.language.front_end import Checked, FrontEnd, Round, RunBudget, Style
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.text.limits import MAX_DEPTH
from cucaracha_lint.parsing.trees import one_byte_each

from .coverage import left_in_doubt
from .rules.linting import Linter
from .rules.table import (
    ERRORS,
    FLOW_WARNINGS,
    INTENT_WARNINGS,
    JUDGED_BY_RUN,
    RUN_WARNINGS,
    SUGGESTING_WARNINGS,
)
from .semantics.checked_function import CheckedFunction
from .semantics.checking import check_function
from .semantics.signatures import FunctionTable
from .semantics.unused_functions import unused_functions
from .syntax import ast
from .syntax.parsed import Parsed
from .syntax.parser import parse_functions
from .syntax.quoting import PRIORITIES

if TYPE_CHECKING:
    from cucaracha_lint.core.model.tokens import Token

_ARITHMETIC_RULES = ("syntax-error", "undefined-function", "comment-as-division")


class CucarachaFrontEnd(FrontEnd):
    # Whether a round of fixing has met a syntax error, and so perhaps another language.
    _has_translated = False
    # The text of the first round of fixing.
    _unfixed_text = ""

    def find_too_deep(self, text: str) -> int | None:
        if len(text) <= MAX_DEPTH:
            return None
        from cucaracha_lint.parsing.nesting import find_too_deep, may_be_too_deep

        code = re.sub(rb"//[^\r\n]*", lambda comment: b" " * len(comment[0]), one_byte_each(text))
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
        program = _parse_program(text, self.style)
        return ast.Program(0, len(text), program.functions), program.errors

    def check(self, text: str, warnings: Set[str], budget: RunBudget) -> Checked:
        checked = self._check_program(text, _parse_program(text, self.style), warnings, budget)
        return self._finished(checked.findings, text, warnings, checked.unexplored)

    def _finished(
        self, findings: list[Finding], text: str, warnings: Set[str], unexplored: Set[str]
    ) -> Checked:
        """The findings must have the text's own offsets by now."""
        findings = _one_for_each_mistake(findings, text, warnings)
        return Checked(_with_rewrites(findings, text, self.style, text), unexplored)

    def check_for_fixes(self, text: str, warnings: Set[str], unsafe: bool) -> Round:
        program = _parse_program(text, self.style, fixing=True, unsafe=unsafe)
        self.explained += program.explained
        self._has_translated |= bool(program.errors)
        self._unfixed_text = self._unfixed_text or text
        warnings = warnings & SUGGESTING_WARNINGS
        findings = self._check_program(text, program, warnings, RunBudget(0), fixing=True).findings
        if self._has_translated and "mixed-and-or" in warnings:
            # Its suggestion keeps Cucaracha's grouping, which that language would not have.
            findings = [each for each in findings if each.rule != "mixed-and-or"]
        findings = _one_for_each_mistake(findings, text, warnings)
        findings = _with_rewrites(findings, text, self.style, self._unfixed_text, suggests=unsafe)
        return Round(findings, program.is_cut_short)

    def _check_program(
        self,
        text: str,
        program: Parsed,
        warnings: Set[str],
        budget: RunBudget,
        *,
        fixing: bool = False,
    ) -> Checked:
        # A round of fixing has the next one to check the functions that it mends.
        chosen = [each for each in program.functions if not fixing or type(each) is ast.Function]
        linter = Linter(warnings)
        table, functions = self._check_functions(text, program, chosen, linter)
        findings = program.errors + table.findings
        for checked in functions:
            findings += checked.errors
        is_valid = not findings
        for checked in functions:
            findings += checked.warnings
        if not is_valid:
            from .semantics.overlaps import without_overlaps

            findings = without_overlaps(findings, program, functions)
        if "unused-function" in warnings:
            findings += unused_functions(program, table, functions)
        if "comment-as-division" in warnings and _has_trailing_comment(text):
            from .rules.comment_as_division.division_comments import division_comments

            findings += division_comments(text, functions, self._real)
        will_run = is_valid and budget.steps > 0 and not JUDGED_BY_RUN.isdisjoint(warnings)
        if not will_run and FLOW_WARNINGS.isdisjoint(warnings):
            return Checked(findings, RUN_WARNINGS)
        if not will_run:
            return Checked(findings + self._analyse_flow(functions, table, warnings), RUN_WARNINGS)
        if budget.is_deferred:
            analysed = self._analyse_flow(functions, table, warnings)
            certain = [each for each in analysed if each.rule != "possibly-unassigned"]
            return Checked(findings + certain, JUDGED_BY_RUN)
        from .run.trial import Trial

        trial = Trial(functions, budget)
        trial.run()
        if trial.has_finished and not trial.faults and self._trusts_coverage(text, warnings):
            functions = (
                left_in_doubt(linter.surveys, trial.entered) if linter.surveys else functions
            )
        analysed = self._analyse_flow(functions, table, warnings) if functions else []
        findings += trial.merged_with(analysed, warnings)
        return Checked(findings, frozenset() if trial.has_finished else RUN_WARNINGS)

    def _trusts_coverage(self, text: str, warnings: Set[str]) -> bool:
        """Whether code that has run without a fault needs no flow analysis."""
        # An ignore comment is in use even if the run disproves its warning, which must be known.
        has_directives = "cucaracha-lint" in text
        return not has_directives and (FLOW_WARNINGS - JUDGED_BY_RUN).isdisjoint(warnings)

    def _real(self, offset: int) -> int:
        """Where an offset of the AST is in the text."""
        return offset

    def _check_function(
        self, text: str, function: ast.Function, table: FunctionTable, linter: Linter
    ) -> CheckedFunction:
        checked = check_function(function, table)
        code = text[self._real(function.start) : self._real(function.end)]
        checked.warnings += linter.findings(checked, code)
        return checked

    def _check_functions(
        self, text: str, program: Parsed, functions: list[ast.Function], linter: Linter
    ) -> tuple[FunctionTable, list[CheckedFunction]]:
        table = FunctionTable(program)
        return table, [self._check_function(text, each, table, linter) for each in functions]

    def _analyse_flow(
        self, functions: list[CheckedFunction], table: FunctionTable, warnings: Set[str]
    ) -> list[Finding]:
        from .flow.analysis import analyse, analyse_group

        return analyse(functions, table, warnings, analyse_group)


def _one_for_each_mistake(findings: list[Finding], text: str, warnings: Set[str]) -> list[Finding]:
    if warnings and len(findings) > 1 and any(each.rule in INTENT_WARNINGS for each in findings):
        from .duplicates import without_duplicates

        return without_duplicates(findings, text, warnings)
    return findings


def _with_rewrites(
    findings: list[Finding], text: str, style: Style, unfixed_text: str, *, suggests: bool = True
) -> list[Finding]:
    """Without `suggests`, the stages that give only suggestions and help are left out."""
    rules = {each.rule for each in findings}
    if suggests and not rules.isdisjoint(set(ERRORS) - {"syntax-error"}):
        from .explain.causes.choice import name_causes

        name_causes(findings, text)
    is_edited = any(each.suggestion for each in findings)
    if is_edited or not rules.isdisjoint((*ERRORS, "eager-guard", "index-out-of-range")):
        from .suggestions import add_rewrites

        add_rewrites(findings, text, style.indent)
    if suggests and not rules.isdisjoint(_ARITHMETIC_RULES):
        from .explain.arithmetic.symptoms import symptoms

        if lacking := symptoms(findings, text):
            from .explain.arithmetic.suggesting import add_arithmetic

            add_arithmetic(lacking, text, style, unfixed_text)
    return findings


def _has_trailing_comment(text: str) -> bool:
    """Whether a comment follows code on its line. A regex would cost every run its compilation."""
    if "//" not in text:
        return False
    return any(
        # A `//` with no line end since the one before is inside that comment.
        before.rstrip(" \t")[-1:] not in "\r\n" and ("\n" in before or "\r" in before)
        for before in f"\n{text}".split("//")[:-1]
    )


def _parse_program(
    text: str, style: Style, *, fixing: bool = False, unsafe: bool = False
) -> Parsed:
    functions = parse_functions(text, 0, len(text))
    if functions is not None:
        return Parsed(functions)
    from .recovery import sections  # Valid files never load the error recovery.

    purpose = sections.SUGGESTIONS if unsafe else sections.FIXES
    purpose = purpose if fixing else sections.REPORT
    return sections.recover_program(text, purpose._replace(indent=style.indent))
