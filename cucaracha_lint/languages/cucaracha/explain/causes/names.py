"""Candidates for a name that is not defined, or is defined twice."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import islice

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.messages.spelling import is_typing_slip, near_miss
from cucaracha_lint.core.messages.wording import DID_YOU_MEAN
from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax import vocabulary as words
from cucaracha_lint.languages.cucaracha.syntax.queries import Call, Named, VariableUse, name_span
from cucaracha_lint.languages.cucaracha.syntax.quoting import header

from .candidate import Candidate, Evidence, Symptom
from .functions import Functions

ONLY_VECTOR = Phrase(
    "did you mean `{name}`, the only Vec in `{function}`?",
    "¿será `{name}`, el único Vec de `{function}`?",
)
NEVER_READ = Phrase(
    "did you mean `{name}`, which is never read?", "¿será `{name}`, que nunca se lee?"
)
PASSED_AS = Phrase(
    "inside `{function}`, the caller's `{theirs}` is called `{name}`",
    "dentro de `{function}`, el `{theirs}` de quien llama se llama `{name}`",
)
MISSPELT_ASSIGNMENT = Phrase(
    "`{typed}` is assigned and never read; did you mean `{name}` there?",
    "`{typed}` recibe un valor y nunca se lee; ¿allí será `{name}`?",
)
PASS_IT = Phrase(
    "each function has its own variables; pass `{name}` from `{caller}` as a parameter: `{form}`",
    "cada función tiene sus propias variables; pasar `{name}` desde `{caller}` como parámetro: "
    "`{form}`",
)
ADD_PARAMETER = Phrase(
    "its callers pass one more value; add the parameter: `{form}`",
    "quienes la llaman le pasan un valor más; agregar el parámetro: `{form}`",
)
NEVER_CALLED = Phrase(
    "did you mean `{name}`, which is never called?", "¿será `{name}`, a la que nunca se llama?"
)
RENAME_SECOND = Phrase(
    "`{missing}` is called but not defined; did you mean that name for the second `{name}`?",
    "se llama a `{missing}`, pero no está definida; ¿será ese el nombre de la segunda `{name}`?",
)

_MOST_NAMES = 12
# Each undefined name is compared with the uncalled functions, of which there may be thousands.
_MOST_COMPARED = 500
_SHORTEST_STEM = 3
_TYPES: tuple[ast.Type, ...] = ("Int", "Vec", "Bool")
# These have help of their own, unless the program defines something much like them.
_FOREIGN_FUNCTIONS = words.LENGTH_FUNCTIONS.union(
    words.PRINTERS, words.READERS, ("putchar", "putnum")
)


def _renamed(uses: Sequence[Named], name: str) -> list[Replacement]:
    return sorted({(*name_span(each), name) for each in uses})


def _unknown_variable(symptom: Symptom) -> tuple[str, list[VariableUse]]:
    for name, uses in symptom.checked.unknown_variables.items():
        if symptom.rule == "undefined-variable" and name_span(uses[0])[0] == symptom.error.start:
            return name, uses
    return "", []


def another_variable(symptom: Symptom) -> Iterator[Candidate]:
    """A parameter was renamed, and the body still says `v`."""
    (name, uses), checked = _unknown_variable(symptom), symptom.checked
    is_literal = name.lower() in ("true", "false", *words.LITERAL_TRANSLATIONS)
    if not uses or is_literal or symptom.program.table.lookup(name):
        return
    # One that is assigned too may only lack its first value.
    is_assigned = name in checked.origins
    variables = (
        each for each in walk(symptom.function) if isinstance(each, VariableUse | ast.StmtAssign)
    )
    mentions = [each for each in variables if each.name == name]
    vectors = [each for each, found in checked.types.items() if found == "Vec"]
    is_vector = not all(isinstance(each, ast.ExprVar) for each in uses)
    function = symptom.function.name
    for other, origin in islice(checked.origins.items(), _MOST_NAMES):
        if other == name or (is_assigned and not isinstance(origin, ast.Parameter)):
            continue
        edits, place = _renamed(mentions, other), name_span(origin)
        if _is_passed_as(symptom, name, origin):
            yield Candidate(
                edits, PASSED_AS(function=function, theirs=name, name=other), Evidence.STRONG, place
            )
        elif other not in checked.read:
            yield Candidate(
                edits,
                NEVER_READ(name=other),
                Evidence.HINT if is_assigned else Evidence.LIKELY,
                place,
            )
        elif (
            is_vector
            and not is_assigned
            and vectors == [other]
            and not _is_a_callers(symptom, name)
        ):
            yield Candidate(
                edits, ONLY_VECTOR(name=other, function=function), Evidence.LIKELY, place
            )


def _is_passed_as(symptom: Symptom, name: str, origin: ast.Parameter | ast.StmtAssign) -> bool:
    parameters = symptom.function.parameters
    if not isinstance(origin, ast.Parameter):
        return False
    calls = [call for _, call in symptom.functions.calls_of(symptom.function.name)]
    passed = [
        call.arguments[parameters.index(origin)]
        for call in calls
        if len(call.arguments) == len(parameters)
    ]
    return any(isinstance(each, ast.ExprVar) and each.name == name for each in passed)


def _is_a_callers(symptom: Symptom, name: str) -> bool:
    return any(name in each.origins for each in symptom.functions.callers_of(symptom.function.name))


def misspelt_assignment(symptom: Symptom) -> Iterator[Candidate]:
    """`totl := 0`, and then `total := total + 1`."""
    (name, uses), checked = _unknown_variable(symptom), symptom.checked
    if uses and name in checked.origins:
        for typed, origin in islice(checked.origins.items(), _MOST_NAMES):
            is_alike = near_miss(typed, [name]) or _shares_a_stem(typed, name)
            if typed not in checked.read and is_alike:
                advice = MISSPELT_ASSIGNMENT(typed=typed, name=name)
                yield Candidate(
                    _renamed([origin], name), advice, Evidence.LIKELY, name_span(origin)
                )


def new_parameter(symptom: Symptom) -> Iterator[Candidate]:
    """A function reads `limit`, which is a variable of `main`."""
    (name, uses), function = _unknown_variable(symptom), symptom.function
    calls = symptom.functions.calls_of(function.name)
    # If it assigned the parameter, its caller would not see that.
    if not uses or not calls or name in symptom.checked.origins:
        return
    count = len(function.parameters)
    if all(len(call.arguments) == count + 1 for _, call in calls):
        named = [
            at
            for _, call in calls
            for at, each in enumerate(call.arguments)
            if symptom.code(each) == name
        ]
        for place in named[:1] or range(count + 1):
            for declared in _TYPES:
                edits, form = _with_parameter(symptom, place, name, declared)
                yield Candidate(
                    edits, ADD_PARAMETER(form=form), Evidence.LIKELY, name_span(function)
                )
    owner = next((each for each in symptom.program.functions if each.types.get(name)), None)
    owner = next((caller for caller, _ in calls if caller.types.get(name)), owner)
    if owner:
        edits, form = _with_parameter(symptom, count, name, owner.types[name] or "Int")
        edits += [
            (call.end - 1, call.end - 1, f", {name}" if call.arguments else name)
            for _, call in calls
        ]
        advice = PASS_IT(name=name, caller=owner.function.name, form=form)
        yield Candidate(edits, advice, Evidence.LIKELY, name_span(owner.origins[name]))


def _with_parameter(
    symptom: Symptom, place: int, name: str, declared: ast.Type
) -> tuple[list[Replacement], str]:
    """The edit to the header, and the header that it gives."""
    function, code = symptom.function, f"{name} : {declared}"
    parameters = function.parameters
    if place < len(parameters):
        offset, code = parameters[place].start, f"{code}, "
    elif parameters:
        offset, code = parameters[-1].end, f", {code}"
    else:
        offset = symptom.program.text.find("(", function.name_start) + 1
    longer = [*parameters[:place], ast.Parameter(0, 0, name, declared), *parameters[place:]]
    changed = ast.Function(0, 0, function.name, function.return_type, longer, function.body, 0, 0)
    return [(offset, offset, code)], header(changed)


def _shares_a_stem(one: str, other: str) -> bool:
    """As `findMin` and `findMinimum` do. `esPar` and `esImpar`, or `nota1` and `nota3`, do not."""
    shorter, longer = sorted((each.lower().replace("_", "") for each in (one, other)), key=len)
    is_part = longer.startswith(shorter) and not longer[len(shorter) :].isdigit()
    return is_typing_slip(one, other) or (is_part and len(shorter) >= _SHORTEST_STEM)


def another_function(symptom: Symptom) -> Iterator[Candidate]:
    """`findMinimum` is called, and `findMin` is defined and never called."""
    call, functions = symptom.node, symptom.functions
    if symptom.rule != "undefined-function" or not isinstance(call, Call):
        return
    calls = [each for _, each in functions.calls_of(call.name)]
    alike = _uncalled_like(call.name, functions)
    others = [] if call.name.lower() in _FOREIGN_FUNCTIONS else functions.uncalled
    for other in islice(dict.fromkeys(alike + others[:_MOST_NAMES]), _MOST_NAMES):
        evidence = Evidence.LIKELY if other in alike else Evidence.HINT
        advice = NEVER_CALLED(name=other.name)
        yield Candidate(_renamed(calls, other.name), advice, evidence, name_span(other))
    own = symptom.function
    if _shares_a_stem(call.name, own.name):
        advice = DID_YOU_MEAN(name=own.name)
        yield Candidate(_renamed(calls, own.name), advice, Evidence.LIKELY, name_span(own))


@lru_cache(maxsize=1)  # Many functions may call one `print`.
def _uncalled_like(name: str, functions: Functions) -> list[ast.Function]:
    alike = (
        each for each in functions.uncalled[:_MOST_COMPARED] if _shares_a_stem(name, each.name)
    )
    return list(islice(alike, _MOST_NAMES))


def second_definition(symptom: Symptom) -> Iterator[Candidate]:
    """A function was copied to write another, and has kept its name."""
    if symptom.rule == "duplicate-function":
        function = symptom.function
        # Whether a call of its own name is meant for itself, or for the first, is anyone's guess.
        is_recursive = function.name in symptom.checked.callees
        for name in symptom.functions.undefined[:_MOST_NAMES]:
            advice = RENAME_SECOND(missing=name, name=function.name)
            evidence = Evidence.HINT if is_recursive else Evidence.LIKELY
            yield Candidate(_renamed([function], name), advice, evidence, name_span(function))


PROPOSERS = (
    another_variable,
    misspelt_assignment,
    new_parameter,
    another_function,
    second_definition,
)
