"""The flow rules. Each only words what the interpreter observed."""

from __future__ import annotations

from collections.abc import Set

from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.flow.engine.observations import Observations
from cucaracha_lint.languages.cucaracha.syntax import ast


def apply_rules(
    function: ast.Function, observed: Observations, warnings: Set[str]
) -> list[Finding]:
    findings: list[Finding] = []
    if observed.reads:
        from .unassigned import unassigned_reads

        findings += unassigned_reads(function, observed)
    if observed.faults:
        from .ranges import out_of_range

        findings += out_of_range(observed)
    if observed.endless or "constant-condition" in warnings or "unreachable-code" in warnings:
        from .control import constant_conditions, endless_loops, unreachable_code

        findings += [*endless_loops(observed), *constant_conditions(observed)]
        findings += unreachable_code(observed)
    return findings


def one_for_each_place(findings: list[Finding]) -> list[Finding]:
    """Several callers may find the same access to be out of range. A callee's own comes first."""
    kept: dict[tuple[str, int, int], Finding] = {}
    for finding in findings:
        place = (finding.rule, finding.start, finding.end)
        if place not in kept or (kept[place].hidden_by and not finding.hidden_by):
            kept[place] = finding
    return list(kept.values())
