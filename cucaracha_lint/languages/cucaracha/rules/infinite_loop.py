"""A loop that never ends, by the flow analysis's proof or by a run's.

while True { }
"""

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Number, Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.flow.facts import EndlessLoop
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.run.unfinished import EndlessRounds
from cucaracha_lint.languages.cucaracha.syntax import ast
from cucaracha_lint.languages.cucaracha.syntax.queries import uses_in
from cucaracha_lint.languages.cucaracha.syntax.quoting import quote

from .rule import Rule
from .shared.long_runs import progress_at, progress_notes, span_of
from .shared.runs import BECAUSE

RULE = Rule("infinite-loop")

ENDLESS_ONCE_STARTED = Phrase(
    "once this loop starts, it never ends",
    "una vez que empieza, este bucle no termina nunca",
)
NOT_CHANGED = Phrase(
    "`{name}` never changes in the loop",
    "`{name}` nunca cambia dentro del bucle",
)
NEVER_CHANGES = Phrase("this condition never changes", "esta condición no cambia nunca")
TRUE_AGAIN = Phrase(
    "at the end of every round the condition is true again",
    "al final de cada vuelta la condición vuelve a ser verdadera",
)
ENDLESS_HELP = Phrase(
    "each round must move towards the end, as `i := i + 1` does for `i < n`",
    "cada vuelta debe acercarse al final, como hace `i := i + 1` con `i < n`",
)
NO_BREAK_HELP = Phrase(
    "only its condition can end a loop; use a Bool, as in `while not done {{ ... }}`",
    "un bucle solo termina por su condición; usar un Bool, como en `while not listo {{ ... }}`",
)
ENDLESS_LOOP = Phrase("this loop never ends", "este bucle no termina nunca")
SAME_ROUND = Phrase(
    "it gets stuck, with all that its condition depends on the same in every round",
    "se estanca, y nada de lo que decide su condición cambia de una vuelta a otra",
)
SAME_ROUNDS = Phrase(
    "it comes back to the same values every {count} rounds",
    "vuelve a los mismos valores cada {count} vueltas",
)
LOOP_MOVES_AWAY = Phrase(
    "no round brings it closer to its end", "ninguna vuelta lo acerca a su final"
)

_MOST_NAMES = 3


def find(fact: EndlessLoop | EndlessRounds, program: Program) -> Iterator[Finding]:
    yield _foreseen(fact, program) if isinstance(fact, EndlessLoop) else _met(fact)


def _foreseen(fact: EndlessLoop, program: Program) -> Finding:
    loop, condition, advice = fact.loop, fact.loop.condition, ENDLESS_HELP()
    uses = uses_in(condition)
    # Nobody expects a length to change, so it is named only for want of anything else.
    uses = [use for use in uses if not isinstance(use, ast.ExprVecLength)] or uses
    if fact.reason == "true again":
        notes = [(loop.end - 1, loop.end, TRUE_AGAIN())]
    elif uses:
        firsts = {quote(use): use for use in reversed(uses[:_MOST_NAMES])}
        notes = [(use.start, use.end, NOT_CHANGED(name=code)) for code, use in firsts.items()]
        notes.sort(key=lambda note: note[0])
    else:
        notes, advice = [(condition.start, condition.end, NEVER_CHANGES())], NO_BREAK_HELP()
    notes = progress_at(loop.start, program) + notes
    return RULE.finding((loop.start, condition.end), ENDLESS_ONCE_STARTED(), advice, notes=notes)


def _met(fault: EndlessRounds) -> Finding:
    phrase = {0: LOOP_MOVES_AWAY, 1: SAME_ROUND}.get(fault.period, SAME_ROUNDS)
    message = BECAUSE(claim=ENDLESS_LOOP(), detail=phrase(count=Number(fault.period)))
    notes = progress_notes(fault.culprit)
    return RULE.finding(span_of(fault.culprit), message, ENDLESS_HELP(), notes=notes)
