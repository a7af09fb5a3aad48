"""Looking for a path that can run, among those that leave a variable unassigned or assigned.

if p { x := 1 }
if p { putNum(x) }    // the path without `x` needs `p` to be both false and true
"""

from __future__ import annotations

from functools import cache
from itertools import islice

from cucaracha_lint.languages.cucaracha.semantics.definite_assignment import DefiniteAssignment
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import blocks_of

from .domain.formulas import Test, Truth, negate, symbols_of
from .domain.linear_forms import (
    INFINITY,
    LinearForm,
    Symbol,
    add,
    bounds,
)
from .domain.path_conditions import (
    PathCondition,
    assume,
    decide,
)
from .engine.budget import Allowance
from .engine.loops import AroundLoop, Loop
from .engine.obligations import Round
from .engine.unassigned_paths import (
    AfterIf,
    AfterRead,
    Unassigned,
    split,
)
from .facts import Turn

# When a search or its function runs out of steps, the path is taken to be possible.
_MOST_STEPS = 40
_MOST_JOINS = 16
_MOST_RECHECKED = 8
_MOST_STATEMENTS = 200
_STATEMENTS_PER_STEP = 10


class PathFinder:
    """For the reads of one function."""

    def __init__(self, function: ast.Function) -> None:
        self._allowance = Allowance(function)
        self._first_round = cache(Loop.first_round)
        self._definite = DefiniteAssignment()
        self._in_first_round: set[Loop] = set()
        self._name = ""
        self._steps = 0

    def unassigned_path(
        self, name: str, unassigned: Unassigned, facts: PathCondition
    ) -> list[Turn] | None:
        """The turns that it takes, in the order of the run."""
        self._name, self._steps = name, _MOST_STEPS
        return self._unassigned(unassigned, facts)

    def may_be_assigned(self, name: str, unassigned: Unassigned, facts: PathCondition) -> bool:
        pending = [(unassigned, facts)]
        for _ in range(_MOST_STEPS):
            if not pending:
                return False
            unassigned, facts = pending.pop()
            if unassigned is not True and not self._allowance.covers():
                return True
            if isinstance(unassigned, AfterIf):
                condition = unassigned.branching.condition
                for truth, side in (
                    (condition, unassigned.when_true),
                    (negate(condition), unassigned.when_false),
                ):
                    narrowed = _suppose(facts, truth)
                    pending += [] if narrowed is None else [(side, narrowed)]
            elif unassigned is False or (
                isinstance(unassigned, AroundLoop) and unassigned.loop.changes(name)
            ):
                return True
            elif isinstance(unassigned, AroundLoop | AfterRead):
                pending.append((unassigned.before, facts))
        return True

    def _unassigned(self, unassigned: Unassigned, facts: PathCondition | None) -> list[Turn] | None:
        if facts is None or unassigned is False or isinstance(unassigned, AfterRead):
            return None
        self._steps -= 1
        if isinstance(unassigned, bool) or self._steps < 0 or not self._allowance.covers():
            return []
        if isinstance(unassigned, AfterIf):
            return self._through_if(unassigned, facts)
        assert isinstance(unassigned, AroundLoop)
        return self._through_loop(unassigned, facts)

    def _through_if(self, unassigned: AfterIf, facts: PathCondition) -> list[Turn] | None:
        branching = unassigned.branching
        for taken, side in ((False, unassigned.when_false), (True, unassigned.when_true)):
            if side is False:
                continue
            narrowed = _suppose(
                facts, branching.condition if taken else negate(branching.condition)
            )
            for joined, when_true, when_false in branching.joins[:_MOST_JOINS]:
                narrowed = _suppose_equal(narrowed, joined, when_true if taken else when_false)
            path = self._unassigned(side, narrowed)
            if path is not None:
                return [*path, Turn(branching.node.condition, "true" if taken else "false")]
        return None

    def _through_loop(self, unassigned: AroundLoop, facts: PathCondition) -> list[Turn] | None:
        loop, condition = unassigned.loop, unassigned.loop.node.condition
        first = self._first_round(loop)
        if unassigned.has_ended:
            skipped = _as_at_first(_suppose(facts, negate(loop.entry)), first, set())
            path = self._unassigned(unassigned.before, skipped)
            if path is not None:
                return [*path, Turn(condition, "no round")]
        if self._outlasts_first_round(loop):
            moved = self._moved_while_unassigned(loop.node.body)
        elif unassigned.has_ended:
            return None
        else:
            moved = set()
        still: PathCondition | None = facts if moved is None else _as_at_first(facts, first, moved)
        path = self._unassigned(unassigned.before, _suppose(still, loop.entry))
        if path is None:
            return None
        if unassigned.has_ended:
            return [*path, Turn(condition, "no round assigns")]
        # Of nested loops that have not assigned it yet, the outermost says enough.
        is_said = path and path[-1].way == "not yet"
        return path if is_said else [*path, Turn(condition, "not yet")]

    def _outlasts_first_round(self, loop: Loop) -> bool:
        if loop in self._in_first_round:
            return False
        self._in_first_round.add(loop)
        facts = _as_at_first(loop.end_facts, self._first_round(loop), set(), every=True)
        path = self._unassigned(split(loop.ends[self._name])[1], facts)
        self._in_first_round.remove(loop)
        return path is not None

    def _moved_while_unassigned(self, body: ast.Block) -> set[str] | None:
        """A flag that is only set along with the variable keeps its first value until then."""
        moved = set()
        pending, seen = [body], 0
        while pending:
            block = pending.pop()
            if self._name in self._definite.after(block):
                continue
            seen += len(block.statements)
            steps = len(block.statements) // _STATEMENTS_PER_STEP
            if seen > _MOST_STATEMENTS or not self._allowance.covers(steps):
                return None
            for node in block.statements:
                pending += blocks_of(node)
                if isinstance(node, ast.StmtAssign):
                    moved.add(node.name)
        return moved


def _suppose(facts: PathCondition | None, truth: Truth) -> PathCondition | None:
    """None if that cannot be."""
    if facts is None or decide(facts, truth) is False:
        return None
    facts = assume(facts, truth)
    others = (fact for fact in facts if not (isinstance(fact, Test) and fact.relation == ">="))
    small = (fact for fact in others if len(symbols_of(fact)) <= _MOST_RECHECKED)
    alternatives = islice(small, _MOST_RECHECKED)
    return None if any(decide(facts, each) is False for each in alternatives) else facts


def _mentioned(facts: PathCondition) -> dict[Symbol, None]:
    return {symbol: None for fact in facts for symbol in symbols_of(fact)}


def _suppose_equal(
    facts: PathCondition | None, joined: LinearForm, value: LinearForm
) -> PathCondition | None:
    is_exact = bounds(value) != (-INFINITY, INFINITY)
    if facts is None or not is_exact or _mentioned(facts).keys().isdisjoint(joined[0]):
        return facts
    return _suppose(facts, Test("==", *add(joined, value, -1)))


def _as_at_first(
    facts: PathCondition | None, first: Round, moved: set[str], *, every: bool = False
) -> PathCondition | None:
    """With the loop's variables, but for those that `moved`, as they were before it."""
    symbols = list(_mentioned(facts or ()))
    if every:
        symbols += islice(first.values, _MOST_JOINS)
    for symbol in dict.fromkeys(symbols):
        if symbol in first.values and first.names[symbol] not in moved:
            facts = _suppose(facts, Test("==", *add(({symbol: 1}, 0), first.values[symbol], -1)))
    return facts
