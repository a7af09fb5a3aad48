"""Running a function on abstract values: each statement once, whatever the loops around it."""

from __future__ import annotations

from collections.abc import Mapping, Set
from typing import TypeVar

from .. import ast
from ..checks.body import Body
from ..names import Read
from .budget import Budget
from .counters import Counter, confirm, sharpen, with_progress
from .effects import Strides, strides_of, uses_in
from .endless import jumps_over_its_end, reads_what_is_written
from .expressions import Evaluator
from .facts import Facts, assume, decide
from .gaps import AfterIf, AfterRead, AroundLoop, Branching, Unsure, split
from .hazards import MOST_CONDITIONS, Hazard, in_round, varies
from .logic import Truth, negate
from .loops import Loop
from .observations import Calls, Endlessness, SelfCall, Summary
from .state import Held
from .values import Value, join, unknown

Site = TypeVar("Site", Hazard, SelfCall)

_MOST_CARRIED = 64


class _Exit:
    """The end of a branch: what it changed, and what is known there."""

    __slots__ = ("calls", "changes", "facts", "stopped")

    def __init__(self, changes: dict[str, Held], facts: Facts, stopped: bool, calls: Calls) -> None:
        self.changes = changes
        self.facts = facts
        self.stopped = stopped
        self.calls = calls


class Interpreter(Evaluator):
    """Raises `OverBudgetError` rather than take more than linear time."""

    def __init__(self, body: Body, summaries: Mapping[str, Summary], cycle: Set[str]) -> None:
        super().__init__(body, summaries, cycle)
        self.result: Value | None = None
        self._budget = Budget(body.function)
        self._strides: dict[ast.StmtWhile, Strides] = {}
        for place, parameter in enumerate(body.function.parameters):
            value, symbol = unknown(parameter.type)
            self.parameters.append(symbol)
            self.arguments.append(value)
            if parameter.name in self.variables:
                value = unknown(parameter.type)[0]  # Compilers differ on which one it means.
            elif parameter.type == "Vec":
                value.places = (place,)
            self.variables[parameter.name] = value
        self._block(body.function.body)

    def _block(self, block: ast.Block) -> None:
        for node in block.statements:
            if type(node) is ast.StmtAssign:
                self.assign(node.name, self.value(node.value, self.types[node.name]))
            elif type(node) is ast.StmtCall:
                if node.name == "putChar":
                    self.put_char(node)
                elif node.name == "putNum":
                    self.integer(node.arguments[0])
                else:
                    self.call(node, "Unit")
            elif type(node) is ast.StmtIf or type(node) is ast.StmtIfElse:
                self._if(node)
            elif type(node) is ast.StmtWhile:
                self._while(node)
            elif type(node) is ast.StmtVecAssign:
                vector, index = self.read(node), self.exact_integer(node.index)
                self.integer(node.value)
                self.access(node, vector, index)
                self.write((vector, index))
            elif type(node) is ast.StmtReturn:
                self.result = self.value(node.value, self.function.return_type)
            if self.stopped:
                rest = block.statements[block.statements.index(node) + 1 :]
                self.observed.stops.append((node, rest))
                return

    def _if(self, node: ast.StmtIf | ast.StmtIfElse) -> None:
        condition = self.truth(node.condition)
        otherwise = node.else_body if type(node) is ast.StmtIfElse else None
        if self.stopped:
            return
        known = decide(self.facts, condition)
        if known is not None:
            self.observed.decided.append((node, known))
            taken = node.body if known else otherwise
            if taken:
                self._block(taken)
            return
        yes = self._branch(node.body, condition)
        if otherwise is None and not yes.stopped:
            self._join(Branching(node, condition), yes.changes, {})
            return
        no = self._branch(otherwise or ast.Block(0, 0, []), negate(condition))
        if yes.calls and no.calls:
            self.observed.calls.append((yes.calls, no.calls))
        if yes.stopped or no.stopped:
            rest = no if yes.stopped else yes
            self.facts, self.stopped = rest.facts, rest.stopped
            self._budget.spend(len(rest.changes))
            for name, held in rest.changes.items():
                self.assign(name, held)
        else:
            self._join(Branching(node, condition), yes.changes, no.changes)

    def _branch(self, block: ast.Block, condition: Truth) -> _Exit:
        """Runs the block where the condition holds, and puts everything back."""
        observed = self.observed
        facts, undo, calls = self.facts, self.undo, observed.calls
        first_hazard, first_self_call = len(self.hazards), len(observed.self_calls)
        self.facts, self.undo, observed.calls = assume(facts, condition), {}, []
        self._block(block)
        end = _Exit(self._roll_back(undo), self.facts, self.stopped, observed.calls)
        self.facts, self.stopped, observed.calls = facts, False, calls
        if len(self.hazards) > first_hazard:
            _guard(self.hazards, first_hazard, condition)
        if len(observed.self_calls) > first_self_call:
            _guard(observed.self_calls, first_self_call, condition)
        return end

    def _roll_back(self, outer: dict[str, Held]) -> dict[str, Held]:
        """Returns the changes that it takes back."""
        variables, changes = self.variables, self.undo
        for name, old in changes.items():
            changes[name], variables[name] = variables[name], old
        self.undo = outer
        return changes

    def _join(self, branching: Branching, yes: dict[str, Held], no: dict[str, Held]) -> None:
        names = yes | no if no else yes
        self._budget.spend(len(names))
        for name in names:
            old, kind = self.variables.get(name), self.types[name]
            (one, one_gap), (other, other_gap) = split(yes.get(name, old)), split(no.get(name, old))
            if one is None or other is None:
                value = other if one is None else one
            else:
                value = join(kind, branching.condition, one, other)
                if kind == "Int" and value is not one:
                    branching.joins.append((value, one, other))
            if value is not None and (one_gap or other_gap):
                value = Unsure(value, AfterIf(branching, one_gap, other_gap))
            self.assign(name, value)

    def _while(self, node: ast.StmtWhile) -> None:
        entry = self.truth(node.condition)
        if self.stopped:
            return
        entered = decide(self.facts, entry)
        if entered is False:
            self.observed.decided.append((node, False))
            return
        loop = Loop(node, entry, self.facts, self.types)
        uses = uses_in(node.condition)
        first_write = len(self.writes)
        at_head, condition = self._enter(loop, uses)

        observed = self.observed
        undo, calls, first_hazard = self.undo, observed.calls, len(self.hazards)
        first_self_call = len(observed.self_calls)
        self.facts, self.undo = loop.inside, {}
        observed.calls = calls if entered else []
        self._block(node.body)
        loop.end_facts = self.facts
        for name in loop.heads:
            loop.ends[name] = self.variables[name]
        reason = None if self.stopped else self._why_endless(loop, uses, first_write)
        changes = self._roll_back(undo)
        observed.calls = calls
        del observed.self_calls[first_self_call:]
        if len(self.hazards) > first_hazard:
            self._carry_hazards(loop, first_hazard)
        self.remembered.clear()

        if reason:
            observed.endless.append((node, reason))
        if reason or self.stopped:
            self.facts, self.stopped = assume(loop.entry_facts, negate(entry)), entered is True
            for name, held in loop.before.items():
                self.assign(name, held)
        else:
            self.facts = assume(at_head, negate(condition))
            self._leave(loop, changes if entered else {})

    def _enter(self, loop: Loop, uses: list[Read]) -> tuple[Facts, Truth]:
        """Widens to any round. Returns what is known before its test, and that test."""
        node = loop.node
        strides = self._strides.pop(node, None)
        if strides is None:
            strides = strides_of(node.body, {}, self._strides, self._budget)
        self._budget.spend(len(strides))
        counters = []
        tested = {use.name for use in uses}
        for name, stride in strides.items():
            start, gap = split(loop.before.setdefault(name, self.variables.get(name)))
            value, symbol = loop.heads[name] = unknown(self.types[name])
            self.assign(name, Unsure(value, AroundLoop(loop, gap, False)) if gap else value)
            if stride and name in tested and start is not None:
                counters.append(Counter(symbol, self.exact(start), stride))
        first_hazard, first_fault = len(self.hazards), len(self.observed.faults)
        while True:
            self.remembered.clear()
            self.facts = with_progress(loop.entry_facts, counters)
            self.in_loop_test = True
            condition = self.truth(node.condition)
            self.in_loop_test = False
            del self.hazards[first_hazard:]
            loop.condition = sharpen(condition, counters, loop.entry_facts, loop.age)
            loop.inside = assume(self.facts, loop.condition)
            if confirm(counters, loop.inside):
                loop.steady = [counter.symbol for counter in counters]
                return self.facts, condition
            del self.observed.faults[first_fault:]

    def _why_endless(self, loop: Loop, uses: list[Read], first_write: int) -> Endlessness | None:
        changed = [use.name for use in uses if loop.changes(use.name)]
        if not changed:
            self._budget.spend((len(self.writes) - first_write) * len(uses))
            if not reads_what_is_written(uses, self.variables, self.writes[first_write:]):
                return "unchanged"
        elif any(loop.heads[name][1] in loop.steady for name in changed):
            return None  # It heads for its end, which is by far the commonest case.
        first_hazard, first_fault = len(self.hazards), len(self.observed.faults)
        again = self.truth(loop.node.condition)
        del self.hazards[first_hazard:], self.observed.faults[first_fault:]
        if decide(self.facts, again):
            return "true again" if changed else "unchanged"
        return "jumps over" if jumps_over_its_end(loop) else None

    def _carry_hazards(self, loop: Loop, first: int) -> None:
        inside = self.hazards[first : first + _MOST_CARRIED]
        del self.hazards[first:]
        rounds = loop.rounds()
        for hazard in inside:
            if hazard.tested_by:
                continue
            if not varies(hazard, loop.age):
                self.hazards.append(hazard)
                continue
            for round in rounds:
                special = in_round(hazard, round, loop.age)
                if special:
                    self.note(special)
        _guard(self.hazards, first, loop.entry)

    def _leave(self, loop: Loop, certain_changes: dict[str, Held]) -> None:
        for name, (value, _) in loop.heads.items():
            gap = split(loop.before[name])[1]
            if not loop.changes(name):
                self.assign(name, loop.before[name])
            elif gap:
                self.assign(name, Unsure(value, AroundLoop(loop, gap, True)))
        for name, held in certain_changes.items():
            if name not in loop.heads and type(held) is Unsure and type(held.gap) is AfterRead:
                self.assign(name, held)  # It was read, in a round that is sure to run.


def _guard(sites: list[Site], first: int, condition: Truth) -> None:
    """Adds the condition to the sites from `first` on, and drops those that have too many."""
    kept = [site for site in sites[first:] if len(site.guards) < MOST_CONDITIONS]
    for site in kept:
        site.guards += (condition,)
    sites[first:] = kept
