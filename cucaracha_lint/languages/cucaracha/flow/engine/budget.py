"""Caps on the work that can outgrow a function's text, which keep the time linear.

Each goes by the function alone, since the editor keeps its findings while the rest changes.
"""

from cucaracha_lint.languages.cucaracha.syntax import ast

# What a short function may spend beyond its length's share.
_SPARE_CHANGES, _SPARE_TRIES = 3000, 300
_CHARACTERS_PER_CHANGE = 2
_CHARACTERS_PER_TRY = 10
# Each change is kept until the function's end, so this bounds the memory.
_MOST_CHANGES = 600_000


class OverBudgetError(Exception):
    pass


class Budget:
    """For carrying changes of variables out of blocks, which grows with nesting times variables."""

    def __init__(self, function: ast.Function) -> None:
        share = (function.end - function.start) // _CHARACTERS_PER_CHANGE
        self._left = min(_SPARE_CHANGES + share, _MOST_CHANGES)

    def spend(self, work: int) -> None:
        self._left -= work
        if self._left < 0:
            raise OverBudgetError


class Allowance:
    """For tries at a proof. Without them the analysis goes on, and only knows less."""

    def __init__(self, function: ast.Function) -> None:
        self._left = _SPARE_TRIES + (function.end - function.start) // _CHARACTERS_PER_TRY

    def covers(self, tries: int = 1) -> bool:
        """Spends them, too."""
        self._left -= tries
        return self._left >= 0
