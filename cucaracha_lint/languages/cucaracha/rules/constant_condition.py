"""A condition that the flow analysis shows to have one value."""

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.flow.facts import Decided
from cucaracha_lint.languages.cucaracha.program import Program

from .rule import Rule

RULE = Rule("constant-condition", "off")

ALWAYS_TRUE = Phrase("this condition is always true", "esta condición siempre es verdadera")
ALWAYS_FALSE = Phrase("this condition is always false", "esta condición siempre es falsa")
BLOCK_ALWAYS_RUNS = Phrase("so this block always runs", "así que este bloque siempre se ejecuta")
BLOCK_NEVER_RUNS = Phrase("so this block never runs", "así que este bloque nunca se ejecuta")


def find(fact: Decided, program: Program) -> Iterator[Finding]:
    message = ALWAYS_TRUE() if fact.value else ALWAYS_FALSE()
    brace = fact.statement.body.start
    note = (brace, brace + 1, BLOCK_ALWAYS_RUNS() if fact.value else BLOCK_NEVER_RUNS())
    yield RULE.finding(fact.statement.condition, message, notes=[note])
