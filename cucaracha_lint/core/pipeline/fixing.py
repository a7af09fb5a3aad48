"""Applying fixes to text, round after round, until none is left."""

from collections.abc import Set

from cucaracha_lint.core.language.definition import Language
from cucaracha_lint.core.language.front_end import Checked, FrontEnd
from cucaracha_lint.core.text import limits
from cucaracha_lint.core.text.edits import applied, compatible

from .checking import require_within_limits, to_show

# One fix can uncover the next, so a long line of mistakes takes a round for each. A huge file
# stops short of that, rather than hang: what is left is reported, and the next run goes on.
# The unit of work is the checking of one character that parses.
_LEAST_WORK = 3_000_000
_WORK_PER_CHARACTER = 4
_FEWEST_ROUNDS = 2
_WORK_OF_A_ROUND, _WORK_OF_A_FINDING, _WORK_OF_EXPLAINING = 1000, 100, 3


def fix(
    text: str, language: Language, *, unsafe: bool = False, warnings: Set[str] = frozenset()
) -> tuple[str, int]:
    """The fixed text, and how many fixes made it.

    With `unsafe`, suggestions count too: those of the errors and of `warnings`.
    """
    front_end = language.front_end()
    if not _is_within_limits(text, front_end):
        return text, 0
    warnings = warnings if unsafe else frozenset()
    total = rounds = work = 0
    most_work = max(len(text) * _WORK_PER_CHARACTER, _LEAST_WORK)
    while rounds < _FEWEST_ROUNDS or work + front_end.explained * _WORK_OF_EXPLAINING < most_work:
        with limits.room_to_recurse:
            checked = Checked(front_end.check_for_fixes(text, warnings, unsafe))
        rounds += 1
        work += _WORK_OF_A_ROUND + len(text) + len(checked.findings) * _WORK_OF_A_FINDING
        findings = sorted(to_show(checked, text, language, warnings), key=lambda each: each.start)
        edits, count = compatible(each.fix for each in findings)
        if unsafe and not count:  # A suggestion is a better guess once the rest is right.
            # Several findings may share one rewrite.
            edits, count = compatible(dict.fromkeys(tuple(each.suggestion) for each in findings))
        fixed = applied(text, edits)
        if fixed == text or not _is_within_limits(fixed, front_end):
            break
        text, total = fixed, total + count
    return text, total


def _is_within_limits(text: str, front_end: FrontEnd) -> bool:
    try:
        require_within_limits(text, front_end)
    except limits.InputRefusedError:
        return False
    return True
