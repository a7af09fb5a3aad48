"""`unassigned-variable` and `possibly-unassigned`."""

from __future__ import annotations

from collections.abc import Iterator

from .....core.findings import Finding, Remark
from .....core.tree import walk
from ... import ast
from ...names import VariableUse, name_span
from ..effects import blocks_of, uses_of
from ..observations import Observations
from . import wording as say
from .paths import PathFinder

_MOST_TURNS_SHOWN = 4


def unassigned_reads(function: ast.Function, observed: Observations) -> Iterator[Finding]:
    finder = PathFinder()
    assignments: dict[str, ast.StmtAssign] = {}
    for node, gap, facts in observed.reads:
        path = finder.unassigned_path(node.name, gap, facts)
        if path is None:
            continue
        assignments = assignments or _first_assignments(function)
        where = name_span(assignments[node.name])
        if finder.may_be_assigned(node.name, gap, facts):
            yield _possibly(node, path[-_MOST_TURNS_SHOWN:] or [(*where, say.MAY_NOT_RUN())])
        else:
            yield Finding(
                "unassigned-variable",
                *name_span(node),
                say.UNASSIGNED(name=node.name),
                notes=[(*where, say.DOES_NOT_RUN())],
                help=say.UNASSIGNED_HELP(name=node.name),
            )


def _possibly(node: VariableUse, notes: list[Remark]) -> Finding:
    message, advice = say.POSSIBLY_UNASSIGNED(name=node.name), say.UNASSIGNED_HELP(name=node.name)
    return Finding("possibly-unassigned", *name_span(node), message, notes=notes, help=advice)


def _first_assignments(function: ast.Function) -> dict[str, ast.StmtAssign]:
    nodes = [node for node in walk(function) if isinstance(node, ast.StmtAssign)]
    return {node.name: node for node in reversed(nodes)}


def by_text_alone(function: ast.Function) -> list[Finding]:
    """For a function beyond the interpreter's budget: every path is taken to be possible."""
    assigned = {parameter.name for parameter in function.parameters}
    assignments = _first_assignments(function)
    findings = []

    def newly_assigned(block: ast.Block) -> set[str]:
        new: set[str] = set()
        for node in block.statements:
            names = set()
            for use in uses_of(node):
                if use.name not in assigned:
                    where = name_span(assignments[use.name])
                    findings.append(_possibly(use, [(*where, say.MAY_NOT_RUN())]))
                    assigned.add(use.name)
                    new.add(use.name)
            sides = [newly_assigned(inner) for inner in blocks_of(node)]
            if len(sides) == 2:
                names = sides[0] & sides[1]
            elif isinstance(node, ast.StmtAssign) and node.name not in assigned:
                names = {node.name}
            new |= names
            assigned.update(names)
        assigned.difference_update(new)
        return new

    newly_assigned(function.body)
    return findings
