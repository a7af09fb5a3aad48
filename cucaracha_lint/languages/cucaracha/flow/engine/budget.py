"""A cap on the work that grows with nesting times variables, which keeps the time linear."""

from cucaracha_lint.languages.cucaracha import ast

_WORK_PER_CHARACTER = 10


class OverBudgetError(Exception):
    pass


class Budget:
    __slots__ = ("_left",)

    def __init__(self, function: ast.Function) -> None:
        self._left = (function.end - function.start) * _WORK_PER_CHARACTER

    def spend(self, work: int) -> None:
        self._left -= work
        if self._left < 0:
            raise OverBudgetError
