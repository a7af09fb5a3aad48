"""A front end that checks again only the functions that changed, or that depend on one that did."""

from __future__ import annotations

from collections.abc import Mapping, Set

from ....core.findings import Finding
from .. import ast
from ..checks.body import Body
from ..checks.signatures import FunctionTable
from ..flow.analysis import Outcome, analyse, analyse_group
from ..flow.observations import Summary
from ..front_end import CucarachaFrontEnd
from ..syntax.parser import Parsed
from .reparser import Reparser


class IncrementalFrontEnd(CucarachaFrontEnd):
    def __init__(self) -> None:
        self.reparser = Reparser()
        self.table = FunctionTable(Parsed([]))
        self.bodies: dict[ast.Function, Body] = {}
        # For each group, the summaries that it was analysed with, and what came of it.
        self._outcomes: dict[tuple[Body, ...], tuple[list[Summary | None], Outcome]] = {}
        self._warnings: Set[str] = frozenset()

    def check(self, text: str, warnings: Set[str]) -> list[Finding]:
        if warnings != self._warnings:
            self._outcomes, self._warnings = {}, warnings
        findings = self._check_program(self.reparser.parse(text), warnings)
        return list(map(self._in_real_text, findings))

    def _check_types(self, program: Parsed) -> tuple[FunctionTable, list[Body]]:
        table = self.table = FunctionTable(program, self.table)
        earlier, self.bodies = self.bodies, {}
        for function in program.functions:
            body = earlier.get(function)
            self.bodies[function] = (
                body if body and _still_holds(body, table) else Body(function, table)
            )
        return table, list(self.bodies.values())

    def _analyse_flow(
        self, bodies: list[Body], table: FunctionTable, warnings: Set[str]
    ) -> list[Finding]:
        earlier, self._outcomes = self._outcomes, {}

        def reuse(group: list[Body], known: Mapping[str, Summary], warnings: Set[str]) -> Outcome:
            key = tuple(group)
            given = [known.get(name) for body in group for name in body.callees]
            entry = earlier.get(key)
            if entry is None or entry[0] != given:
                entry = given, analyse_group(group, known, warnings)
            self._outcomes[key] = entry
            return entry[1]

        return analyse(bodies, table, warnings, reuse)

    def _in_real_text(self, finding: Finding) -> Finding:
        real = self.reparser.real
        return Finding(
            finding.rule,
            real(finding.start),
            real(finding.end),
            finding.message,
            notes=[(real(start), real(end), text) for start, end, text in finding.notes],
            help=finding.help,
            fix=[(real(start), real(end), text) for start, end, text in finding.fix],
        )


def _still_holds(body: Body, table: FunctionTable) -> bool:
    """Errors point at other functions and guess among their names, so they are always redone."""
    if body.errors:
        return False
    if body.callees.items() <= table.signatures.items():
        return True
    for name, signature in body.callees.items():
        current = table.lookup(name)
        if current is not signature and not (
            current and signature and current.agrees_with(signature)
        ):
            return False
    return True
