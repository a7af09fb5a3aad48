"""A call of a function that is not defined: one error for all its calls in a function."""

from collections.abc import Iterator
from functools import partial

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.messages.wording import DID_YOU_MEAN
from cucaracha_lint.core.model.findings import Finding, Replacement
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.semantics.signatures import BUILTINS
from cucaracha_lint.languages.cucaracha.semantics.unknown_names import UnknownFunction
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import Call, name_span
from cucaracha_lint.languages.cucaracha.wording import CASE_MATTERS, NO_INPUT_HELP, PRINT_HELP

from .rule import Rule
from .shared.names import other_uses, renamed
from .shared.rewrites import with_own_printing

RULE = Rule("undefined-function", "error")

UNDEFINED_FUNCTION = Phrase(
    "there is no function called `{name}`",
    "no hay ninguna función llamada `{name}`",
)
MAYBE_OTHER_FUNCTION = Phrase(
    "did you mean `{other}`? If not, this function is still to be written",
    "¿será `{other}`? Si no, falta escribir esta función",
)
LENGTH_HELP = Phrase(
    "the length of a vector is written `#{name}`",
    "la longitud de un vector se escribe `#{name}`",
)
IS_A_VECTOR = Phrase(
    "`{name}` is a vector; its elements are written `{name}[i]`",
    "`{name}` es un vector; sus elementos se escriben `{name}[i]`",
)
MISSING_TIMES_HELP = Phrase(
    "`{name}` is an Int; to multiply it, put `*` before the parenthesis",
    "`{name}` es un Int; para multiplicarlo, poner `*` antes del paréntesis",
)


def find(mistake: UnknownFunction, program: Program) -> Iterator[Finding]:
    name, calls = mistake.node.name, mistake.calls
    message = UNDEFINED_FUNCTION(name=name)
    error = partial(RULE.finding, name_span(mistake.node), message, notes=other_uses(calls))
    meaning, meant = mistake.guess
    match meaning:
        case "letter case" if meant in BUILTINS and all(map(_fits_a_builtin, calls)):
            yield error(CASE_MATTERS(form=meant), fix=renamed(calls, meant))
        case "letter case":
            yield error(CASE_MATTERS(form=meant), suggestion=renamed(calls, meant))
        case "slip":
            yield error(DID_YOU_MEAN(name=meant), suggestion=renamed(calls, meant))
        case "similar":
            yield error(MAYBE_OTHER_FUNCTION(other=meant))
        case "length":
            edits = _as_lengths(calls, program.checked_at(mistake.node.start))
            advice = LENGTH_HELP(name=edits[0][2].removeprefix("#") if edits else "v")
            if name == "len":
                yield error(advice, fix=edits)
            else:  # It may be a function that is still to be written. C's `sizeof` counts bytes.
                yield error(advice, suggestion=[] if name == "sizeof" else edits)
        case "element":
            yield error(IS_A_VECTOR(name=name), suggestion=_as_elements(calls))
        case "product":
            yield error(MISSING_TIMES_HELP(name=name))
        case "printing":
            yield error(PRINT_HELP(), rewrite=partial(with_own_printing, calls, program))
        case "reading":
            yield error(NO_INPUT_HELP())
        case _:
            yield error()


def _fits_a_builtin(call: Call) -> bool:
    return isinstance(call, ast.StmtCall) and len(call.arguments) == 1


def _as_lengths(calls: list[Call], checked: CheckedFunction) -> list[Replacement]:
    edits = []
    for call in calls:
        match call:
            case ast.ExprCall(arguments=[ast.ExprVar(name=vector)]):
                if checked.types.get(vector) == "Vec":
                    edits.append((call.start, call.end, f"#{vector}"))
    return edits


def _as_elements(calls: list[Call]) -> list[Replacement]:
    edits = []
    for call in calls:
        # With the name, the `(` and the index side by side, no comment can be in between.
        if len(call.arguments) == 1 and call.arguments[0].start == name_span(call)[1] + 1:
            edits.append((call.start, call.arguments[0].start, f"{call.name}["))
            edits.append((call.end - 1, call.end, "]"))
    return edits
