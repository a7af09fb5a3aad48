"""The part of a program that some edits can affect, as a short text that can be checked alone.

    fun f(n : Int) : Int { return g(n) }     The edit is here, so this stays whole.
    fun g(n : Int) : Int {}                  It calls this one, of which the header is enough.

So the search for an error's cause costs the same, and finds the same, however long the file is.
"""

import re
from collections.abc import Iterable, Sequence
from itertools import islice

from cucaracha_lint.core.model.findings import Replacement
from cucaracha_lint.languages.cucaracha.semantics.checked_function import CheckedFunction
from cucaracha_lint.languages.cucaracha.syntax.comments import before_blanks

from .functions import Functions

# Nearly any caller that has no error objects to a change of header, so a few can speak for all.
_MOST_CLEAN_CALLERS = 5
_WORD = re.compile(r"\w+")


def affected_by(edits: Sequence[Replacement], functions: Functions) -> set[CheckedFunction]:
    affected = set()
    for start, _, new in edits:
        edited = functions.program.checked_at(start)
        affected.add(edited)
        if start <= edited.function.header_end:
            # The new text may be the function's new name.
            callers = functions.callers_of(edited.function.name) + functions.callers_of(new)
            affected.update(each for each in callers if each.has_errors)
            clean = (each for each in callers if not each.has_errors)
            affected.update(islice(clean, _MOST_CLEAN_CALLERS))
    return affected


def omissions(
    affected: Iterable[CheckedFunction], edits: Sequence[Replacement], functions: Functions
) -> list[Replacement]:
    """The edits that leave only those functions, and the headers of the ones that they name."""
    text, whole = functions.program.text, set(affected)
    names = {"main", *(word for _, _, new in edits for word in _WORD.findall(new))}
    for checked in whole:
        names.update(checked.callees, [checked.function.name])
    kept = whole.union(*map(functions.named, names))
    cuts, position = [], 0
    for checked in sorted(kept, key=lambda each: each.function.start):
        function = checked.function
        cuts.append((position, max(before_blanks(text, function.start), position), "\n"))
        position = function.end
        # What callers may assume of a function with errors depends on its body too.
        if checked not in whole and not checked.has_errors:
            cuts.append((function.body.start + 1, function.end - 1, ""))
    return [*cuts, (position, len(text), "\n")]
