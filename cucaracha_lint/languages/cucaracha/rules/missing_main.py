"""A program with no `main`."""

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.messages.spelling import near_miss
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.semantics.mistakes import MissingMain
from cucaracha_lint.languages.cucaracha.syntax.queries import name_span

from .rule import Rule

RULE = Rule("missing-main", "error")

MISSING_MAIN = Phrase(
    "this program has no `main` function",
    "este programa no tiene una función `main`",
)
MISSING_MAIN_HELP = Phrase(
    "a program starts at `fun main() {{ ... }}`",
    "un programa empieza en `fun main() {{ ... }}`",
)
ALMOST_MAIN = Phrase(
    "this one is called `{name}`; did you mean `main`?",
    "esta función se llama `{name}`; ¿será `main`?",
)


def find(mistake: MissingMain, program: Program) -> Iterator[Finding]:
    by_name = {function.name: function for function in mistake.node.functions}
    # `min` is one slip away, but its parameters show that it is something else.
    almost = near_miss("main", (name for name, each in by_name.items() if not each.parameters))
    meant = by_name.get(almost or "principal")
    yield RULE.finding(
        (0, 0),
        MISSING_MAIN(),
        MISSING_MAIN_HELP(),
        notes=[(*name_span(meant), ALMOST_MAIN(name=meant.name))] if meant else [],
        suggestion=[(*name_span(meant), "main")] if meant else [],
    )
