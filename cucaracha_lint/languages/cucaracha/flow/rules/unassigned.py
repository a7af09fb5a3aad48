"""`unassigned-variable` and `possibly-unassigned`.

if False { x := 1 } putNum(x)    // on no path is `x` assigned
if p { y := 1 } putNum(y)        // on some path `y` is not
"""

from __future__ import annotations

from collections.abc import Iterator

from cucaracha_lint.core.model.findings import Finding, Remark
from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.languages.cucaracha.flow.engine.observations import Observations
from cucaracha_lint.languages.cucaracha.semantics.definite_assignment import unsure_reads
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import (
    VariableUse,
    name_span,
)

from . import wording as say
from .path_search import PathFinder

_MOST_TURNS_SHOWN = 4


def unassigned_reads(function: ast.Function, observed: Observations) -> Iterator[Finding]:
    finder = PathFinder(function)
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
    assignments = _first_assignments(function)
    return [
        _possibly(use, [(*name_span(assignments[use.name]), say.MAY_NOT_RUN())])
        for use in unsure_reads(function, by_reading=True)
    ]
