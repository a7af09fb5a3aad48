"""A program's functions by their names and by their callees, so that no error reads them all."""

from functools import cached_property

from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Call


class Functions:
    def __init__(self, program: Program) -> None:
        self.program = program
        self._named: dict[str, list[CheckedFunction]] = {}
        self._callers: dict[str, list[CheckedFunction]] = {}
        self._calls: dict[CheckedFunction, dict[str, list[Call]]] = {}
        for checked in program.functions:
            self._named.setdefault(checked.function.name, []).append(checked)
            for name in checked.callees:
                self._callers.setdefault(name, []).append(checked)

    def named(self, name: str) -> list[CheckedFunction]:
        return self._named.get(name, [])

    def callers_of(self, name: str) -> list[CheckedFunction]:
        return self._callers.get(name, [])

    def calls_of(self, name: str) -> list[tuple[CheckedFunction, Call]]:
        """Each with the function that makes it."""
        return [
            (caller, call)
            for caller in self.callers_of(name)
            for call in self._calls_in(caller).get(name, ())
        ]

    def _calls_in(self, checked: CheckedFunction) -> dict[str, list[Call]]:
        if checked not in self._calls:
            calls = self._calls[checked] = {}
            # The index does not look inside what error recovery has made.
            is_whole = type(checked.function) is ast.Function
            for node in checked.index.calls if is_whole else walk(checked.function):
                if isinstance(node, Call):
                    calls.setdefault(node.name, []).append(node)
        return self._calls[checked]

    @cached_property
    def undefined(self) -> list[str]:
        """The names that are called, and that no function has."""
        functions = self.program.functions
        return list(dict.fromkeys(name for each in functions for name in each.unknown_functions))

    @cached_property
    def uncalled(self) -> list[ast.Function]:
        """Those that no other function calls, but for `main`."""
        return [
            checked.function
            for name, (checked, *_) in self._named.items()
            if name != "main" and all(each.function.name == name for each in self.callers_of(name))
        ]
