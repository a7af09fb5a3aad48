"""`cached_property` without its lock, for objects that are made for each file or function.

The lock, and the `__dict__` that it makes for each instance, add 5% to a check.
"""

from collections.abc import Callable
from typing import Any, Generic, TypeVar

_Value = TypeVar("_Value")


class lazy_property(Generic[_Value]):
    def __init__(self, compute: Callable[[Any], _Value]) -> None:
        self._compute = compute

    def __get__(self, instance: object, _owner: type) -> _Value:
        value = self._compute(instance)
        setattr(instance, self._compute.__name__, value)
        return value
