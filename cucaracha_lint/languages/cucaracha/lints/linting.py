"""Applying the lints that are on to one function."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Set
from importlib import import_module

from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha import ast
from cucaracha_lint.languages.cucaracha.rules import RULES
from cucaracha_lint.languages.cucaracha.static_rules.checked_function import CheckedFunction

from .survey import Survey

Lint = Callable[[Survey], Iterable[Finding]]


class Linter:
    def __init__(self, warnings: Set[str]) -> None:
        self._for_any_function = _lints_of_stage("spelling", warnings)
        self._for_valid_function = self._for_any_function + _lints_of_stage("lint", warnings)
        # Of each function that it has looked at, for the stages after it.
        self.surveys: list[Survey] = []

    def findings(self, checked: CheckedFunction, code: str) -> list[Finding]:
        """`code` is the text of the function."""
        is_valid = type(checked.function) is ast.Function and not checked.errors
        lints = self._for_valid_function if is_valid else self._for_any_function
        if not lints:
            return []
        survey = Survey(checked, code)
        self.surveys.append(survey)
        return [finding for lint in lints for finding in lint(survey)]


def _lints_of_stage(stage: str, warnings: Set[str]) -> list[Lint]:
    names = [rule.name for rule in RULES if stage in rule.stages and rule.name in warnings]
    return [import_module(f".{name.replace('-', '_')}", __package__).find for name in names]
