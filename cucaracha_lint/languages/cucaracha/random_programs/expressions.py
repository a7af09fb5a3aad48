"""Random expressions. Any form may stand in any place where its range fits.

An expression of some depth has one part that is one level less deep. Its other parts are shallow.
"""

from __future__ import annotations

from collections.abc import Mapping

from . import ranges, trees
from .ranges import BOOL, Range, Type, Vector
from .scope import Scope, Signature, Variable
from .trees import Tree

# Where a compiler may change to another instruction, or a narrower type ends.
_EDGES = (0, 1, 2, 8, 127, 128, 255, 256, 1000, 32767, 32768, 65535, 65536, 2**31 - 1)
_WIDE_EDGES = (
    2**31 - 1,
    2**31,
    2**32 - 1,
    2**32,
    2**32 + 1,
    5 * 10**9,
    2**53 + 1,
    2**62,
    2**63 - 1,
)
_PRODUCTS = Range(0, 2**60)
# Beyond this depth an expression is there to use up registers, so it is mostly operations.
_SHALLOW = 3

Integer = tuple[Tree, Range]


class Expressions:
    def __init__(self, scope: Scope) -> None:
        self._scope = scope
        self._chance = scope.chance
        self._profile = scope.profile

    def of_type(self, type: Type, depth: int) -> Tree:
        if isinstance(type, Range):
            return self.integer(type, depth)[0]
        return self.vector(type, depth) if isinstance(type, Vector) else self.boolean(depth)

    def integer(self, wanted: Range, depth: int) -> Integer:
        chance, found = self._chance, None
        if depth == 1 and chance.happens(0.15):
            depth = 0
        if depth > 0 and self._profile.arithmetic and chance.happens(_share_of_operations(depth)):
            return self._arithmetic(wanted, depth)
        if depth > 0:
            first, second = self._integer_call, self._element
            if chance.happens(0.35):
                first, second = second, first
            found = first(wanted, depth) or second(wanted, depth)
            if not found and self._profile.arithmetic and depth > _SHALLOW:
                return self._arithmetic(wanted, depth)
        elif chance.happens(0.35):
            found = self._element(wanted, 0) if chance.happens(0.5) else self._length(wanted)
        if not found and chance.happens(0.7) and (fitting := self._scope.integers_within(wanted)):
            chosen, values = chance.pick(fitting)
            return trees.variable(chosen.name), values
        return found or self._constant(wanted)

    def _constant(self, wanted: Range) -> Integer:
        chance, profile = self._chance, self._profile
        if wanted.holds(_PRODUCTS) and chance.happens(0.1):
            # Every digit counts, so a fold in floating point gets it wrong.
            left, right = (chance.between(10**8, trees.LARGEST_LITERAL // 2) for _ in range(2))
            product = trees.operation("*", trees.number(left), trees.number(right))
            return product, Range(left * right, left * right)
        if profile.has_wide_values and wanted.high > ranges.NARROW.high and chance.happens(0.4):
            value = chance.pick([each for each in _WIDE_EDGES if each <= wanted.high])
        elif chance.happens(0.2):
            value = chance.pick(_EDGES)
        else:
            value = chance.pick(
                (1, 1, 2, chance.between(3, 9), chance.between(3, 9), chance.between(10, 99))
            )
        if "-" in profile.arithmetic and chance.happens(0.15):
            value = -value
        if not wanted.low <= value <= wanted.high:
            nearest = min(max(0, wanted.low), wanted.high)
            value = chance.between(nearest, min(nearest + 99, wanted.high))
        return trees.number(value), Range(value, value)

    def _arithmetic(self, wanted: Range, depth: int) -> Integer:
        operator = self._chance.pick(self._profile.arithmetic)
        if operator == "*" and not wanted.low <= 0 <= wanted.high:
            operator = "+"
        is_deep_on_right = self._chance.happens(self._profile.lean)
        share = ranges.first_share(operator, wanted, max(depth, 2))
        shallow = self.integer(share, self._shallow(depth))
        rest = ranges.what_is_left(operator, wanted, shallow[1], is_first_on_left=is_deep_on_right)
        deep = self.integer(rest, depth - 1)
        (left, lefts), (right, rights) = (shallow, deep) if is_deep_on_right else (deep, shallow)
        return trees.operation(operator, left, right), ranges.result_of(operator, lefts, rights)

    def _shallow(self, depth: int) -> int:
        """The depth of a part that is not the deepest."""
        return 1 if depth > 1 and self._chance.happens(0.4) else 0

    def _length(self, wanted: Range) -> Integer | None:
        fitting = [each for each in self._scope.vectors() if wanted.holds(each[1].lengths)]
        if not fitting:
            return None
        chosen, type = self._chance.pick(fitting)
        return trees.length(chosen.name), type.lengths

    def _element(self, wanted: Range, depth: int) -> Integer | None:
        fitting = [each for each in self.indexable() if wanted.holds(each[1].elements)]
        if not fitting:
            return None
        chosen, type = self._chance.pick(fitting)
        return trees.element(chosen.name, self.index(chosen, type, depth - 1)), type.elements

    def indexable(self) -> list[tuple[Variable, Vector]]:
        """The vectors for which some index is surely in range."""
        vectors = self._scope.vectors()
        return [each for each in vectors if each[1].lengths.low or self._counter_of(each[0])]

    def _counter_of(self, vector: Variable) -> Variable | None:
        return next((each for each in self._scope.variables if each.index_of is vector), None)

    def index(self, vector: Variable, type: Vector, depth: int) -> Tree:
        """With a depth below 0, it has no element in it."""
        counter, surely = self._counter_of(vector), type.lengths.low
        if counter and (not surely or self._chance.happens(0.7)):
            return trees.variable(counter.name)
        if "-" in self._profile.arithmetic and self._chance.happens(0.1):
            return trees.operation("-", trees.length(vector.name), trees.number(1))
        if self._chance.happens(0.2) and (length := self._length(Range(0, surely - 1))):
            return length[0]
        if depth < 0 or (depth == 0 and self._chance.happens(0.4)):
            return trees.number(self._chance.between(0, surely - 1))
        return self.integer(Range(0, surely - 1), min(depth, _SHALLOW))[0]

    def _integer_call(self, wanted: Range, depth: int) -> Integer | None:
        fitting = [
            (each, each.result)
            for each in self._scope.callees()
            if isinstance(each.result, Range) and (each.echo or wanted.holds(each.result))
        ]
        if not fitting:
            return None
        callee, result = self._chance.pick(fitting)
        if callee.echo is None:
            return self.call(callee, depth), result
        self._scope.count_call(callee)
        echoed, values = self.integer(wanted, depth - 1)
        return self._call(callee, 1, {callee.echo: echoed}), values

    def call(
        self, callee: Signature, depth: int, given: Mapping[Variable, Tree] | None = None
    ) -> Tree:
        """`given` has the arguments that are not left to chance. A procedure's is a statement."""
        self._scope.count_call(callee)
        return self._call(callee, depth, given or {})

    def _call(self, callee: Signature, depth: int, given: Mapping[Variable, Tree]) -> Tree:
        depths = self._depths(len(callee.parameters), depth)
        arguments = [
            given.get(each) or self.of_type(_accepted_by(each), own_depth)
            for each, own_depth in zip(callee.parameters, depths, strict=True)
        ]
        return Tree("ExprCall" if callee.result else "StmtCall", callee.name, tuple(arguments))

    def _depths(self, count: int, depth: int) -> list[int]:
        """For the items of a list."""
        deepest = self._chance.between(0, max(count - 1, 0))
        return [
            max(depth - 1, 0) if place == deepest else self._shallow(depth)
            for place in range(count)
        ]

    def vector(self, wanted: Vector, depth: int) -> Tree:
        fitting = [each for each, type in self._scope.vectors() if wanted.holds(type)]
        if fitting and depth <= _SHALLOW and self._chance.happens(0.6):
            return trees.variable(self._chance.pick(fitting).name)
        low, high = wanted.lengths
        count = self._chance.between(low, min(high, low + 2))
        if depth <= _SHALLOW and self._chance.happens(0.3):
            return trees.vector([self._constant(wanted.elements)[0] for _ in range(count)])
        depths = self._depths(count, depth)
        return trees.vector([self.integer(wanted.elements, each)[0] for each in depths])

    def boolean(self, depth: int) -> Tree:
        chance, profile = self._chance, self._profile
        if depth > 0:
            if profile.logic and chance.happens(0.97 if depth > _SHALLOW else 0.45):
                return self._logic(depth)
            fitting = [each for each in self._scope.callees() if each.result is BOOL]
            if fitting and chance.happens(0.5):
                return self.call(chance.pick(fitting), depth)
        if profile.comparisons and chance.happens(0.9 if depth else 0.3):
            return self._comparison(depth)
        variables = [each for each in self._scope.variables if each.type is BOOL]
        if variables and chance.happens(0.7):
            return trees.variable(chance.pick(variables).name)
        return trees.truth(chance.happens(0.5))

    def _logic(self, depth: int) -> Tree:
        operator = self._chance.pick(self._profile.logic)
        if operator == "not":
            return trees.negation(self.boolean(max(depth - 1, self._chance.between(0, 1))))
        # A long chain is soon decided by one of its shallow operands, unless those are neutral.
        if depth > _SHALLOW and self._chance.happens(0.9):
            shallow = trees.truth(operator == "and")
        else:
            shallow = self.boolean(self._shallow(depth))
        return self._leaning(
            operator, shallow, self.boolean(max(depth - 1, self._chance.between(0, 1)))
        )

    def _comparison(self, depth: int) -> Tree:
        every_value = self._profile.ranges[-1]
        shallow, values = self.integer(every_value, self._shallow(depth))
        # Only equal operands tell `<` from `<=`, and only these tell 64 bits from 32.
        gap = self._chance.pick((0, 2**32)) if self._profile.has_wide_values else 0
        is_repeatable = not shallow.parts and shallow.kind != "ExprCall"
        is_near = is_repeatable and depth <= _SHALLOW and self._chance.happens(0.3)
        if is_near and values.high + gap <= every_value.high:
            deep = trees.operation("+", shallow, trees.number(gap)) if gap else shallow
        else:
            deep = self.integer(every_value, max(depth - 1, 0))[0]
        return self._leaning(self._chance.pick(self._profile.comparisons), shallow, deep)

    def _leaning(self, operator: str, shallow: Tree, deep: Tree) -> Tree:
        if self._chance.happens(self._profile.lean):
            return trees.operation(operator, shallow, deep)
        return trees.operation(operator, deep, shallow)


def _share_of_operations(depth: int) -> float:
    return 0.9 if depth > _SHALLOW else 0.55


def _accepted_by(parameter: Variable) -> Type:
    return parameter.assignable or parameter.type
