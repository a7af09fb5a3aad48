"""Checking a program again with a candidate's edits."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from cucaracha_lint.core.model.findings import Finding, Replacement
from cucaracha_lint.core.text.edits import applied
from cucaracha_lint.languages.cucaracha.recovery.sections import FIXES, recover_program
from cucaracha_lint.languages.cucaracha.rules.table import ERRORS
from cucaracha_lint.languages.cucaracha.semantics.checking import check_function
from cucaracha_lint.languages.cucaracha.semantics.signatures import FunctionTable
from cucaracha_lint.languages.cucaracha.semantics.unused_functions import unused_functions
from cucaracha_lint.languages.cucaracha.syntax.parsed import Parsed
from cucaracha_lint.languages.cucaracha.syntax.parser import parse_functions

# A finding's rule, and where it starts in the text as it was written.
Key = tuple[str, int]

# Error recovery is about this many times slower than tree-sitter.
_WORK_OF_RECOVERY = 4


class Program:
    """A text, with what the static rules make of it."""

    def __init__(self, text: str) -> None:
        self.text = text
        whole = parse_functions(text, 0, len(text))
        parsed = recover_program(text, FIXES) if whole is None else Parsed(whole)
        self.table = FunctionTable(parsed)
        self.functions = [check_function(each, self.table) for each in parsed.functions]
        self.findings: list[Finding] = [*parsed.errors, *self.table.findings]
        for checked in self.functions:
            self.findings += checked.errors + checked.warnings
        self.findings += unused_functions(parsed, self.table, self.functions)
        # In characters.
        self.work = len(text) + parsed.explained * _WORK_OF_RECOVERY


class Outcome(NamedTuple):
    removed_errors: set[Key]
    # The `unused-...` warnings that go away too.
    explained: set[Key]
    adds_warning: bool


def try_edits(program: Program, edits: Sequence[Replacement]) -> Outcome | None:
    """None if they add an error."""
    before = {(each.rule, each.start) for each in program.findings}
    changed = Program(applied(program.text, edits))
    ordered = sorted(edits)
    after = {(each.rule, _offset_before(ordered, each.start)) for each in changed.findings}
    if any(rule in ERRORS for rule, _ in after - before):
        return None
    return Outcome(
        {key for key in before - after if key[0] in ERRORS},
        {key for key in before - after if key[0].startswith("unused-")},
        any(rule.startswith("unused-") for rule, _ in after - before),
    )


def _offset_before(edits: Sequence[Replacement], offset: int) -> int:
    """Where an offset of the edited text was. One in new text was at the start of its edit."""
    growth = 0
    for start, end, text in edits:
        if offset < start + growth:
            break
        if offset < start + growth + len(text):
            return start
        growth += len(text) - (end - start)
    return offset - growth
