"""The reads of variables that some path leaves unassigned."""

from collections.abc import Iterator

from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.semantics.definite_assignment import unsure_reads

from .engine.observations import Observations
from .facts import MaybeUnassigned, NeverAssigned
from .path_search import PathFinder


def unassigned_reads(
    checked: CheckedFunction, observed: Observations
) -> Iterator[NeverAssigned | MaybeUnassigned]:
    finder = PathFinder(checked.function)
    for read, unassigned, facts in observed.reads:
        path = finder.unassigned_path(read.name, unassigned, facts)
        if path is None:
            continue
        assignment = checked.index.assignments[read.name][0]
        if finder.may_be_assigned(read.name, unassigned, facts):
            yield MaybeUnassigned(read, assignment, path)
        else:
            yield NeverAssigned(read, assignment)


def not_definitely_assigned(checked: CheckedFunction) -> Iterator[MaybeUnassigned]:
    """For a function beyond the interpreter's budget: every path is taken to be possible."""
    for read in unsure_reads(checked.function, by_reading=True):
        yield MaybeUnassigned(read, checked.index.assignments[read.name][0])
