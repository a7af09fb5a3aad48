"""A recursion that never ends, by the flow analysis's proof or by a run's.

fun f(n : Int) { f(n - 1) }
"""

from collections.abc import Iterator
from itertools import islice

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.flow.facts import NoWayOut, RepeatedCall
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.run.unfinished import EndlessCalls

from .rule import Rule
from .shared.long_runs import progress_at, progress_notes, span_of
from .shared.runs import BECAUSE

RULE = Rule("infinite-recursion")

ENDLESS_RECURSION = Phrase(
    "`{name}` calls itself on every path, so it never returns",
    "`{name}` se llama a sí misma por todos los caminos, así que nunca termina",
)
MUTUAL_RECURSION = Phrase(
    "every path through `{name}` leads to another call of `{name}`, so it never returns",
    "todos los caminos de `{name}` llevan a otra llamada a `{name}`, así que nunca termina",
)
CALLS = Phrase("`{caller}` calls `{callee}` here", "aquí `{caller}` llama a `{callee}`")
RECURSION_HELP = Phrase(
    "add a base case with `if`; `and` and `or` are no way out, as they evaluate both sides",
    "agregar un caso base con `if`; `and` y `or` no sirven de salida, porque evalúan sus dos lados",
)
REPEATED_CALL = Phrase(
    "once `{name}` makes this call, it never returns",
    "una vez que `{name}` hace esta llamada, no termina nunca",
)
SAME_WAY_AGAIN = Phrase(
    "with these arguments, the conditions that led here hold again",
    "con estos argumentos, las condiciones que llevaron hasta aquí vuelven a cumplirse",
)
REPEATED_CALL_HELP = Phrase(
    "each call must move towards the base case, as `n - 1` does for `n > 0`",
    "cada llamada debe acercarse al caso base, como hace `n - 1` con `n > 0`",
)
NEVER_RETURNS = Phrase(
    "this call of `{name}` never returns", "esta llamada a `{name}` no termina nunca"
)
SAME_ARGUMENTS = Phrase(
    "it leads to another with the same arguments", "lleva a otra con los mismos argumentos"
)
CALLS_MOVE_AWAY = Phrase(
    "no call brings it closer to its base case", "ninguna llamada la acerca a su caso base"
)

_MOST_CALLS_SHOWN = 4


def find(fact: NoWayOut | RepeatedCall | EndlessCalls, program: Program) -> Iterator[Finding]:
    if isinstance(fact, NoWayOut):
        yield _no_way_out(fact, program)
    elif isinstance(fact, RepeatedCall):
        call = fact.call
        notes = [*progress_at(call.start, program), (call.start, call.end, SAME_WAY_AGAIN())]
        yield RULE.finding(call, REPEATED_CALL(name=call.name), REPEATED_CALL_HELP(), notes=notes)
    else:
        claim = NEVER_RETURNS(name=fact.culprit.activation.function_name())
        message = BECAUSE(
            claim=claim, detail=SAME_ARGUMENTS() if fact.repeats else CALLS_MOVE_AWAY()
        )
        notes = progress_notes(fact.culprit)
        yield RULE.finding(span_of(fact.culprit), message, REPEATED_CALL_HELP(), notes=notes)


def _no_way_out(fact: NoWayOut, program: Program) -> Finding:
    shown = list(islice(fact.callers.items(), _MOST_CALLS_SHOWN))
    first, name = shown[0]
    notes = progress_at(first.start, program) + [
        (call.start, call.end, CALLS(caller=caller, callee=call.name)) for call, caller in shown
    ]
    phrase = MUTUAL_RECURSION if fact.is_mutual else ENDLESS_RECURSION
    return RULE.finding(first, phrase(name=name), RECURSION_HELP(), notes=notes)
