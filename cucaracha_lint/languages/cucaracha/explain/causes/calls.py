"""Candidates that change a call: its arguments, or what is done with its result."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import permutations

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.tree import walk
from cucaracha_lint.languages.cucaracha.semantics.unknown_names import UnknownVariable
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Call, blocks_of

from .candidate import Candidate, Evidence, Symptom

WRONG_ORDER = Phrase(
    "the arguments are in another order than the parameters; write `{form}`",
    "los argumentos están en otro orden que los parámetros; escribir `{form}`",
)
MISSING_ARGUMENT = Phrase(
    "the value for `{name}` is missing; write `{form}`",
    "falta el valor de `{name}`; escribir `{form}`",
)
KEEP_RESULT = Phrase(
    "the other branch assigns `{name}`; keep this result there too: `{form}`",
    "la otra rama le da valor a `{name}`; guardar ahí también este resultado: `{form}`",
)
GIVE_IT_THE_RESULT = Phrase(
    "`{name}` has no value yet; give it this result: `{form}`",
    "`{name}` aún no tiene valor; darle este resultado: `{form}`",
)

_MOST_REORDERED = 5


def _call_and_callee(symptom: Symptom, rule: str) -> tuple[Call, ast.Function] | None:
    depth = -2 if rule == "argument-type" else -1
    call = symptom.path[depth] if symptom.rule == rule else None
    callee = symptom.callee(call) if isinstance(call, Call) else None
    return (call, callee) if isinstance(call, Call) and callee else None


def argument_order(symptom: Symptom) -> Iterator[Candidate]:
    """`f(i, j, v)` for `f(v : Vec, i : Int, j : Int)`."""
    found = _call_and_callee(symptom, "argument-type")
    if found is None or len(found[0].arguments) > _MOST_REORDERED:
        return
    call, callee = found
    codes = list(map(symptom.code, call.arguments))
    names = [each.name for each in callee.parameters]
    if callee is symptom.function and sorted(codes) == sorted(names):
        return  # In the parameters' order the recursion would never end, and any other is a guess.
    for order in permutations(range(len(codes))):
        reordered = [codes[at] for at in order]
        # Those of one type stay in their order, unless they have the parameters' names.
        by_type = (
            [at for at, each in zip(order, callee.parameters, strict=True) if each.type == kind]
            for kind in ("Int", "Bool", "Vec")
        )
        is_stable = all(places == sorted(places) for places in by_type)
        if reordered == names or (is_stable and sorted(codes) != sorted(names)):
            edits = [
                (old.start, old.end, new)
                for old, new in zip(call.arguments, reordered, strict=True)
            ]
            yield Candidate(
                edits, WRONG_ORDER(form=f"{call.name}({', '.join(reordered)})"), Evidence.LIKELY
            )


def missing_vector(symptom: Symptom) -> Iterator[Candidate]:
    """`sum(i + 1)` for `sum(v : Vec, i : Int)`, where the caller has a `v` too.

    A missing Int or Bool gets no candidate, since any number of values would fit, such as `n - 1`.
    """
    found = _call_and_callee(symptom, "argument-count")
    if found is None or len(found[0].arguments) + 1 != len(found[1].parameters):
        return
    call, callee = found
    codes = list(map(symptom.code, call.arguments))
    for place, parameter in enumerate(callee.parameters):
        # Of two vectors side by side, the one that is there may be meant for either.
        nearby = [each.type for each in callee.parameters[max(place - 1, 0) : place + 2]]
        name = parameter.name
        is_at_hand = name in symptom.checked.origins and name not in codes
        if parameter.type == "Vec" and nearby.count("Vec") == 1 and is_at_hand:
            form = f"{call.name}({', '.join([*codes[:place], name, *codes[place:]])})"
            advice = MISSING_ARGUMENT(name=name, form=form)
            yield Candidate([(call.start, call.end, form)], advice, Evidence.LIKELY)


def dropped_result(symptom: Symptom) -> Iterator[Candidate]:
    """A recursive call stands alone, where the other branches assign `r`."""
    call = symptom.node
    branching = [each for each in symptom.path if isinstance(each, ast.StmtIfElse)]
    if symptom.rule != "discarded-result" or not isinstance(call, ast.StmtCall) or not branching:
        return
    *_, block, _ = symptom.path
    own = {each.name for each in walk(block) if isinstance(each, ast.StmtAssign)}
    others = (node for each in blocks_of(branching[-1]) if each is not block for node in walk(each))
    assigned = dict.fromkeys(each.name for each in others if isinstance(each, ast.StmtAssign))
    returned = [
        symptom.code(each.value)
        for each in symptom.function.body.statements
        if isinstance(each, ast.StmtReturn)
    ]
    for name in (each for each in assigned if each not in own):
        form = f"{name} := {call.name}(...)"
        evidence = Evidence.LIKELY if name in returned else Evidence.HINT
        yield Candidate(
            [(call.start, call.start, f"{name} := ")], KEEP_RESULT(name=name, form=form), evidence
        )


def lost_target(symptom: Symptom) -> Iterator[Candidate]:
    """`midpoint(lo, hi)` stands alone, and `mid` is then read."""
    call = symptom.node
    if symptom.rule == "discarded-result" and isinstance(call, ast.StmtCall):
        for name in _undefined_after(call, symptom):
            advice = GIVE_IT_THE_RESULT(name=name, form=f"{name} := {call.name}(...)")
            yield Candidate([(call.start, call.start, f"{name} := ")], advice, Evidence.LIKELY)


def _undefined_after(call: ast.StmtCall, symptom: Symptom) -> Iterator[str]:
    """The undefined variables that may lack its result. `Verdadero` or `totl` is another slip."""
    for each in symptom.checked.mistakes:
        if (
            isinstance(each, UnknownVariable)
            and each.node.start >= call.end
            and each.guess.meaning not in ("letter case", "slip")
        ):
            yield each.node.name


PROPOSERS = (argument_order, missing_vector, dropped_result, lost_target)
