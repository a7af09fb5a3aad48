"""Functions that `main` never reaches."""

from __future__ import annotations

from collections.abc import Iterator

from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.syntax.parsed import Parsed
from cucaracha_lint.languages.cucaracha.syntax.queries import name_span

from . import wording as say
from .checked_function import CheckedFunction
from .signatures import BUILTINS, FunctionTable


def unused_functions(
    program: Parsed, table: FunctionTable, functions: list[CheckedFunction]
) -> Iterator[Finding]:
    if "main" not in table.signatures or program.may_define_anything or program.outside:
        return
    callees: dict[str, list[str]] = {}
    for checked in functions:
        callees.setdefault(checked.function.name, []).extend(checked.callees)
    # What a function kept on purpose calls is kept on purpose too.
    pending = ["main", *BUILTINS]
    pending += [name for name in callees if name.startswith("_")]
    unreached = dict(callees)
    while pending:
        pending += unreached.pop(pending.pop(), ())
    called = {callee for names in unreached.values() for callee in names}
    for checked in functions:
        name = checked.function.name
        if unreached.pop(name, None) is not None:
            phrase = say.NEVER_REACHED if name in called else say.NEVER_CALLED
            yield Finding(
                "unused-function",
                *name_span(checked.function),
                phrase(name=name),
                help=say.UNUSED_HELP(name=name),
            )
