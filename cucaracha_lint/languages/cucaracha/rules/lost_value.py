"""A value that can never reach the output.

fun double(n : Int) { n := n * 2 }    // the caller's variable stays as it was
x := v[i]  x := x + 1                 // and so does `v[i]`
count := count + 1                    // where nothing else reads `count`
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from cucaracha_lint.core.messages.phrases import Message, Phrase
from cucaracha_lint.core.model.findings import Finding, Remark
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import name_span
from cucaracha_lint.languages.cucaracha.syntax.quoting import quote

from .overwritten_values import overwritten_values
from .survey import Survey, inside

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


def find(survey: Survey) -> Iterator[Finding]:
    for name, assignments in survey.assignments.items():
        if name.startswith("_"):
            continue
        origin = survey.checked.origins[name]
        if isinstance(origin, ast.Parameter):
            yield from _parameter(origin, assignments, survey)
        elif name in survey.readers:  # Otherwise it is `unused-variable`.
            yield from _changed_copy(assignments, survey) or _counter(assignments, survey)
    yield from overwritten_values(survey)


def _finding(
    node: ast.StmtAssign, message: Message, advice: Message, *notes: Remark
) -> list[Finding]:
    return [Finding("lost-value", *name_span(node), message, notes=notes, help=advice)]


def _are_lost(assignments: Sequence[ast.StmtAssign], survey: Survey) -> bool:
    """Whether nothing reads their values, but perhaps other assignments to the same variable."""
    if _feeds_only_itself(assignments[0].name, survey):
        return True
    return survey.liveness.dead.issuperset(assignments)


def _feeds_only_itself(name: str, survey: Survey) -> bool:
    for reader in survey.readers.get(name, ()):
        if type(reader) is not ast.StmtAssign or reader.name != name:
            return False
        if inside(reader, survey.calls):
            return False  # The function may print it.
    return True


def _parameter(
    parameter: ast.Parameter, assignments: Sequence[ast.StmtAssign], survey: Survey
) -> list[Finding]:
    # One that is put to use shows that the writer knows the parameter for a local variable.
    if not _are_lost(assignments, survey):
        return []
    message = CALLER_WILL_NOT_SEE(name=parameter.name, function=survey.function.name)
    advice = VECTOR_STAYS_HELP() if parameter.type == "Vec" else ARGUMENT_IS_COPIED_HELP()
    return _finding(assignments[0], message, advice)


def _changed_copy(assignments: Sequence[ast.StmtAssign], survey: Survey) -> list[Finding]:
    copy, *changes = assignments
    if type(copy.value) is not ast.ExprVecDeref or not changes:
        return []
    # A call's result has to go somewhere, even if only the call was wanted.
    if all(type(each.value) is ast.ExprCall for each in changes) or not _are_lost(changes, survey):
        return []
    name, element = copy.name, quote(copy.value)
    return _finding(
        changes[0],
        ONLY_THE_COPY(name=name, element=element),
        STORE_IT_BACK_HELP(name=name, element=element),
        (copy.start, copy.end, COPIED_HERE(element=element)),
    )


def _counter(assignments: Sequence[ast.StmtAssign], survey: Survey) -> list[Finding]:
    name = assignments[0].name
    update = survey.readers[name][0]
    if type(update) is ast.StmtAssign and _feeds_only_itself(name, survey):
        return _finding(update, ONLY_FEEDS_ITSELF(name=name), USE_IT_HELP())
    return []
