"""Running a function on abstract values: each statement once, whatever the loops around it.

if n > 3 {        // both branches run, and their results are joined
  if n < 2 { } }  // the path condition decides this one, so its block is skipped
"""

from __future__ import annotations

from collections.abc import Mapping, Set
from typing import TypeVar

from cucaracha_lint.languages.cucaracha.flow.domain.formulas import Truth, negate
from cucaracha_lint.languages.cucaracha.flow.domain.path_conditions import (
    PathCondition,
    assume,
    decide,
)
from cucaracha_lint.languages.cucaracha.flow.domain.values import Value, join, unknown
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Read, uses_in

from .budget import Budget
from .expressions import Evaluator
from .induction import InductionVariable, confirm
from .loops import AroundLoop, Loop
from .obligations import MOST_CONDITIONS, Obligation, in_round
from .observations import Endlessness, SelfCall, Summary
from .state import State, reads_what_is_written
from .strides import Strides, strides_of
from .unassigned_paths import AfterIf, AfterRead, Branching, Held, MaybeAssigned, split

Guarded = TypeVar("Guarded", Obligation, SelfCall)

_MOST_CARRIED = 64


class _Exit:
    """The end of a branch: what it changed, and what is known there."""

    def __init__(self, state: State, changes: dict[str, Held]) -> None:
        self.changes = changes
        self.facts = state.facts
        self.stopped = state.stopped
        self.calls = state.observed.calls


class AbstractInterpreter(Evaluator):
    def __init__(
        self, checked: CheckedFunction, summaries: Mapping[str, Summary], cycle: Set[str]
    ) -> None:
        super().__init__(checked, summaries, cycle)
        self.result: Value | None = None
        self._budget = Budget(checked.function)
        self._strides: dict[ast.StmtWhile, Strides] = {}

    def run(self) -> None:
        """Raises `OverBudgetError` rather than take more than linear time."""
        for place, parameter in enumerate(self.function.parameters):
            value, symbol = unknown(parameter.type)
            self.parameters.append(symbol)
            self.arguments.append(value)
            if parameter.name in self.variables:
                value = unknown(parameter.type)[0]  # Compilers differ on which one it means.
            elif parameter.type == "Vec":
                value.places = (place,)
            self.variables[parameter.name] = value
        self._block(self.function.body)

    def _block(self, block: ast.Block) -> None:
        for node in block.statements:
            if type(node) is ast.StmtAssign:
                self.assign(node.name, self.value(node.value, self.types[node.name]))
            elif type(node) is ast.StmtCall:
                if node.name == "putChar":
                    self.require(node, self.exact_integer(node.arguments[0]), None)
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
                self.require(node, index, vector)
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
        first_obligation, first_self_call = len(self.obligations), len(observed.self_calls)
        self.facts, self.undo, observed.calls = assume(facts, condition), {}, []
        self._block(block)
        end = _Exit(self, self._roll_back(undo))
        self.facts, self.stopped, observed.calls = facts, False, calls
        if len(self.obligations) > first_obligation:
            _guard(self.obligations, first_obligation, condition)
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
            one, one_unassigned = split(yes.get(name, old))
            other, other_unassigned = split(no.get(name, old))
            if one is None or other is None:
                value = other if one is None else one
            else:
                value = join(kind, branching.condition, one, other)
                if kind == "Int" and value is not one:
                    branching.joins.append((value, one, other))
            if value is not None and (one_unassigned or other_unassigned):
                value = MaybeAssigned(value, AfterIf(branching, one_unassigned, other_unassigned))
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
        at_head = self._widen(loop, uses)

        observed = self.observed
        undo, calls, first_obligation = self.undo, observed.calls, len(self.obligations)
        first_self_call = len(observed.self_calls)
        self.facts, self.undo = loop.inside, {}
        observed.calls = calls if entered else []
        self._block(node.body)
        loop.end_facts = self.facts
        loop.ends = {name: self.variables[name] for name in loop.heads}
        reason = None if self.stopped else self._why_endless(loop, uses, first_write)
        changes = self._roll_back(undo)
        observed.calls = calls
        del observed.self_calls[first_self_call:]
        if len(self.obligations) > first_obligation:
            self._carry_obligations(loop, first_obligation)
        self.remembered.clear()

        if reason:
            observed.endless.append((node, reason))
        if reason or self.stopped:  # Only a run that never enters it goes on.
            self.facts, self.stopped = assume(loop.entry_facts, negate(entry)), entered is True
            for name, held in loop.before.items():
                self.assign(name, held)
        else:
            self.facts = assume(at_head, negate(loop.condition))
            self._leave(loop, changes if entered else {})

    def _widen(self, loop: Loop, uses: list[Read]) -> PathCondition:
        """Goes to the start of any round, and returns what is known there, before its test."""
        counters = self._forget_what_it_assigns(loop, {use.name for use in uses})
        first_obligation, first_fault = len(self.obligations), len(self.observed.faults)
        while True:
            self.remembered.clear()
            self.facts = loop.entry_facts
            for counter in counters:
                self.facts = assume(self.facts, counter.progress())
            self.in_loop_test = True
            loop.condition = self.truth(loop.node.condition)
            self.in_loop_test = False
            del self.obligations[first_obligation:]
            loop.inside = assume(self.facts, loop.condition)
            if confirm(counters, loop.inside):
                loop.steady = [counter.symbol for counter in counters]
                return self.facts
            del self.observed.faults[first_fault:]

    def _forget_what_it_assigns(self, loop: Loop, tested: set[str]) -> list[InductionVariable]:
        """Returns the counters among those variables."""
        strides = self._strides.pop(loop.node, None)
        if strides is None:
            strides = strides_of(loop.node.body, {}, self._strides, self._budget)
        self._budget.spend(len(strides))
        counters = []
        for name, stride in strides.items():
            loop.before[name] = self.variables.get(name)
            start, unassigned = split(loop.before[name])
            value, symbol = loop.heads[name] = unknown(self.types[name])
            if unassigned:
                value = MaybeAssigned(value, AroundLoop(loop, unassigned, has_ended=False))
            self.assign(name, value)
            if stride and name in tested and start is not None:
                counters.append(InductionVariable(symbol, self.exact(start), stride))
        return counters

    def _why_endless(self, loop: Loop, uses: list[Read], first_write: int) -> Endlessness | None:
        changed = [use.name for use in uses if loop.changes(use.name)]
        if not changed:
            self._budget.spend((len(self.writes) - first_write) * len(uses))
            if not reads_what_is_written(uses, self.variables, self.writes[first_write:]):
                return "unchanged"
        elif any(loop.heads[name][1] in loop.steady for name in changed):
            return None  # It heads for its end, which is by far the commonest case.
        first_obligation, first_fault = len(self.obligations), len(self.observed.faults)
        again = self.truth(loop.node.condition)
        del self.obligations[first_obligation:], self.observed.faults[first_fault:]
        if decide(self.facts, again):
            return "true again" if changed else "unchanged"
        return None

    def _carry_obligations(self, loop: Loop, first: int) -> None:
        inside = self.obligations[first : first + _MOST_CARRIED]
        del self.obligations[first:]
        rounds = loop.rounds()
        for obligation in inside:
            if obligation.tested_by:
                continue
            if all(symbol.age < loop.age for symbol in obligation.symbols()):
                self.obligations.append(obligation)
                continue
            for round in rounds:
                if special := in_round(obligation, round, loop.age):
                    self.note(special)
        _guard(self.obligations, first, loop.entry)

    def _leave(self, loop: Loop, certain_changes: dict[str, Held]) -> None:
        for name, (value, _) in loop.heads.items():
            unassigned = split(loop.before[name])[1]
            if not loop.changes(name):
                self.assign(name, loop.before[name])
            elif unassigned:
                self.assign(
                    name, MaybeAssigned(value, AroundLoop(loop, unassigned, has_ended=True))
                )
        for name, held in certain_changes.items():
            if name not in loop.heads and isinstance(split(held)[1], AfterRead):
                self.assign(name, held)  # It was read, in a round that is sure to run.


def _guard(guarded: list[Guarded], first: int, condition: Truth) -> None:
    """Adds the condition to those from `first` on, and drops those that have too many."""
    kept = [each for each in guarded[first:] if len(each.guards) < MOST_CONDITIONS]
    for each in kept:
        each.guards += (condition,)
    guarded[first:] = kept
