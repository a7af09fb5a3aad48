"""`infinite-loop`, `constant-condition` and `unreachable-code`.

while True { }    // never ends,
putNum(1)         // so this never runs
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from cucaracha_lint.core.model.findings import Finding, Remark
from cucaracha_lint.languages.cucaracha.flow.engine.observations import Observations
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import uses_in
from cucaracha_lint.languages.cucaracha.syntax.quoting import quote

from . import wording as say

_MOST_NAMES = 3


def endless_loops(observed: Observations) -> Iterator[Finding]:
    for node, reason in observed.endless:
        condition = node.condition
        uses = uses_in(condition)
        # Nobody expects a length to change, so it is named only for want of anything else.
        uses = [use for use in uses if not isinstance(use, ast.ExprVecLength)] or uses
        advice = say.ENDLESS_HELP()
        if reason == "true again":
            notes = [(node.end - 1, node.end, say.TRUE_AGAIN())]
        elif uses:
            reads = {quote(use): use for use in reversed(uses[:_MOST_NAMES])}
            notes = [
                (use.start, use.end, say.NOT_CHANGED(name=text)) for text, use in reads.items()
            ]
            notes.sort(key=lambda note: note[0])
        else:
            notes = [(condition.start, condition.end, say.NEVER_CHANGES())]
            advice = say.NO_BREAK_HELP()
        yield Finding(
            "infinite-loop", node.start, condition.end, say.ENDLESS_LOOP(), notes=notes, help=advice
        )


def constant_conditions(observed: Observations) -> Iterator[Finding]:
    for node, value in observed.decided:
        condition, body = node.condition, node.body
        note = say.BLOCK_ALWAYS_RUNS() if value else say.BLOCK_NEVER_RUNS()
        yield Finding(
            "constant-condition",
            condition.start,
            condition.end,
            say.ALWAYS_TRUE() if value else say.ALWAYS_FALSE(),
            notes=[(body.start, body.start + 1, note)],
        )


def unreachable_code(observed: Observations) -> Iterator[Finding]:
    for node, value in observed.decided:
        skipped = node.body if not value else getattr(node, "else_body", None)
        if skipped and skipped.statements:
            reason = say.ALWAYS_TRUE() if value else say.ALWAYS_FALSE()
            yield _unreachable(
                skipped.statements, (node.condition.start, node.condition.end, reason)
            )
    for statement, rest in observed.stops:
        if rest:
            yield _unreachable(rest, (statement.start, statement.end, say.NEVER_ENDS()))


def _unreachable(statements: Sequence[ast.Stmt], note: Remark) -> Finding:
    start, end = statements[0].start, statements[-1].end
    return Finding("unreachable-code", start, end, say.UNREACHABLE(), notes=[note])
