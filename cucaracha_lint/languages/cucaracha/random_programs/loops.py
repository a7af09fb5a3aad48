"""Random loops. Each has a counter that nothing else assigns, so it runs a known few times."""

from __future__ import annotations

from collections.abc import Callable

from . import trees
from .expressions import Expressions
from .names import PLAIN_VARIABLES
from .ranges import Range, Vector
from .scope import Scope, Variable
from .trees import Tree, number, operation

_COUNTERS = "ijk"
_Body = Callable[[], list[Tree]]


class Loops:
    def __init__(self, scope: Scope, less_than: Callable[[], str]) -> None:
        """`less_than` gives the name of a function that compares, for a call as a condition."""
        self._scope = scope
        self._chance = scope.chance
        self._less_than = less_than

    def any_loop(self, body: _Body) -> list[Tree]:
        scope, chance = self._scope, self._chance
        vectors = [each for each in scope.vectors() if scope.can_afford(4 * each[1].lengths.high)]
        if vectors and chance.happens(0.35):
            return self.through(*chance.pick(vectors), lambda _: body())
        if chance.happens(0.03):
            return [trees.loop(trees.truth(False), body())]
        rounds = chance.pick((0, 1, 2, 2, 3, 3, 4))
        counter = self._counter(rounds)
        if chance.happens(0.25):
            condition = operation(chance.pick((">", "!=")), trees.variable(counter.name), number(0))
            statements = [_step(counter, "-"), *self._in_rounds(counter, rounds, body)]
            return [
                trees.assignment(counter.name, number(rounds)),
                trees.loop(condition, statements),
            ]
        start = [trees.assignment(counter.name, number(0))]
        condition = self._is_below(trees.variable(counter.name), rounds)
        statements = [*self._in_rounds(counter, rounds, body), _step(counter, "+")]
        if chance.happens(0.15):
            flag = scope.names.fresh(PLAIN_VARIABLES["Bool"])
            again = trees.assignment(flag, condition)
            return [*start, again, trees.loop(trees.variable(flag), [*statements, again])]
        return [*start, trees.loop(condition, statements)]

    def through(
        self, vector: Variable, type: Vector, body: Callable[[Tree], list[Tree]]
    ) -> list[Tree]:
        """`body` is given the element of each round."""
        counter = self._counter(type.lengths.high)
        counter.index_of = vector
        index = trees.variable(counter.name)
        assignable, vector.assignable = vector.assignable, None
        element = trees.element(vector.name, index)
        statements = self._in_rounds(counter, type.lengths.high, lambda: body(element))
        vector.assignable = assignable
        condition = operation("<", index, trees.length(vector.name))
        start = trees.assignment(counter.name, number(0))
        return [start, trees.loop(condition, [*statements, _step(counter, "+")])]

    def _counter(self, rounds: int) -> Variable:
        return Variable(self._scope.names.fresh(_COUNTERS), Range(0, max(rounds - 1, 0)), None)

    def _in_rounds(self, counter: Variable, rounds: int, body: _Body) -> list[Tree]:
        scope = self._scope
        outer_rounds = scope.rounds
        scope.rounds *= max(rounds, 1)
        scope.start_statement()
        scope.variables.append(counter)
        statements = body()
        scope.variables.remove(counter)
        scope.rounds = outer_rounds
        return statements

    def _is_below(self, counter: Tree, rounds: int) -> Tree:
        """A condition of any form, which is false once the counter reaches `rounds`."""
        scope, limit = self._scope, number(rounds)
        forms = [
            operation("<", counter, limit),
            operation(">", limit, counter),
            operation("!=", counter, limit),
            operation("<=", operation("+", counter, number(1)), limit),
            operation(">=", limit, operation("+", counter, number(1))),
        ]
        condition = self._chance.pick(forms)
        other = self._chance.pick(("", "", "call", *scope.profile.logic))
        if other == "call" and scope.profile.functions:
            return Tree("ExprCall", self._less_than(), (counter, limit))
        if other == "not":
            return trees.negation(operation(self._chance.pick((">=", "==")), counter, limit))
        if other == "or":
            at_first = operation("<", counter, number(min(rounds, 1)))
            return operation("or", *self._chance.shuffled([condition, at_first]))
        if other == "and":
            outer_rounds, scope.rounds = scope.rounds, scope.rounds * (rounds + 1)
            anything = Expressions(scope).boolean(1)
            scope.rounds = outer_rounds
            return operation("and", *self._chance.shuffled([condition, anything]))
        return condition


def _step(counter: Variable, operator: str) -> Tree:
    value = operation(operator, trees.variable(counter.name), number(1))
    return trees.assignment(counter.name, value)
