"""Checking a program again with a candidate's edits."""

from collections.abc import Sequence
from typing import NamedTuple

from cucaracha_lint.core.model.findings import Key, Replacement
from cucaracha_lint.core.text.edits import applied
from cucaracha_lint.languages.cucaracha.program import Program
from cucaracha_lint.languages.cucaracha.rules import ERRORS
from cucaracha_lint.languages.cucaracha.rules.applying import (
    findings_about,
    findings_in_functions,
    findings_in_program,
)

# Error recovery is about this many times slower than tree-sitter.
_WORK_OF_RECOVERY = 4
_UNUSED = frozenset({"unused-function", "unused-parameter", "unused-variable"})


class Outcome(NamedTuple):
    removed_errors: set[Key]
    # The `unused-...` warnings that go away too.
    explained: set[Key]
    adds_warning: bool


class Trials:
    def __init__(self, program: Program) -> None:
        self._text = program.text
        self._before = _keys(program)
        # Of each trial, in characters checked.
        self.work = len(program.text) + program.parsed.explained * _WORK_OF_RECOVERY

    def outcome(self, edits: Sequence[Replacement]) -> Outcome | None:
        """None if the edits add an error."""
        changed, ordered = Program(applied(self._text, edits), "comparison"), sorted(edits)
        after = {(rule, _offset_before(ordered, start)) for rule, start in _keys(changed)}
        added, removed = after - self._before, self._before - after
        if any(rule in ERRORS for rule, _ in added):
            return None
        removed_errors = {key for key in removed if key[0] in ERRORS}
        return Outcome(removed_errors, removed - removed_errors, adds_warning=bool(added))


def _keys(program: Program) -> set[Key]:
    """Those of its errors, and of its warnings about unused names."""
    findings = program.parsed.errors + findings_about(program.table.mistakes, program)
    for _, found in findings_in_functions(program, _UNUSED):
        findings += found
    return {each.key for each in findings + findings_in_program(program, _UNUSED)}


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
