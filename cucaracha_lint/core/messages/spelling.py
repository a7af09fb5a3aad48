"""Near misses, for "did you mean"."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import islice, starmap
from operator import eq

# These bound the work of one guess.
_MOST_CANDIDATES = 200
_LONGEST_NAME = 80
_SHORTEST_WORD = 3
_SHORTEST_WITH_WRONG_LETTER = 7
# For one function. Whoever has more slips than this is not helped by more guesses.
MOST_GUESSES = 20
# Enough for the slips of any program that a person writes, however short it is.
SPARE_WORK = 50_000
_WORK_OF_A_COMPARISON = 3


class Speller:
    """Guesses until its work is used up. Looking at a candidate is one unit of that."""

    __slots__ = ("_work",)

    def __init__(self, work: int) -> None:
        self._work = work

    def near_miss(self, name: str, candidates: Iterable[str]) -> str | None:
        """The candidate that `name` is most likely a slip for, if any is close enough."""
        if len(name) > _LONGEST_NAME or self._work <= 0:
            return None
        best, work = _best_of(name, tuple(islice(candidates, _MOST_CANDIDATES)))
        self._work -= work
        return best


# The search for an error's cause checks the same function many times.
@lru_cache(maxsize=256)
def _best_of(name: str, candidates: tuple[str, ...]) -> tuple[str | None, int]:
    """The near miss, and the work of finding it."""
    wanted = name.lower()
    letters = set(wanted)
    # Between names of one or two letters, any slip but letter case is another name.
    allowed = 1 if len(name) <= 5 else 2
    if len(name) <= 2:
        allowed = 0
    best, work = None, len(candidates)
    for candidate in candidates:
        if candidate == name or abs(len(candidate) - len(name)) > allowed:
            continue
        other = candidate.lower()
        if len(letters.difference(other)) <= allowed:
            slips, more_work = _compared(wanted, other, allowed)
            work += more_work
            if slips <= allowed:
                best, allowed = candidate, slips - 1
    return best, work


def _compared(left: str, right: str, most: int) -> tuple[int, int]:
    """How many letters are added, dropped, changed or swapped, and the work of finding that out.

    Any number of letters above `most` means too many.
    """
    same = _common_start(left, right)
    work = _WORK_OF_A_COMPARISON + same // 8
    left, right = left[same:], right[same:]
    if not left or not right:
        return len(left) + len(right), work
    if most == 0:
        return 1, work
    left_rest, right_rest = left[1:], right[1:]
    rests = [(left_rest, right), (left, right_rest), (left_rest, right_rest)]
    if left[:2] == right[1::-1]:
        rests.append((left[2:], right[2:]))
    if most == 1:
        return 1 if any(starmap(eq, rests)) else 2, work + len(rests) * _WORK_OF_A_COMPARISON
    fewest = most
    for one, other in rests:
        slips, more_work = _compared(one, other, most - 1)
        work += more_work
        if slips < fewest:
            fewest = slips
    return 1 + fewest, work


def _common_start(left: str, right: str) -> int:
    """How many of their first letters are the same."""
    same = 0
    for letter in left[: len(right)]:
        if letter != right[same]:
            break
        same += 1
    return same


def near_miss(name: str, candidates: Iterable[str]) -> str | None:
    """For one guess, or among a few fixed names. A `Speller` bounds the work of many."""
    return Speller(SPARE_WORK).near_miss(name, candidates)


def is_typing_slip(typed: str, meant: str) -> bool:
    """Whether they differ only in letter case, or by one letter dropped, doubled or swapped.

    In a long name, one may also be wrong. Otherwise a changed letter, or one more at the end, often
    makes a name of its own: `nota1`, `notas`.
    """
    typed, meant = typed.lower(), meant.lower()
    same = _common_start(typed, meant)
    typed_rest, meant_rest = typed[same:], meant[same:]
    if not typed_rest or not meant_rest:
        return typed in (meant, meant + meant[-1:])
    if min(len(typed), len(meant)) < _SHORTEST_WORD or any(
        each.isdigit() for each in typed_rest[:1] + meant_rest[:1]
    ):
        return False
    is_swapped = typed_rest == meant_rest[1::-1] + meant_rest[2:]
    is_long = len(typed) >= _SHORTEST_WITH_WRONG_LETTER and same > 0
    if is_long and typed_rest[1:] == meant_rest[1:] != "":
        return True
    return is_swapped or typed_rest[1:] == meant_rest or meant_rest[1:] == typed_rest


def nearest(name: str, candidates: Iterable[str]) -> str:
    """The most similar of a few fixed names, however far it is."""
    from difflib import get_close_matches

    return get_close_matches(name.lower()[:_LONGEST_NAME], list(candidates), n=1, cutoff=0)[0]
