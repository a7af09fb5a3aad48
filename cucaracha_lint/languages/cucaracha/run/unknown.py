"""What a faulty read gives, so that the trial run can look for later faults without guessing.

if i < #v and v[i] == 0 { }    // `False and` anything is False, so the run goes on
if v[#v] == 0 { }              // the way on depends on the unknown, so the run ends
"""

from __future__ import annotations

from typing import NoReturn

from .machine import FAULT_COST, HaltError, Machine


class Unknown:
    def __init__(self, machine: Machine) -> None:
        self._machine = machine

    def _spread(self, _other: object) -> Unknown:
        self._machine.work += FAULT_COST
        return self

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __xor__ = _spread
    __lt__ = __le__ = __gt__ = __ge__ = __eq__ = __ne__ = _spread  # type: ignore[assignment]

    def __and__(self, other: object) -> Unknown | bool:
        return False if other is False else self._spread(other)

    def __or__(self, other: object) -> Unknown | bool:
        return True if other is True else self._spread(other)

    __rand__, __ror__ = __and__, __or__

    def _halt(self) -> NoReturn:
        raise HaltError

    __bool__ = __len__ = _halt

    def bit_length(self) -> int:
        """It is not known to overflow."""
        return 0
