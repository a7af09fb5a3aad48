"""The part of `lost-value` about values that are overwritten just before they are needed.

if n < 0 { s := 0 }  s := 1                        // the `else` is missing
if n > 8 { s := 2 }  if n > 5 { s := 1 }           // and here too
a := b  b := a + b                                 // the old `a` was meant
while i < n { v[i + 1] := v[i]  i := i + 1 }       // it copies `v[0]` everywhere
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import pairwise

from cucaracha_lint.core.messages.phrases import Message, Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.core.model.tree import Node
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import names_in, step_of
from cucaracha_lint.languages.cucaracha.syntax.quoting import quote, quote_access

from .sameness import may_change_a_vector
from .survey import Survey

REPLACED_AT_ONCE = Phrase(
    "the value that this `if` gives to `{name}` is replaced before anything reads it",
    "el valor que este `if` le da a `{name}` se reemplaza antes de que nada lo lea",
)
REPLACED_HERE = Phrase(
    "whenever that assignment runs, so does this one",
    "siempre que se ejecuta esa asignación, también se ejecuta esta",
)
ELSE_HELP = Phrase(
    "if the second is meant only for the other cases, put it in an `else`",
    "si la segunda es solo para los demás casos, ponerla en un `else`",
)
OLD_VALUE_IS_GONE = Phrase(
    "the old value of `{name}` is lost here, and the next statement seems to need it",
    "aquí se pierde el valor anterior de `{name}`, y la instrucción siguiente parece necesitarlo",
)
EQUAL_BY_NOW = Phrase(
    "`{name}` and `{other}` are equal by now", "a esta altura `{name}` y `{other}` son iguales"
)
SAVE_IT_HELP = Phrase(
    "compute the new `{other}` first, in a third variable",
    "calcular primero el nuevo `{other}`, en una tercera variable",
)
COPIES_ONE_ELEMENT = Phrase(
    "this overwrites `{target}` before the next round copies it, so one element fills them all",
    "esto sobrescribe `{target}` antes de que la vuelta siguiente lo copie, así que un solo "
    "elemento los llena a todos",
)
OTHER_END_HELP = Phrase(
    "to shift the elements, run the loop from the other end",
    "para desplazar los elementos, recorrer el vector desde el otro extremo",
)


def overwritten_values(survey: Survey) -> Iterator[Finding]:
    for block in survey.blocks:
        for first, second in pairwise(block.statements):
            if type(first) is ast.StmtIf:
                yield from _missing_else(first, second, survey)
            elif type(first) is ast.StmtAssign and type(first.value) is ast.ExprVar:
                yield from _stale_update(first, first.value.name, second, survey)
    for loop in survey.loops:
        yield from _smearing_shift(loop)


def _at(node: Node, message: Message, advice: Message) -> Finding:
    return Finding("lost-value", node.start, node.end, message, help=advice)


def _missing_else(first: ast.StmtIf, second: ast.Stmt, survey: Survey) -> Iterator[Finding]:
    lost = first.body.statements[0] if len(first.body.statements) == 1 else None
    later = second
    if isinstance(second, ast.StmtIf | ast.StmtIfElse) and second.body.statements:
        later = second.body.statements[0]
    if type(lost) is not ast.StmtAssign or type(later) is not ast.StmtAssign:
        return
    name = lost.name
    if later.name != name or name in names_in(later.value) or name.startswith("_"):
        return
    if type(lost.value) is ast.ExprCall:
        return  # It may be there only for the call.
    if isinstance(second, ast.StmtIf | ast.StmtIfElse):
        from .logic import implies

        tests = first.condition, second.condition
        if name in names_in(second.condition) or not implies(*tests):
            return
        if any(may_change_a_vector(each, survey) for each in (*tests, lost)):
            return
    finding = _at(lost, REPLACED_AT_ONCE(name=name), ELSE_HELP())
    finding.notes = [(later.start, later.end, REPLACED_HERE())]
    yield finding


def _stale_update(
    copy: ast.StmtAssign, other: str, update: ast.Stmt, survey: Survey
) -> Iterator[Finding]:
    name = copy.name
    if type(update) is ast.StmtAssign and update.name == other != name:
        # `old := n  n := n + old` saves `n`, and loses nothing.
        value = update.value
        if survey.checked.origins[name] is copy or not isinstance(value, ast.ExprAdd | ast.ExprSub):
            return
        if {quote(value.left), quote(value.right)} == {name, other}:
            finding = _at(copy, OLD_VALUE_IS_GONE(name=name), SAVE_IT_HELP(other=other))
            finding.notes = [(value.start, value.end, EQUAL_BY_NOW(name=name, other=other))]
            yield finding


def _smearing_shift(loop: ast.StmtWhile) -> Iterator[Finding]:
    match loop.body.statements:
        case [
            ast.StmtVecAssign(value=ast.ExprVecDeref() as source) as store,
            ast.StmtAssign() as step,
        ] if source.name == store.name and (direction := step_of(step)):
            written, read = _offset(store.index, step.name), _offset(source.index, step.name)
            if written is not None and read is not None and written - read == direction:
                yield _at(store, COPIES_ONE_ELEMENT(target=quote_access(store)), OTHER_END_HELP())


def _offset(index: ast.Expr, counter: str) -> int | None:
    """1 for `i + 1`, 0 for `i` and -1 for `i - 1`."""
    return {f"{counter} + 1": 1, counter: 0, f"{counter} - 1": -1}.get(quote(index))
