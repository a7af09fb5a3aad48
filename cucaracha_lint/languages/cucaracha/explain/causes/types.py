"""Candidates that change a type: a declared one, or that of a variable's first value."""

from __future__ import annotations

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.languages.cucaracha.rules.shared.types import a_type
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import (
    Call,
    VariableUse,
    name_span,
    result_span,
    uses_in,
)

from .candidate import Candidate, Evidence, Symptom

START_IT_AS = Phrase(
    "`{name}` is used as {type}, so start it as `{value}`",
    "`{name}` se usa como {type}, así que debe empezar en `{value}`",
)
DECLARE_PARAMETER = Phrase(
    "`{name}` is used as {type}, so declare it `{form}`",
    "`{name}` se usa como {type}, así que hay que declararlo `{form}`",
)
DECLARE_RESULT = Phrase(
    "what `{name}` returns is used as {type}, so declare it `{form}`",
    "lo que devuelve `{name}` se usa como {type}, así que hay que declararla `{form}`",
)
REMOVE_RESULT = Phrase(
    "`{name}` returns nothing, and no call uses a result, so remove `{form}`",
    "`{name}` no devuelve nada y ninguna llamada usa un resultado, así que hay que quitar `{form}`",
)
RETURN_IT = Phrase(
    "`{name}` is computed and never used; end the function with `{form}`",
    "`{name}` se calcula y nunca se usa; terminar la función con `{form}`",
)
FLAGS_AS_INTS = Phrase(
    "a vector holds only Ints; write `0` for `False`, and `1` for `True`",
    "un vector solo guarda valores Int; escribir `0` en lugar de `False`, y `1` en lugar de `True`",
)
ITS_LENGTH = Phrase(
    "to compare with its length, write `{form}`", "para comparar con su longitud, escribir `{form}`"
)

_TYPES: tuple[ast.Type, ...] = ("Int", "Bool", "Vec")
_OTHER_SPELLING = {"0": "False", "1": "True", "False": "0", "True": "1"}
_NAME_ERRORS = ("undefined-variable", "undefined-function", "duplicate-function", "argument-count")


def _variables(symptom: Symptom) -> list[ast.Parameter | ast.StmtAssign]:
    """Where each variable of the error's statement got its type."""
    if symptom.rule in _NAME_ERRORS:
        return []
    uses = (
        each for each in symptom.statement_parts() if isinstance(each, VariableUse | ast.StmtAssign)
    )
    origins = symptom.checked.origins
    return [origins[name] for name in dict.fromkeys(each.name for each in uses) if name in origins]


def _calls(symptom: Symptom) -> list[Call]:
    """Those that the error is about, or that gave one of its variables a type."""
    if symptom.rule in _NAME_ERRORS:
        return []
    values = [each.value for each in _variables(symptom) if isinstance(each, ast.StmtAssign)]
    return [each for each in [*symptom.statement_parts(), *values] if isinstance(each, Call)]


def first_value(symptom: Symptom) -> Iterator[Candidate]:
    """`seen := 0`, and later `seen := True`."""
    for origin in _variables(symptom):
        if isinstance(origin, ast.StmtAssign) and symptom.code(origin.value) in _OTHER_SPELLING:
            values = [
                each.value
                for each in walk(symptom.function)
                if isinstance(each, ast.StmtAssign) and each.name == origin.name
                if type(each.value) is type(origin.value)
                and symptom.code(each.value) in _OTHER_SPELLING
            ]
            meant = _OTHER_SPELLING[symptom.code(origin.value)]
            used_as = a_type("Int" if meant.isdigit() else "Bool")
            advice = START_IT_AS(name=origin.name, type=used_as, value=meant)
            # A counter starts at 0 too, and is then assigned more than literals.
            is_flag = not any(
                isinstance(each, ast.StmtAssign)
                and each.name == origin.name
                and isinstance(each.value, ast.ExprAdd | ast.ExprSub | ast.ExprMul)
                for each in walk(symptom.function)
            )
            is_likely = is_flag != meant.isdigit() and symptom.rule == "assignment-type"
            evidence = Evidence.LIKELY if is_likely else Evidence.NONE
            yield Candidate(_respelt(symptom, values), advice, evidence, name_span(origin))


def _respelt(symptom: Symptom, literals: list[ast.Expr]) -> list[Replacement]:
    return [(each.start, each.end, _OTHER_SPELLING[symptom.code(each)]) for each in literals]


def parameter_type(symptom: Symptom) -> Iterator[Candidate]:
    """`fun sum(v : Int)`, whose body and callers all take `v` for a Vec."""
    parameters = [each for each in _variables(symptom) if isinstance(each, ast.Parameter)]
    for call in _calls(symptom) if symptom.rule == "argument-type" else ():
        callee = symptom.callee(call)
        pairs = zip(callee.parameters if callee else (), call.arguments, strict=False)
        parameters += [
            parameter for parameter, value in pairs if value.start == symptom.error.start
        ]
    for parameter in parameters:
        for other in (each for each in _TYPES if each != parameter.type):
            edit = parameter.end - len(parameter.type), parameter.end, other
            form = f"{parameter.name} : {other}"
            advice = DECLARE_PARAMETER(name=parameter.name, type=a_type(other), form=form)
            yield Candidate([edit], advice, Evidence.NONE, name_span(parameter))


def result_type(symptom: Symptom) -> Iterator[Candidate]:
    """A function declared `: Int` returns a Bool, or nothing."""
    functions = [callee for call in _calls(symptom) if (callee := symptom.callee(call))]
    if symptom.rule in ("return-type", "missing-return"):
        functions.append(symptom.function)
    for function in dict.fromkeys(functions):
        if function.return_type in ("Int", "Bool"):
            other: ast.Type = "Bool" if function.return_type == "Int" else "Int"
            span = result_span(function)
            advice = DECLARE_RESULT(name=function.name, type=a_type(other), form=f": {other}")
            yield Candidate([(*span, other)], advice, Evidence.NONE, span)
            closer = symptom.program.text.rfind(")", function.name_start, span[0]) + 1
            advice = REMOVE_RESULT(name=function.name, form=f": {function.return_type}")
            yield Candidate([(closer, span[1], "")], advice, Evidence.NONE, span)


def forgotten_return(symptom: Symptom) -> Iterator[Candidate]:
    """A total is added up, and the function ends."""
    function = symptom.function
    if symptom.rule != "missing-return" or not function.body.statements:
        return
    assignments = [each for each in walk(function) if isinstance(each, ast.StmtAssign)]
    own_reads = {
        use for each in assignments for use in uses_in(each.value) if use.name == each.name
    }
    used = {
        each.name
        for each in walk(function)
        if isinstance(each, VariableUse) and each not in own_reads
    }
    last = function.body.statements[-1]
    layout = symptom.program.layout
    gap = (
        layout.newline + layout.margin(last.start) if layout.starts_line(function.end - 1) else " "
    )
    end = last.end if gap == " " else layout.end_with_comment(last.end)
    for name in dict.fromkeys(each.name for each in assignments if each.name not in used):
        form = f"return {name}"
        edit = end, end, gap + form
        yield Candidate([edit], RETURN_IT(name=name, form=form), Evidence.LIKELY)


def vector_of_flags(symptom: Symptom) -> Iterator[Candidate]:
    """`[False, False, False]`, and `v[i] := True`."""
    if symptom.rule == "element-type" and isinstance(symptom.node, ast.ExprConstBool):
        values: list[ast.Expr] = []
        faulty = (each.function for each in symptom.program.functions if each.mistakes)
        for node in (node for function in faulty for node in walk(function)):
            if isinstance(node, ast.ExprVecMake):
                values += node.elements
            elif isinstance(node, ast.StmtVecAssign):
                values.append(node.value)
        flags = [each for each in values if isinstance(each, ast.ExprConstBool)]
        yield Candidate(_respelt(symptom, list(flags)), FLAGS_AS_INTS(), Evidence.LIKELY)


def forgotten_length(symptom: Symptom) -> Iterator[Candidate]:
    """`while i < v`."""
    match symptom.path[-3:]:
        case [ast.StmtWhile(), ast.ExprLt(right=limit), ast.ExprVar(name=name)] if (
            limit is symptom.node
        ):
            edit = limit.start, limit.start, "#"
            yield Candidate([edit], ITS_LENGTH(form=f"#{name}"), Evidence.LIKELY)


PROPOSERS = (
    first_value,
    parameter_type,
    result_type,
    forgotten_return,
    vector_of_flags,
    forgotten_length,
)
