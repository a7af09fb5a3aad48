"""Looking for a path that can run, among those that leave a variable unassigned or assigned."""

from __future__ import annotations

from functools import cache
from itertools import islice

from .....core.findings import Remark
from .....core.phrases import Phrase
from ... import ast
from ..effects import blocks_of
from ..facts import Facts, assume, decide
from ..gaps import AfterIf, AfterRead, AroundLoop, Gap, split
from ..hazards import Round
from ..linear import INFINITY, Form, Symbol, add, bounds
from ..logic import Truth, negate, symbols_of
from ..loops import Loop
from . import wording as say

# When a search runs out of steps, the path is taken to be possible.
_MOST_STEPS = 40
_MOST_JOINS = 16
_MOST_RECHECKED = 8
_MOST_STATEMENTS = 200


class PathFinder:
    """For the reads of one function."""

    def __init__(self) -> None:
        self._first_round = cache(Loop.first_round)
        self._assigned: dict[ast.Block, set[str]] = {}
        self._in_first_round: set[Loop] = set()
        self._name = ""
        self._steps = 0

    def unassigned_path(self, name: str, gap: Gap, facts: Facts) -> list[Remark] | None:
        """The turns that it takes, in the order of the run."""
        self._name, self._steps = name, _MOST_STEPS
        return self._unassigned(gap, facts)

    def may_be_assigned(self, name: str, gap: Gap, facts: Facts) -> bool:
        pending = [(gap, facts)]
        for _ in range(_MOST_STEPS):
            if not pending:
                return False
            gap, facts = pending.pop()
            if isinstance(gap, AfterIf):
                condition = gap.branching.condition
                for truth, side in (
                    (condition, gap.when_true),
                    (negate(condition), gap.when_false),
                ):
                    narrowed = _suppose(facts, truth)
                    pending += [] if narrowed is None else [(side, narrowed)]
            elif gap is False or (isinstance(gap, AroundLoop) and gap.loop.changes(name)):
                return True
            elif not isinstance(gap, bool):
                pending.append((gap.before, facts))
        return True

    def _unassigned(self, gap: Gap, facts: Facts | None) -> list[Remark] | None:
        if facts is None or gap is False or isinstance(gap, AfterRead):
            return None
        self._steps -= 1
        if isinstance(gap, bool) or self._steps < 0:
            return []
        if isinstance(gap, AfterIf):
            return self._through_if(gap, facts)
        return self._through_loop(gap, facts)

    def _through_if(self, gap: AfterIf, facts: Facts) -> list[Remark] | None:
        branching = gap.branching
        for taken, side in ((False, gap.when_false), (True, gap.when_true)):
            if side is False:
                continue
            narrowed = _suppose(
                facts, branching.condition if taken else negate(branching.condition)
            )
            for joined, when_true, when_false in branching.joins[:_MOST_JOINS]:
                narrowed = _suppose_equal(narrowed, joined, when_true if taken else when_false)
            phrase = say.WHEN_TRUE if taken else say.WHEN_FALSE
            path = self._then(self._unassigned(side, narrowed), branching.node.condition, phrase)
            if path is not None:
                return path
        return None

    def _through_loop(self, gap: AroundLoop, facts: Facts) -> list[Remark] | None:
        loop, condition = gap.loop, gap.loop.node.condition
        first = self._first_round(loop)
        if gap.has_ended:
            skipped = _as_at_first(_suppose(facts, negate(loop.entry)), first, set())
            path = self._then(self._unassigned(gap.before, skipped), condition, say.NO_ROUND)
            if path is not None:
                return path
        if self._outlasts_first_round(loop):
            moved = self._moved_while_unassigned(loop.node.body)
        elif gap.has_ended:
            return None
        else:
            moved = set()
        still: Facts | None = facts if moved is None else _as_at_first(facts, first, moved)
        path = self._unassigned(gap.before, _suppose(still, loop.entry))
        if gap.has_ended:
            return self._then(path, condition, say.NO_ROUND_ASSIGNS)
        is_said = path and path[-1][2].phrase is say.NOT_YET
        return path if is_said else self._then(path, condition, say.NOT_YET)

    def _outlasts_first_round(self, loop: Loop) -> bool:
        if loop in self._in_first_round:
            return False
        self._in_first_round.add(loop)
        facts = _as_at_first(loop.end_facts, self._first_round(loop), set(), every=True)
        path = self._unassigned(split(loop.ends[self._name])[1], facts)
        self._in_first_round.remove(loop)
        return path is not None

    def _then(
        self, path: list[Remark] | None, node: ast.Expr, phrase: Phrase
    ) -> list[Remark] | None:
        return None if path is None else [*path, (node.start, node.end, phrase(name=self._name))]

    def _moved_while_unassigned(self, body: ast.Block) -> set[str] | None:
        """A flag that is only set along with the variable keeps its first value until then."""
        moved = set()
        pending, seen = [body], 0
        while pending:
            block = pending.pop()
            if self._name in self._surely_assigned(block):
                continue
            seen += len(block.statements)
            if seen > _MOST_STATEMENTS:
                return None
            for node in block.statements:
                pending += blocks_of(node)
                if isinstance(node, ast.StmtAssign):
                    moved.add(node.name)
        return moved

    def _surely_assigned(self, block: ast.Block) -> set[str]:
        if block not in self._assigned:
            names = self._assigned[block] = set()
            for node in block.statements:
                if isinstance(node, ast.StmtAssign):
                    names.add(node.name)
                elif isinstance(node, ast.StmtIfElse):
                    names |= self._surely_assigned(node.body) & self._surely_assigned(
                        node.else_body
                    )
        return self._assigned[block]


def _suppose(facts: Facts | None, truth: Truth) -> Facts | None:
    """None if that cannot be."""
    if facts is None or decide(facts, truth) is False:
        return None
    facts = assume(facts, truth)
    small = (fact for fact in facts if fact[0] != ">=" and len(symbols_of(fact)) <= _MOST_RECHECKED)
    alternatives = islice(small, _MOST_RECHECKED)
    return None if any(decide(facts, each) is False for each in alternatives) else facts


def _mentioned(facts: Facts) -> dict[Symbol, None]:
    return {symbol: None for fact in facts for symbol in symbols_of(fact)}


def _suppose_equal(facts: Facts | None, joined: Form, value: Form) -> Facts | None:
    is_exact = bounds(value) != (-INFINITY, INFINITY)
    if facts is None or not is_exact or _mentioned(facts).keys().isdisjoint(joined[0]):
        return facts
    return _suppose(facts, ("==", *add(joined, value, -1)))


def _as_at_first(
    facts: Facts | None, first: Round, moved: set[str], *, every: bool = False
) -> Facts | None:
    """With the loop's variables, but for those that `moved`, as they were before it."""
    symbols = list(_mentioned(facts or ()))
    if every:
        symbols += islice(first.values, _MOST_JOINS)
    for symbol in dict.fromkeys(symbols):
        if symbol in first.values and first.names[symbol] not in moved:
            facts = _suppose(facts, ("==", *add(({symbol: 1}, 0), first.values[symbol], -1)))
    return facts
