"""`fun f(n : Int, n : Int)`, which the definition allows."""

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import name_span

from .rule import Rule

RULE = Rule("duplicate-parameter", tolerates_errors=True)

DUPLICATE_PARAMETER = Phrase(
    "`{function}` already has a parameter called `{name}`",
    "`{function}` ya tiene un parámetro llamado `{name}`",
)
FIRST_DEFINED_HERE = Phrase(
    "`{name}` was first defined here", "`{name}` se definió por primera vez aquí"
)
DUPLICATE_PARAMETER_HELP = Phrase(
    "rename one: compilers differ on which of the two `{name}` means",
    "cambiar el nombre de uno: según el compilador, `{name}` puede referirse a cualquiera de los "
    "dos",
)


def find(checked: CheckedFunction) -> Iterator[Finding]:
    seen: dict[str, ast.Parameter] = {}
    for parameter in checked.function.parameters:
        name = parameter.name
        first = seen.setdefault(name, parameter)
        if first is not parameter:
            yield RULE.finding(
                name_span(parameter),
                DUPLICATE_PARAMETER(function=checked.function.name, name=name),
                DUPLICATE_PARAMETER_HELP(name=name),
                notes=[(*name_span(first), FIRST_DEFINED_HERE(name=name))],
            )
