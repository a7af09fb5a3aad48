"""A value that can never reach the output.

fun double(n : Int) { n := n * 2 }    // the caller's variable stays as it was
x := v[i]  x := x + 1                 // and so does `v[i]`
count := count + 1                    // where nothing else reads `count`
if n < 0 { s := 0 }  s := 1           // the `else` is missing
a := b  b := a + b                    // the old `a` was meant
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import pairwise

from cucaracha_lint.core.messages.phrases import Message, Phrase
from cucaracha_lint.core.model.findings import Finding, Remark
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.semantics.sameness import may_change_a_vector
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.index import inside, stands_in
from cucaracha_lint.languages.cucaracha.syntax.queries import name_span, names_in
from cucaracha_lint.languages.cucaracha.syntax.quoting import quote

from .rule import Rule

RULE = Rule("lost-value", guesses_intent=True, same_as="dead-store", needs="assignments")

CALLER_WILL_NOT_SEE = Phrase(
    "this changes only the `{name}` inside `{function}`: its caller will not see the new value",
    "esto solo cambia el `{name}` de dentro de `{function}`: quien la llama no verá el valor nuevo",
)
ARGUMENT_IS_COPIED_HELP = Phrase(
    "an Int or a Bool is passed as a copy; return the new value, or keep it in an element of a Vec",
    "un Int o un Bool se pasa como copia; devolver el valor nuevo, o guardarlo en un elemento de "
    "un Vec",
)
VECTOR_STAYS_HELP = Phrase(
    "the caller keeps its own vector; to change that one, assign its elements one by one",
    "quien llama conserva su propio vector; para cambiarlo, asignar sus elementos uno por uno",
)
ONLY_THE_COPY = Phrase(
    "this changes the copy `{name}`, which is not read again, and not `{element}`",
    "esto cambia la copia `{name}`, que no se vuelve a leer, y no `{element}`",
)
COPIED_HERE = Phrase("`{element}` is copied here", "aquí se copia `{element}`")
STORE_IT_BACK_HELP = Phrase(
    "to change the vector, store `{name}` back in `{element}`",
    "para cambiar el vector, volver a guardar `{name}` en `{element}`",
)
ONLY_FEEDS_ITSELF = Phrase(
    "`{name}` is only ever used to compute the next `{name}`, so its value is lost",
    "`{name}` solo se usa para calcular el siguiente `{name}`, así que su valor se pierde",
)
USE_IT_HELP = Phrase(
    "if it is a result, print it or return it; another variable may have been used in its place",
    "si es un resultado, imprimirlo o devolverlo; puede que se haya usado otra variable en su "
    "lugar",
)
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


def find(checked: CheckedFunction) -> Iterator[Finding]:
    for name, assignments in checked.index.assignments.items():
        if name.startswith("_"):
            continue
        origin = checked.origins[name]
        if isinstance(origin, ast.Parameter):
            yield from _parameter(origin, assignments, checked)
        elif name in checked.index.readers:  # Otherwise it is `unused-variable`.
            yield from _changed_copy(assignments, checked) or _counter(assignments, checked)
    for block in checked.index.blocks:
        for first, second in pairwise(block.statements):
            if type(first) is ast.StmtIf:
                yield from _missing_else(first, second, checked)
            elif (
                type(first) is ast.StmtAssign
                and type(first.value) is ast.ExprVar
                and type(second) is ast.StmtAssign
                and second.name == first.value.name
            ):
                yield from _stale_update(first, second, checked)


def _finding(
    node: ast.StmtAssign, message: Message, advice: Message, *notes: Remark
) -> list[Finding]:
    return [RULE.finding(name_span(node), message, notes=notes, help=advice)]


def _are_lost(assignments: Sequence[ast.StmtAssign], checked: CheckedFunction) -> bool:
    """Whether nothing reads their values, but perhaps other assignments to the same variable."""
    if _feeds_only_itself(assignments[0].name, checked):
        return True
    if _is_plainly_read(assignments[-1], checked):
        return False
    return checked.liveness.dead.issuperset(assignments)


def _is_plainly_read(last: ast.StmtAssign, checked: CheckedFunction) -> bool:
    """By its loop's test, or after it on every path. That is far quicker to tell than liveness."""
    for reader in checked.index.readers.get(last.name, ()):
        if type(reader) is ast.StmtWhile and reader.start < last.start < reader.end:
            return True
        if reader.start >= last.end and stands_in(checked.function.body, reader):
            return True
    return False


def _feeds_only_itself(name: str, checked: CheckedFunction) -> bool:
    for reader in checked.index.readers.get(name, ()):
        if type(reader) is not ast.StmtAssign or reader.name != name:
            return False
        if inside(reader, checked.index.calls):
            return False  # The function may print it.
    return True


def _parameter(
    parameter: ast.Parameter, assignments: Sequence[ast.StmtAssign], checked: CheckedFunction
) -> list[Finding]:
    # One that is put to use shows that the writer knows the parameter for a local variable.
    if not _are_lost(assignments, checked):
        return []
    message = CALLER_WILL_NOT_SEE(name=parameter.name, function=checked.function.name)
    advice = VECTOR_STAYS_HELP() if parameter.type == "Vec" else ARGUMENT_IS_COPIED_HELP()
    return _finding(assignments[0], message, advice)


def _changed_copy(assignments: Sequence[ast.StmtAssign], checked: CheckedFunction) -> list[Finding]:
    copy = assignments[0]
    if type(copy.value) is not ast.ExprVecDeref or len(assignments) == 1:
        return []
    changes = assignments[1:]
    # A call's result has to go somewhere, even if only the call was wanted.
    if all(type(each.value) is ast.ExprCall for each in changes) or not _are_lost(changes, checked):
        return []
    name, element = copy.name, quote(copy.value)
    return _finding(
        changes[0],
        ONLY_THE_COPY(name=name, element=element),
        STORE_IT_BACK_HELP(name=name, element=element),
        (copy.start, copy.end, COPIED_HERE(element=element)),
    )


def _counter(assignments: Sequence[ast.StmtAssign], checked: CheckedFunction) -> list[Finding]:
    name = assignments[0].name
    update = checked.index.readers[name][0]
    if type(update) is ast.StmtAssign and _feeds_only_itself(name, checked):
        return _finding(update, ONLY_FEEDS_ITSELF(name=name), USE_IT_HELP())
    return []


def _missing_else(
    first: ast.StmtIf, second: ast.Stmt, checked: CheckedFunction
) -> Iterator[Finding]:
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
        from cucaracha_lint.languages.cucaracha.flow.logic import implies

        tests = first.condition, second.condition
        if name in names_in(second.condition) or not implies(*tests):
            return
        if any(may_change_a_vector(each, checked) for each in (*tests, lost)):
            return
    notes = [(later.start, later.end, REPLACED_HERE())]
    yield RULE.finding(lost, REPLACED_AT_ONCE(name=name), ELSE_HELP(), notes=notes)


def _stale_update(
    copy: ast.StmtAssign, update: ast.StmtAssign, checked: CheckedFunction
) -> Iterator[Finding]:
    """`update` assigns the variable that `copy` has just read."""
    name, other, value = copy.name, update.name, update.value
    # `old := n  n := n + old` saves `n`, and loses nothing.
    if name == other or checked.origins[name] is copy:
        return
    if not isinstance(value, ast.ExprAdd | ast.ExprSub):
        return
    if {quote(value.left), quote(value.right)} == {name, other}:
        notes = [(value.start, value.end, EQUAL_BY_NOW(name=name, other=other))]
        yield RULE.finding(
            copy, OLD_VALUE_IS_GONE(name=name), SAVE_IT_HELP(other=other), notes=notes
        )
