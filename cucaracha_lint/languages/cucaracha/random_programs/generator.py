"""Whole random programs. A function calls only those written before it, except in a recursion."""

from __future__ import annotations

from typing import NamedTuple

from . import ranges, trees
from .chance import Chance
from .expressions import Expressions
from .loops import Loops, counter_in_a_vector
from .names import PLAIN_FUNCTIONS, PLAIN_VARIABLES, Names, first_free
from .printing import GAPS, PARENTHESES, Layout
from .profile import Profile
from .ranges import BOOL, Range, Type, Vector
from .scope import Scope, Signature, Variable, declared
from .statements import Statements, any_type
from .strict_run import StrictRun
from .trees import Tree

# How many statements a call should run, so that the output can be read.
_BUDGET_OF_A_FUNCTION, _BUDGET_OF_MAIN = 50, 400
# Far more than any program takes.
_MOST_STEPS = 100_000
_FUEL = Range(0, 3)
# What each level of a recursion may add to its result.
_STEP = ranges.around_zero(5000)


class RandomProgram(NamedTuple):
    tree: Tree
    # For trying a parser.
    layout: Layout
    run: StrictRun


def random_program(seed: int, number: int) -> RandomProgram:
    """`number` counts from 1. The run would raise `NotWellDefinedError` for a bug of ours."""
    chance = Chance((seed << 32) + number)
    tree = _Generator(chance, Profile(chance, number)).program()
    layout = Layout(chance.pick((None, None, None, *GAPS)), chance.pick(("needed", *PARENTHESES)))
    return RandomProgram(tree, layout, StrictRun(tree, _MOST_STEPS))


class _Generator:
    def __init__(self, chance: Chance, profile: Profile) -> None:
        self._chance = chance
        self._profile = profile
        self._names = Names(chance, profile.odd_names, ("main", *trees.PREDEFINED))
        self._callees: list[Signature] = []
        self._functions: list[Tree] = []
        self._counter: str | None = None

    def program(self) -> Tree:
        chance, profile = self._chance, self._profile
        while len(self._callees) < profile.functions:
            if profile.has_recursion and chance.happens(0.35):
                self._add_recursion()
            elif chance.happens(0.4):
                self._add_echo()
            elif chance.happens(0.06):
                self._add_empty_procedure()
            else:
                self._add_function()
        self._add_main()
        functions = chance.shuffled(self._functions) if profile.calls_forward else self._functions
        return Tree("Program", "", tuple(functions))

    def _signature(self, result: Type | None, *, prints: bool) -> Signature:
        chance, profile = self._chance, self._profile
        names = Names(chance, profile.odd_names)
        count = profile.parameters if chance.happens(0.3) else chance.between(0, profile.parameters)
        types = [any_type(chance, profile) for _ in range(count)]
        parameters = [
            declared(names.fresh(PLAIN_VARIABLES[ranges.name_of(each)]), each) for each in types
        ]
        has_vectors = any(isinstance(each, Vector) for each in types)
        stores = has_vectors and profile.has_stores and chance.happens(0.7)
        return Signature(self._names.fresh(PLAIN_FUNCTIONS), parameters, result, prints, stores)

    def _fixed_parameter(self, own: Signature, type: Type) -> Variable:
        """Adds one that the function never assigns."""
        name = first_free("nm", [each.name for each in own.parameters])
        parameter = Variable(name, type, None)
        own.parameters.insert(self._chance.between(0, len(own.parameters)), parameter)
        return parameter

    def _any_result(self) -> Type | None:
        if self._chance.happens(0.25):
            return None
        if self._profile.has_branches and self._chance.happens(0.25):
            return BOOL
        type = any_type(self._chance, self._profile)
        return self._profile.ranges[-1] if isinstance(type, Vector) else type

    def _start(self, own: Signature, budget: int) -> tuple[Scope, Statements, list[Tree]]:
        """A function's scope, its writer, and its first statements."""
        chance, profile = self._chance, self._profile
        scope = Scope(chance, profile, own, self._callees, budget)
        writer = Statements(scope, Loops(scope, self._name_of_counter))
        is_main = own.name == "main"
        # What it is about to change would else never be seen.
        body = writer.shown(each for each, _ in scope.vectors() if own.stores)
        if profile.has_variables and (is_main or chance.happens(0.6)):
            for _ in range(chance.between(profile.variables // 2, profile.variables)):
                body += writer.declaration()
        if profile.has_stores and scope.may_store and (own.stores or chance.happens(0.5)):
            scope.start_statement()
            body += writer.store()
        if profile.nesting and is_main:
            body += writer.nest(profile.nesting)
        body += writer.some(
            profile.statements if is_main else chance.between(0, profile.statements // 2 + 1)
        )
        return scope, writer, body

    def _finish(self, scope: Scope, body: list[Tree], result: Tree | None) -> None:
        own = scope.own
        own.cost = scope.cost + 1
        parameters = [
            Tree("Parameter", each.name, (), ranges.name_of(each.type)) for each in own.parameters
        ]
        ending = [Tree("StmtReturn", "", (result,))] if result else []
        self._functions.append(
            trees.function(own.name, ranges.name_of(own.result), parameters, body + ending)
        )

    def _add_function(self) -> None:
        result = self._any_result()
        own = self._signature(result, prints=result is None or self._chance.happens(0.4))
        scope, writer, body = self._start(own, _BUDGET_OF_A_FUNCTION)
        body += writer.shown(scope.variables)
        scope.start_statement()
        value = None
        if isinstance(result, Range):
            value, own.result = self._integer_result(scope, result, writer.depth())
        elif result:
            value = Expressions(scope).boolean(writer.depth() + 1)
        self._finish(scope, body, value)
        self._callees.append(own)

    def _add_empty_procedure(self) -> None:
        own = self._signature(None, prints=False)
        self._finish(Scope(self._chance, self._profile, own, [], 0), [], None)
        self._callees.append(own)

    def _add_echo(self) -> None:
        """A function that does some work of its own, and returns one of its arguments."""
        chance, profile = self._chance, self._profile
        result = BOOL if profile.has_branches and chance.happens(0.45) else profile.ranges[-1]
        own = self._signature(result, prints=chance.happens(0.7 if result is BOOL else 0.4))
        own.echo, own.stores = self._fixed_parameter(own, result), False
        scope, writer, body = self._start(own, _BUDGET_OF_A_FUNCTION // 3)
        self._finish(scope, body + writer.shown(scope.variables), trees.variable(own.echo.name))
        self._callees.append(own)

    def _integer_result(self, scope: Scope, wanted: Range, depth: int) -> tuple[Tree, Range]:
        """A function that does not print can show its variables only in its result."""
        value, values = Expressions(scope).integer(wanted, depth)
        if scope.own.prints or wanted == ranges.INDEX or self._chance.happens(0.3):
            return value, values
        every_value = self._profile.ranges[-1]
        for each, own_values in scope.integers_within(every_value):
            operator = self._chance.pick(self._profile.arithmetic or ["+"]).replace("*", "+")
            total = ranges.result_of(operator, values, own_values)
            if every_value.holds(total):
                value, values = trees.operation(operator, value, trees.variable(each.name)), total
        return value, values

    def _add_recursion(self) -> None:
        """One function that calls itself, or two that call each other."""
        chance = self._chance
        result = chance.pick((None, BOOL, ranges.around_zero(_STEP.high * (_FUEL.high + 1))))
        prints = result is None or chance.happens(0.4)
        count = chance.pick((1, 1, 2))
        group = [self._signature(result, prints=prints) for _ in range(count)]
        for each in group:
            each.fuel = self._fixed_parameter(each, _FUEL)
            each.stores = each.stores and count == 1
        for own, callee in zip(group, reversed(group), strict=True):
            self._add_recursive(own, callee)
        cost = max(each.cost for each in group) * (_FUEL.high + 1)
        for each in group:
            each.cost, each.is_called = cost, False
        self._callees += group

    def _add_recursive(self, own: Signature, callee: Signature) -> None:
        assert own.fuel
        assert callee.fuel
        scope, writer, body = self._start(own, _BUDGET_OF_A_FUNCTION // 2)
        expressions, fuel = Expressions(scope), trees.variable(own.fuel.name)
        scope.start_statement()
        step = expressions.call(
            callee, 1, {callee.fuel: trees.operation("-", fuel, trees.number(1))}
        )
        result = None
        if own.result:
            name = scope.names.fresh(PLAIN_VARIABLES[ranges.name_of(own.result)])
            type = BOOL if own.result is BOOL else _STEP
            if not callee.stores:
                operator = self._chance.pick(trees.LOGIC if type is BOOL else ("+", "-"))
                operands = self._chance.shuffled([step, expressions.of_type(type, 1)])
                step = trees.operation(operator, *operands)
            scope.start_statement()
            body.append(trees.assignment(name, expressions.of_type(type, 1)))
            step, result = trees.assignment(name, step), trees.variable(name)
        body.append(trees.branch(trees.operation(">", fuel, trees.number(0)), [step]))
        self._finish(scope, body + writer.shown(scope.variables), result)

    def _add_main(self) -> None:
        own = Signature("main", [], None, prints=True, stores=False)
        scope, writer, body = self._start(own, _BUDGET_OF_MAIN)
        for callee in reversed(self._callees):
            if not callee.is_called:
                scope.start_statement()
                body += writer.calls(callee)
        scope.start_statement()
        body += writer.shown(scope.variables) or writer.printing()
        self._finish(scope, [*body, trees.put_char(trees.number(ord("\n")))], None)

    def _name_of_counter(self) -> str:
        if self._counter is None:
            self._counter = self._names.fresh(PLAIN_FUNCTIONS)
            self._functions.append(counter_in_a_vector(self._counter))
        return self._counter
