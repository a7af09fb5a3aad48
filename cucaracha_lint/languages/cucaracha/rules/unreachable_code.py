"""Statements that can never run.

while True { }    // never ends,
putNum(1)         // so this never runs
"""

from collections.abc import Iterator

from cucaracha_lint.core.messages.phrases import Phrase
from cucaracha_lint.core.model.findings import Finding
from cucaracha_lint.languages.cucaracha.flow.facts import Decided, NeverEnds
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.syntax.queries import blocks_of

from .constant_condition import ALWAYS_FALSE, ALWAYS_TRUE
from .rule import Rule

RULE = Rule("unreachable-code", "off")

UNREACHABLE = Phrase("this code can never run", "este código no puede ejecutarse nunca")
NEVER_ENDS = Phrase("this statement never ends", "esta instrucción no termina nunca")


def find(fact: Decided | NeverEnds, program: Program) -> Iterator[Finding]:
    node = fact.statement
    if isinstance(fact, NeverEnds):
        skipped, note = fact.following, (node.start, node.end, NEVER_ENDS())
    else:
        condition, (body, *otherwise) = fact.statement.condition, blocks_of(node)
        blocks = otherwise if fact.value else [body]
        skipped = [each for block in blocks for each in block.statements]
        note = (condition.start, condition.end, ALWAYS_TRUE() if fact.value else ALWAYS_FALSE())
    if skipped:
        yield RULE.finding((skipped[0].start, skipped[-1].end), UNREACHABLE(), notes=[note])
