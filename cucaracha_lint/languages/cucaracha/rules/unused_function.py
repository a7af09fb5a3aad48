"""A function that `main` never reaches."""

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.semantics.signatures import BUILTINS
from cucaracha_lint.languages.cucaracha.syntax.queries import name_span

from .rule import Rule
from .unused_variable import UNUSED_HELP

RULE = Rule("unused-function")

NEVER_CALLED = Phrase("`{name}` is never called", "nunca se llama a `{name}`")
NEVER_REACHED = Phrase(
    "`{name}` is never reached from `main`",
    "nunca se llega a `{name}` desde `main`",
)


def find(program: Program) -> Iterator[Finding]:
    parsed = program.parsed
    if "main" not in program.table.signatures or parsed.may_define_anything or parsed.outside:
        return
    unreached: dict[str, list[str]] = {}
    for checked in program.functions:
        unreached.setdefault(checked.function.name, []).extend(checked.callees)
    # What a function kept on purpose calls is kept on purpose too.
    pending = ["main", *BUILTINS, *(name for name in unreached if name.startswith("_"))]
    while pending:
        pending += unreached.pop(pending.pop(), ())
    called = {callee for names in unreached.values() for callee in names}
    for checked in program.functions if unreached else ():
        name = checked.function.name
        if unreached.pop(name, None) is not None:
            message = (NEVER_REACHED if name in called else NEVER_CALLED)(name=name)
            yield RULE.finding(name_span(checked.function), message, UNUSED_HELP(name=name))
