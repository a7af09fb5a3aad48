"""Checking the functions that a candidate affects again, with its edits."""

from bisect import bisect_right
from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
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
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.syntax.divisors import COMMENT

from .excerpts import affected_by, omissions
from .functions import Functions

_UNUSED_NAMES = frozenset({"unused-parameter", "unused-variable"})
# The unit of work is one character of code, in a function that has errors. The rest of an excerpt
# counts for far less, so that it hardly ever decides which errors are explained.
_MOST_WORK = 150_000
_WORK_OF_A_TRIAL, _WORK_OF_A_FINDING = 200, 20
_OTHER_CHARACTERS_PER_UNIT = 20
# Error recovery is about this many times slower than tree-sitter.
_WORK_OF_RECOVERY = 5


class Outcome(NamedTuple):
    removed_errors: set[Key]
    # The `unused-...` warnings that go away too.
    explained: set[Key]
    adds_warning: bool


class _Checked(NamedTuple):
    # Those of its errors, and of its warnings about unused names.
    keys: list[Key]
    callees: set[str]
    work: int


class Trials:
    def __init__(self, functions: Functions) -> None:
        self._functions = functions
        self._program = functions.program
        self._paid_for: set[str] = set()

    @property
    def is_spent(self) -> bool:
        return self._program.work_on_causes > _MOST_WORK

    def outcome(self, edits: Sequence[Replacement]) -> Outcome | None:
        """None if the edits add an error, or if checking them would alone use up the budget."""
        affected = affected_by(edits, self._functions)
        if (size := _size_with_errors(affected)) > _MOST_WORK:
            self._program.work_on_causes += size
            return None
        cuts = omissions(affected, edits, self._functions)
        before, after = self._check(cuts), self._check([*cuts, *edits])
        added, removed = set(after.keys) - set(before.keys), set(before.keys) - set(after.keys)
        if any(rule in ERRORS for rule, _ in added):
            return None
        removed_errors = {key for key in removed if key[0] in ERRORS}
        explained = removed - removed_errors | self._now_reached(after.callees - before.callees)
        return Outcome(removed_errors, explained, adds_warning=bool(added))

    def _check(self, edits: list[Replacement]) -> _Checked:
        """Its keys have the offsets of the whole text."""
        text = applied(self._program.text, edits)
        checked = _check_alone(text)
        if text not in self._paid_for:
            self._paid_for.add(text)
            self._program.work_on_causes += checked.work
        offsets = _offsets_before(edits, [start for _, start in checked.keys])
        keys = [(rule, start) for (rule, _), start in zip(checked.keys, offsets, strict=True)]
        return checked._replace(keys=keys)

    def _now_reached(self, newly_called: set[str]) -> set[Key]:
        """The warnings about unused functions that those calls do away with."""
        reached: set[Key] = set()
        pending = list(newly_called)
        while pending:
            for checked in self._functions.named(pending.pop()):
                key = "unused-function", checked.function.name_start
                if key in self._unused_functions and key not in reached:
                    reached.add(key)
                    pending += checked.callees
        return reached

    @cached_property
    def _unused_functions(self) -> set[Key]:
        return {each.key for each in findings_in_program(self._program, {"unused-function"})}


# Candidates share the text before their edits, and an editor asks again after each change.
@lru_cache(maxsize=256)
def _check_alone(text: str) -> _Checked:
    program = Program(text, "comparison")
    findings = program.parsed.errors + findings_about(program.table.mistakes, program)
    for _, found in findings_in_functions(program, _UNUSED_NAMES):
        findings += found
    work = _WORK_OF_A_TRIAL + len(text) // _OTHER_CHARACTERS_PER_UNIT
    work += len(findings) * _WORK_OF_A_FINDING
    work_per_character = _WORK_OF_RECOVERY if program.parsed.errors else 1
    work += _size_with_errors(program.functions) * work_per_character
    callees = {name for checked in program.functions for name in checked.callees}
    return _Checked([each.key for each in findings], callees, work)


def _size_with_errors(functions: Iterable[CheckedFunction]) -> int:
    """The characters of code in those that have errors."""
    return sum(len(COMMENT.sub("", each.code)) for each in functions if each.has_errors)


def _offsets_before(edits: list[Replacement], offsets: list[int]) -> list[int]:
    """Where those offsets of the edited text were. One in new text was at the start of its edit."""
    edits, new_starts, growth = sorted(edits), [], 0
    for start, end, text in edits:
        new_starts.append(start + growth)
        growth += len(text) - (end - start)

    def before(offset: int) -> int:
        place = bisect_right(new_starts, offset) - 1
        start, end, text = edits[place]
        past_new_text = offset - new_starts[place] - len(text)
        return start if past_new_text < 0 else end + past_new_text

    return list(map(before, offsets))
