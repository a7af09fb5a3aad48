"""`unassigned-variable` and `possibly-unassigned`.

if False { x := 1 } putNum(x)    // on no path is `x` assigned
if p { y := 1 } putNum(y)        // on some path `y` is not
"""

from __future__ import annotations

from collections.abc import Iterator

from cucaracha_lint.core.model.findings import Finding, Remark
from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.languages.cucaracha import ast
from cucaracha_lint.languages.cucaracha.ast.queries import (
    VariableUse,
    blocks_of,
    name_span,
    uses_of,
)
from cucaracha_lint.languages.cucaracha.flow.engine.observations import Observations

from . import wording as say
from .definite_assignment import DefiniteAssignment
from .path_search import PathFinder

_MOST_TURNS_SHOWN = 4


def unassigned_reads(function: ast.Function, observed: Observations) -> Iterator[Finding]:
    finder = PathFinder()
    assignments: dict[str, ast.StmtAssign] = {}
    for node, unassigned, facts in observed.reads:
        path = finder.unassigned_path(node.name, unassigned, facts)
        if path is None:
            continue
        assignments = assignments or _first_assignments(function)
        where = name_span(assignments[node.name])
        if finder.may_be_assigned(node.name, unassigned, facts):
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


def not_definitely_assigned(function: ast.Function) -> list[Finding]:
    """For a function beyond the interpreter's budget: every path is taken to be possible."""
    # A dict keeps its order, so a block can take back what it added.
    assigned = dict.fromkeys(parameter.name for parameter in function.parameters)
    assignments = _first_assignments(function)
    findings = []

    definite = DefiniteAssignment(by_reading=True)

    def check(block: ast.Block) -> None:
        on_entry = len(assigned)
        for node in block.statements:
            for use in uses_of(node):
                if use.name not in assigned:
                    where = name_span(assignments[use.name])
                    findings.append(_possibly(use, [(*where, say.MAY_NOT_RUN())]))
                    assigned[use.name] = None
            for inner in blocks_of(node):
                check(inner)
            assigned.update(dict.fromkeys(definite.after_statement(node)))
        while len(assigned) > on_entry:
            assigned.popitem()

    check(function.body)
    return findings
