"""Two arguments that have each other's parameter names.

fun power(base : Int, exponent : Int) : Int { ... }
power(exponent, base)
"""

from __future__ import annotations

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Call, step_of

from .rule import Rule

RULE = Rule("swapped-arguments", suggests=True, guesses_intent=True, needs="calls")

IN_EACH_OTHERS_PLACE = Phrase(
    "`{function}` takes `{second}` before `{first}`, and here they come the other way round",
    "`{function}` recibe `{second}` antes que `{first}`, y aquí van al revés",
)
EXCHANGE_HELP = Phrase("exchange `{first}` and `{second}`", "intercambiar `{first}` y `{second}`")

_TABLE_WORDS = ("row", "col", "width", "height", "fil", "renglon", "ancho", "alto")


def find(checked: CheckedFunction) -> Iterator[Finding]:
    swapped = [
        (call, pair) for call in checked.index.calls if (pair := _swapped_pair(call, checked))
    ]
    if not swapped:
        return
    orders = {(call.name, _names(call)) for call in checked.index.calls}
    for call, (first, second) in swapped:
        exchange: dict[str | None, str] = {first.name: second.name, second.name: first.name}
        exchanged = call.name, tuple(exchange.get(each, each) for each in _names(call))
        # A function that makes the call in both orders means to.
        if exchanged in orders or _is_its_job(first.name, second.name, checked):
            continue
        yield RULE.finding(
            (first.start, second.end),
            IN_EACH_OTHERS_PLACE(function=call.name, first=first.name, second=second.name),
            help=EXCHANGE_HELP(first=first.name, second=second.name),
            suggestion=[
                (first.start, first.end, second.name),
                (second.start, second.end, first.name),
            ],
        )


def _is_its_job(first: str, second: str, checked: CheckedFunction) -> bool:
    """Whether the function seems to be there to pass the two in this order."""
    parameters = [each.name for each in checked.function.parameters]
    if first in parameters and second in parameters[: parameters.index(first)]:
        return True  # `greater(left, right)` calls `less(right, left)`.
    # The counters of two loops, or a row and a column, are exchanged to transpose a table.
    return all(
        any(word in name.lower() for word in _TABLE_WORDS)
        or any(map(step_of, checked.index.assignments.get(name, ())))
        for name in (first, second)
    )


def _names(call: Call) -> tuple[str | None, ...]:
    return tuple(each.name if type(each) is ast.ExprVar else None for each in call.arguments)


def _swapped_pair(call: Call, checked: CheckedFunction) -> tuple[ast.ExprVar, ast.ExprVar] | None:
    if len(call.arguments) < 2 or call.name == checked.function.name:
        return None
    signature = checked.callees.get(call.name)
    parameters = signature.definition.parameters if signature and signature.definition else []
    # Each argument that is not called as its parameter is, by both names.
    strays: dict[tuple[str, str], ast.ExprVar] = {}
    for argument, parameter in zip(call.arguments, parameters, strict=False):
        # A letter, such as `a` or `i`, says nothing of what a value is for.
        if type(argument) is ast.ExprVar and argument.name != parameter.name and argument.name[1:]:
            if earlier := strays.get((parameter.name, argument.name)):
                return earlier, argument
            strays[argument.name, parameter.name] = argument
    return None
