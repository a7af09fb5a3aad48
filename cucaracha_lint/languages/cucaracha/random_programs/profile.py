"""What one program may have, and how large it grows.

Each program leaves out a random part of the language (swarm testing), so that one common bug does
not hide the rest. Many also grow in one direction, past the usual limits of registers and frames.
"""

from __future__ import annotations

from collections.abc import Sequence

from . import names, ranges
from .chance import Chance
from .trees import ARITHMETIC, COMPARISONS, LOGIC

# The programs grow until this one.
_FIRST_OF_FULL_SIZE = 30
_DIRECTIONS = ("depth", "depth", "parameters", "variables", "nesting", "length", "functions")
# The kinds of statement of which a program may have far more than its share.
_FOCUSES = ("call", "assignment", "store", "branch", "loop", "printing", "declaration")


class Profile:
    def __init__(self, chance: Chance, number: int) -> None:
        """`number` counts the programs from 1."""
        growth = min(number / _FIRST_OF_FULL_SIZE, 1)
        # Some programs have little of the language, and some nearly all of it.
        likely = 0.35 + growth * chance.pick((0.2, 0.45, 0.6, 0.6))

        def some(items: Sequence[str]) -> list[str]:
            return [each for each in items if chance.happens(likely)]

        self.arithmetic = some(ARITHMETIC)
        self.comparisons = some(COMPARISONS)
        self.logic = some((*LOGIC, "not"))
        self.has_variables = chance.happens(likely + 0.2)
        self.has_branches = chance.happens(likely)
        self.has_else = self.has_branches and chance.happens(likely)
        self.has_loops = self.has_variables and chance.happens(likely - 0.15)
        self.has_vectors = self.has_variables and chance.happens(likely - 0.15)
        self.has_stores = self.has_vectors and chance.happens(likely)
        self.has_recursion = self.has_branches and chance.happens(likely - 0.45)
        self.assigns_parameters = chance.happens(likely - 0.1)
        self.calls_forward = chance.happens(0.5)
        self.has_wide_values = chance.happens(likely - 0.45)
        self.odd_names = chance.pick(names.FAMILIES) if chance.happens(likely - 0.45) else ()
        self.has_control_characters = chance.happens(likely - 0.65)
        self.focus = chance.pick(_FOCUSES)

        # The ranges that variables have, from the least. The last holds every value.
        self.ranges = [ranges.SMALL, ranges.MEDIUM, ranges.NARROW]
        if self.has_wide_values:
            self.ranges[2:] = [ranges.WIDE, ranges.FULL]
        self.elements = chance.pick(self.ranges[:-1])

        self.statements = chance.between(1 + int(3 * growth), 2 + int(8 * growth))
        self.functions = chance.between(1, 1 + int(3 * growth)) if chance.happens(likely) else 0
        self.depth = chance.between(1, 2 + int(growth))
        # How often the deeper operand is on the right, where it needs one more register.
        self.lean = chance.pick((0.1, 0.5, 0.5, 0.9))
        self.parameters, self.variables, self.length = 3, 3, 4
        self.has_long_vector = False
        # The levels of one deep nest of blocks.
        self.nesting = 0
        self.deepest = self.depth
        if growth > 0.5 and chance.happens(0.5):
            self._grow(chance.pick(_DIRECTIONS), chance)

    def _grow(self, direction: str, chance: Chance) -> None:
        """The rest stays small, so that the program can still be read."""
        self.statements, self.depth = min(self.statements, 5), min(self.depth, 2)
        self.functions = min(self.functions, 2)
        if direction == "depth":
            self.deepest, self.lean = chance.between(10, 36), chance.pick((0.1, 0.9, 1.0, 1.0, 1.0))
            self.arithmetic = self.arithmetic or ["-"]
        elif direction == "parameters":
            self.parameters, self.functions = chance.between(7, 36), chance.between(1, 2)
        elif direction == "variables":
            self.has_variables, self.variables = True, chance.between(12, 48)
        elif direction == "nesting":
            self.has_branches, self.nesting = True, chance.between(5, 18)
        elif direction == "length":
            self.has_variables = self.has_vectors = self.has_long_vector = True
            self.length = chance.pick((12, 20, 40, 140, 300))
        else:
            self.functions, self.statements = chance.between(6, 13), 1
