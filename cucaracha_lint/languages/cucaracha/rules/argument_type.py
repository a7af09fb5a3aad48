"""An argument whose type is not its parameter's."""

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.semantics.mistakes import WrongArgument

from .rule import Rule
from .shared.types import a_type, conversion, origin_note, subject

RULE = Rule("argument-type", "error")

ARGUMENT_TYPE = Phrase(
    "`{name}` needs {expected} for `{parameter}`, but {subject} is {found}",
    "`{name}` necesita {expected} para `{parameter}`, pero {subject} es {found}",
)
UNNAMED_ARGUMENT_TYPE = Phrase(
    "`{name}` needs {expected}, but {subject} is {found}",
    "`{name}` necesita {expected}, pero {subject} es {found}",
)
BOOL_AS_INT_HELP = Phrase(
    "a Bool is no number; test it with `if`, and pass 1 in one branch and 0 in the other",
    "un Bool no es un número; probarlo con `if`, y pasar 1 en una rama y 0 en la otra",
)


def find(mistake: WrongArgument, program: Program) -> Iterator[Finding]:
    call, expected, found = mistake.node, mistake.expected, mistake.found
    value, callee = call.arguments[mistake.place], program.table.signatures[call.name].definition
    parameter = callee.parameters[mistake.place] if callee else None
    message = (ARGUMENT_TYPE if parameter else UNNAMED_ARGUMENT_TYPE)(
        name=call.name,
        expected=a_type(expected),
        parameter=parameter.name if parameter else "",
        subject=subject(value),
        found=a_type(found),
    )
    advice, edits = conversion(value, expected, found)
    if (expected, found) == ("Int", "Bool"):
        advice = BOOL_AS_INT_HELP()
    notes = [origin_note(parameter, expected)] if parameter else []
    yield RULE.finding(value, message, advice, notes=notes, suggestion=edits)
