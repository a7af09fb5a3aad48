"""Random statements, and those that print what the variables hold."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from . import ranges, trees
from .chance import Chance
from .expressions import Expressions
from .loops import Loops
from .names import PLAIN_VARIABLES
from .profile import Profile
from .ranges import BOOL, Range, Type, Vector
from .scope import Scope, Signature, Variable, declared
from .trees import Tree

_SPACE, _TRUE, _FALSE = (trees.put_char(trees.number(ord(each))) for each in " TF")
_MOST_ELEMENTS_LISTED = 4
_USUAL_NESTING = 2
# Not CR, which a test's line ends would hide.
_CONTROL_CHARACTERS = (0, 0, 1, 9, 127)


class Statements:
    def __init__(self, scope: Scope, loops: Loops) -> None:
        self._scope = scope
        self._chance = scope.chance
        self._profile = profile = scope.profile
        self._loops = loops
        self._expressions = Expressions(scope)
        self._level = 0
        kinds: dict[str, Callable[[], list[Tree]]] = {"call": self._any_call}
        if scope.own.prints:
            kinds["printing"] = self.printing
        if profile.has_variables:
            kinds |= {"declaration": self.declaration, "assignment": self._assignment}
        if profile.has_stores and scope.may_store:
            kinds["store"] = self.store
        if profile.has_branches:
            kinds["branch"] = self._branch
        if profile.has_loops:
            kinds["loop"] = self._loop
        # One that finds nothing to work on gives nothing.
        self._kinds = [*kinds.values(), *[kinds.get(profile.focus, self._any_call)] * 2]
        if profile.has_variables:
            self._kinds += [self._assignment, self._update]

    def some(self, count: int) -> list[Tree]:
        statements: list[Tree] = []
        for _ in range(count):
            for _attempt in range(3):
                self._scope.start_statement()
                if written := self._chance.pick(self._kinds)():
                    statements += written
                    break
        return statements

    def nest(self, levels: int) -> list[Tree]:
        """Blocks within blocks. Were each condition left to chance, the middle would never run."""
        if not levels:
            return []
        scope, chance = self._scope, self._chance
        scope.start_statement()

        def body() -> list[Tree]:
            return self._body(lambda: [*self.some(chance.between(0, 1)), *self.nest(levels - 1)])

        if self._profile.has_loops and scope.can_afford(8) and chance.happens(0.3):
            return self._loops.any_loop(body)
        if self._profile.has_else and chance.happens(0.5):
            outcome = chance.happens(0.5)
            blocks = [body(), self._body()] if outcome else [self._body(), body()]
            return [trees.branch(trees.truth(outcome), *blocks)]
        return [trees.branch(trees.truth(levels > 1 or chance.happens(0.5)), body())]

    def depth(self) -> int:
        if self._profile.deepest > self._profile.depth and self._chance.happens(0.35):
            return self._profile.deepest
        return self._chance.between(0, self._profile.depth) or self._chance.between(0, 1)

    def printing(self) -> list[Tree]:
        if self._profile.has_branches and self._chance.happens(0.3):
            return self._printed(self._expressions.boolean(self.depth()), BOOL)
        if self._profile.has_control_characters and self._chance.happens(0.4):
            return [trees.put_char(trees.number(self._chance.pick(_CONTROL_CHARACTERS)))]
        if self._chance.happens(0.15):
            return [trees.put_char(self._expressions.of_type(ranges.VISIBLE, self.depth()))]
        every_value = self._profile.ranges[-1]
        return self._printed(self._expressions.of_type(every_value, self.depth()), every_value)

    def _printed(self, value: Tree, type: Type) -> list[Tree]:
        if isinstance(type, Range):
            return [trees.put_num(value), _SPACE]
        blocks = [[_TRUE], [_FALSE]] if self._profile.has_else else [[_TRUE]]
        return [trees.branch(value, *blocks)]

    def shown(self, variables: Iterable[Variable]) -> list[Tree]:
        """Statements that print their values, if this function prints."""
        statements: list[Tree] = []
        for each in list(variables) if self._scope.own.prints else ():
            self._scope.start_statement()
            if isinstance(each.type, Vector):
                statements += self._shown_vector(each, each.type)
            else:
                statements += self._printed(trees.variable(each.name), each.type)
        return statements

    def _shown_vector(self, vector: Variable, type: Vector) -> list[Tree]:
        surely = type.lengths.low
        may_be_long = type.lengths.high > _MOST_ELEMENTS_LISTED
        if may_be_long and self._profile.has_loops and self._scope.can_afford(type.lengths.high):
            return self._loops.through(
                vector, type, lambda each: self._printed(each, type.elements)
            )
        indices = range(surely) if surely <= _MOST_ELEMENTS_LISTED else (0, surely // 2, surely - 1)
        values = [trees.element(vector.name, trees.number(each)) for each in indices]
        values.append(trees.length(vector.name))
        return [each for value in values for each in self._printed(value, type.elements)]

    def declaration(self) -> list[Tree]:
        self._scope.start_statement()
        type = any_type(self._chance, self._profile)
        if isinstance(type, Vector) and self._chance.happens(0.3) and self._scope.vectors():
            original, type = self._chance.pick(self._scope.vectors())
            return [self._declared(type, trees.variable(original.name))]
        if self._profile.has_long_vector and not self._scope.vectors():
            type = Vector(Range(self._profile.length, self._profile.length), self._profile.elements)
        elif isinstance(type, Vector) and self._chance.happens(0.4):
            length = self._chance.between(0, self._profile.length)
            type = Vector(Range(length, length), type.elements)
        new = self._variable(type)
        value = self._expressions.of_type(new.assignable or type, self.depth())
        self._scope.variables.append(new)
        return [trees.assignment(new.name, value)]

    def _variable(self, type: Type) -> Variable:
        return declared(self._scope.names.fresh(PLAIN_VARIABLES[ranges.name_of(type)]), type)

    def _declared(self, type: Type, value: Tree) -> Tree:
        """For a value that may take up all of its type."""
        new = self._variable(type)
        new.assignable, new.slack = type, 0
        self._scope.variables.append(new)
        return trees.assignment(new.name, value)

    def _assignable(self) -> list[tuple[Variable, Type]]:
        spared = () if self._profile.assigns_parameters else self._scope.own.parameters
        variables = (each for each in self._scope.variables if each not in spared)
        return [(each, each.assignable) for each in variables if each.assignable]

    def _assignment(self) -> list[Tree]:
        if not (candidates := self._assignable()):
            return []
        target, type = self._chance.pick(candidates)
        value = self._expressions.of_type(type, self.depth())
        if value == trees.variable(target.name):
            return []
        # Else its old value might never be seen.
        before = self.shown([target]) if type is not BOOL and self._chance.happens(0.3) else []
        return [*before, trees.assignment(target.name, value)]

    def _update(self) -> list[Tree]:
        """`a := a + e` and the like, which stay in range because they run a known few times."""
        candidates = [each for each, _ in self._assignable() if each.slack]
        operators = [each for each in self._profile.arithmetic if each != "*"]
        if not (candidates and operators):
            return []
        target, rounds = self._chance.pick(candidates), self._scope.rounds
        allowed = ranges.around_zero(target.slack // (2 * rounds))
        step, values = self._expressions.integer(allowed, self.depth())
        target.slack -= values.magnitude * rounds
        operands = self._chance.shuffled([trees.variable(target.name), step])
        value = trees.operation(self._chance.pick(operators), *operands)
        return [trees.assignment(target.name, value)]

    def store(self) -> list[Tree]:
        if not (candidates := self._expressions.indexable()):
            return []
        target, type = self._chance.pick(candidates)
        index = self._expressions.index(target, type, self.depth())
        value = self._expressions.of_type(type.elements, self.depth())
        return [Tree("StmtVecAssign", target.name, (index, value))]

    def calls(self, callee: Signature) -> list[Tree]:
        """One call, or at times two from one place, which must not remember each other."""
        if self._profile.has_loops and self._chance.happens(0.4):
            return self._loops.counted(2, lambda: self._body(lambda: self.call(callee)))
        return self.call(callee)

    def _any_call(self) -> list[Tree]:
        callees = self._scope.callees(is_whole_expression=True)
        return self.call(self._chance.pick(callees)) if callees else []

    def call(self, callee: Signature) -> list[Tree]:
        """With its result kept or printed."""
        call = self._expressions.call(callee, self.depth() + 1)
        if callee.result is None:
            return [call]
        if self._scope.own.prints and not (
            self._profile.has_variables and self._chance.happens(0.4)
        ):
            return self._printed(call, callee.result)
        return [self._declared(callee.result, call)]

    def _branch(self) -> list[Tree]:
        if self._level >= _USUAL_NESTING:
            return []
        if self._chance.happens(0.15):
            # This block surely runs, so its variables can live on after it.
            self._level += 1
            statements = self.some(self._chance.between(1, 2))
            self._level -= 1
            return [trees.branch(trees.truth(True), statements)]
        condition = self._expressions.boolean(self.depth())
        if not (self._profile.has_else and self._chance.happens(0.6)):
            return [trees.branch(condition, self._body())]
        blocks = [self._body(), self._body()]
        if self._profile.has_variables and self._chance.happens(0.3):
            # A variable belongs to the whole function, so one that both blocks assign lives on.
            new = self._variable(any_type(self._chance, self._profile))
            for each in blocks:
                self._scope.start_statement()
                value = self._expressions.of_type(new.assignable or new.type, 1)
                each.append(trees.assignment(new.name, value))
            self._scope.variables.append(new)
        return [trees.branch(condition, *blocks)]

    def _loop(self) -> list[Tree]:
        if self._level >= _USUAL_NESTING or not self._scope.can_afford(8):
            return []
        return self._loops.any_loop(self._body)

    def _body(self, content: Callable[[], list[Tree]] | None = None) -> list[Tree]:
        """Its own variables are printed at its end, and not used again."""
        scope, known = self._scope, len(self._scope.variables)
        self._level += 1
        statements = content() if content else self.some(self._chance.pick((0, 1, 1, 1, 2, 2, 3)))
        if scope.own.prints and self._chance.happens(0.4):
            statements.append(trees.put_char(trees.number(self._chance.between(*ranges.VISIBLE))))
        statements += self.shown(scope.variables[known:])
        del scope.variables[known:]
        self._level -= 1
        return statements


def any_type(chance: Chance, profile: Profile) -> Type:
    if profile.has_vectors and chance.happens(0.35):
        elements = ranges.INDEX if chance.happens(0.15) else profile.elements
        return Vector(Range(chance.pick((0, 1, 3, 3)), profile.length + 1), elements)
    if profile.has_branches and chance.happens(0.25):
        return BOOL
    if profile.has_vectors and chance.happens(0.2):
        return ranges.INDEX
    return ranges.SMALL if chance.happens(0.4) else chance.pick(profile.ranges)
