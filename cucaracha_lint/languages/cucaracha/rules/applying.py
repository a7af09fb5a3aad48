"""Calling the rules on their subjects. A rule's module is imported when it is first needed."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Set
from functools import cache
from importlib import import_module
from typing import cast

from cucaracha_lint.core.model.findings import Fact, Finding, moved
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction

from .rule import Rule
from .table import RULES_BY_SUBJECT, RULES_WITH_MODULES

_Find = Callable[..., Iterable[Finding]]

_RULES = {rule.name: rule for rule in RULES_WITH_MODULES}


def findings_about(
    facts: Iterable[Fact], program: Program, warnings: Set[str] = frozenset()
) -> list[Finding]:
    """Of the optional rules, only those among the `warnings` apply.

    The others apply even if they are off, since a fault that is ignored under one rule must not
    come back under another.
    """
    return [
        finding
        for fact in facts
        for rule in _rules_about(cast(type, type(fact)))
        if rule.default != "off" or rule.name in warnings
        for finding in _find(rule)(fact, program)
    ]


def findings_in_program(program: Program, warnings: Set[str]) -> list[Finding]:
    rules = [rule for rule in _rules_about(Program) if rule.name in warnings]
    return [finding for rule in rules for finding in _find(rule)(program)]


def findings_in_functions(
    program: Program, warnings: Set[str]
) -> Iterator[tuple[CheckedFunction, list[Finding]]]:
    """Each function that has errors or warnings, with those."""
    rules = tuple(rule for rule in _rules_about(CheckedFunction) if rule.name in warnings)
    functions, cache = program.functions, program.cache
    if cache.warnings != warnings:
        cache.warnings, cache.findings = warnings, {}
    for checked in functions:
        if checked not in cache.findings:
            cache.findings[checked] = checked.function.start, _warnings_in(checked, rules)
        old_start, found = cache.findings[checked]
        if found or checked.mistakes:
            if distance := checked.function.start - old_start:
                found = [moved(each, distance) for each in found]
            yield checked, findings_about(checked.mistakes, program) + found


def _warnings_in(checked: CheckedFunction, rules: tuple[Rule, ...]) -> list[Finding]:
    if not rules:
        return []
    findings: list[Finding] = []
    has_errors, index = checked.has_errors, checked.index
    for rule in _applicable(rules, has_errors, index.is_very_deep):
        if not rule.needs or getattr(index, rule.needs):
            findings += _find(rule)(checked)
    return findings


@cache
def _applicable(rules: tuple[Rule, ...], has_errors: bool, is_very_deep: bool) -> list[Rule]:
    """Those rules that apply to such a function."""
    return [
        rule
        for rule in rules
        if (rule.tolerates_errors or not has_errors) and not (rule.guesses_intent and is_very_deep)
    ]


def subject_name(subject: type) -> str:
    """As the table has it, with the package that it comes from: `run.OutOfRange`."""
    return f"{subject.__module__.split('.')[-2]}.{subject.__name__}"


@cache
def _rules_about(subject: type) -> list[Rule]:
    return [_RULES[name] for name in RULES_BY_SUBJECT[subject_name(subject)]]


@cache
def _find(rule: Rule) -> _Find:
    module = import_module(f".{rule.name.replace('-', '_')}", __package__)
    find: _Find = module.find
    return find
