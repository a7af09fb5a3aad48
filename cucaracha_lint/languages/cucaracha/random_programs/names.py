"""Names for functions and variables."""

from __future__ import annotations

from collections.abc import Container, Iterable, Sequence
from itertools import count

from .chance import Chance

PLAIN_FUNCTIONS = ("f", "g", "h")
PLAIN_VARIABLES = {"Int": "abcdexyz", "Bool": "pqrs", "Vec": "vwu"}

# An implementation may refuse a longer name.
_LONGEST = 64
_OF_ASSEMBLY = """rax rbx rsp rbp rdi r8 r10 eax al ax cs byte word qword mov add ret call push pop
    jmp loop section global extern db equ times rel abs seg wrt default bits xmm0 st0"""
_OF_C = """printf putchar exit puts malloc _start start main int void long stdout errno free"""
_OF_COMPILERS = """constructor __proto__ toString valueOf hasOwnProperty prototype length self this
    class def None null undefined true false type name data let in Unit Block putNum putChar"""
_LIKE_LABELS = """end else_1 while_0 if_1 fin fin_1 f_end main_end cuca_main cuca_f _main fmt format
    lli_format_string iffy note order funny"""
_NUMBERED = [
    f"{stem}{number}" for stem in ("t", "tmp", "temp", "_t", "L", "label_") for number in range(3)
]
_LONG = [f"{'a_very_long_name_' * 4}"[: _LONGEST - 1] + last for last in "xyz"]
# Stands for a name like an earlier one, which a careless table or label takes for the same.
_RELATIVE = "~"
FAMILIES: tuple[Sequence[str], ...] = (
    *(each.split() for each in (_OF_ASSEMBLY, _OF_C, _OF_COMPILERS, _LIKE_LABELS)),
    _NUMBERED,
    _LONG,
    [_RELATIVE],
    [_RELATIVE],
)


class Names:
    """One name space. A name is never given twice."""

    def __init__(self, chance: Chance, odd: Sequence[str] = (), taken: Iterable[str] = ()) -> None:
        self._chance = chance
        self._odd = odd
        self._taken = list(taken)

    def fresh(self, plain: Sequence[str]) -> str:
        is_odd = bool(self._odd) and self._chance.happens(0.7)
        name = self._chance.pick(self._odd) if is_odd else None
        if name == _RELATIVE:
            # The first is likeliest: it is `main`, which has the most labels, or a parameter.
            relatives = [*self._taken[:1], *self._taken]
            name = self._relative_of(self._chance.pick(relatives)) if relatives else None
        if name is None or name in self._taken:
            name = first_free(plain, self._taken)
        self._taken.append(name)
        return name

    def _relative_of(self, name: str) -> str:
        forms = (name.upper(), name.upper(), f"{name}1", f"{name}1", f"{name}_1", f"_{name}")
        return self._chance.pick(forms)[:_LONGEST]


def first_free(plain: Sequence[str], taken: Container[str]) -> str:
    for name in plain:
        if name not in taken:
            return name
    numbered = (f"{plain[0]}{number}" for number in count(1))
    return next(name for name in numbered if name not in taken)
