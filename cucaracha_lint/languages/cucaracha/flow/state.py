"""What the interpreter knows at one point of a function."""

from __future__ import annotations

from ..checks.body import Body
from ..names import VariableUse
from .endless import Write
from .facts import Facts, fits
from .gaps import AfterRead, Unsure, split
from .hazards import Hazard
from .linear import Form, Symbol
from .observations import Observations
from .values import Value, unknown

Held = Value | Unsure | None


class State:
    def __init__(self, body: Body) -> None:
        self.function = body.function
        self.types = body.types
        self.observed = Observations()
        self.variables: dict[str, Held] = {}
        self.facts: Facts = ()
        # Whether no run gets this far.
        self.stopped = False
        # What the innermost block has changed, as it was before: branches share `variables`.
        self.undo: dict[str, Held] = {}
        self.hazards: list[Hazard] = []
        self.writes: list[Write] = []
        # Whether one of those is more than a call within its own cycle.
        self.writes_itself = False
        # Elements and results seen since the last write, so that asking twice gives one answer.
        self.remembered: dict[object, Value] = {}
        self._stand_ins: dict[object, Form] = {}

    def assign(self, name: str, held: Held) -> None:
        if name not in self.undo:
            self.undo[name] = self.variables.get(name)
        self.variables[name] = held

    def read(self, node: VariableUse) -> Value:
        held = self.variables.get(node.name)
        if held is not None and type(held) is not Unsure:
            return held
        value, gap = split(held)
        if not isinstance(gap, AfterRead):
            self.observed.reads.append((node, gap, self.facts))
            value = unknown(self.types[node.name])[0] if value is None else value
            self.assign(node.name, Unsure(value, AfterRead(gap)))
        return value

    def exact(self, form: Form) -> Form:
        """The form if it fits, or else a symbol for what it comes to."""
        if fits(self.facts, form):
            return form
        key = (frozenset(form[0].items()), form[1])
        if key not in self._stand_ins:
            symbol = Symbol()
            # Not a chain of them, which substitution would follow without end.
            symbol.meaning = None if any(each.meaning for each in form[0]) else form
            self._stand_ins[key] = ({symbol: 1}, 0)
        return self._stand_ins[key]

    def write(self, write: Write, *, is_sure: bool = True) -> None:
        self.writes_itself |= is_sure
        self.writes.append(write)
        self.remembered.clear()

    def note(self, hazard: Hazard) -> None:
        (self.hazards if hazard.verdict == "open" else self.observed.faults).append(hazard)
