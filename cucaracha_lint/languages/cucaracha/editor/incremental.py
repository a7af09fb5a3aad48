"""A front end that checks again only the functions that changed, or that depend on one that did."""

from __future__ import annotations

from collections.abc import Mapping, Set

from cucaracha_lint.core.language.editor import Extent, Offset
from cucaracha_lint.core.language.front_end import Checked, RunBudget
from cucaracha_lint.core.model.findings import Finding, moved
from cucaracha_lint.languages.cucaracha.flow.analysis import Outcome, analyse, analyse_group
from cucaracha_lint.languages.cucaracha.flow.engine.observations import Summary
from cucaracha_lint.languages.cucaracha.front_end import CucarachaFrontEnd
from cucaracha_lint.languages.cucaracha.rules.linting import Linter
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.semantics.signatures import FunctionTable
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.parsed import Parsed

from .reparser import Reparser


class IncrementalFrontEnd(CucarachaFrontEnd):
    def __init__(self) -> None:
        self.reparser = Reparser()
        self.program = Parsed([])
        self.table = FunctionTable(self.program)
        self.functions: dict[ast.Function, CheckedFunction] = {}
        # For each group, the summaries that it was analysed with, and what came of it.
        self._outcomes: dict[tuple[CheckedFunction, ...], tuple[list[Summary | None], Outcome]] = {}
        self._warnings: Set[str] = frozenset()

    def check(self, text: str, warnings: Set[str], budget: RunBudget) -> Checked:
        if warnings != self._warnings:
            self.functions, self._outcomes, self._warnings = {}, {}, warnings
        program = self.reparser.parse(text, self.style.indent)
        checked = self._check_program(text, program, warnings, budget)
        findings = moved(checked.findings, self._real)
        return self._finished(findings, text, warnings, checked.unexplored)

    def real_extent(self, extent: tuple[int, int]) -> Extent:
        return self._real(extent[0]), self._real(extent[1])

    def function_at(self, offset: Offset) -> tuple[ast.Function, int] | None:
        """The function around an offset of the text, and what that offset is in its AST."""
        for function in reversed(self.functions):
            start, end = self.real_extent((function.start, function.end))
            if start <= offset <= end:
                return function, function.start + offset - start
        return None

    def _trusts_coverage(self, text: str, warnings: Set[str]) -> bool:
        """The analysis of every function is there already, from the check before the run."""
        return False

    def _real(self, offset: int) -> Offset:
        return self.reparser.placement.real(offset)

    def _check_functions(
        self, text: str, program: Parsed, functions: list[ast.Function], linter: Linter
    ) -> tuple[FunctionTable, list[CheckedFunction]]:
        self.program = program
        table = self.table = FunctionTable(program, self.table)
        earlier, self.functions = self.functions, {}
        for function in functions:
            checked = earlier.get(function)
            self.functions[function] = (
                checked
                if checked and _still_holds(checked, table)
                else self._check_function(text, function, table, linter)
            )
        return table, list(self.functions.values())

    def _analyse_flow(
        self, functions: list[CheckedFunction], table: FunctionTable, warnings: Set[str]
    ) -> list[Finding]:
        earlier, self._outcomes = self._outcomes, {}

        def reuse(
            group: list[CheckedFunction], known: Mapping[str, Summary], warnings: Set[str]
        ) -> Outcome:
            key = tuple(group)
            given = [known.get(name) for checked in group for name in checked.callees]
            entry = earlier.get(key)
            if entry is None or entry[0] != given:
                entry = given, analyse_group(group, known, warnings)
            self._outcomes[key] = entry
            return entry[1]

        return analyse(functions, table, warnings, reuse)


def _still_holds(checked: CheckedFunction, table: FunctionTable) -> bool:
    """Errors point at other functions and guess among their names, so they are always redone."""
    if checked.errors or checked.unknown_variables:
        return False
    if checked.callees.items() <= table.signatures.items():
        return True
    for name, signature in checked.callees.items():
        current = table.lookup(name)
        if current is not signature and not (
            current and signature and current.agrees_with(signature)
        ):
            return False
    return True
