"""A call with too many arguments, or too few."""

from collections.abc import Iterator
from functools import partial

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.semantics.mistakes import WrongCount
from cucaracha_lint.languages.cucaracha.semantics.signatures import BUILTINS
from cucaracha_lint.languages.cucaracha.wording import PRINT_HELP

from .rule import Rule
from .shared.lists import listed
from .shared.names import DEFINED_HERE
from .shared.rewrites import with_own_printing
from .shared.types import CODE

RULE = Rule("argument-count", "error")

ARGUMENT_COUNT = Phrase(
    "`{name}` takes {expected}, but this call gives it {found}",
    "`{name}` espera {expected}, pero esta llamada le pasa {found}",
)
NO_ARGUMENTS = Phrase("no arguments", "0 argumentos")
ONE_ARGUMENT = Phrase("1 argument", "1 argumento")
ARGUMENTS = Phrase("{count} arguments", "{count} argumentos")
PARAMETERS_HELP = Phrase(
    "give one value for each parameter, in this order: {names}",
    "pasar un valor por cada parámetro, en este orden: {names}",
)
PARAMETER_HELP = Phrase("give one value, for {names}", "pasar un solo valor, para {names}")


def find(mistake: WrongCount, program: Program) -> Iterator[Finding]:
    call, name = mistake.node, mistake.node.name
    signature = program.table.signatures[name]
    count, callee = len(signature.parameters or ()), signature.definition
    expected = {0: NO_ARGUMENTS, 1: ONE_ARGUMENT}.get(count, ARGUMENTS)(count=count)
    message = ARGUMENT_COUNT(name=name, expected=expected, found=len(call.arguments))
    if name in BUILTINS:
        rewrite = partial(with_own_printing, [call], program)
        yield RULE.finding(call, message, PRINT_HELP(), rewrite=rewrite)
    elif callee:
        names = listed([CODE(code=each.name) for each in callee.parameters])
        advice = names and (PARAMETER_HELP if count == 1 else PARAMETERS_HELP)(names=names)
        notes = [(callee.name_start, callee.header_end, DEFINED_HERE(name=name))]
        yield RULE.finding(call, message, advice, notes=notes)
    else:
        yield RULE.finding(call, message)
