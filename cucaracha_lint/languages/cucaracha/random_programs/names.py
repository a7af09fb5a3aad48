"""Names for functions and variables."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import count

from .chance import Chance

PLAIN_FUNCTIONS = ("f", "g", "h")
PLAIN_VARIABLES = {"Int": "abcdexyz", "Bool": "pqrs", "Vec": "vwu"}

_OF_ASSEMBLY = """rax rbx rsp rbp rdi r8 r10 eax al ax cs byte word qword mov add ret call push pop
    jmp loop section global extern db equ times rel abs seg wrt default bits xmm0 st0"""
_OF_C = """printf putchar exit puts malloc _start start main int void long stdout errno free"""
_OF_COMPILERS = """constructor __proto__ toString valueOf hasOwnProperty prototype length self this
    class def None null undefined true false type name data let in Unit Block putNum putChar"""
_LIKE_LABELS = """L0 L1 L2 l1 label_0 label_1 label1 end_1 if_1 else_1 while_0 fin fin_1 f_1 f_end
    main_1 main_end cuca_main cuca_f _main fmt format lli_format_string tmp t0 t1"""
# A table that ignores case, or looks only at the start or the end, takes two of these for one.
_ALIKE = "a A aa aA a_ _a _ __ a1 a11 a_1 ab ba f F ff f1 iffy note order funny Main MAIN"
_LONG = [f"{'a_very_long_name_' * 4}"[:63] + last for last in "xyz"]
FAMILIES: tuple[Sequence[str], ...] = (
    *(each.split() for each in (_OF_ASSEMBLY, _OF_C, _OF_COMPILERS, _LIKE_LABELS, _ALIKE)),
    _LONG,
)


class Names:
    """One name space. A name is never given twice."""

    def __init__(self, chance: Chance, odd: Sequence[str] = (), taken: Iterable[str] = ()) -> None:
        self._chance = chance
        self._odd = odd
        self._taken = set(taken)

    def fresh(self, plain: Sequence[str]) -> str:
        is_odd = bool(self._odd) and self._chance.happens(0.7)
        name = self._chance.pick(self._odd) if is_odd else None
        if name is None or name in self._taken:
            name = first_free(plain, self._taken)
        self._taken.add(name)
        return name


def first_free(plain: Sequence[str], taken: set[str]) -> str:
    for name in plain:
        if name not in taken:
            return name
    numbered = (f"{plain[0]}{number}" for number in count(1))
    return next(name for name in numbered if name not in taken)
