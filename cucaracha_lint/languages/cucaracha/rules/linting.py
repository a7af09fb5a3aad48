"""Applying the lints that are on to one function."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Set
from importlib import import_module

from cucaracha_lint.core.model.findings import Finding
from .table import RULES, Rule
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.syntax import ast

from .survey import Survey

Lint = Callable[[Survey], Iterable[Finding]]


class Linter:
    def __init__(self, warnings: Set[str]) -> None:
        chosen = [rule for rule in RULES if rule.name in warnings]
        self._spelling = [_load(rule) for rule in chosen if "spelling" in rule.stages]
        lints = [rule for rule in chosen if "lint" in rule.stages]
        self._facts = [_load(rule) for rule in lints if not rule.guesses_intent]
        self._guesses = [_load(rule) for rule in lints if rule.guesses_intent]
        # Of each function that it has looked at, for the stages after it.
        self.surveys: list[Survey] = []

    def findings(self, checked: CheckedFunction, code: str) -> list[Finding]:
        """`code` is the text of the function."""
        if not (self._spelling or self._facts or self._guesses):
            return []
        survey = Survey(checked, code)
        self.surveys.append(survey)
        lints = list(self._spelling)
        if type(checked.function) is ast.Function and not checked.errors:
            lints += self._facts
            if not survey.is_very_deep:
                lints += self._guesses
        return [finding for lint in lints for finding in lint(survey)]


def _load(rule: Rule) -> Lint:
    find: Lint = import_module(f".{rule.name.replace('-', '_')}", __package__).find
    return find
