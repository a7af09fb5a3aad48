"""What the generator knows at a place in a function.

The order of evaluation never matters, by two rules. A statement has at most one call that prints.
And a call that changes its caller's vectors is a whole expression, with no operand beside it.
"""

from __future__ import annotations

from dataclasses import dataclass

from .chance import Chance
from .names import Names
from .profile import Profile
from .ranges import Range, Type, Vector


@dataclass(slots=True, eq=False)
class Variable:
    name: str
    type: Type
    # What may be assigned to it. None is for one that a loop or a recursion relies on.
    assignable: Type | None
    # How far updates such as `a := a + 1` may still take it, all together, beyond `assignable`.
    slack: int = 0
    # For a loop's counter, the vector that it runs through.
    index_of: Variable | None = None


@dataclass(slots=True, eq=False)
class Signature:
    name: str
    parameters: list[Variable]
    result: Type | None
    prints: bool
    # Whether it may change the vectors that it is given.
    stores: bool
    # The parameter that each recursive call makes smaller.
    fuel: Variable | None = None
    # The parameter that it returns unchanged. Such a call fits wherever its argument does.
    echo: Variable | None = None
    # At most how many statements one call runs.
    cost: int = 0
    is_called: bool = False


class Scope:
    def __init__(
        self,
        chance: Chance,
        profile: Profile,
        own: Signature,
        callees: list[Signature],
        budget: int,
    ) -> None:
        self.chance = chance
        self.profile = profile
        self.own = own
        self.names = Names(chance, profile.odd_names, (each.name for each in own.parameters))
        # Those that surely have a value here.
        self.variables = list(own.parameters)
        # At most how often this place runs in one call.
        self.rounds = 1
        self.cost = 0
        # Whether the statement that is being written may still have a call that prints.
        self.may_print = False
        has_only_its_own_vectors = not any(isinstance(each.type, Vector) for each in own.parameters)
        self.may_store = own.stores or has_only_its_own_vectors
        self._callees = callees
        self._budget = budget

    def start_statement(self) -> None:
        self.cost += self.rounds
        self.may_print = self.own.prints

    def count_call(self, callee: Signature) -> None:
        callee.is_called = True
        self.cost += self.rounds * callee.cost
        if callee.prints:
            self.may_print = False

    def can_afford(self, statements: int) -> bool:
        return self.cost + self.rounds * statements <= self._budget

    def callees(self, *, is_whole_expression: bool = False) -> list[Signature]:
        may_store = is_whole_expression and self.may_store
        return [
            each
            for each in self._callees
            if (self.may_print or not each.prints)
            and (may_store or not each.stores)
            and self.can_afford(each.cost)
        ]

    def integers_within(self, wanted: Range) -> list[tuple[Variable, Range]]:
        return [
            (each, each.type)
            for each in self.variables
            if isinstance(each.type, Range) and wanted.holds(each.type)
        ]

    def vectors(self) -> list[tuple[Variable, Vector]]:
        return [(each, each.type) for each in self.variables if isinstance(each.type, Vector)]


def declared(name: str, type: Type) -> Variable:
    """Half of an Int's range is for what is assigned to it, and the rest for updates."""
    if isinstance(type, Range) and type.low < 0:
        half = type.high // 2
        return Variable(name, type, Range(-half, half), half)
    return Variable(name, type, type)
