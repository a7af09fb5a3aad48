"""The indices and character codes that are sure to be out of range, grouped by their cause."""

from collections.abc import Iterator

from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Access

from .engine.obligations import InCall, Obligation
from .facts import BadCharacter, BadIndex, EagerAccess

# The accesses after this many of one cause are left out.
_MOST_OF_ONE_CAUSE = 16


def out_of_range(failed: list[Obligation]) -> Iterator[BadIndex | EagerAccess | BadCharacter]:
    # Of two verdicts on one access, the guard says more about the cause.
    guarded = {obligation.node for obligation in failed if obligation.tested_by}
    causes: dict[object, tuple[Obligation, list[Access]]] = {}
    for obligation in failed:
        node = obligation.node
        if isinstance(node, ast.StmtCall):
            yield BadCharacter(node, obligation)  # The program goes on after it.
            continue
        if node in guarded and not obligation.tested_by:
            continue
        first, earlier = causes.get(_cause(obligation), (None, []))
        has_outer_cause = obligation.tested_by or obligation.steps
        if not (first and (has_outer_cause or _always_follows(obligation, first))):
            first, earlier = obligation, []
        if len(earlier) == _MOST_OF_ONE_CAUSE:
            continue
        causes[_cause(obligation)] = first, [*earlier, node]
        follows = [each for each in earlier if each is not node]
        if obligation.tested_by:
            yield EagerAccess(node, obligation, follows, *obligation.tested_by)
        else:
            yield BadIndex(node, obligation, follows)


def _cause(obligation: Obligation) -> object:
    if obligation.tested_by:
        return obligation.tested_by[0].start  # The links of one chain all start there.
    if not obligation.steps:
        return obligation.vector, obligation.index[1], frozenset(obligation.index[0].items())
    step = obligation.steps[-1]
    return step.call if isinstance(step, InCall) else (step.round.loop, step.round.which)


def _always_follows(later: Obligation, earlier: Obligation) -> bool:
    return all(any(fact is other for other in later.facts) for fact in earlier.facts[:1])
