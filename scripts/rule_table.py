"""Writes the table of Cucaracha's rules, from what each rule's module declares."""

import pkgutil
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import get_args, get_type_hints

from cucaracha_lint.languages.cucaracha import rules
from cucaracha_lint.languages.cucaracha.rules import table
from cucaracha_lint.languages.cucaracha.rules.applying import subject_name
from cucaracha_lint.languages.cucaracha.rules.rule import Rule

PATH = Path(table.__file__)

_LONGEST_LINE = 100
_TEXT = """\
\"""What the rules' modules declare. `make docs` writes this file: do not edit it.\"""

from .rule import Rule

RULES_WITH_MODULES = (
{rules})

RULES_BY_SUBJECT = {{
{subjects}}}
"""


def _rule_modules() -> list[ModuleType]:
    """In the order that the table has, with new ones at the end."""
    names = (each.name for each in pkgutil.iter_modules(rules.__path__))
    modules = (import_module(f"{rules.__name__}.{name}") for name in names)
    places = {rule.name: place for place, rule in enumerate(table.RULES_WITH_MODULES)}
    return sorted(
        (each for each in modules if hasattr(each, "RULE")),
        key=lambda each: places.get(each.RULE.name, len(places)),
    )


def _arguments(rule: Rule) -> Iterator[str]:
    yield from (f'"{rule.name}"', f'"{rule.default}"')
    for name, value in vars(rule).items():
        if value and name not in ("name", "default"):
            yield f"{name}={value!r}".replace("'", '"')


def _declaration(rule: Rule) -> str:
    """Laid out so that ruff leaves it alone."""
    line = f"    Rule({', '.join(_arguments(rule))}),"
    if len(line) <= _LONGEST_LINE:
        return f"{line}\n"
    lines = "".join(f"        {each},\n" for each in _arguments(rule))
    return f"    Rule(\n{lines}    ),\n"


def _subjects(module: ModuleType) -> tuple[type, ...]:
    first_parameter, *_ = get_type_hints(module.find).values()
    return get_args(first_parameter) or (first_parameter,)


def text() -> str:
    modules = _rule_modules()
    by_subject: dict[str, list[str]] = {}
    for module in modules:
        for subject in _subjects(module):
            by_subject.setdefault(subject_name(subject), []).append(f'"{module.RULE.name}"')
    return _TEXT.format(
        rules="".join(_declaration(each.RULE) for each in modules),
        subjects="".join(_entry(*each) for each in sorted(by_subject.items())),
    )


def _entry(subject: str, names: list[str]) -> str:
    if len(names) == 1:
        return f'    "{subject}": [{names[0]}],\n'
    lines = "".join(f"        {name},\n" for name in names)
    return f'    "{subject}": [\n{lines}    ],\n'


if __name__ == "__main__":
    PATH.write_text(text(), encoding="utf-8", newline="\n")
