"""Random loops. Each has a counter that nothing else assigns, so it runs a known few times."""

from __future__ import annotations

from collections.abc import Callable

from . import trees
from .expressions import Expressions
from .names import PLAIN_VARIABLES
from .ranges import BOOL, Range, Vector
from .scope import Scope, Variable
from .trees import Tree, number, operation

_COUNTERS = "ijk"
_Body = Callable[[], list[Tree]]


class Loops:
    def __init__(self, scope: Scope, counting_down: Callable[[], str]) -> None:
        """`counting_down` gives the name of the function that `counter_in_a_vector` writes."""
        self._scope = scope
        self._chance = scope.chance
        self._counting_down = counting_down

    def any_loop(self, body: _Body) -> list[Tree]:
        scope, chance = self._scope, self._chance
        vectors = [each for each in scope.vectors() if scope.can_afford(4 * each[1].lengths.high)]
        if vectors and chance.happens(0.3):
            return self.through(*chance.pick(vectors), lambda _: body())
        if chance.happens(0.03):
            return [trees.loop(trees.truth(False), body())]
        rounds = chance.pick((0, 1, 2, 2, 3, 3, 4))
        if scope.profile.has_stores and scope.profile.functions and chance.happens(0.25):
            return self._counted_by_a_call(rounds, body if chance.happens(0.6) else list)
        return self.counted(rounds, body)

    def _counted_by_a_call(self, rounds: int, body: _Body) -> list[Tree]:
        """Its condition has an effect, and its body may be empty."""
        scope = self._scope
        name = scope.names.fresh(PLAIN_VARIABLES["Vec"])
        condition = Tree("ExprCall", self._counting_down(), (trees.variable(name),))
        start = trees.assignment(name, trees.vector([number(rounds)]))
        loop = trees.loop(condition, self._in_rounds(None, rounds, body))
        left = [trees.put_num(trees.element(name, number(0)))] if scope.own.prints else []
        return [start, loop, *left]

    def counted(self, rounds: int, body: _Body) -> list[Tree]:
        scope, chance = self._scope, self._chance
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

    def _in_rounds(self, counter: Variable | None, rounds: int, body: _Body) -> list[Tree]:
        scope = self._scope
        outer_rounds, known = scope.rounds, len(scope.variables)
        scope.rounds *= max(rounds, 1)
        scope.start_statement()
        scope.variables += [counter] if counter else []
        statements = body()
        del scope.variables[known:]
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
        # The condition runs once more than the body.
        outer_rounds, scope.rounds = scope.rounds, scope.rounds * (rounds + 1)
        expressions, chance = Expressions(scope), self._chance
        echoes = [each for each in scope.callees() if each.echo and each.result is BOOL]
        # With a call at hand, it shows whether both operands of `and` are evaluated.
        other = chance.pick(("", *scope.profile.logic, *(("call", "and", "and") if echoes else ())))
        if other == "call" and (callee := chance.pick(echoes)).echo:
            condition = expressions.call(callee, 1, {callee.echo: condition})
        elif other == "not":
            condition = trees.negation(operation(chance.pick((">=", "==")), counter, limit))
        elif other == "or":
            at_first = operation("<", counter, number(min(rounds, 1)))
            condition = operation("or", *chance.shuffled([condition, at_first]))
        elif other == "and":
            anything = expressions.boolean(1)
            if echoes and scope.may_print and (callee := chance.pick(echoes)).echo:
                anything = expressions.call(callee, 1, {callee.echo: trees.truth(True)})
            condition = operation("and", *chance.shuffled([condition, anything]))
        scope.rounds = outer_rounds
        return condition


def counter_in_a_vector(name: str) -> Tree:
    """A function that takes 1 from `v[0]`, and says whether it had not reached 0 before."""
    counter = trees.element("v", number(0))
    store = Tree("StmtVecAssign", "v", (number(0), operation("-", counter, number(1))))
    result = Tree("StmtReturn", "", (operation(">=", counter, number(0)),))
    return trees.function(name, "Bool", [Tree("Parameter", "v", (), "Vec")], [store, result])


def _step(counter: Variable, operator: str) -> Tree:
    value = operation(operator, trees.variable(counter.name), number(1))
    return trees.assignment(counter.name, value)
