"""Values that cost nothing until they are used."""

from collections.abc import Callable
from typing import Any, Generic, TypeVar

_Value = TypeVar("_Value")


class Lazy:
    """Stands in for what `make` returns, as far as its attributes go."""

    def __init__(self, make: Callable[[], object]) -> None:
        self._make = make

    def __getattr__(self, name: str) -> object:
        value = getattr(self._make(), name)
        setattr(self, name, value)  # Python now finds it without asking here.
        return value


class lazy_property(Generic[_Value]):
    """`cached_property` without its lock, for objects that are made for each file or function.

    The lock, and the `__dict__` that it makes for each instance, add 5% to a check.
    """

    def __init__(self, compute: Callable[[Any], _Value]) -> None:
        self._compute = compute

    def __get__(self, instance: object, _owner: type) -> _Value:
        value = self._compute(instance)
        setattr(instance, self._compute.__name__, value)
        return value
