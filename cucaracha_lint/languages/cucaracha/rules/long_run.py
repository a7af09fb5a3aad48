"""A run that was ended from outside, with no proof that it was endless."""

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Message, Number, Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.run.blame import Culprit
from cucaracha_lint.languages.cucaracha.run.unfinished import (
    Interrupted,
    OutOfMemory,
    OutOfSteps,
    OverBudget,
)
from cucaracha_lint.languages.cucaracha.syntax import ast

from .rule import Rule
from .shared.long_runs import progress_notes, span_of

RULE = Rule("long-run")

THIS_LOOP = Phrase("this loop", "este bucle")
THIS_RECURSION = Phrase("the recursion of `{name}`", "la recursión de `{name}`")
THIS_FUNCTION = Phrase("the call of `{name}`", "la llamada a `{name}`")
LONG_RUN = Phrase(
    "{what} had not ended when the trial run gave up; it may be endless, or only slow",
    "{what} no había terminado al llegar a su límite la ejecución de prueba; puede que no termine "
    "nunca, o que solo tarde mucho",
)
LONG_RUN_HELP = Phrase(
    "the budget is {steps} steps; to give it more, "
    "use `--run-steps {more}` or the setting `run-steps`",
    "el límite es de {steps} pasos; para ampliarlo, "
    "usar `--run-steps {more}` o la opción `run-steps`",
)
OUT_OF_STEPS = Phrase(
    "the program reached its step limit of {steps} during {what}",
    "el programa alcanzó su límite de pasos, {steps}, durante {what}",
)
OUT_OF_STEPS_HELP = Phrase(
    "it may be endless, or only slow; to give it more steps, use `--run-steps {more}`",
    "puede que no termine nunca, o que solo tarde mucho; para darle más pasos, "
    "usar `--run-steps {more}`",
)
OUT_OF_MEMORY = Phrase(
    "the program was stopped {depth} calls deep, at its memory limit of {megabytes} MB",
    "el programa se detuvo con {depth} llamadas anidadas, en su límite de memoria de "
    "{megabytes} MB",
)
OUT_OF_MEMORY_HELP = Phrase(
    "check that the calls reach a base case; if they must go this deep, use a `while` loop",
    "comprobar que las llamadas llegan a un caso base; si hacen falta tantas, usar un `while`",
)
INTERRUPTED = Phrase(
    "the program was interrupted during {what}", "el programa se interrumpió durante {what}"
)

_TIMES_AS_MANY_STEPS = 10


def find(
    fault: OverBudget | OutOfSteps | OutOfMemory | Interrupted, program: Program
) -> Iterator[Finding]:
    culprit = fault.culprit
    what = _subject(culprit)
    advice = None
    match fault:
        case OverBudget(steps=steps):
            message = LONG_RUN(what=what)
            advice = LONG_RUN_HELP(steps=Number(steps), more=steps * _TIMES_AS_MANY_STEPS)
        case OutOfSteps(steps=steps):
            message = OUT_OF_STEPS(steps=Number(steps), what=what)
            advice = OUT_OF_STEPS_HELP(more=steps * _TIMES_AS_MANY_STEPS)
        case OutOfMemory(depth=depth, megabytes=megabytes):
            message = OUT_OF_MEMORY(depth=Number(depth), megabytes=megabytes)
            advice = OUT_OF_MEMORY_HELP()
        case Interrupted():
            message = INTERRUPTED(what=what)
    yield RULE.finding(span_of(culprit), message, advice, notes=progress_notes(culprit))


def _subject(culprit: Culprit) -> Message:
    node = culprit.activation.node
    if isinstance(node, ast.StmtWhile):
        return THIS_LOOP()
    return (THIS_RECURSION if culprit.calls else THIS_FUNCTION)(name=node.name)
