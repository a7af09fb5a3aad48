"""Functions that `main` never reaches."""

from __future__ import annotations

from collections.abc import Iterator

from ....core.findings import Finding
from ..names import name_span
from ..syntax.parser import Parsed
from . import wording as say
from .body import Body
from .signatures import BUILTINS, FunctionTable


def unused_functions(
    program: Parsed, table: FunctionTable, bodies: list[Body]
) -> Iterator[Finding]:
    if "main" not in table.signatures or program.may_define_anything:
        return
    callees: dict[str, list[str]] = {}
    for body in bodies:
        callees.setdefault(body.function.name, []).extend(body.callees)
    # What a function kept on purpose calls is kept on purpose too.
    pending = ["main", *BUILTINS, *program.maybe_called]
    pending += [name for name in callees if name.startswith("_")]
    unreached = dict(callees)
    while pending:
        pending += unreached.pop(pending.pop(), ())
    called = {callee for names in unreached.values() for callee in names}
    for body in bodies:
        name = body.function.name
        if unreached.pop(name, None) is not None:
            phrase = say.NEVER_REACHED if name in called else say.NEVER_CALLED
            yield Finding(
                "unused-function",
                *name_span(body.function),
                phrase(name=name),
                help=say.UNUSED_HELP(name=name),
            )
