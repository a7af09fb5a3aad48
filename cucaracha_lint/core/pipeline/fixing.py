"""Applying fixes to text, round after round, while that brings it closer to valid."""

from collections import Counter
from collections.abc import Set
from operator import attrgetter
from typing import NamedTuple

from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.language.front_end import (
    DEFAULT_STYLE,
    Checked,
    Fixing,
    FrontEnd,
    Round,
    Style,
)
from cucaracha_lint.core.text import limits
from cucaracha_lint.core.text.edits import applied, compatible

from .checking import require_within_limits, to_show

# One fix can uncover the next, so a long line of mistakes takes a round for each. A huge file
# stops short of that, rather than hang: what is left is reported, and the next run goes on.
# The unit of work is the checking of one character that parses. One that goes to the slower parser,
# which explains syntax errors, counts `_WORK_OF_EXPLAINING` more.
_LEAST_WORK = 1_500_000
_WORK_PER_CHARACTER = 4
_FEWEST_ROUNDS = 2
_WORK_OF_A_ROUND, _WORK_OF_A_FINDING, _WORK_OF_EXPLAINING = 1000, 100, 3
# One rewrite may only prepare the next, as when a `for` becomes a `while` before its `break` goes.
# So this many rounds are tried before those that gain nothing are dropped.
_PATIENCE = 3


class _Distance(NamedTuple):
    """How far a text is from a clean one. Each field counts for more than all those after it."""

    syntax_errors: int
    other_errors: int
    warnings: int


class _State(NamedTuple):
    text: str
    fixes: int
    rounds: int
    # None where there are too many errors to count.
    distance: _Distance | None

    def is_closer_than(self, other: "_State") -> bool:
        if self.distance is None or other.distance is None:
            # A huge file may take rounds to become countable, so any state beats an uncounted one.
            return other.distance is None
        return self.distance < other.distance


def fix(
    text: str,
    language: Language,
    *,
    unsafe: bool = False,
    warnings: Set[str] = frozenset(),
    style: Style = DEFAULT_STYLE,
) -> tuple[str, int]:
    """The fixed text, and how many fixes made it.

    With `unsafe`, suggestions count too: those of the errors and of `warnings`.
    """
    front_end = language.front_end()
    if not _is_within_limits(text, front_end):
        return text, 0
    warnings = warnings if unsafe else frozenset()
    fixing = Fixing(text, warnings, style, is_unsafe=unsafe)
    total = rounds = work = 0
    most_work = max(len(text) * _WORK_PER_CHARACTER, _LEAST_WORK)
    best: _State | None = None
    while True:
        with limits.room_to_recurse:
            found = front_end.check_for_fixes(text, fixing)
        fixing.had_syntax_errors |= any(each.rule == "syntax-error" for each in found.findings)
        state = _State(text, total, rounds, _distance(found, language, warnings))
        if best is None or state.is_closer_than(best):
            best = state
        work += _WORK_OF_A_ROUND + len(text) + len(found.findings) * _WORK_OF_A_FINDING
        work += found.explained * _WORK_OF_EXPLAINING
        shown = to_show(Checked(found.findings), text, language, warnings)
        shown.sort(key=attrgetter("start"))
        edits, count = compatible(each.fix for each in shown)
        # Even past the budget, fixes get a second round, since they often uncover others.
        fewest_rounds = _FEWEST_ROUNDS if count else 1
        if unsafe and not count:  # A suggestion is a better guess once the rest is right.
            # Several findings may share one rewrite.
            edits, count = compatible(dict.fromkeys(tuple(each.suggestion) for each in shown))
        is_spent = work > most_work
        if (is_spent and rounds >= fewest_rounds) or rounds - best.rounds >= _PATIENCE:
            break
        fixed = applied(text, edits)
        if fixed == text or not _is_within_limits(fixed, front_end):
            break
        text, total, rounds = fixed, total + count, rounds + 1
        del found, shown, edits  # The next round can then use their memory.
    return best.text, best.fixes


def _distance(found: Round, language: Language, warnings: Set[str]) -> _Distance | None:
    if found.is_cut_short:
        return None
    counts = Counter(map(attrgetter("rule"), found.findings))
    syntax_errors = counts.pop("syntax-error", 0)
    return _Distance(
        syntax_errors,
        sum(count for rule, count in counts.items() if rule in language.errors),
        sum(count for rule, count in counts.items() if rule in warnings),
    )


def _is_within_limits(text: str, front_end: FrontEnd) -> bool:
    try:
        require_within_limits(text, front_end)
    except limits.InputRefusedError:
        return False
    return True
