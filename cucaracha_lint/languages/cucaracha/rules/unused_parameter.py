"""A parameter that is never read."""

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import name_span

from .rule import Rule
from .unused_variable import UNUSED_HELP

RULE = Rule("unused-parameter", "off", tolerates_errors=True)

UNUSED_PARAMETER = Phrase(
    "the parameter `{name}` is never read",
    "el parámetro `{name}` nunca se lee",
)


def find(checked: CheckedFunction) -> Iterator[Finding]:
    for name, origin in checked.origins.items():
        is_used = name in checked.read or name.startswith("_")
        if isinstance(origin, ast.Parameter) and not is_used:
            yield RULE.finding(
                name_span(origin), UNUSED_PARAMETER(name=name), UNUSED_HELP(name=name)
            )
